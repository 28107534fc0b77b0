// Which view has which features. Where two want the same key or press, the earlier one gets it.

import type { FeatureClass } from '../dataview/feature.js';
import type { ViewEngine } from '../dataview/view-engine.js';
import type { ItemEngine } from '../itemview/engine.js';
import { Checks } from './checks/checks.js';
import { Drag } from './drag/drag.js';
import { Filtering } from './filtering/filtering.js';
import { Find } from './find/find.js';
import { Grouping } from './grouping/grouping.js';
import { Rename } from './rename/rename.js';
import { Saving } from './saving/saving.js';
import { ColumnTotals } from './totals/totals.js';
import { Undo } from './undo/undo.js';

export function labelViewFeatures<T>(): FeatureClass<T, ItemEngine<T>>[] {
  return [Drag, Find, Rename, Saving, Undo];
}

export function listViewFeatures<T>(): FeatureClass<T, ItemEngine<T>>[] {
  return [Checks, Grouping, Filtering, ColumnTotals, ...labelViewFeatures<T>()];
}

export function tableFeatures<T>(): FeatureClass<T, ViewEngine<T>>[] {
  return [Grouping, Filtering, ColumnTotals, Find, Saving];
}
