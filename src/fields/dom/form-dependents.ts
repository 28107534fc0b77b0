import { FieldSet } from '../field-set.js';
import type { FieldElement } from './field-element.js';

const busy = new WeakSet<HTMLFormElement>();

/** Computes the dependent `<coll-field>`s of a plain `<form>` from its other ones. */
export function deriveInForm(form: HTMLFormElement): void {
  // Setting a dependent value is itself a change, which would start this again.
  if (busy.has(form)) return;
  const elements = [...form.elements].filter((element) => 'draft' in element) as FieldElement[];
  const byName = new Map(elements.map((element) => [element.draft.field.name, element]));
  const dependents = [...byName].filter(
    ([, { draft }]) => draft.field.isDependent && draft.field.definition.template,
  );
  if (dependents.length === 0) return;
  const set = new FieldSet(
    Array.from(byName.values(), ({ draft, label }) => {
      const { definition } = draft.field;
      return { ...definition, title: label ?? definition.title };
    }),
    dependents[0][1].locale,
  );
  const values = Object.fromEntries(Array.from(byName, ([name, { value }]) => [name, value]));
  busy.add(form);
  for (const [name, element] of dependents) {
    const problem = set.templateProblem(name);
    element.setCustomValidity(problem ?? '');
    element.value = problem ? null : set.shownValue({ values }, name);
  }
  busy.delete(form);
}
