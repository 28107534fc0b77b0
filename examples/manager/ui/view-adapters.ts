// The list, the covers and the table, each set up for entries and given the same few handles.
import { Table } from 'coll-widgets';
import type { IconViewElement, ListViewElement, TableElement } from 'coll-widgets';
import type { SavedState } from 'coll-widgets';
import type { Collection, Entry, FieldValue, FieldValues } from 'coll-widgets/collection';
import { allColumns, coverOf, coverRatioOf, titleOf } from '../model/presentation.js';
import { listColumns, tableColumns } from '../model/presentation.js';
import type { Session, ViewMode } from '../model/session.js';

type ItemElement = ListViewElement<Entry> | IconViewElement<Entry>;

export interface ViewAdapter {
  readonly element: ItemElement | TableElement<Entry>;
  /** Called at first and whenever the fields change. */
  configure(collection: Collection): void;
  /** What keeps the order and widths of the columns, in a view that has any. */
  readonly columnState?: { saveState(): SavedState; restoreState(state: SavedState): void };
  /** Scrolls to an entry, and makes it the one that the keys start from. */
  goTo(entry: Entry): void;
}

/** What the table needs from the application. */
export interface History {
  undo(): void;
  redo(): void;
}

export function createView(mode: ViewMode, session: Session, history: History): ViewAdapter {
  if (mode === 'table') return createTable(session, history);
  return mode === 'list' ? createList() : createCovers();
}

function goToItem({ view }: ItemElement, entry: Entry): void {
  // The two kinds of view each take their own kind of item, which a union cannot express.
  const item = view.itemFor(entry) as never;
  view.setCurrentItem(item);
  view.ensureItemVisible(item);
}

function createList(): ViewAdapter {
  const element = document.createElement('coll-listview') as ListViewElement<Entry>;
  element.selectionMode = 'extended';
  element.rootIsDecorated = false;
  return {
    element,
    configure: (collection) => (element.columns = listColumns(collection)),
    columnState: element.view,
    goTo: (entry) => goToItem(element, entry),
  };
}

function createCovers(): ViewAdapter {
  const element = document.createElement('coll-iconview') as IconViewElement<Entry>;
  element.selectionMode = 'extended';
  element.spacing = 6;
  return {
    element,
    configure(collection) {
      element.iconAspectRatio = coverRatioOf(collection);
      element.iconSize = element.maxItemWidth = element.iconAspectRatio < 1 ? 100 : 132;
      element.textKey = (entry) => titleOf(collection, entry);
      element.iconKey = (entry) => coverOf(collection, entry);
      element.columns = allColumns(collection);
    },
    goTo: (entry) => goToItem(element, entry),
  };
}

/** The collection has the one history, so Ctrl+Z in the table goes there too. */
class EntryTable extends Table<Entry> {
  constructor(private readonly history: History) {
    super(0, 0);
  }

  override undo(): boolean {
    this.history.undo();
    return true;
  }

  override redo(): boolean {
    this.history.redo();
    return true;
  }
}

function createTable(session: Session, history: History): ViewAdapter {
  const element = document.createElement('coll-table') as TableElement<Entry>;
  const view = (element.view = new EntryTable(history));
  Object.assign(element, { sorting: true, growsOnPaste: false, tabKeyNavigation: false });

  // Entries are never changed in place. The cells of a paste or a fill wait here, to be one step.
  const pending = new Map<number, FieldValues>();
  const write = () => {
    const updates = Array.from(pending, ([id, values]) => ({ id, values }));
    pending.clear();
    session.collection.updateEntries(updates);
  };
  /** The table tells that an edit was taken by reading the cell again, before it has new items. */
  const latest = (entry: Entry): Entry => {
    const { id, values } = session.collection.entry(entry.id) ?? entry;
    return { id, values: pending.has(id) ? { ...values, ...pending.get(id) } : values };
  };
  view.on('edit', (edit) => {
    edit.preventDefault();
    const { id } = edit.record!;
    pending.set(id, { ...pending.get(id), [edit.key!]: edit.value as FieldValue });
    if (edit.cause === 'edit') write();
  });
  view.on('cellsWritten', write);

  return {
    element,
    configure: (collection) => (element.columns = tableColumns(collection, latest)),
    columnState: view,
    goTo: (entry) => view.setCurrentCell(view.records().indexOf(entry), view.currentColumn()),
  };
}
