import type { FC } from 'react';
import { ScrollViewElement, type ScrollViewSignals } from '../scrollview/index.js';
import { componentFor } from './component.js';
import { eventTypesOf } from './handlers.js';
import type { Props } from './props.js';

export const CollScrollView: FC<Props<ScrollViewElement, ScrollViewSignals>> = componentFor({
  name: 'CollScrollView',
  tag: 'coll-scrollview',
  element: ScrollViewElement,
  events: eventTypesOf<ScrollViewSignals>({ contentsMoving: 0 }),
  heightFor: () => '360px',
});
