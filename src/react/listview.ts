import type { ReactNode } from 'react';
import { signalNames } from '../core/widget.js';
import { ListView, ListViewElement, type ListViewSignals } from '../listview/index.js';
import { eventTypesOf } from './handlers.js';
import { gridHeightFor } from './heights.js';
import type { AcceptedProps } from './props.js';
import { viewComponentFor } from './view-component.js';

export const CollListView: <T>(
  props: AcceptedProps<ListViewElement<T>, ListViewSignals<T>>,
) => ReactNode = viewComponentFor({
  name: 'CollListView',
  tag: 'coll-listview',
  element: ListViewElement,
  events: eventTypesOf(ListView.prototype[signalNames]()),
  heightFor: gridHeightFor,
});
