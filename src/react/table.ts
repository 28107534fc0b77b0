import type { ReactNode } from 'react';
import { signalNames } from '../core/widget.js';
import { Table, TableElement, type TableSignals } from '../table/index.js';
import { eventTypesOf } from './handlers.js';
import { gridHeightFor } from './heights.js';
import type { AcceptedProps } from './props.js';
import { viewComponentFor } from './view-component.js';

export const CollTable: <T>(props: AcceptedProps<TableElement<T>, TableSignals<T>>) => ReactNode =
  viewComponentFor({
    name: 'CollTable',
    tag: 'coll-table',
    element: TableElement,
    events: eventTypesOf(Table.prototype[signalNames]()),
    heightFor: gridHeightFor,
  });
