import type { ReactNode } from 'react';
import { ListBoxElement, type ListBoxSignals } from '../listbox/index.js';
import { eventTypesOf } from './handlers.js';
import type { Props } from './props.js';
import { ITEM_VIEW_SIGNALS, viewComponentFor } from './view-component.js';

export const CollListBox: <T>(props: Props<ListBoxElement<T>, ListBoxSignals<T>>) => ReactNode =
  viewComponentFor({
    name: 'CollListBox',
    tag: 'coll-listbox',
    element: ListBoxElement,
    events: eventTypesOf<ListBoxSignals>(ITEM_VIEW_SIGNALS),
    heightFor: () => '226px',
  });
