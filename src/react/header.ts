import type { FC } from 'react';
import { HeaderElement, type HeaderSignals } from '../header/index.js';
import { componentFor } from './component.js';
import { eventTypesOf } from './handlers.js';
import type { Props } from './props.js';

export const CollHeader: FC<Props<HeaderElement, HeaderSignals>> = componentFor({
  name: 'CollHeader',
  tag: 'coll-header',
  element: HeaderElement,
  events: eventTypesOf<HeaderSignals>({
    clicked: 0,
    pressed: 0,
    released: 0,
    sizeChange: 0,
    indexChange: 0,
    sectionHandleDoubleClicked: 0,
  }),
  heightFor: ({ orientation }) =>
    orientation === 'vertical' ? '360px' : 'calc(var(--coll-header-height, 32px) + 2px)',
});
