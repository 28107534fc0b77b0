import type { ReactNode } from 'react';
import { signalNames } from '../core/widget.js';
import { ListBox, ListBoxElement, type ListBoxSignals } from '../listbox/index.js';
import { eventTypesOf } from './handlers.js';
import { LIST_BOX_HEIGHT } from './heights.js';
import type { AcceptedProps } from './props.js';
import { viewComponentFor } from './view-component.js';

export const CollListBox: <T>(
  props: AcceptedProps<ListBoxElement<T>, ListBoxSignals<T>>,
) => ReactNode = viewComponentFor({
  name: 'CollListBox',
  tag: 'coll-listbox',
  element: ListBoxElement,
  events: eventTypesOf(ListBox.prototype[signalNames]()),
  heightFor: () => LIST_BOX_HEIGHT,
});
