// The features of the two views that have a header. Apart, so that the others do not load them.

import { barStyles } from '../../dataview/dom/bars.js';
import type { ElementFeature } from '../../dataview/dom/element-feature.js';
import { leadStyles } from '../../dataview/dom/lead-cell.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import { attachAutoHeight, autoHeightStyles } from '../auto-height/dom/auto-height.js';
import { attachGroupRows, groupRowStyles } from '../column-groups/dom/group-rows.js';
import {
  attachFilterControls,
  filterButtonStyles,
  filterMenuEntries,
} from '../filtering/dom/filter-buttons.js';
import { groupingMenuEntries } from '../grouping/dom/menu-entries.js';
import { attachPager, pagerStyles } from '../pages/dom/pager.js';
import { attachCellFocus } from '../rendered-cells/dom/cell-focus.js';
import { attachMeasuring, measuringStyles } from '../rendered-cells/dom/measuring.js';
import { anchorPopovers } from '../rendered-cells/dom/popovers.js';
import { attachTotalsRow, totalsStyles } from '../totals/dom/totals-row.js';

export function columnElementFeatures<T>(): ElementFeature<ViewEngine<T>>[] {
  return [
    { styles: barStyles },
    { styles: leadStyles },
    { attach: attachFilterControls, menuEntries: filterMenuEntries, styles: filterButtonStyles },
    { menuEntries: groupingMenuEntries },
    { attach: attachTotalsRow, styles: totalsStyles },
    { attach: attachGroupRows, styles: groupRowStyles },
    { attach: attachPager, styles: pagerStyles },
    { attach: attachCellFocus },
    { attach: anchorPopovers },
    { attach: attachMeasuring, styles: measuringStyles },
    // Last, since it has to know of all that the others have added.
    { attach: attachAutoHeight, styles: autoHeightStyles },
  ];
}
