import { replayDirectionOf, type KeyInput } from '../../core/input.js';
import { runToEnd } from '../../core/job.js';
import type { Feature } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { Direction } from '../../model/history.js';

type UndoHost<T> = Pick<ViewEngine<T>, 'model' | 'announceReplay'>;

/** Lets the user replay an item view's history. While it is off, Ctrl+Z stays the application's own. */
export class Undo<T> implements Feature<T> {
  readonly #host: UndoHost<T>;
  #isAskedFor = false;

  constructor(host: UndoHost<T>) {
    this.#host = host;
    this.setAskedFor(false);
    host.model.events.on('settingsChanged', () => this.setAskedFor(this.#isAskedFor));
  }

  get isAskedFor(): boolean {
    return this.#isAskedFor;
  }

  /** A view that has `save` keeps a history unasked. */
  setAskedFor(isAskedFor: boolean): void {
    const { history, saves } = this.#host.model;
    this.#isAskedFor = isAskedFor;
    history.setEnabled(isAskedFor || saves.save !== null);
  }

  /** Returns whether there was a step to replay. */
  replay(direction: Direction): boolean {
    const { model } = this.#host;
    const { history } = model;
    if (history.isInStep || !history.has(direction)) return false;
    this.#host.announceReplay(direction, runToEnd(model.replaying(direction)));
    return true;
  }

  keyPressed(event: KeyInput): boolean {
    const direction = replayDirectionOf(event);
    if (!direction || !this.#host.model.history.isEnabled) return false;
    this.replay(direction);
    return true;
  }
}
