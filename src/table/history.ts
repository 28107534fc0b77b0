import { inStrides, SHORT_STRIDE, type Work } from '../core/job.js';
import type { Address } from './sheet.js';

export interface Change<T> {
  /** The cell that was changed. Absent for a change to the rows or columns. */
  readonly address?: Address<T>;
  undo(): void;
  redo(): void;
}

type Step<T> = Change<T>[];

/** The oldest steps are forgotten beyond either of these. */
const MOST_STEPS = 1000;
const MOST_CHANGES = 4_000_000;

/** What can be undone and redone. Changes refer to ids, so no sort can misdirect them. */
export class History<T> {
  #done: Step<T>[] = [];
  #undone: Step<T>[] = [];
  #open: Step<T> | null = null;
  #isPaused = false;
  /** A listener may hand over new records in the middle of a step, which spoils some of its changes. */
  readonly #forgotten = new WeakSet<Change<T>>();

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** Makes one step of all that `action` changes. Work that comes in slices passes its step back in. */
  group<R>(action: (step: Step<T>) => R, step: Step<T> = []): R {
    if (this.#open) return action(this.#open);
    this.#open = step;
    try {
      return action(step);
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

  /** Moves the next step to the other side, and returns it to be replayed. Null if there is none. */
  take(direction: 'undo' | 'redo'): readonly Change<T>[] | null {
    const [from, to] =
      direction === 'undo' ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const step = this.#isPaused || this.#open ? undefined : from.pop();
    if (step) to.push(step);
    return step ?? null;
  }

  replaying(step: readonly Change<T>[], direction: 'undo' | 'redo'): Work {
    const changes = direction === 'undo' ? step.toReversed() : [...step];
    return inStrides(
      changes.length,
      (start, end) =>
        this.unrecorded(() => {
          for (const change of changes.slice(start, end))
            if (!this.#forgotten.has(change)) change[direction]();
        }),
      SHORT_STRIDE,
    );
  }

  *addresses(): Generator<Address<T>> {
    for (const step of [...this.#done, ...this.#undone, this.#open ?? []]) {
      for (const { address } of step) if (address) yield address;
    }
  }

  /** Forgets all the changes but those that pass a test. */
  keep(passes: (change: Change<T>) => boolean): void {
    for (const step of [...this.#done, ...this.#undone, this.#open ?? []]) {
      let length = 0;
      for (const change of step) {
        if (passes(change)) step[length++] = change;
        else this.#forgotten.add(change);
      }
      step.length = length;
    }
    this.#done = this.#done.filter((step) => step.length > 0);
    this.#undone = this.#undone.filter((step) => step.length > 0);
  }

  #push(step: Step<T>): void {
    const done = this.#done;
    this.#undone = [];
    done.push(step);
    let changes = done.reduce((count, { length }) => count + length, 0);
    while (done.length > MOST_STEPS || (changes > MOST_CHANGES && done.length > 1)) {
      changes -= done.shift()!.length;
    }
  }
}
