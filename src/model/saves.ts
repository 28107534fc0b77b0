import type { Emitter, NoDetail } from '../core/emitter.js';
import { refuse } from '../core/expect.js';
import { messageOf } from '../core/report.js';
import type { Column } from './column.js';
import type { EditCause } from './edit-pipeline.js';
import type { UndoHistory } from './history.js';
import { changeOf, type RecordChange, type SavePhase } from './record-change.js';
import type { RecordIndex, RecordRef } from './record-index.js';
import type { TreePlace } from './tree/branch.js';
import type { Tree } from './tree/tree.js';
import type { RecordWrites, UnsavedValues, Write } from './unsaved.js';
import { bypass, type ValueChanges } from './value-changes.js';

/** Stores the changes of one gesture. It throws, or returns a promise that rejects, if it cannot. */
export type Save<T> = (changes: RecordChange<T>[], details: { cause: EditCause }) => unknown;

export interface SaveFailure<T> {
  changes: RecordChange<T>[];
  cause: EditCause;
  error: unknown;
}

export interface SaveEvents<T> {
  /** Some values have begun or stopped being pending, or failed ones were forgotten. */
  savesChanged: NoDetail;
  saveFailed: SaveFailure<T>;
}

/** One edit, paste, fill, clearing, undo or redo. */
interface Gesture<T> {
  readonly cause: EditCause;
  readonly writes: Map<RecordWrites<T>, Write<T>[]>;
  /** Its part of the history. */
  readonly steps: Set<ValueChanges<T>>;
  phase: SavePhase;
}

interface SavesContext<T> {
  readonly unsaved: UnsavedValues<T>;
  readonly tree: Pick<Tree<T>, 'idOf' | 'loader' | 'isNested'>;
  readonly index: RecordIndex<T>;
  readonly history: UndoHistory;
  readonly events: Pick<Emitter<SaveEvents<T>>, 'emit'>;
  /** Runs what changes an entry's values, and has the rows follow. */
  alter(place: TreePlace<T>, change: () => void): void;
  /** Runs a change that no call of the view's has brought about. */
  unprompted(action: () => void): void;
}

/** Hands the writes of each gesture to the application's `save`, and follows what comes of them. */
export class Saves<T> {
  readonly #context: SavesContext<T>;
  #save: Save<T> | null = null;
  #open: Gesture<T> | null = null;
  #depth = 0;

  constructor(context: SavesContext<T>) {
    this.#context = context;
  }

  get save(): Save<T> | null {
    return this.#save;
  }

  setSave(save: Save<T> | null): void {
    if (save !== null && typeof save !== 'function') refuse('save', 'a function or null', save);
    this.#save = save;
  }

