import type { ReactiveElement } from '@lit/reactive-element';
import type { ReactNode } from 'react';
import type { ItemViewSignals } from '../itemview/signals.js';
import { componentFor, type ComponentOptions } from './component.js';
import type { SignalNames } from './handlers.js';
import { VIEW_HEIGHT } from './heights.js';
import { ViewPropWriter, type AnyDataElement } from './view-prop-writer.js';

// prettier-ignore
export const ITEM_VIEW_SIGNALS: SignalNames<ItemViewSignals<unknown, unknown>> = {
  contentsMoving: 0, selectionChanged: 0, currentChanged: 0, pressed: 0, clicked: 0,
  doubleClicked: 0, mouseButtonPressed: 0, mouseButtonClicked: 0, rightButtonPressed: 0,
  rightButtonClicked: 0, contextMenuRequested: 0, returnPressed: 0, spacePressed: 0, onItem: 0,
  onViewport: 0, edit: 0, itemRenamed: 0, dropped: 0, sortChanged: 0, rowsLoaded: 0, loadFailed: 0,
  saveFailed: 0, queryChanged: 0, rowsChanged: 0, stateChanged: 0,
};

/** Makes the component for one of the four views of data. */
export function viewComponentFor(
  options: ComponentOptions<ReactiveElement>,
): (props: object) => ReactNode {
  return componentFor({
    heightFor: () => VIEW_HEIGHT,
    writerFor: (element) => new ViewPropWriter(element as AnyDataElement),
    ...options,
  });
}
