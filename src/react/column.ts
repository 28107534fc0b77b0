import type { ReactNode } from 'react';
import { ColumnElement } from '../dataview/dom/column-element.js';
import { componentFor } from './component.js';
import type { AcceptedProps } from './props.js';

/** The views that take columns register its tag. */
export const CollColumn: <T>(props: AcceptedProps<ColumnElement<T>, object>) => ReactNode =
  componentFor({
    name: 'CollColumn',
    tag: 'coll-column',
    element: ColumnElement,
  });
