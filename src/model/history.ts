import { SHORT_STRIDE, type Work } from '../core/job.js';
import type { Address } from '../table/address.js';
import { CellChanges, type Direction, type Restore, type Snapshot } from './value-changes.js';

/** A change to the rows or columns. */
type LineChange = Record<Direction, () => void>;

type Change<T> = LineChange | CellChanges<T>;

export type Step<T> = Change<T>[];

/** The oldest steps are forgotten beyond either of these. */
const MOST_STEPS = 1000;
const MOST_CHANGES = 4_000_000;

/** What can be undone and redone. Changes refer to ids, so no sort can misdirect them. */
export class History<T> {
  readonly #restore: Restore<T>;
  #done: Step<T>[] = [];
  #undone: Step<T>[] = [];
  #open: Step<T> | null = null;
  #isPaused = false;
  /** A listener may hand over new records in the middle of a replay, which spoils these. */
  readonly #forgotten = new WeakSet<Change<T>>();

  constructor(restore: Restore<T>) {
    this.#restore = restore;
  }

  /** Whether there is a step to replay. */
  has(direction: Direction): boolean {
    return (direction === 'undo' ? this.#done : this.#undone).length > 0;
  }

  /** Nothing is replayed in the middle of making or replaying a step. */
  get isInStep(): boolean {
    return this.#isPaused || this.#open !== null;
  }

  /** Makes one step of all that `action` changes. Work that comes in slices passes the same step each time. */
  group(action: () => void, step: Step<T> = []): void {
    if (this.#open) return action();
    this.#open = step;
    try {
      action();
    } finally {
      this.#open = null;
      if (step.length > 0 && step !== this.#done.at(-1)) this.#push(step);
    }
  }

  unrecorded(action: () => void): void {
    const wasPaused = this.#isPaused;
    this.#isPaused = true;
    try {
      action();
    } finally {
      this.#isPaused = wasPaused;
    }
  }

  /** Notes a change that has been made. What listeners change during an undo is theirs to mind. */
  add(change: Change<T>): void {
    if (this.#isPaused) return;
    if (this.#open) this.#open.push(change);
    else this.#push([change]);
  }

  addCell(address: Address<T>, before: Snapshot<T>, after: Snapshot<T>): void {
    if (this.#isPaused) return;
    const last = this.#open?.at(-1);
    const changes = last instanceof CellChanges && !last.isFull ? last : new CellChanges<T>();
    changes.add(address, before, after);
    if (changes !== last) this.add(changes);
  }

  /** Undoes or redoes the next step, which must exist. Returns the first of its cells, if it has any. */
  *replaying(direction: Direction): Work<Address<T> | undefined> {
    const [from, to] =
      direction === 'undo' ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const step = from.pop()!;
    to.push(step);
    let sincePause = 0;
    for (const change of direction === 'undo' ? step.toReversed() : [...step]) {
      if (sincePause >= SHORT_STRIDE) {
        sincePause = 0;
        yield;
      }
      sincePause += sizeOf([change]);
      this.unrecorded(() => {
        if (change instanceof CellChanges) change.replay(direction, this.#restore);
        else if (!this.#forgotten.has(change)) change[direction]();
      });
    }
    return step.find((change) => change instanceof CellChanges)?.firstAddress;
  }

  /** Has each change to a cell refer to the cell that `target` gives. */
  redirect(target: (address: Address<T>) => Address<T>): void {
    for (const change of this.#steps.flat()) {
      if (change instanceof CellChanges) change.redirect(target);
    }
  }

  /** Forgets all the changes but those to the cells that pass a test. */
  keepCells(passes: (address: Address<T>) => boolean): void {
    for (const step of this.#steps) {
      let length = 0;
      for (const change of step) {
        if (change instanceof CellChanges) change.keep(passes);
        if (change instanceof CellChanges && change.size > 0) step[length++] = change;
        else this.#forgotten.add(change);
      }
      step.length = length;
    }
    this.#done = this.#done.filter((step) => step.length > 0);
    this.#undone = this.#undone.filter((step) => step.length > 0);
  }

  clear(): void {
    this.keepCells(() => false);
  }

  /** A step that comes in slices is both open and done, and must still be listed only once. */
  get #steps(): Step<T>[] {
    return [...new Set([...this.#done, ...this.#undone, this.#open ?? []])];
  }

  #push(step: Step<T>): void {
    const done = this.#done;
    this.#undone = [];
    done.push(step);
    let changes = done.reduce((count, each) => count + sizeOf(each), 0);
    while (done.length > MOST_STEPS || (changes > MOST_CHANGES && done.length > 1)) {
      changes -= sizeOf(done.shift()!);
    }
  }
}

function sizeOf<T>(step: Step<T>): number {
  return step.reduce((size, change) => size + (change instanceof CellChanges ? change.size : 1), 0);
}
