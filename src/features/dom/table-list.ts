// Apart from the item views' list, so that a table does not load their features.

import type { ElementFeature } from '../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import { attachFailureBar, savingStyles } from '../saving/dom/failure-bar.js';

import { columnElementFeatures } from './column-list.js';

export function tableElementFeatures<T>(): ElementFeature<ViewEngine<T>>[] {
  return [{ attach: attachFailureBar, styles: savingStyles }, ...columnElementFeatures<T>()];
}
