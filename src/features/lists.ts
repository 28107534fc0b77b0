// Which view has which features. Where two want the same key or press, the earlier one gets it.

import type { FeatureClass } from '../dataview/feature.js';
import type { ViewEngine } from '../dataview/view-engine.js';
import type { ItemEngine } from '../itemview/engine.js';
import { Checks } from './checks/checks.js';
import { ColumnGroups } from './column-groups/column-groups.js';
import { DataParts } from './data-parts/data-parts.js';
import { Details } from './details/details.js';
import { Drag } from './drag/drag.js';
import { Filtering } from './filtering/filtering.js';
import { Find } from './find/find.js';
import { Grouping } from './grouping/grouping.js';
import { Rename } from './rename/rename.js';
import { RenderedCells } from './rendered-cells/rendered-cells.js';
import { RowMenu } from './row-menu/row-menu.js';
import { Saving } from './saving/saving.js';
import { SelectionBoxes } from './selection-boxes/selection-boxes.js';
import { ColumnTotals } from './totals/totals.js';
import { Undo } from './undo/undo.js';

export function labelViewFeatures<T>(): FeatureClass<T, ItemEngine<T>>[] {
  return [Drag, Find, Rename, Saving, Undo];
}

/** For the two views that have a header. */
function columnFeatures<T>(): FeatureClass<T, ViewEngine<T>>[] {
  return [
    SelectionBoxes,
    Grouping,
    Filtering,
    ColumnTotals,
    ColumnGroups,
    DataParts,
    RenderedCells,
    RowMenu,
  ];
}

export function listViewFeatures<T>(): FeatureClass<T, ItemEngine<T>>[] {
  return [Checks, ...columnFeatures<T>(), Details, ...labelViewFeatures<T>()];
}

export function tableFeatures<T>(): FeatureClass<T, ViewEngine<T>>[] {
  return [...columnFeatures<T>(), Find, Saving];
}
