import { inNextTask } from '../core/job.js';

const SLICE_MS = 16;

export interface ExportProgress {
  /** How many rows have been read. */
  rows: number;
  /** How many there are in all. Null while a source has not said. */
  total: number | null;
}

export type ProgressListener = (fraction: number, progress: ExportProgress) => void;

/** Lets the page run between the slices of one export, tells its progress, and cancels it. */
export class Pacer {
  rows = 0;
  total: number | null = null;
  readonly #signal: AbortSignal;
  readonly #listener: ProgressListener | undefined;
  #deadline = performance.now() + SLICE_MS;
  #phase = { from: 0, to: 0 };
  #share: number | null = null;
  #fraction = 0;

  constructor(signal: AbortSignal, listener: ProgressListener | undefined) {
    this.#signal = signal;
    this.#listener = listener;
  }

  get isDue(): boolean {
    return performance.now() >= this.#deadline;
  }

  /** Begins the part of the work that takes the progress up to `to`. */
  beginPhase(to: number): void {
    this.#phase = { from: this.#phase.to, to };
    this.#share = null;
  }

  /** How far the present phase has come. Without this, it goes by the rows. */
  setShare(share: number): void {
    this.#share = share;
  }

  async pause(): Promise<void> {
    this.#signal.throwIfAborted();
    const { from, to } = this.#phase;
    const share = this.#share ?? (this.total ? this.rows / this.total : 0);
    // A source may correct its count, and a bar must neither go back nor be full too soon.
    this.#tell(Math.max(this.#fraction, Math.min(from + (to - from) * Math.min(share, 1), 0.99)));
    await new Promise<void>(inNextTask);
    this.#signal.throwIfAborted();
    this.#deadline = performance.now() + SLICE_MS;
  }

  finish(): void {
    this.#signal.throwIfAborted();
    this.#tell(1);
  }

  #tell(fraction: number): void {
    const { rows, total } = this;
    this.#fraction = fraction;
    this.#listener?.(fraction, { rows, total: total !== null && total >= rows ? total : null });
  }
}
