// The features of the two views that have a header. Apart, so that the others do not load them.

import type { ElementFeature } from '../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import {
  attachFilterControls,
  filterButtonStyles,
  filterMenuEntries,
} from '../filtering/dom/filter-buttons.js';
import { groupingMenuEntries } from '../grouping/dom/menu-entries.js';
import { attachTotalsRow, totalsStyles } from '../totals/dom/totals-row.js';

export function columnElementFeatures<T>(): ElementFeature<ViewEngine<T>>[] {
  return [
    { attach: attachFilterControls, menuEntries: filterMenuEntries, styles: filterButtonStyles },
    { menuEntries: groupingMenuEntries },
    { attach: attachTotalsRow, styles: totalsStyles },
  ];
}
