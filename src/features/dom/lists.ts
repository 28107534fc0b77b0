// The features that also have a side in the element. They are listed apart, since they need a DOM.

import type { ElementFeature } from '../../dataview/dom/element-feature.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { attachDragging, dragStyles } from '../drag/dom/dragging.js';
import { attachRenameEditor } from '../rename/dom/rename-editor.js';
import { attachFailureBar, savingStyles } from '../saving/dom/failure-bar.js';

export function itemElementFeatures<T>(): ElementFeature<ItemEngine<T>>[] {
  return [
    { attach: attachRenameEditor },
    { attach: attachDragging, styles: dragStyles },
    { attach: attachFailureBar, styles: savingStyles },
  ];
}
