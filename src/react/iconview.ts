import type { ReactNode } from 'react';
import { IconViewElement, type IconViewSignals } from '../iconview/index.js';
import { eventTypesOf } from './handlers.js';
import type { Props } from './props.js';
import { ITEM_VIEW_SIGNALS, viewComponentFor } from './view-component.js';

export const CollIconView: <T>(props: Props<IconViewElement<T>, IconViewSignals<T>>) => ReactNode =
  viewComponentFor({
    name: 'CollIconView',
    tag: 'coll-iconview',
    element: IconViewElement,
    events: eventTypesOf<IconViewSignals>({ ...ITEM_VIEW_SIGNALS, moved: 0 }),
  });
