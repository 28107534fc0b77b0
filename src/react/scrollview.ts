import type { FC } from 'react';
import { signalNames } from '../core/widget.js';
import { ScrollView, ScrollViewElement, type ScrollViewSignals } from '../scrollview/index.js';
import { componentFor } from './component.js';
import { eventTypesOf } from './handlers.js';
import type { Props } from './props.js';

export const CollScrollView: FC<Props<ScrollViewElement, ScrollViewSignals>> = componentFor({
  name: 'CollScrollView',
  tag: 'coll-scrollview',
  element: ScrollViewElement,
  events: eventTypesOf(ScrollView.prototype[signalNames]()),
  heightFor: () => '360px',
});
