import { isSameValue, type Draft, type Parsed } from '../core/editor.js';
import { guarded, refusal } from '../core/report.js';
import type { ColumnSet } from './column-set.js';
import type { Column } from './column.js';
import { objectionTo, type Ask, type EditQuestion, type EditTarget } from './edit-pipeline.js';
import type { UndoHistory } from './history.js';
import type { RecordIndex, RecordRef } from './record-index.js';
import type { TreePlace } from './tree/branch.js';
import type { Tree } from './tree/tree.js';
import { ValueChanges, type Restore, type ValueRef } from './value-changes.js';

/** How a view tells the application of the values that undo and redo write. */
export interface ReplayListener<T> {
  /** Returns whether the value may be written. */
  ask(ref: ValueRef<T>, question: EditQuestion): boolean;
  written(ref: ValueRef<T>): void;
}

interface EditContext<T> {
  readonly tree: Tree<T>;
  readonly index: RecordIndex<T>;
  readonly columns: Pick<ColumnSet<T>, 'has'>;
  readonly history: UndoHistory;
  write(place: TreePlace<T>, column: Column<T>, value: unknown): void;
}

/** Reads and writes the values of records for the user, and keeps what it takes to undo that. */
export class RecordEdits<T> {
  readonly #context: EditContext<T>;
  #listener: ReplayListener<T> | null = null;

  constructor(context: EditContext<T>) {
    this.#context = context;
  }

  listenToReplays(listener: ReplayListener<T>): void {
    this.#listener = listener;
  }

  refTo(place: TreePlace<T>, column: Column<T>): ValueRef<T> {
    const record = place.branch.record(place.slot)!;
    return { record, hint: this.#context.index.hintFor(place), column };
  }

  /** The record as it is now, or undefined if it has gone. A source's may only be out of the cache. */
  recordOf(ref: RecordRef<T>): T | undefined {
    const { index, tree } = this.#context;
    const place = index.locate(ref);
    if (place) return place.branch.record(place.slot);
    return tree.loader ? ref.record : undefined;
  }

  read(ref: ValueRef<T>): unknown {
    return ref.column.value(this.recordOf(ref) ?? ref.record);
  }

  /** Writes with no questions and no step to undo. Returns what refers to the value afterwards. */
  write(ref: ValueRef<T>, value: unknown): ValueRef<T> {
    const context = this.#context;
    const place = context.index.locate(ref);
    if (!place) {
      if (context.tree.loader) ref.column.write(ref.record, value);
      return ref;
    }
    const { record, hint, column } = this.refTo(place, ref.column);
    context.write(place, column, value);
    // A record that is a plain string is its own value, so it has been replaced.
    return { record: typeof record === 'object' ? record : (value as T), hint, column };
  }

  /** Sets a value for the application, from text or as it is. What the column refuses is thrown. */
  set(ref: ValueRef<T>, draft: Draft): void {
    const parsed = this.#parse(ref, draft, this.read(ref));
    if ('problem' in parsed) throw refusal(new TypeError(`${ref.column.label}: ${parsed.problem}`));
    this.write(ref, parsed.value);
  }

  /** What `applyEdit` works on. A view passes `store` if the writing has to go through its methods. */
  targetFor(ref: ValueRef<T>, store?: (value: unknown) => void): EditTarget {
    return {
      read: () => this.read(ref),
      parse: (draft, oldValue) => this.#parse(ref, draft, oldValue),
      write: (value) => {
        const before = this.read(ref);
        store?.(value);
        const written = store ? ref : this.write(ref, value);
        return this.#note(written, before, this.read(written));
      },
    };
  }

  #parse(ref: ValueRef<T>, draft: Draft, oldValue: unknown): Parsed {
    return ref.column.accept(draft, this.recordOf(ref) ?? ref.record, oldValue);
  }

  #note(ref: ValueRef<T>, before: unknown, after: unknown): boolean {
    if (isSameValue(before, after)) return false;
    const { history } = this.#context;
    const open = history.openChange;
    const changes: ValueChanges<T> =
      open instanceof ValueChanges && !open.isFull ? open : new ValueChanges(this.#restore);
    changes.add(ref, before, after);
    if (changes !== open) history.add(changes);
    return true;
  }

  readonly #restore: Restore<T> = (ref, value, direction) => {
    const listener = this.#listener;
    if (!this.#context.columns.has(ref.column) || this.recordOf(ref) === undefined) return ref;
    const ask: Ask = (question) => listener?.ask(ref, question) ?? true;
    if (objectionTo(ask, value, this.read(ref), direction)) return ref;
    const written = guarded(() => this.write(ref, value), ref);
    listener?.written(written);
    return written;
  };
}
