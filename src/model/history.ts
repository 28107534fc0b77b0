import { SHORT_STRIDE, type Work } from '../core/job.js';

export type Direction = 'undo' | 'redo';

/** Something that was done, and can be undone and done again. */
export interface Change extends Record<Direction, () => void> {
  /** How many values it holds, if more than one. */
  readonly size?: number;
}

/** The changes of one action, which are undone together. */
export type HistoryStep = Change[];

/** The oldest steps are forgotten beyond either of these. */
const MOST_STEPS = 1000;
const MOST_CHANGES = 4_000_000;

/** What can be undone and redone. Changes refer to records and ids, so no sort can misdirect them. */
export class UndoHistory {
  #done: HistoryStep[] = [];
  #undone: HistoryStep[] = [];
  #open: HistoryStep | null = null;
  #isEnabled = true;
  #isPaused = false;
  /** A listener may set new items in the middle of a replay, which makes these steps invalid. */
  readonly #forgotten = new WeakSet<Change>();
  /** The sizes of the steps that are closed. */
  readonly #sizes = new WeakMap<HistoryStep, number>();

  get isEnabled(): boolean {
    return this.#isEnabled;
  }

  /** Nothing is replayed in the middle of making or replaying a step. */
  get isInStep(): boolean {
    return this.#isPaused || this.#open !== null;
  }

  /** The last change of the step that is being made, which may have room for more. */
  get openChange(): Change | undefined {
    return this.#isPaused ? undefined : this.#open?.at(-1);
  }

  /** Every change that is remembered. */
  get changes(): Change[] {
    return this.#steps.flat();
  }

  /** A history that is off is empty, and stays so. */
  setEnabled(enable: boolean): void {
    this.#isEnabled = enable;
    if (!enable) this.clear();
  }

  /** The step that would be replayed, if there is one. */
  next(direction: Direction): HistoryStep | undefined {
    return (direction === 'undo' ? this.#done : this.#undone).at(-1);
  }

  has(direction: Direction): boolean {
    return this.next(direction) !== undefined;
  }

  /** Makes one step of all that `action` changes. Work that comes in slices passes the same step each time. */
  group(action: () => void, step: HistoryStep = []): void {
    if (this.#open) return action();
    this.#open = step;
    try {
      action();
    } finally {
      this.#open = null;
      this.#sizes.delete(step);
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

  /** Notes a change that has been made. Changes that listeners make during an undo are not recorded. */
  add(change: Change): void {
    if (this.#isPaused || !this.#isEnabled) return;
    if (this.#open) this.#open.push(change);
    else this.#push([change]);
  }

  /** Undoes or redoes the next step, which must exist. */
  *replaying(direction: Direction): Work {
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
      sincePause += change.size ?? 1;
      if (!this.#forgotten.has(change)) this.unrecorded(() => change[direction]());
    }
  }

  /** The changes that have been made since one, and are not undone. */
  doneAfter(change: Change): Change[] {
    const done = this.#done.flat();
    return done.includes(change) ? done.slice(done.indexOf(change) + 1) : [];
  }

  /**
   * Some changes were made in a `direction`, but have not held. They leave their step, and with
   * `offersAgain` become the next one to replay in that direction.
   */
  withdraw(changes: ReadonlySet<Change>, direction: Direction, offersAgain: boolean): void {
    const from = direction === 'undo' ? this.#undone : this.#done;
    const step = from.flat().filter((change) => changes.has(change));
    const leaving = new Set(step);
    this.keep((change) => !leaving.has(change));
    if (!offersAgain || step.length === 0) return;
    for (const change of step) this.#forgotten.delete(change);
    (direction === 'undo' ? this.#done : this.#undone).push(step);
  }

  /** Forgets the changes that fail a test. */
  keep(passes: (change: Change) => boolean): void {
    for (const step of this.#steps) {
      let length = 0;
      for (const change of step) {
        if (passes(change)) step[length++] = change;
        else this.#forgotten.add(change);
      }
      step.length = length;
      this.#sizes.delete(step);
    }
    this.#done = this.#done.filter((step) => step.length > 0);
    this.#undone = this.#undone.filter((step) => step.length > 0);
  }

  clear(): void {
    this.keep(() => false);
  }

  /** A step that is written in slices is in the history while it still grows. It is listed once. */
  get #steps(): HistoryStep[] {
    return [...new Set([...this.#done, ...this.#undone, this.#open ?? []])];
  }

  #push(step: HistoryStep): void {
    const done = this.#done;
    this.#undone = [];
    done.push(step);
    let total = done.reduce((sum, each) => sum + this.#sizeOf(each), 0);
    while (done.length > MOST_STEPS || (total > MOST_CHANGES && done.length > 1)) {
      total -= this.#sizeOf(done.shift()!);
    }
  }

  #sizeOf(step: HistoryStep): number {
    const total = this.#sizes.get(step) ?? step.reduce((sum, { size = 1 }) => sum + size, 0);
    this.#sizes.set(step, total);
    return total;
  }
}
