import type { FC } from 'react';
import { signalNames } from '../core/widget.js';
import { ScrollView, ScrollViewElement, type ScrollViewSignals } from '../scrollview/index.js';
import { componentFor } from './component.js';
import { eventTypesOf } from './handlers.js';
import { VIEW_HEIGHT } from './heights.js';
import type { AcceptedProps } from './props.js';

export const CollScrollView: FC<AcceptedProps<ScrollViewElement, ScrollViewSignals>> = componentFor(
  {
    name: 'CollScrollView',
    tag: 'coll-scrollview',
    element: ScrollViewElement,
    events: eventTypesOf(ScrollView.prototype[signalNames]()),
    heightFor: () => VIEW_HEIGHT,
  },
);
