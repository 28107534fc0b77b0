import { IconViewElement } from 'coll-widgets';
import type { ListViewElement, SortKeyRequest, TableElement } from 'coll-widgets';
import type { Collection, Entry } from 'coll-widgets/collection';
import { editEntries, removeEntries } from '../commands/entries.js';
import { gathered, rearranged, withMissing, type Columns } from '../model/column-order.js';
import { allColumns, coverOf, coverRatioOf, listColumns } from '../model/presentation.js';
import { tableColumns, titleOf } from '../model/presentation.js';
import type { Session, ViewMode } from '../model/session.js';
import type { App } from './app.js';
import { columnMenu } from './column-menu.js';
import { EntryTable } from './entry-table.js';

type EntryElement = ListViewElement<Entry> | IconViewElement<Entry> | TableElement<Entry>;

interface Mounted {
  element: EntryElement;
  session: Session;
  mode: ViewMode;
  /** What the view has been given so far. */
  given: {
    collection?: Collection;
    fields?: Collection['fields'];
    shown?: readonly Entry[];
    sort?: SortKeyRequest[];
  };
}

function createElement(mode: ViewMode, app: App, session: Session): EntryElement {
  const create = (tag: string, settings: object) =>
    Object.assign(document.createElement(tag), settings) as EntryElement;
  if (mode === 'covers') return create('coll-iconview', { selectionMode: 'extended', spacing: 6 });
  const menuItems = columnMenu(app, session);
  if (mode === 'list')
    return create('coll-listview', {
      selectionMode: 'extended',
      rootIsDecorated: false,
      menuItems,
    });
  const view = new EntryTable(app, session);
  return create('coll-table', {
    view,
    menuItems,
    sorting: true,
    growsOnPaste: false,
    tabKeyNavigation: false,
  });
}

function showFields(element: EntryElement, collection: Collection): void {
  if (element instanceof IconViewElement) {
    element.iconAspectRatio = coverRatioOf(collection);
    element.iconSize = element.maxItemWidth = element.iconAspectRatio < 1 ? 100 : 132;
    element.textKey = (entry) => titleOf(collection, entry);
    element.iconKey = (entry) => coverOf(collection, entry);
    element.columns = allColumns(collection);
  } else {
    const { view } = element;
    element.columns = (view instanceof EntryTable ? tableColumns : listColumns)(collection);
  }
}

const columnsOf = ({ view }: EntryElement): Columns => view.saveState().columns;
const definedKeysOf = ({ view }: EntryElement) => view.columnDefinitions().map(({ key }) => key);

function arrange({ view }: EntryElement, columns: Columns): void {
  view.restoreState({ ...view.saveState(), columns });
}

function scrollToColumn(element: EntryElement, key: string): void {
  if (element instanceof IconViewElement) return;
  const { view } = element;
  const header = 'header' in view ? view.header() : view.horizontalHeader();
  const section = header.mapToSection(columnsOf(element).findIndex((each) => each.key === key));
  const end = header.sectionPos(section) + header.sectionSize(section);
  view.setContentsPos(Math.max(view.contentsX(), end - view.visibleWidth()), view.contentsY());
}

/** Keeps the one view that is on show in step with the session, in both directions. */
export class EntryViews {
  readonly #app: App;
  #mounted: Mounted | null = null;
  /** A view also signals the changes that it is told to make, and those are not the user's. */
  #isSyncing = false;

  constructor(app: App) {
    this.#app = app;
  }

  /** The element of the session's preferred view, up to date. */
  elementFor(session: Session): HTMLElement {
    const { view: mode } = session.preferences;
    if (this.#mounted?.session !== session || this.#mounted.mode !== mode) {
      this.rememberColumns();
      this.#mounted = this.#mount(session, mode);
    }
    this.#isSyncing = true;
    try {
      this.#sync(this.#mounted);
    } finally {
      this.#isSyncing = false;
    }
    return this.#mounted.element;
  }

  focus(): void {
    this.#mounted?.element.focus();
  }

