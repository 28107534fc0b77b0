import { report } from './report.js';

export type Unsubscribe = () => void;

/** The detail of a signal whose default action a listener can call off. */
export interface Cancelable {
  preventDefault(): void;
}

/** The detail of a signal that has no arguments. */
export type NoDetail = Record<string, never>;

/** Naming the signals as keys makes the compiler notice a missing one. */
export type SignalNames<Signals> = Record<keyof Signals, 0>;

type Listener = (detail: never, name: string) => void;

const ANY = '*';

/** Synchronous, typed signals. A listener that throws is reported and the others still run. */
export class Emitter<Signals> {
  // The arrays are replaced, never changed, so listeners can come and go during an emit.
  readonly #listeners = new Map<string, readonly Listener[]>();

  on<Name extends keyof Signals & string>(
    name: Name,
    listener: (detail: Signals[Name]) => void,
  ): Unsubscribe {
    return this.#add(name, listener);
  }

  /** Subscribes to every signal. */
  onAny(listener: (detail: object, name: string) => void): Unsubscribe {
    return this.#add(ANY, listener);
  }

  emit<Name extends keyof Signals & string>(name: Name, detail: Signals[Name]): void {
    this.#call(name, name, detail);
    this.#call(ANY, name, detail);
  }

  /** Emits a cancelable signal, and returns whether the action may go ahead. */
  emitCancelable<Name extends keyof Signals & string>(
    name: Name,
    detail: Omit<Signals[Name], 'preventDefault'>,
  ): boolean {
    let allowed = true;
    const preventDefault = () => void (allowed = false);
    this.emit(name, Object.assign(detail, { preventDefault }) as Signals[Name]);
    return allowed;
  }

  #call(key: string, name: string, detail: unknown): void {
    const listeners = this.#listeners.get(key);
    for (let nth = 0; listeners && nth < listeners.length; nth++) {
      try {
        listeners[nth](detail as never, name);
      } catch (error) {
        report(error);
      }
    }
  }

  #add(name: string, listener: Listener): Unsubscribe {
    if (typeof listener !== 'function') {
      throw new TypeError(`The listener for "${name}" must be a function`);
    }
    let active = true;
    const entry: Listener = (detail, signal) => active && listener(detail, signal);
    const others = () => this.#listeners.get(name)?.filter((other) => other !== entry) ?? [];
    this.#listeners.set(name, [...others(), entry]);
    return () => {
      active = false;
      this.#listeners.set(name, others());
    };
  }
}
