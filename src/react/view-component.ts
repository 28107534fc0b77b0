import type { ReactiveElement } from '@lit/reactive-element';
import type { ReactNode } from 'react';
import { componentFor, type ComponentOptions } from './component.js';
import { VIEW_HEIGHT } from './heights.js';
import { ViewPropWriter, type AnyDataElement } from './view-prop-writer.js';

/** Makes the component for one of the four views of data. */
export function viewComponentFor(
  options: ComponentOptions<ReactiveElement>,
): (props: object) => ReactNode {
  return componentFor({
    heightFor: () => VIEW_HEIGHT,
    writerFor: (element) => new ViewPropWriter(element as AnyDataElement),
    ...options,
  });
}