  /** The writes that failed, and that nothing has been typed over since. */
  get failed(): [RecordWrites<T>, Write<T>][] {
    return this.#context.unsaved.all.flatMap((entry) =>
      entry.writes
        .filter(({ state }) => state === 'failed')
        .map((write): [RecordWrites<T>, Write<T>] => [entry, write]),
    );
  }

  /** Makes one call of all that is written until the result is called. An outer gesture takes it in. */
  begin(cause: EditCause): () => void {
    const save = this.#save;
    if (!save) return () => {};
    this.#open ??= { cause, writes: new Map(), steps: new Set(), phase: 'calling' };
    this.#depth++;
    return () => {
      const gesture = this.#open!;
      if (--this.#depth > 0) return;
      this.#open = null;
      if (gesture.writes.size > 0) this.#send(gesture, this.#save ?? save);
    };
  }

  asOneGesture<R>(cause: EditCause, action: () => R): R {
    const end = this.begin(cause);
    try {
      return action();
    } finally {
      end();
    }
  }

  /** Whether writes go to `save` at the moment, and not into the records. */
  get isGathering(): boolean {
    return this.#open !== null;
  }

  /** Adds a value to the gesture that is being gathered. */
  stage(ref: RecordRef<T>, column: Column<T>, value: unknown): void {
    const [entry, write] = this.#context.unsaved.add(ref, column, value);
    const { writes } = this.#open!;
    if (!writes.get(entry)?.push(write)) writes.set(entry, [write]);
  }

  noteStep(changes: ValueChanges<T>): void {
    this.#open?.steps.add(changes);
  }

  /** Forgets the value that has failed in one cell. */
  discard(record: T, column: Column<T>): void {
    const { unsaved, events } = this.#context;
    const failed = unsaved.lastWrite(record, column);
    if (failed?.state !== 'failed') return;
    unsaved.keep(unsaved.of(record)!, (write) => write !== failed);
    events.emit('savesChanged', {});
  }

  discardAll(): void {
    const { unsaved, events } = this.#context;
    for (const entry of unsaved.all) unsaved.keep(entry, ({ state }) => state !== 'failed');
    events.emit('savesChanged', {});
  }

  /** Call when the application has passed these records, or with none when it has replaced them all. */
  recordsCame(records?: readonly T[]): void {
    const { unsaved, index, tree, alter } = this.#context;
    if (unsaved.isEmpty) return;
    const entries = records?.flatMap((record) => unsaved.withIdOf(record)) ?? unsaved.all;
    const outdated: [Write<T>, T][] = [];
    for (const entry of entries) {
      const place = index.locate(entry.ref);
      const record = place?.branch.record(place.slot);
      if (record === entry.ref.record && records) continue;
      if (record !== undefined) {
        unsaved.follow(entry, { record, hint: index.hintFor(place!) });
        for (const write of entry.writes) if (write.base !== record) outdated.push([write, record]);
      }
      // A source's record may only be out of the cache.
      if (record !== undefined || !tree.loader) unsaved.catchUp(entry, record);
      // In a tree it was not known for the same record while it was being sorted and grouped.
      if (place && !records && tree.isNested && entry.writes.length > 0) alter(place, () => {});
    }
    // A record that comes in the very task in which a save ends is its answer. One that comes
    // earlier, as from a poll, says nothing about it.
    const rebase = () => {
      for (const [write, record] of outdated) if (write.state === 'pending') write.base = record;
    };
    if (outdated.length > 0) setTimeout(rebase);
  }

  #recordOf({ ref }: RecordWrites<T>): T | undefined {
    const place = this.#context.index.locate(ref);
    return place?.branch.record(place.slot);
  }

  #send(gesture: Gesture<T>, save: Save<T>): void {
    const { unsaved, index, events, unprompted } = this.#context;
    const { cause } = gesture;
    const changes = Array.from(gesture.writes, ([entry, own]) =>
      changeOf({ unsaved, index, entry, own, gesture, current: () => this.#recordOf(entry) }),
    );
    const outcome = new Promise((resolve) => resolve(save([...changes], { cause })));
    gesture.phase = 'waiting';
    events.emit('savesChanged', {});
    const settle = (conclude: () => void) => {
      gesture.phase = 'over';
      unprompted(conclude);
      events.emit('savesChanged', {});
    };
    outcome.then(
      () => settle(() => this.#succeed(gesture)),
      (error: unknown) => {
        settle(() => this.#fail(gesture, messageOf(error)));
        events.emit('saveFailed', { changes, cause, error });
      },
    );
  }

  #succeed({ writes }: Gesture<T>): void {
    const { unsaved, tree } = this.#context;
    for (const [entry, own] of writes) {
      const record = this.#recordOf(entry);

      const earlier = entry.writes.slice(0, Math.max(entry.writes.indexOf(own[0]), 0));
      const slower = new Set(earlier.flatMap((write) => [write, ...write.overtaken]));
      const overtaken = [...slower].filter(({ state }) => state === 'pending');
      const isOverwritten = (old: Write<T>) =>
        earlier.includes(old) && own.some(({ column }) => column.key === old.column.key);
      this.#revalue(entry, () => {
        for (const write of own) Object.assign(write, { state: 'saved', overtaken });
        unsaved.keep(entry, (write) => !isOverwritten(write));
        // A source's record may only be out of the cache.
        unsaved.catchUp(entry, record ?? (tree.loader ? own[0].base : undefined));
      });
    }
  }

  #fail({ writes, steps, cause }: Gesture<T>, reason: string): void {
    const { unsaved, history, tree } = this.#context;
    let isAnyNewest = false;
    for (const [entry, own] of writes) {
      const isNewest = (write: Write<T>) =>
        write === entry.writes.findLast(({ column }) => column.key === write.column.key);
      isAnyNewest ||= own.some(isNewest);
      this.#revalue(entry, () => {
        for (const write of own) Object.assign(write, { state: 'failed', reason });
        unsaved.keep(entry, (write) => !own.includes(write) || isNewest(write));
      });
    }
    bypass(history, steps, (record) => tree.idOf(record));
    history.withdraw(steps, cause === 'undo' ? 'undo' : 'redo', isAnyNewest);
  }

  #revalue(entry: RecordWrites<T>, change: () => void): void {
    const place = this.#context.index.locate(entry.ref);
    if (place) this.#context.alter(place, change);
    else change();
  }
}
