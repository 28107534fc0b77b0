import { templates } from 'coll-widgets/collection';
import type { Collection, CollectionChange, Entry, FieldDefinition } from 'coll-widgets/collection';
import type { SavedState, SortKeyRequest } from 'coll-widgets/headless';
import { memo } from './memo.js';
import { ALL_ENTRIES, findBranch, outlineOf, type Branch } from './outline.js';

export const VIEW_MODES = ['list', 'covers', 'table'] as const;

export type ViewMode = (typeof VIEW_MODES)[number];

export interface Preferences {
  view: ViewMode;
  /** A field's name, or the empty string for no groups. */
  groupBy: string;
  /** Shared by the views. */
  sort: SortKeyRequest[];
  /** The order, widths and visibility of each view's columns. */
  columns: Partial<Record<ViewMode, SavedState['columns']>>;
}

/**
 * One open collection and the user's way through it: the search, the branch of the outline and the
 * selection. All views show this one state, which is how they agree.
 */
export class Session {
  preferences: Preferences;
  #collection!: Collection;
  #search = '';
  #branchId = ALL_ENTRIES;
  #selectedIds: ReadonlySet<number> = new Set();
  readonly #changed: () => void;

  /** A new object whenever anything in the collection is new, which is all the outline asks of it. */
  #lastChange: CollectionChange | Collection | null = null;
  readonly #outline = memo((_change: unknown, search: string, groupBy: string) => {
    const { collection } = this;
    return outlineOf(collection, search ? collection.search(search) : collection.entries, groupBy);
  });
  readonly #selected = memo((shown: readonly Entry[], ids: ReadonlySet<number>) =>
    shown.filter(({ id }) => ids.has(id)),
  );

  constructor(collection: Collection, preferences: Partial<Preferences> = {}, changed = () => {}) {
    const { groupBy } = templates[collection.type];
    const view = collection.usedImages().length > 0 ? 'covers' : 'list';
    this.preferences = { view, groupBy, sort: [], columns: {}, ...preferences };
    this.#changed = changed;
    this.replace(collection);
  }

  get collection(): Collection {
    return this.#collection;
  }

  /** Goes on with a newer version of the collection, keeping the user's place. */
  replace(collection: Collection): void {
    // A picture that an open editor has taken is in no entry yet, so it would be left behind.
    for (const image of this.#collection?.images ?? []) collection.images.put(image);
    this.#collection?.images.releaseUrls();
    this.#collection = this.#lastChange = collection;
    collection.on('changed', (change) => {
      this.#lastChange = change;
      // An undo that happened out of sight would seem to have done nothing.
      const isAboutEntries = change.cause !== 'edit' && !change.parts.includes('fields');
      const touched = change.added.concat(change.updated);
      if (isAboutEntries && touched.length > 0) this.reveal(touched);
      this.#changed();
    });
    this.#changed();
  }

  get search(): string {
    return this.#search;
  }

  setSearch(text: string): void {
    this.#search = text;
    this.#changed();
  }

  get groupableFields(): FieldDefinition[] {
    const { fields } = this.collection;
    // A file such as a CSV does not say which of its fields suit grouping.
    const isShort = ({ type }: FieldDefinition) => !['paragraph', 'image', 'url'].includes(type);
    const { fields: standard } = templates[this.collection.type];
    const isOwn = ({ name }: FieldDefinition) => !standard.some((field) => field.name === name);
    return fields.filter((field) => field.groupable || (isOwn(field) && isShort(field)));
  }

  /** The preferred field, for as long as the collection has it. */
  get groupBy(): string {
    const { groupBy } = this.preferences;
    return this.groupableFields.some(({ name }) => name === groupBy) ? groupBy : '';
  }

  prefer(preferences: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...preferences };
    this.#changed();
  }

  /** The entries that the search finds, under filters, borrowers and groups. */
  get outline(): Branch[] {
    return this.#outline(this.#lastChange, this.#search.trim(), this.groupBy);
  }

  /** The chosen branch. While that is not in the outline, it is the one with all entries. */
  get branch(): Branch {
    return findBranch(this.outline, this.#branchId) ?? this.outline[0];
  }

  setBranch(id: string): void {
    this.#branchId = id;
    this.#changed();
  }

  get shown(): readonly Entry[] {
    return this.branch.entries;
  }

  /** Only entries that are shown count, so no command acts on one that the user cannot see. */
  get selected(): readonly Entry[] {
    return this.#selected(this.shown, this.#selectedIds);
  }

  select(entries: readonly Entry[]): void {
    this.#selectedIds = new Set(entries.map(({ id }) => id));
    this.#changed();
  }

  /** Selects entries, widening the view as far as it takes to show them. */
  reveal(entries: readonly Entry[]): void {
    this.select(entries);
    const hidesSome = () => this.selected.length < entries.length;
    if (hidesSome()) this.setBranch(ALL_ENTRIES);
    if (hidesSome()) this.setSearch('');
  }
}
