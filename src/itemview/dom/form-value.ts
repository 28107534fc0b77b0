import type { ItemEngine } from '../engine.js';

/** A longer selection is listed only when the form is read, and then comes last in it. */
const MOST_LISTED_AHEAD = 2000;

type FormValueContext<T> = Pick<ItemEngine<T>, 'selector' | 'tree' | 'layout' | 'textOf'>;

/** Gives a form the selection of an item view: each record's id, or else its text. */
export class FormValue<T> {
  readonly #internals: ElementInternals;
  #awaited: AbortController | undefined;

  constructor(internals: ElementInternals) {
    this.#internals = internals;
  }

  /** Without a name there is no value. Call it again when the form is another. */
  update(name: string | undefined, context: FormValueContext<T>): void {
    const internals = this.#internals;
    this.#awaited?.abort();
    const isLong = context.selector.set.size > MOST_LISTED_AHEAD;
    internals.setFormValue(name && !isLong ? append(new FormData(), name, context) : null);
    if (!name || !isLong) return;
    const { signal } = (this.#awaited = new AbortController());
    const list = ({ formData }: FormDataEvent) => void append(formData, name, context);
    internals.form?.addEventListener('formdata', list, { signal, capture: true });
  }
}

function append<T>(data: FormData, name: string, context: FormValueContext<T>): FormData {
  const { selector, tree, layout } = context;
  const [column = 0] = layout.shownColumns();
  const values = selector.set.places().map(({ branch, slot }) => {
    const id = tree.idOf(branch.record(slot));
    const hasId = id !== undefined && typeof id !== 'object';
    return hasId ? String(id) : context.textOf(branch, slot, column);
  });
  for (const value of new Set(values)) data.append(name, value);
  return data;
}
