import type { FC } from 'react';
import { signalNames } from '../core/widget.js';
import { Header, HeaderElement, type HeaderSignals } from '../header/index.js';
import { componentFor } from './component.js';
import { eventTypesOf } from './handlers.js';
import { HEADER_HEIGHT, VIEW_HEIGHT } from './heights.js';
import type { AcceptedProps } from './props.js';

export const CollHeader: FC<AcceptedProps<HeaderElement, HeaderSignals>> = componentFor({
  name: 'CollHeader',
  tag: 'coll-header',
  element: HeaderElement,
  events: eventTypesOf(Header.prototype[signalNames]()),
  heightFor: ({ orientation }) => (orientation === 'vertical' ? VIEW_HEIGHT : HEADER_HEIGHT),
});
