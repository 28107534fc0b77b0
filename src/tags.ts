// What the template of a framework may give each tag, and hear from it.

import type { ColumnElement } from './dataview/dom/column-element.js';
import type * as Fields from './fields/index.js';
import type { HeaderElement, HeaderSignals } from './header/index.js';
import type { IconViewElement, IconViewSignals } from './iconview/index.js';
import type { ListBoxElement, ListBoxSignals } from './listbox/index.js';
import type { ListViewElement, ListViewSignals } from './listview/index.js';
import type { ScrollViewElement, ScrollViewSignals } from './scrollview/index.js';
import type { TableElement, TableSignals } from './table/index.js';

interface FieldSignals {
  columnsRenamed: Fields.ColumnsRenamedDetail;
}

/** By tag, for records of type `T`. */
export interface Tags<T> {
  'coll-scrollview': { element: ScrollViewElement; signals: ScrollViewSignals };
  'coll-header': { element: HeaderElement; signals: HeaderSignals };
  'coll-column': { element: ColumnElement<T>; signals: object };
  'coll-listview': { element: ListViewElement<T>; signals: ListViewSignals<T> };
  'coll-iconview': { element: IconViewElement<T>; signals: IconViewSignals<T> };
  'coll-listbox': { element: ListBoxElement<T>; signals: ListBoxSignals<T> };
  'coll-table': { element: TableElement<T>; signals: TableSignals<T> };
  'coll-field': { element: Fields.FieldElement; signals: FieldSignals };
  'coll-entry-form': {
    element: Fields.EntryFormElement;
    signals: FieldSignals & { save: Fields.SaveDetail; dirtyChanged: { dirty: boolean } };
  };
  'coll-fields-dialog': {
    element: Fields.FieldsDialogElement;
    signals: { fieldsChanged: Fields.FieldsChangedDetail; closed: object };
  };
}

export type TagName = keyof Tags<unknown>;

export type ElementOf<Tag extends TagName, T> = Tags<T>[Tag]['element'];

export type SignalsOf<Tag extends TagName, T> = Tags<T>[Tag]['signals'];

/** A handler that is set on the element itself. */
export type Listener<Event, Element> = (event: Event & { currentTarget: Element }) => void;
