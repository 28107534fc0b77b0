import { Locale } from '../core/locale.js';
import { Column, expectColumns, type ColumnContext, type ColumnDefinition } from './column.js';
import { inferColumns } from './infer-columns.js';

/** What `choose` has changed. */
export interface Redefinition<T> {
  /** The definitions as they read the last time, by key. A new column has none. */
  readonly before: ReadonlyMap<string, ColumnDefinition<T>>;
  /** The keys, their order and which are frozen are the same, so the user's order can stay. */
  readonly keepsOrder: boolean;
}

/** The columns of a view. A column stays the same object for as long as its key is defined. */
export class ColumnSet<T> {
  #list: readonly Column<T>[] = [];
  #given: readonly ColumnDefinition<T>[] = [];
  /** Copies, since the application may change its definitions in place and give them again. */
  #asDefined = new Map<Column<T>, ColumnDefinition<T>>();
  #areInferred = false;
  #locale = new Locale();
  readonly #context: ColumnContext<T>;

  constructor(context: Omit<ColumnContext<T>, 'locale'>) {
    this.#context = { ...context, locale: () => this.#locale };
  }

  /** In the order defined. */
  get list(): readonly Column<T>[] {
    return this.#list;
  }

  /** The array that was last given or inferred. */
  get given(): readonly ColumnDefinition<T>[] {
    return this.#given;
  }

  /** Whether the application has named the columns, so that none are to be inferred. */
  get areChosen(): boolean {
    return this.#list.length > 0 && !this.#areInferred;
  }

  get locale(): Locale {
    return this.#locale;
  }

  setLocale(tag: string | undefined): void {
    this.#locale = new Locale(tag);
  }

  withKey(key: string): Column<T> | undefined {
    return this.#list.find((column) => column.key === key);
  }

  has(column: Column<T>): boolean {
    return this.#asDefined.has(column);
  }

  /** A column that reads and writes in this set's locale, and is not yet in it. */
  create(definition: ColumnDefinition<T>): Column<T> {
    return new Column(definition, this.#context);
  }

  /** With no definitions, the columns are inferred from `sample` and from the records that follow. */
  choose(definitions: readonly ColumnDefinition<T>[], sample: readonly T[], childrenKey: string) {
    expectColumns(definitions);
    const areInferred = definitions.length === 0;
    const redefinition = this.#define(
      areInferred ? inferColumns(sample, childrenKey) : definitions,
    );
    this.#areInferred = areInferred;
    return redefinition;
  }

  /** Guesses the columns from some records, unless they were chosen. Null if nothing changed. */
  infer(sample: readonly T[], childrenKey: string): Redefinition<T> | null {
    if (this.areChosen || sample.length === 0) return null;
    const definitions = inferColumns(sample, childrenKey);
    const present = this.#list.map(({ definition }) => definition);
    if (JSON.stringify(definitions) === JSON.stringify(present)) return null;
    return this.choose([], sample, childrenKey);
  }

  /** For a view that makes its columns one by one. */
  setList(columns: readonly Column<T>[]): void {
    this.#list = columns;
    this.#areInferred = false;
    this.#asDefined = new Map(
      columns.map((column) => {
        const { key, label, width, hidden, frozen, resizable } = column.definition;
        return [column, { key, label, width, hidden, frozen, resizable }];
      }),
    );
  }

  #define(definitions: readonly ColumnDefinition<T>[]): Redefinition<T> {
    const old = [...this.#asDefined];
    const known = new Map(old.map(([column, { key }]) => [key, column]));
    this.setList(
      definitions.map((definition) => {
        const column = known.get(definition.key) ?? this.create(definition);
        column.definition = definition;
        return column;
      }),
    );
    this.#given = definitions;
    const before = old.map(([, definition]) => definition);
    return {
      before: new Map(before.map((definition) => [definition.key, definition])),
      keepsOrder: shapeOf(before) === shapeOf(definitions),
    };
  }
}

function shapeOf<T>(definitions: readonly ColumnDefinition<T>[]): string {
  return JSON.stringify(
    definitions.map(({ key, frozen }) => [key, frozen === 'end' ? frozen : Boolean(frozen)]),
  );
}
