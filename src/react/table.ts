import type { ReactNode } from 'react';
import { TableElement, type TableSignals } from '../table/index.js';
import { eventTypesOf } from './handlers.js';
import { gridHeightFor } from './heights.js';
import type { Props } from './props.js';
import { viewComponentFor } from './view-component.js';

export const CollTable: <T>(props: Props<TableElement<T>, TableSignals<T>>) => ReactNode =
  viewComponentFor({
    name: 'CollTable',
    tag: 'coll-table',
    element: TableElement,
    // prettier-ignore
    events: eventTypesOf<TableSignals>({
      contentsMoving: 0, currentChanged: 0, selectionChanged: 0, pressed: 0, clicked: 0,
      doubleClicked: 0, contextMenuRequested: 0, edit: 0, valueChanged: 0, cellsWritten: 0,
      structureChanged: 0, expanded: 0, collapsed: 0, sortChanged: 0, rowsLoaded: 0, loadFailed: 0,
      saveFailed: 0, queryChanged: 0, rowsChanged: 0, stateChanged: 0, pageChanged: 0,
    }),
    heightFor: gridHeightFor,
  });
