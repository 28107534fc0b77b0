export interface TaskOptions {
  /** Aborting it rejects the promise with the signal's reason. */
  signal?: AbortSignal;
  /** Called now and then with the share that is done, which rises to 1. */
  onProgress?: (fraction: number) => void;
}

/** Long work as a generator. Each `yield` may pause it, and may give the share that is done. */
export type Steps<R = void> = Generator<number | void, R, void>;

const SLICE_MS = 16;

/** Paces one read or write: lets the page run between slices, reports progress, and cancels. */
export class Task {
  readonly #options: TaskOptions;
  #sliceStart = performance.now();
  #phase = { from: 0, to: 0 };
  #progress = 0;

  constructor(options: TaskOptions) {
    this.#options = options;
    options.signal?.throwIfAborted();
  }

  /** Begins the part of the work that takes overall progress from where it is up to `to`. */
  beginPhase(to: number): void {
    this.#phase = { from: this.#phase.to, to };
  }

  async run<R>(steps: Steps<R>): Promise<R> {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (this.#isDue) await this.#pause(step.value ?? 0);
    }
  }

  /** A point of pause for work that is itself asynchronous. */
  async reach(fraction: number): Promise<void> {
    if (this.#isDue) await this.#pause(fraction);
  }

  finish(): void {
    this.#options.signal?.throwIfAborted();
    this.#options.onProgress?.(1);
  }

  get #isDue(): boolean {
    return performance.now() - this.#sliceStart >= SLICE_MS;
  }

  async #pause(fraction: number): Promise<void> {
    const { from, to } = this.#phase;
    this.#progress = Math.max(this.#progress, from + (to - from) * Math.min(fraction, 1));
    this.#options.onProgress?.(this.#progress);
    await nextTurn();
    this.#options.signal?.throwIfAborted();
    this.#sliceStart = performance.now();
  }
}

/** A message rather than a timer, because browsers slow timers to one a second in hidden tabs. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
