import { SHORT_STRIDE } from '../core/job.js';
import type { Column } from './column.js';
import type { Change, Direction, UndoHistory } from './history.js';
import type { RecordRef } from './record-index.js';

/** One value of one record, wherever that record goes. */
export interface ValueRef<T> extends RecordRef<T> {
  readonly column: Column<T>;
}

/** One value to undo or redo. Both are as `Column.capture` gives them. */
export interface Replay<T> {
  readonly changes: ValueChanges<T>;
  readonly direction: Direction;
  readonly value: unknown;
  /** What the cell holds, unless something else has changed it since. */
  readonly expected: unknown;
}

/** Writes a value for an undo or a redo, and returns what refers to it from then on. */
export type Restore<T> = (ref: ValueRef<T>, replay: Replay<T>) => ValueRef<T>;

/**
 * Consecutive changes to values, as many as are replayed without a pause.
 * They lie in parallel arrays, since the collector stalls on millions of objects.
 */
export class ValueChanges<T> implements Change {
  readonly #restore: Restore<T>;
  readonly #records: T[] = [];
  readonly #hints: number[] = [];
  readonly #columns: Column<T>[] = [];
  readonly #values: Record<Direction, unknown[]> = { undo: [], redo: [] };

  constructor(restore: Restore<T>) {
    this.#restore = restore;
  }

  get size(): number {
    return this.#records.length;
  }

  get isFull(): boolean {
    return this.size === SHORT_STRIDE;
  }

  get columns(): readonly Column<T>[] {
    return this.#columns;
  }

  get refs(): ValueRef<T>[] {
    return this.#records.map((_, nth) => this.refAt(nth));
  }

  refAt(nth: number): ValueRef<T> {
    return { record: this.#records[nth], hint: this.#hints[nth], column: this.#columns[nth] };
  }

  setRef(nth: number, { record, hint, column }: ValueRef<T>): void {
    this.#records[nth] = record;
    this.#hints[nth] = hint;
    this.#columns[nth] = column;
  }

  add(ref: ValueRef<T>, before: unknown, after: unknown): void {
    this.setRef(this.size, ref);
    this.#values.undo.push(before);
    this.#values.redo.push(after);
  }

  before(nth: number): unknown {
    return this.#values.undo[nth];
  }

  setBefore(nth: number, value: unknown): void {
    this.#values.undo[nth] = value;
  }

  undo(): void {
    for (let nth = this.size - 1; nth >= 0; nth--) this.#replay(nth, 'undo');
  }

  redo(): void {
    for (let nth = 0; nth < this.size; nth++) this.#replay(nth, 'redo');
  }

  #replay(nth: number, direction: Direction): void {
    const value = this.#values[direction][nth];
    const expected = this.#values[direction === 'undo' ? 'redo' : 'undo'][nth];
    this.setRef(nth, this.#restore(this.refAt(nth), { changes: this, direction, value, expected }));
  }
}

/**
 * Call before changes that have failed leave the history. Where a cell was changed again since,
 * undoing that is to bring back what the cell held before both.
 */
export function bypass<T>(
  history: UndoHistory,
  failed: ReadonlySet<ValueChanges<T>>,
  idOf: (record: T) => unknown,
): void {
  const later = history
    .doneAfter([...failed].at(-1)!)
    .filter((change): change is ValueChanges<T> => change instanceof ValueChanges);
  if (later.length === 0) return;
  const befores = new Map<Column<T>, Map<unknown, unknown>>();
  for (const changes of [...failed, ...later]) {
    changes.refs.forEach(({ record, column }, nth) => {
      const byId = befores.get(column) ?? new Map<unknown, unknown>();
      const id = idOf(record);
      befores.set(column, byId);
      if (failed.has(changes)) {
        if (!byId.has(id)) byId.set(id, changes.before(nth));
      } else if (byId.has(id)) {
        changes.setBefore(nth, byId.get(id));
        byId.delete(id);
      }
    });
  }
}
