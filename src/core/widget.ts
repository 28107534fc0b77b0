import { Emitter, type Unsubscribe } from './emitter.js';
import { expectSize } from './expect.js';
import { checkSpelling } from './spelling.js';

export type TextStyle = 'cell' | 'header';

/** What a widget needs from whatever shows it. */
export interface Host {
  measureText(text: string, style: TextStyle): number;
  /** Calls back once, before the next frame is shown. */
  requestFrame(callback: () => void): void;
  paint(): void;
  /** Tells assistive technology; with `visibly`, everyone. */
  announce(message: string, visibly?: boolean): void;
  /** Whether a screen reader that is on a heading hears of its new sort order anyway. */
  readonly speaksSortOrder?: boolean;
}

/** The defaults of `--coll-row-height` and `--coll-header-height`. */
export const DEFAULT_HEIGHTS = { row: 28, header: 32 };

const headlessHost: Host = {
  measureText: (text) => text.length * 7,
  requestFrame: (callback) => void setTimeout(callback),
  paint() {},
  announce() {},
};

// Members that only the library uses are keyed by symbols, so a subclass cannot collide with them.
export const signals = Symbol('signals');
/** An object whose keys are the signals that a widget has. */
export const signalNames = Symbol('signalNames');
export const host = Symbol('host');
/** Brings geometry up to date. Called before anything is measured or painted. */
export const syncLayout = Symbol('syncLayout');
/** Called once a frame, ahead of painting. */
export const beforePaint = Symbol('beforePaint');
/** Counts the changes that call for painting, other than of the scroll position. */
export const revision = Symbol('revision');
export const requestPaint = Symbol('requestPaint');
export const paintAtOnce = Symbol('paintAtOnce');
/** Called when the host or its font has changed, and when a host is taken away. */
export const hostChanged = Symbol('hostChanged');

/** The base of the headless classes: signals, a size, and one repaint for any number of changes. */
export class Widget<Signals> {
  readonly [signals] = new Emitter<Signals>();
  [host]: Host = headlessHost;
  [revision] = 0;
  #width = 0;
  #height = 0;
  #updatesEnabled = true;
  #stale = false;
  #frameRequested = false;

  /** Subscribes to a signal, and returns the function that unsubscribes. */
  on<Name extends keyof Signals & string>(
    name: Name,
    listener: (detail: Signals[Name]) => void,
  ): Unsubscribe {
    checkSpelling('signal', name, Object.keys(this[signalNames]()));
    return this[signals].on(name, listener);
  }

  [signalNames](): object {
    return {};
  }

  width(): number {
    return this.#width;
  }

  height(): number {
    return this.#height;
  }

  resize(width: number, height: number): void {
    [this.#width, this.#height] = [expectSize('width', width), expectSize('height', height)];
    this.update();
  }

  /** Asks for a repaint in the next frame. */
  update(): void {
    this[revision]++;
    this[requestPaint]();
  }

  [requestPaint](): void {
    this.#stale = true;
    if (this.#frameRequested) return;
    this.#frameRequested = true;
    this[host].requestFrame(() => {
      this.#frameRequested = false;
      this.flush();
    });
  }

  /** Makes a change and paints it, which spares asking for a frame. */
  [paintAtOnce](change: () => void): void {
    const wasRequested = this.#frameRequested;
    this.#frameRequested = true;
    try {
      change();
    } finally {
      this.#frameRequested = wasRequested;
    }
    this.flush();
  }

  /** Paints now if a repaint is due. */
  flush(): void {
    if (!this.#stale || !this.#updatesEnabled) return;
    this[beforePaint]();
    this.#stale = false;
    this[host].paint();
  }

  /** While updates are off nothing is painted; turning them on catches up. */
  setUpdatesEnabled(enable: boolean): void {
    this.#updatesEnabled = enable;
    if (enable) this.update();
  }

  isUpdatesEnabled(): boolean {
    return this.#updatesEnabled;
  }

  /** Supplies text measuring, frames and painting. Null takes them away again. Elements call this. */
  setHost(newHost: Partial<Host> | null): void {
    this[host] = { ...headlessHost, ...newHost };
    this.#frameRequested = false;
    this[hostChanged](newHost !== null);
    this.update();
  }

  [syncLayout](): void {}

  [beforePaint](): void {
    this[syncLayout]();
  }

  [hostChanged](_attached: boolean): void {}
}