  rememberColumns(): void {
    if (!this.#mounted) return;
    const { session, mode, element } = this.#mounted;
    const { columns } = session.preferences;
    // The column of a deleted field keeps its place, since an undo may bring the field back.
    columns[mode] = withMissing(columnsOf(element), columns[mode] ?? []);
  }

  /** Shows the columns of some fields side by side, where the first of them is. */
  showColumns(session: Session, names: string[]): void {
    if (this.#mounted?.session !== session) return;
    // The draw that would give the view its new columns may still be due.
    const element = this.elementFor(session) as EntryElement;
    const shown = names.filter((name) => !session.collection.field(name)?.hidden);
    arrange(element, gathered(columnsOf(element), names, shown));
    // A new column has no width until it has been drawn.
    const last = shown.at(-1);
    if (last) requestAnimationFrame(() => scrollToColumn(element, last));
  }

  #mount(session: Session, mode: ViewMode): Mounted {
    const app = this.#app;
    const element = createElement(mode, app, session);
    const mounted: Mounted = { element, session, mode, given: {} };
    const listen = (type: string, listener: (event: CustomEvent) => void) =>
      element.addEventListener(type, (event) => {
        // A cell's editor may hold a table of its own, whose events bubble.
        const isOwn = event.composedPath()[0] === element;
        if (isOwn && !this.#isSyncing) listener(event as CustomEvent);
      });

    element.label = 'Entries';
    listen('coll-selection-changed', () => session.select(element.selectedItems));
    listen('coll-sort-changed', ({ detail }) => {
      mounted.given.sort = (detail as { sort: SortKeyRequest[] }).sort;
      session.prefer({ sort: mounted.given.sort });
    });
    if (mode === 'table') return mounted;

    const edit = () => void app.run(() => editEntries(app, session, session.selected));
    // The heading of a group is an item too, but has no entry.
    const isOnItem = ({ detail }: CustomEvent) =>
      Boolean((detail as { item: { data?: Entry } | null }).item?.data);
    // This shows only on a phone, where the details are not beside the entries.
    listen('coll-clicked', (event) => isOnItem(event) && app.showPane('details'));
    listen('coll-return-pressed', edit);
    listen('coll-double-clicked', (event) => isOnItem(event) && edit());
    (element as HTMLElement).addEventListener('keydown', ({ key }) => {
      if (key === 'Delete') removeEntries(app, session);
    });
    return mounted;
  }

  /** Left to itself, a view forgets the user's order whenever a column comes or goes. */
  #followFields({ element, session, mode }: Mounted): void {
    this.rememberColumns();
    const keysBefore = definedKeysOf(element);
    showFields(element, session.collection);
    if (String(keysBefore) === String(definedKeysOf(element))) return;
    const remembered = session.preferences.columns[mode]!;
    arrange(element, rearranged(columnsOf(element), keysBefore, remembered));
  }

  #sync(mounted: Mounted): void {
    const { element, session, mode, given } = mounted;
    const { collection, shown, selected, preferences } = session;
    const { fields } = collection;
    const isFirst = !given.collection;
    const hasNewFields = given.collection !== collection || given.fields !== fields;
    if (isFirst) showFields(element, collection);
    else if (hasNewFields) this.#followFields(mounted);
    if (given.shown !== shown) element.items = shown;
    element.view.setHighlight(session.search || null);
    const columns = isFirst && preferences.columns[mode];
    if (columns) element.view.restoreState({ version: 1, columns, sort: [] });
    // An undo may have brought back the field that was sorted by.
    if (hasNewFields || given.sort !== preferences.sort) {
      element.sort = preferences.sort.filter(({ key }) => collection.field(key));
    }
    mounted.given = { collection, fields, shown, sort: preferences.sort };

    const own = new Set(element.selectedItems);
    if (own.size === selected.length && selected.every((entry) => own.has(entry))) return;
    if (selected.length > 0) element.view.setCurrentRecord(selected[0]);
    element.selectedItems = selected;
  }
}
