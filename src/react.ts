import { createComponent, type EventName } from '@lit/react';
import * as React from 'react';
import { kebabCase } from './core/dom/dom.js';
import {
  EntryFormElement,
  FieldElement,
  FieldsDialogElement,
  type ColumnsRenamedDetail,
  type FieldsChangedDetail,
  type SaveDetail,
} from './fields/index.js';
import { HeaderElement, type HeaderSignals } from './header/index.js';
import { IconViewElement, type IconViewSignals } from './iconview/index.js';
import type { ItemViewSignals } from './itemview/signals.js';
import { ListBoxElement, type ListBoxSignals } from './listbox/index.js';
import { ColumnElement, ListViewElement, type ListViewSignals } from './listview/index.js';
import { ScrollViewElement, type ScrollViewSignals } from './scrollview/index.js';
import { TableElement, type TableSignals } from './table/index.js';

/** `onSelectionChanged` for `selectionChanged`. `onItem` and `onViewport` keep their names. */
type HandlerName<Name extends string> = Name extends `on${string}` ? Name : `on${Capitalize<Name>}`;

type Handlers<Signals> = {
  [Name in keyof Signals & string as HandlerName<Name>]?: (
    event: CustomEvent<Signals[Name]>,
  ) => void;
};

/** An element's properties, its signals as handlers, and React's usual attributes. */
export type Props<Element, Signals> = Omit<
  React.HTMLAttributes<Element>,
  keyof Handlers<Signals> | Extract<'contextMenu', keyof Element>
> &
  Partial<Omit<Element, keyof HTMLElement>> &
  Handlers<Signals> &
  React.RefAttributes<Element>;

/** Naming the signals as keys makes the compiler notice a missing one. */
type Names<Signals> = Record<keyof Signals, 0>;

function wrap<Signals>(
  tagName: string,
  elementClass: new () => HTMLElement,
  signals: Names<Signals>,
  native = {},
) {
  const events = Object.keys(signals).map((name) => [
    /^on[A-Z]/.test(name) ? name : `on${name[0].toUpperCase()}${name.slice(1)}`,
    `coll-${kebabCase(name)}` as EventName,
  ]);
  const component = createComponent({
    react: React,
    tagName,
    elementClass,
    events: { ...Object.fromEntries(events), ...native },
  });
  return component as (props: object) => React.ReactNode;
}

// prettier-ignore
const itemViewSignals: Names<ItemViewSignals<unknown, unknown>> = {
  contentsMoving: 0, selectionChanged: 0, currentChanged: 0, pressed: 0, clicked: 0,
  doubleClicked: 0, mouseButtonPressed: 0, mouseButtonClicked: 0, rightButtonPressed: 0,
  rightButtonClicked: 0, contextMenuRequested: 0, returnPressed: 0, spacePressed: 0, onItem: 0,
  onViewport: 0, edit: 0, itemRenamed: 0, dropped: 0, sortChanged: 0, rowsLoaded: 0, loadFailed: 0,
  saveFailed: 0, queryChanged: 0, rowsChanged: 0, stateChanged: 0,
};

export const CollScrollView: React.FC<Props<ScrollViewElement, ScrollViewSignals>> =
  wrap<ScrollViewSignals>('coll-scrollview', ScrollViewElement, { contentsMoving: 0 });

export const CollHeader: React.FC<Props<HeaderElement, HeaderSignals>> = wrap<HeaderSignals>(
  'coll-header',
  HeaderElement,
  {
    clicked: 0,
    pressed: 0,
    released: 0,
    sizeChange: 0,
    indexChange: 0,
    sectionHandleDoubleClicked: 0,
  },
);

export const CollColumn: <T>(props: Props<ColumnElement<T>, object>) => React.ReactNode = wrap(
  'coll-column',
  ColumnElement,
  {},
);

export const CollListView: <T>(
  props: Props<ListViewElement<T>, ListViewSignals<T>>,
) => React.ReactNode = wrap<ListViewSignals>('coll-listview', ListViewElement, {
  ...itemViewSignals,
  expanded: 0,
  collapsed: 0,
  checkChanged: 0,
  pageChanged: 0,
  detailToggled: 0,
});

export const CollIconView: <T>(
  props: Props<IconViewElement<T>, IconViewSignals<T>>,
) => React.ReactNode = wrap<IconViewSignals>('coll-iconview', IconViewElement, {
  ...itemViewSignals,
  moved: 0,
});

export const CollListBox: <T>(
  props: Props<ListBoxElement<T>, ListBoxSignals<T>>,
) => React.ReactNode = wrap<ListBoxSignals>('coll-listbox', ListBoxElement, itemViewSignals);

// prettier-ignore
const tableSignals: Names<TableSignals> = {
  contentsMoving: 0, currentChanged: 0, selectionChanged: 0, pressed: 0, clicked: 0,
  doubleClicked: 0, contextMenuRequested: 0, edit: 0, valueChanged: 0, cellsWritten: 0,
  structureChanged: 0, expanded: 0, collapsed: 0, sortChanged: 0, rowsLoaded: 0, loadFailed: 0,
  saveFailed: 0, queryChanged: 0, rowsChanged: 0, stateChanged: 0, pageChanged: 0,
};

export const CollTable: <T>(props: Props<TableElement<T>, TableSignals<T>>) => React.ReactNode =
  wrap<TableSignals>('coll-table', TableElement, tableSignals);

interface FieldSignals {
  columnsRenamed: ColumnsRenamedDetail;
}

interface EntryFormSignals extends FieldSignals {
  save: SaveDetail;
  dirtyChanged: { dirty: boolean };
}

interface FieldsDialogSignals {
  fieldsChanged: FieldsChangedDetail;
  closed: object;
}

type FieldProps = Omit<Props<FieldElement, FieldSignals>, 'onInput' | 'onChange'> &
  Partial<Record<'onInput' | 'onChange', (event: Event & { target: FieldElement }) => void>>;

export const CollField: React.FC<FieldProps> = wrap<FieldSignals>(
  'coll-field',
  FieldElement,
  { columnsRenamed: 0 },
  { onInput: 'input', onChange: 'change' },
);

export const CollEntryForm: React.FC<Props<EntryFormElement, EntryFormSignals>> =
  wrap<EntryFormSignals>('coll-entry-form', EntryFormElement, {
    save: 0,
    dirtyChanged: 0,
    columnsRenamed: 0,
  });

export const CollFieldsDialog: React.FC<Props<FieldsDialogElement, FieldsDialogSignals>> =
  wrap<FieldsDialogSignals>('coll-fields-dialog', FieldsDialogElement, {
    fieldsChanged: 0,
    closed: 0,
  });
