import type { ReactNode } from 'react';
import { ListViewElement, type ListViewSignals } from '../listview/index.js';
import { eventTypesOf } from './handlers.js';
import { gridHeightFor } from './heights.js';
import type { Props } from './props.js';
import { ITEM_VIEW_SIGNALS, viewComponentFor } from './view-component.js';

export const CollListView: <T>(props: Props<ListViewElement<T>, ListViewSignals<T>>) => ReactNode =
  viewComponentFor({
    name: 'CollListView',
    tag: 'coll-listview',
    element: ListViewElement,
    events: eventTypesOf<ListViewSignals>({
      ...ITEM_VIEW_SIGNALS,
      expanded: 0,
      collapsed: 0,
      checkChanged: 0,
      pageChanged: 0,
      detailToggled: 0,
    }),
    heightFor: gridHeightFor,
  });
