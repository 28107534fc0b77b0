import type { SortKeyRequest } from 'coll-widgets';
import type { Collection, Entry } from 'coll-widgets/collection';
import { editEntries, redo, removeEntries, undo } from '../commands/entries.js';
import type { Session, ViewMode } from '../model/session.js';
import type { App } from './app.js';
import { createView, type ViewAdapter } from './view-adapters.js';

interface Mounted extends ViewAdapter {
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
    const { session, mode, columnState } = this.#mounted;
    session.preferences.columns[mode] = columnState?.saveState().columns;
  }

  #mount(session: Session, mode: ViewMode): Mounted {
    const app = this.#app;
    const history = { undo: () => undo(app, session), redo: () => redo(app, session) };
    const mounted: Mounted = { ...createView(mode, session, history), session, mode, given: {} };
    const { element } = mounted;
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
    const isOnItem = ({ detail }: CustomEvent) => Boolean((detail as { item: unknown }).item);
    // This shows only on a phone, where the details are not beside the entries.
    listen('coll-clicked', (event) => isOnItem(event) && app.showPane('details'));
    listen('coll-return-pressed', edit);
    listen('coll-double-clicked', (event) => isOnItem(event) && edit());
    (element as HTMLElement).addEventListener('keydown', ({ key }) => {
      if (key === 'Delete') removeEntries(app, session);
    });
    return mounted;
  }

  #sync(mounted: Mounted): void {
    const { element, session, mode, given } = mounted;
    const { collection, shown, selected, preferences } = session;
    const { fields } = collection;
    const isFirst = !given.collection;
    if (given.collection !== collection || given.fields !== fields) mounted.configure(collection);
    if (given.shown !== shown) element.items = shown;
    if ('setHighlight' in element.view) element.view.setHighlight(session.search || null);
    const columns = isFirst && preferences.columns[mode];
    if (columns) mounted.columnState?.restoreState({ version: 1, columns, sort: [] });
    if (given.sort !== preferences.sort) {
      element.sort = preferences.sort.filter(({ key }) => collection.field(key));
    }
    mounted.given = { collection, fields, shown, sort: preferences.sort };

    const own = new Set(element.selectedItems);
    if (own.size === selected.length && selected.every((entry) => own.has(entry))) return;
    if (selected.length > 0) mounted.goTo(selected[0]);
    element.selectedItems = selected;
  }
}
