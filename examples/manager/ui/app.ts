import { Shelf } from '../model/shelf.js';
import { Store } from '../storage/store.js';
import { EntryViews } from './entry-views.js';
import { OutlineView } from './outline-view.js';

/** A phone has room for one of these at a time. */
export type Pane = 'shelf' | 'entries' | 'details';

export interface Notice {
  kind: 'error' | 'warning';
  text: string;
  details?: string[];
}

export function messageOf(error: unknown): string {
  if (error instanceof DOMException && error.name === 'QuotaExceededError') {
    return 'The browser has no storage space left.';
  }
  return error instanceof Error ? error.message : String(error);
}

/** What the templates draw and the commands act on. */
export class App {
  readonly store = new Store();
  readonly shelf = new Shelf(this.store, {
    changed: () => this.update(),
    warn: (text) => this.notify({ kind: 'warning', text }),
  });
  readonly views = new EntryViews(this);
  readonly outline = new OutlineView(this);
  isStarting = true;
  pane: Pane = 'entries';
  /** Stays until it is dismissed. */
  notice: Notice | null = null;
  /** What the last command did. */
  status = '';
  readonly #draw: (app: App) => void;
  #isScheduled = false;

  constructor(draw: (app: App) => void) {
    this.#draw = draw;
  }

  /** Draws once, however many things change in the present task. */
  update(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.#draw(this);
    });
  }

  showPane(pane: Pane): void {
    this.pane = pane;
    this.update();
  }

  /** Shows the entries and puts the focus there, for when what had it is about to go. */
  returnToEntries(): void {
    this.showPane('entries');
    // The view may be made by the draw that is now due, and renders itself after that.
    requestAnimationFrame(() => this.views.focus());
  }

  notify(notice: Notice | null): void {
    this.notice = notice;
    this.update();
  }

  fail(failure: string, error: unknown): void {
    this.notify({ kind: 'error', text: `${failure} ${messageOf(error)}` });
  }

  say(status: string): void {
    this.status = status;
    this.update();
  }

  /** Runs a command. If it fails, the user is told `failure` and the reason. */
  async run(command: (app: App) => unknown, failure = 'That did not work.'): Promise<void> {
    this.say('');
    try {
      await command(this);
    } catch (error) {
      if (error instanceof DOMException && error.name === 'AbortError') this.say('Canceled.');
      else this.fail(failure, error);
    }
    // The command may have done away with the button that started it.
    requestAnimationFrame(() => document.activeElement === document.body && this.views.focus());
  }
}
