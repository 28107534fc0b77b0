import { isSameValue } from '../core/same-value.js';
import type { Column, UnsavedView } from './column.js';
import { presentValue } from './record-paths.js';
import type { RecordRef } from './record-index.js';
import type { Tree } from './tree/tree.js';

const NONE: readonly never[] = [];

/** One value that has gone to the application's `save`. */
export interface Write<T> {
  readonly column: Column<T>;
  /** As `Column.capture` gives it. */
  readonly value: unknown;
  state: 'pending' | 'saved' | 'failed';
  /** Why it failed. */
  reason?: string;
  /** The application's record, and its value, from before this write. */
  base: T;
  readonly baseValue: unknown;
  /** The record's earlier writes that were still pending when this one was saved. */
  overtaken: readonly Write<T>[];
  /** The copies with this value that the application has been given. */
  readonly copies: T[];
}

/** The writes to one record, oldest first. */
export interface RecordWrites<T> {
  /** To the newest version of the record that the application has passed. */
  ref: RecordRef<T>;
  /** That record's id, under which this is kept. */
  id: unknown;
  writes: readonly Write<T>[];
  /** What `shown` last made, and from which record. */
  cache?: { record: T; copy: T } | undefined;
}

/**
 * The values that a view shows in place of those in the application's records: while they are being
 * saved, and afterwards until the application passes newer records. It also keeps those that failed.
 */
export class UnsavedValues<T> implements UnsavedView<T> {
  readonly #tree: Pick<Tree<T>, 'idOf' | 'linkCopy' | 'isNested'>;
  readonly #byId = new Map<unknown, RecordWrites<T>[]>();

  constructor(tree: Pick<Tree<T>, 'idOf' | 'linkCopy' | 'isNested'>) {
    this.#tree = tree;
  }

  get isEmpty(): boolean {
    return this.#byId.size === 0;
  }

  get all(): RecordWrites<T>[] {
    return [...this.#byId.values()].flat();
  }

  /** In a tree, records under different parents may have the same id. */
  of(record: T): RecordWrites<T> | undefined {
    if (this.isEmpty) return undefined;
    const entries = this.withIdOf(record);
    return this.#tree.isNested ? entries.find(({ ref }) => ref.record === record) : entries[0];
  }

  withIdOf(record: T): readonly RecordWrites<T>[] {
    return this.#byId.get(this.#tree.idOf(record)) ?? NONE;
  }

  /** Takes note of a newer version of a record, which may have another id. */
  follow(entry: RecordWrites<T>, ref: RecordRef<T>): void {
    const id = this.#tree.idOf(ref.record);
    entry.ref = ref;
    if (id === entry.id) return;
    this.#unlist(entry);
    entry.id = id;
    this.#byId.set(id, [...this.withIdOf(ref.record), entry]);
  }

  /** Call when a record may have been changed in place. */
  review(record: T): void {
    const entry = this.of(record);
    if (entry?.ref.record === record) this.catchUp(entry, record);
  }

  /** The newest write to a cell that has not been forgotten. */
  lastWrite(record: T, column: Column<T>): Write<T> | undefined {
    return this.of(record)?.writes.findLast((write) => write.column.key === column.key);
  }

  shown(record: T): T {
    const entry = this.of(record);
    if (!entry) return record;
    if (entry.cache?.record !== record) {
      const onShow = entry.writes.filter((write) => isOnShow(write, record));
      entry.cache = { record, copy: this.copyWith(record, onShow) };
    }
    return entry.cache.copy;
  }

  valueIn(record: T, column: Column<T>): unknown {
    const { value: computed, setValue } = column.definition;
    const isOwn = (write: Write<T>) => write.column.key === column.key && isOnShow(write, record);
    // Such a column's value may be one that no copy can hold.
    const write = computed && !setValue && this.of(record)?.writes.findLast(isOwn);
    return write ? presentValue(write.value) : column.held.read(this.shown(record));
  }

  copyWith(record: T, writes: readonly Write<T>[]): T {
    let copy = record;
    for (const { column, value } of writes) copy = column.held.copyWith(copy, value);
    this.#tree.linkCopy(record, copy);
    return copy;
  }

  /** Throws, and adds nothing, if the value cannot be put into a copy of the record. */
  add(ref: RecordRef<T>, column: Column<T>, value: unknown): [RecordWrites<T>, Write<T>] {
    const { record } = ref;
    const copy = column.held.copyWith(this.shown(record), value);
    const base = { base: record, baseValue: column.held.read(record) };
    const write: Write<T> = { column, value, state: 'pending', ...base, overtaken: [], copies: [] };
    const entry = this.of(record) ?? { ref, id: undefined, writes: [] };
    const isReplaced = (old: Write<T>) => old.state === 'failed' && old.column.key === column.key;
    entry.writes = [...entry.writes.filter((old) => !isReplaced(old)), write];
    entry.cache = { record, copy };
    this.#tree.linkCopy(record, copy);
    if (entry.id === undefined) this.follow(entry, ref);
    return [entry, write];
  }

  /** Forgets the writes that fail a test. Call it too after a write has changed its state. */
  keep(entry: RecordWrites<T>, passes: (write: Write<T>) => boolean = () => true): void {
    entry.writes = entry.writes.filter(passes);
    entry.cache = undefined;
    if (entry.writes.length === 0) this.#unlist(entry);
  }

  /** Forgets the saved values that a record has caught up with. It is undefined if it has gone. */
  catchUp(entry: RecordWrites<T>, record: T | undefined): void {
    const isNeeded = (write: Write<T>) =>
      write.overtaken.some(({ state }) => state === 'pending') ||
      (record !== undefined && isOnShow(write, record));
    this.keep(entry, (write) => write.state !== 'saved' || isNeeded(write));
  }

  #unlist(entry: RecordWrites<T>): void {
    const others = this.#byId.get(entry.id)?.filter((other) => other !== entry) ?? [];
    if (others.length > 0) this.#byId.set(entry.id, others);
    else this.#byId.delete(entry.id);
  }
}

/** A saved value shows until the record is news: neither the old one, nor that of a slower save. */
export function isOnShow<T>(write: Write<T>, record: T): boolean {
  const { state, column, base, baseValue, overtaken } = write;
  if (state !== 'saved') return state === 'pending';
  const held = column.held.read(record);
  const isFrom = (older: Write<T>) =>
    older.copies.includes(record) ||
    (older.column.key === column.key && isSameValue(presentValue(older.value), held));
  return (record === base && isSameValue(held, baseValue)) || overtaken.some(isFrom);
}
