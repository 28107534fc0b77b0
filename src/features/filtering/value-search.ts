import { JobRunner, type Work } from '../../core/job.js';
import { messageOf } from '../../core/report.js';
import { MOST_SOURCE_VALUES } from '../../model/source.js';
import type { Choice, ColumnFilter } from './column-filter.js';
import { countingValues, fetchValues, searchingValues } from './value-counts.js';
import type { ValueCounts, ValuesQuestion } from './value-counts.js';

/** A longer list would be higher than some browsers let an element be. */
const MOST_LISTED = 400_000;
/** A source is asked once typing has paused for this long. */
const TYPING_MS = 200;

/** The list of values in a filter panel, as its search box narrows it. A newer search cancels an older. */
export class ValueSearch<T> {
  found: ValueCounts = { choices: [], counts: [] };
  /** Why the source could not give its values. */
  problem: string | null = null;
  /** The text that `found` is for. Null until there is anything. */
  foundFor: string | null = null;
  #text = '';
  readonly #question: ValuesQuestion<T>;
  readonly #changed: () => void;
  readonly #jobs = new JobRunner(() => this.#changed());
  #all: (ValueCounts & { hasLists: boolean }) | null = null;
  #request: AbortController | null = null;

  constructor(question: ValuesQuestion<T>, changed: () => void) {
    this.#question = question;
    this.#changed = changed;
  }

  get isBusy(): boolean {
    return this.#jobs.isBusy || this.#request !== null;
  }

  get isNarrowed(): boolean {
    return Boolean(this.foundFor);
  }

  /** How many of those found are listed. */
  get length(): number {
    const most = this.#question.model.source ? MOST_SOURCE_VALUES : MOST_LISTED;
    return Math.min(this.found.choices.length, most);
  }

  search(text: string): void {
    const isFirst = this.foundFor === null && !this.isBusy;
    this.#text = text.trim();
    if (this.#question.model.source) void this.#fetch(isFirst ? 0 : TYPING_MS);
    // The counting goes on, and takes the latest text when it is over.
    else if (isFirst || this.#all) this.#jobs.start(this.#searching());
    this.#changed();
  }

  /** Call when the view has other records. */
  recount(): void {
    this.#all = null;
    this.#jobs.start(this.#searching());
  }

  cancel(): void {
    this.#jobs.cancel();
    this.#request?.abort();
  }

  /** Whether all that is listed is ticked, or none of it. */
  tickedIn(filter: ColumnFilter): boolean | 'mixed' {
    let count = 0;
    for (let at = 0; at < this.length; at++) count += +filter.isTicked(this.found.choices[at]);
    return count > 0 && (count === this.length || 'mixed');
  }

  /** Takes only what the search shows. */
  tickAllIn(filter: ColumnFilter, isTicked: boolean): void {
    // Leaving a value out would also hide the records that have others beside it.
    const goesByName = this.isNarrowed || (isTicked && this.#all?.hasLists);
    if (goesByName) filter.tick(this.#listed, isTicked);
    else filter.tickAll(isTicked);
  }

  get #listed(): Choice[] {
    return this.found.choices.slice(0, this.length);
  }

  *#searching(): Work {
    this.#all ??= yield* countingValues(this.#question);
    const text = this.#text;
    this.found = yield* searchingValues(this.#question, this.#all, text);
    this.foundFor = text;
  }

  async #fetch(delay: number): Promise<void> {
    this.#request?.abort();
    const [text, { signal }] = [this.#text, (this.#request = new AbortController())];
    try {
      if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
      signal.throwIfAborted();
      const found = await fetchValues(this.#question, text, signal);
      signal.throwIfAborted();
      [this.found, this.foundFor, this.problem] = [found, text, null];
    } catch (error) {
      if (signal.aborted) return;
      [this.found, this.problem] = [{ choices: [], counts: [] }, messageOf(error)];
    }
    this.#request = null;
    this.#changed();
  }
}
