import type { ReactNode } from 'react';
import { signalNames } from '../core/widget.js';
import { IconView, IconViewElement, type IconViewSignals } from '../iconview/index.js';
import { eventTypesOf } from './handlers.js';
import type { AcceptedProps } from './props.js';
import { viewComponentFor } from './view-component.js';

export const CollIconView: <T>(
  props: AcceptedProps<IconViewElement<T>, IconViewSignals<T>>,
) => ReactNode = viewComponentFor({
  name: 'CollIconView',
  tag: 'coll-iconview',
  element: IconViewElement,
  events: eventTypesOf(IconView.prototype[signalNames]()),
});
