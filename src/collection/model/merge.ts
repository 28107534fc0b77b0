import { Field, FieldSet, type FieldDefinition, type FieldValues } from '../../fields/headless.js';
import type { Entry, EntryInit } from './entry.js';
import { freeFieldName } from './field-rules.js';
import type { ImageStore } from './images.js';
import { MacroMerge } from './merge-macros.js';
import type { Borrower, Parts } from './parts.js';
import { type Source, sourceIn } from './sources.js';

/** As much of a collection as merging looks at. */
export interface Mergeable extends Parts {
  readonly entries: readonly Entry[];
  readonly images: ImageStore;
}

/** The target's fields and macros with those that the source needs, and its entries in those terms. */
export function mergedEntries(target: Mergeable, source: Mergeable) {
  const fields = [...target.fields];
  const [known, given] = [new FieldSet(target.fields), new FieldSet(source.fields)];
  const moves = given.fields.flatMap((from) => {
    const match = known.get(from.name);
    if (match?.isDependent && from.isDependent) return [];
    const fits = match && !match.isDependent && !differInScale(match.definition, from.definition);
    // Values that the field cannot take go to one beside it, which an earlier merge may have made.
    const to = fits
      ? match
      : ((match && twinIn(known, from, given)) ?? addField(fields, from.definition, source));
    return to.isDependent || given.templateProblem(from.name) ? [] : [{ from, to }];
  });
  const macros = new MacroMerge(target, source);
  const drafts = source.entries.map((entry): EntryInit => {
    const moved: FieldValues = {};
    let sources: Record<string, Source> | undefined;
    for (const { from, to } of moves) {
      const { value, source: spelling } = macros.carry(
        from.definition,
        given.value(entry, from.name),
        sourceIn(entry.sources, from.name),
      );
      if (spelling) (sources ??= {})[to.name] = spelling;
      if (value === null) continue;
      const image = from.definition.type === 'image' && source.images.get(String(value));
      const isAlike = from.type === to.type && from.isMultiple === to.isMultiple;
      if (image) moved[to.name] = target.images.put(image);
      else moved[to.name] = isAlike ? value : to.fromText(from.toText(value));
    }
    return { values: moved, sources };
  });
  return { fields, drafts, macros: macros.parts };
}

/** Four out of ten is not four out of five. */
function differInScale(...pair: FieldDefinition[]): boolean {
  const [a, b] = pair.map(({ type, maximum }) => maximum ?? (type === 'rating' ? 5 : undefined));
  return pair.some(({ type }) => type === 'rating') && Boolean(a && b && a !== b);
}

function twinIn(target: FieldSet, { definition }: Field, source: FieldSet): Field | undefined {
  const nameless = (field: FieldDefinition) => JSON.stringify({ ...field, name: '' });
  return target.fields.find(
    (field) => !source.get(field.name) && nameless(field.definition) === nameless(definition),
  );
}

function addField(fields: FieldDefinition[], wanted: FieldDefinition, source: Parts): Field {
  const others = source.fields.filter((field) => field !== wanted);
  const name = freeFieldName(
    wanted.name,
    [...fields, ...others].map((field) => field.name),
  );
  fields.push({ ...wanted, name });
  return new Field(fields.at(-1)!);
}

/** The target's filters, preamble and loans, with those of the source that it lacks. */
export function mergedExtras(
  target: Parts,
  source: Parts,
  newIds: Map<number, number>,
): Partial<Parts> {
  const borrowers: Borrower[] = [...target.borrowers];
  for (const borrower of source.borrowers) {
    const loans = borrower.loans.map((loan) => ({ ...loan, entryId: newIds.get(loan.entryId)! }));
    const at = borrowers.findIndex(({ name }) => name === borrower.name);
    if (at < 0) borrowers.push({ ...borrower, loans });
    else borrowers[at] = { ...borrowers[at], loans: [...borrowers[at].loans, ...loans] };
  }
  const isNew = ({ name }: { name: string }) => !target.filters.some((own) => own.name === name);
  return {
    borrowers,
    filters: [...target.filters, ...source.filters.filter(isNew)],
    preamble: target.preamble + (target.preamble.includes(source.preamble) ? '' : source.preamble),
  };
}
