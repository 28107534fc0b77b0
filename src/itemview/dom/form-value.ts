import { messageOf } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import type { ItemEngine } from '../engine.js';

/** A longer selection is listed only when the form is read, and then comes last in it. */
const MOST_LISTED_AHEAD = 2000;
/** A source is asked for the selected rows that are not in memory, up to so many. */
const MOST_FETCHED = 100_000;

type FormValueContext<T> = Pick<
  ItemEngine<T>,
  'selector' | 'model' | 'tree' | 'layout' | 'columns' | 'textOf'
>;

interface FormControl<T> {
  readonly internals: ElementInternals;
  /** Without a name there is no value. */
  name(): string | undefined;
  context(): FormValueContext<T>;
  /** Why the value is not whole, or null if it is. */
  setProblem(problem: string | null): void;
}

/** Gives a form the selection of an item view: each record's id, or else its text. */
export class FormValue<T> {
  readonly #control: FormControl<T>;
  #listening: AbortController | undefined;
  #fetching: AbortController | undefined;
  /** All the selected records of a source, if some of them had to be fetched. */
  #fetched: T[] | null = null;
  #isDue = false;

  constructor(control: FormControl<T>) {
    this.#control = control;
  }

  /** Call when the selection, the name or the form is another. */
  update(): void {
    const control = this.#control;
    this.#fetching?.abort();
    this.#fetching = undefined;
    this.#fetched = null;
    const { tree, selector } = control.context();
    const { entries } = selector;
    const lacksRows = control.name() && tree.loader && entries.places().length < entries.size;
    control.setProblem(lacksRows ? this.#fetch() : null);
    this.#list();
  }

  /** Call when a source has sent rows. A fetch of the whole selection goes on, or stands. */
  rowsLoaded(): void {
    if (!this.#fetching) this.update();
  }

  /** Call when ids or texts may have changed. A burst of changes is listed once, after it. */
  invalidate(): void {
    if (this.#isDue || !this.#control.name()) return;
    this.#isDue = true;
    this.#listOnDemand();
    queueMicrotask(() => this.#isDue && this.#list());
  }

  /** Returns why the form has to wait. */
  #fetch(): string {
    const control = this.#control;
    const { model, selector } = control.context();
    if (selector.entries.size > MOST_FETCHED) return strings.tooMany(MOST_FETCHED);
    const { pages } = model.tree;
    const ranges = pages.across(() => selector.entries.rowRanges());
    const hasRows =
      ranges.reduce((sum, { start, end }) => sum + end - start, 0) === selector.entries.size;
    if (!hasRows || !control.internals.form) return strings.notLoaded;
    const { signal } = (this.#fetching = new AbortController());
    pages
      .across(() => model.load(ranges, signal))
      .then(
        (records) => {
          if (signal.aborted) return;
          this.#fetched = records;
          control.setProblem(null);
          this.#list();
        },
        (error) => signal.aborted || control.setProblem(strings.loadFailed(messageOf(error))),
      );
    return strings.selectionLoading;
  }

  #list(): void {
    const control = this.#control;
    this.#isDue = false;
    const isLong = control.context().selector.entries.size > MOST_LISTED_AHEAD;
    if (control.name() && isLong) return this.#listOnDemand();
    this.#listening?.abort();
    control.internals.setFormValue(control.name() ? this.#appendTo(new FormData()) : null);
  }

  #listOnDemand(): void {
    const { internals } = this.#control;
    this.#listening?.abort();
    internals.setFormValue(null);
    const { signal } = (this.#listening = new AbortController());
    const list = ({ formData }: FormDataEvent) => void this.#appendTo(formData);
    internals.form?.addEventListener('formdata', list, { signal, capture: true });
  }

  #appendTo(data: FormData): FormData {
    const context = this.#control.context();
    const { selector, tree, layout, columns } = context;
    const [column = 0] = layout.shownColumns();
    const idOf = (record: T | undefined) => {
      const id = tree.statedIdOf(record) ?? record;
      return id === undefined || typeof id === 'object' ? null : String(id);
    };
    const valueOf = (record: T) => idOf(record) ?? columns[column].text(record);
    const values =
      this.#fetched?.map(valueOf) ??
      selector.entries
        .places()
        .map(
          ({ branch, slot }) => idOf(branch.record(slot)) ?? context.textOf(branch, slot, column),
        );
    const name = this.#control.name()!;
    for (const value of new Set([...values, ...selector.awaited.map(valueOf)]))
      data.append(name, value);
    return data;
  }
}
