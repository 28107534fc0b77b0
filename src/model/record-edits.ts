import { compareDecimals } from '../core/decimal.js';
import type { Draft, Parsed } from '../core/editor.js';
import { guarded, refusal } from '../core/report.js';
import { isAlike, isSameValue } from '../core/same-value.js';
import type { ColumnSet } from './column-set.js';
import type { Column } from './column.js';
import { objectionTo, type Ask, type EditQuestion, type EditTarget } from './edit-pipeline.js';
import type { UndoHistory } from './history.js';
import type { RecordIndex, RecordRef } from './record-index.js';
import { presentValue } from './record-paths.js';
import type { Saves } from './saves.js';
import type { TreePlace } from './tree/branch.js';
import { PagedStore } from './tree/paged-store.js';
import type { Tree } from './tree/tree.js';
import { isNumeric } from './types/number.js';
import type { UnsavedValues } from './unsaved.js';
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
  readonly saves: Saves<T>;
  readonly unsaved: UnsavedValues<T>;
  /** Runs what changes an entry's values, and has the rows follow. That may return another record. */
  alter(place: TreePlace<T>, change: () => T | void): void;
}

/** Reads and writes the values of records for the user, and keeps what it takes to undo that. */
export class RecordEdits<T> {
  readonly #context: EditContext<T>;
  #listener: ReplayListener<T> | null = null;
  #passedOver = 0;

  constructor(context: EditContext<T>) {
    this.#context = context;
  }

  /** How many values undo and redo have left alone so far, since something else had changed them. */
  get passedOver(): number {
    return this.#passedOver;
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

  /** What the user typed into a cell, and why it could not be saved. Null if nothing has failed. */
  failureIn(record: T, column: Column<T>): { value: unknown; reason: string } | null {
    const write = this.#context.unsaved.lastWrite(record, column);
    if (write?.state !== 'failed') return null;
    return { value: presentValue(write.value), reason: write.reason! };
  }

  /** Writes the values that could not be saved again, as one gesture and one step to undo. */
  retryFailed(): void {
    const { saves, history, columns } = this.#context;
    if (!saves.save) return;
    const retry = () => {
      for (const [{ ref: recordRef }, { column, value }] of saves.failed) {
        const ref = { ...recordRef, column };
        // A row that a paste has added is in no `items` until it has been saved.
        if (!columns.has(column) || this.recordOf(ref) === undefined)
          saves.stage(ref, column, value);
        else if (this.targetFor(ref).write(value)) this.#listener?.written(ref);
      }
    };
    saves.asOneGesture('edit', () => history.group(retry));
  }

  /** Writes with no questions and no step to undo. Returns what refers to the value afterwards. */
  write(ref: ValueRef<T>, value: unknown): ValueRef<T> {
    return this.#context.saves.asOneGesture('edit', () => this.#write(ref, value));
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
      write: (value) =>
        this.#context.saves.asOneGesture('edit', () => {
          const before = this.#capture(ref);
          store?.(value);
          const written = store ? ref : this.#write(ref, value);
          return this.#note(written, before, this.#capture(written));
        }),
    };
  }

  #capture(ref: ValueRef<T>): unknown {
    return ref.column.capture(this.recordOf(ref) ?? ref.record);
  }

  #write(given: ValueRef<T>, value: unknown): ValueRef<T> {
    const { index, tree, saves, alter } = this.#context;
    const place = index.locate(given);
    if (!place && !tree.loader) return given;
    const ref = place ? this.refTo(place, given.column) : given;
    const { record, column } = ref;
    // A record that is a plain string is its own value, so the value takes its place.
    const isReplaced = typeof record !== 'object' && !saves.isGathering;
    const change = () => {
      if (isReplaced) return value as T;
      if (saves.isGathering) return saves.stage(ref, column, value);
      column.held.write(record as T & object, value);
      if (column.key === tree.idKey) index.reset();
    };
    if (place) alter(place, change);
    else change();
    const written = isReplaced ? { ...ref, record: value as T } : ref;
    if (place?.branch.store instanceof PagedStore && !saves.isGathering)
      place.branch.store.keepEdited(place.slot, written.record);
    return written;
  }

  #parse(ref: ValueRef<T>, draft: Draft, oldValue: unknown): Parsed {
    const { column } = ref;
    const record = this.recordOf(ref) ?? ref.record;
    const parsed = column.accept(draft, record, oldValue);
    // Typing the old value again gives up the one that failed.
    if ('value' in parsed && isSameValue(parsed.value, oldValue))
      this.#context.saves.discard(record, column);
    return parsed;
  }

  #note(ref: ValueRef<T>, before: unknown, after: unknown): boolean {
    if (isSameValue(presentValue(before), presentValue(after))) return false;
    const { history, saves } = this.#context;
    const open = history.openChange;
    const changes: ValueChanges<T> =
      open instanceof ValueChanges && !open.isFull ? open : new ValueChanges(this.#restore);
    changes.add(ref, before, after);
    if (changes !== open) history.add(changes);
    saves.noteStep(changes);
    return true;
  }

  /** A server may have tidied what it was sent, as from "20" to "20.00". */
  #stillHolds(ref: ValueRef<T>, written: unknown): boolean {
    const { column } = ref;
    const held = presentValue(this.#capture(ref));
    if (isSameValue(held, written)) return true;
    if (!this.#context.saves.save) return false;
    if (isNumeric(held) && isNumeric(written))
      return compareDecimals(`${held}`, `${written}`) === 0;
    const [first, second] = [held, written].map((value) => column.editText(value));
    return typeof held !== 'object' && isAlike(first, second);
  }

  readonly #restore: Restore<T> = (ref, { changes, direction, value, expected }) => {
    const { columns, saves } = this.#context;
    const listener = this.#listener;
    if (!columns.has(ref.column) || this.recordOf(ref) === undefined) return ref;

    // A value that has come from elsewhere since is newer than this step, and stays.
    if (!this.#stillHolds(ref, presentValue(expected))) {
      this.#passedOver++;
      return ref;
    }
    const ask: Ask = (question) => listener?.ask(ref, question) ?? true;
    if (objectionTo(ask, presentValue(value), this.read(ref), direction)) return ref;
    saves.noteStep(changes);
    const written = guarded(() => this.write(ref, value), ref);
    listener?.written(written);
    return written;
  };
}
