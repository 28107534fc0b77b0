// Decides which field each column of a table goes to.

import { expectArray, refuse } from '../../core/expect.js';
import type { Work } from '../../core/job.js';
import { deriveFieldName, type FieldDefinition } from '../../fields/headless.js';
import { checkedFields, freeFieldName, isFieldName } from '../model/field-rules.js';
import { type CollectionType, templates } from '../templates/templates.js';
import type { AppExport } from './app-exports.js';
import type { Column } from './column.js';
import { guessType, matchHeadings } from './headings.js';
import { infer, type Inference, type Note, suits } from './inference.js';

const NAME_HEADING =
  /^((item|object|product|film|movie|game|book)[ _-]?)?(name|title)$|^(film|movie|game|book)$/i;

/** A field's name, a new field, null to leave the column out, or undefined to go by its heading. */
export type ColumnTarget = string | FieldDefinition | null | undefined;

export interface CsvColumnOptions {
  /** CSV, BibTeX: the fields of the collection that the entries are meant for. */
  fields?: readonly FieldDefinition[];
  /** CSV: the type of the new collection. Its template gives `fields`, unless those are given. */
  type?: CollectionType;
  /** CSV: where each column goes, in the order of the columns. */
  mapping?: readonly ColumnTarget[];
  /** CSV: a column that matches none of `fields` becomes a new field, instead of being left out. */
  addFields?: boolean;
}

export interface PlannedColumn {
  /** The file's heading, or "Column 3" where it has none. */
  heading: string;
  /** Null if the column is left out. */
  field: FieldDefinition | null;
  /** The field that its cells suggest. Put it in `mapping` to import the column as a new field. */
  inferred: FieldDefinition;
}

export interface ColumnPlan {
  type: CollectionType;
  fields: FieldDefinition[];
  columns: PlannedColumn[];
  /** The caller's `fields`, or the template's. Any other field is new. */
  offered: FieldDefinition[];
  /** By column: what to tell if it gets its inferred field. */
  notes: (Note | null)[];
  /** The column that gives the entries' ids, or -1. */
  idColumn: number;
  /** The fields were guessed, so none of them is sure to be computed as its template says. */
  isGuessed: boolean;
}

export function* planColumns(
  headings: string[],
  columns: Column[],
  app: AppExport | null,
  options: CsvColumnOptions,
): Work<ColumnPlan> {
  const type = options.type ?? (options.fields ? 'custom' : (app?.type ?? guessType(headings)));
  const isGuessed = !options.fields && !options.type;
  const offered = checkedFields(options.fields ?? templateFields(type, app));
  const chosen = chosenTargets(options.mapping ?? [], offered, headings.length);
  const free = offered.filter((field) => !chosen.includes(field));
  const open = headings.map((heading, at) => (chosen[at] === undefined ? heading : ''));

  const matched = app
    ? matchExport(open, columns, free, app, isGuessed)
    : matchHeadings(open, free);
  const inferences: Inference[] = [];
  for (const [at, column] of columns.entries()) {
    const field = matched[at];
    // A field that can be worked out need not take cells that do not suit it.
    const share = app?.fills?.some(({ to }) => to === field?.name) ? 1 : 0.5;
    if (isIdField(field) && !column.holdsIds) matched[at] = undefined;
    else if (field && isGuessed && !(yield* suits(column, field, share, app !== null)))
      matched[at] = undefined;
    inferences.push(yield* infer(column));
    yield;
  }

  const inUse = [...(isGuessed && !app ? matched : offered), ...chosen];
  const taken = inUse.flatMap((field) => field?.name ?? []);
  const titleColumn = isGuessed && !taken.includes('title') ? nameColumn(columns, open) : -1;
  const planned = columns.map(({ heading, profile }, at): PlannedColumn => {
    const name = at === titleColumn ? 'title' : newName(heading, taken);
    const inferred = { name, title: heading, ...inferences[at].kind };
    taken.push(name);
    const isWanted = (isGuessed || options.addFields) && (headings[at] || profile.filled > 0);
    const automatic = matched[at] ?? (isWanted ? inferred : null);
    return { heading, inferred, field: chosen[at] === undefined ? automatic : chosen[at] };
  });

  const used = planned.flatMap(({ field }) => field ?? []);
  const fields = checkedFields([...new Set([...(isGuessed ? [] : offered), ...used])]);
  const idColumn = planned.findIndex(({ field }, at) => isIdField(field) && columns[at].holdsIds);
  const notes = inferences.map(({ note }) => note);
  return { type, fields, columns: planned, offered, notes, idColumn, isGuessed };
}

function templateFields(type: CollectionType, app: AppExport | null): FieldDefinition[] {
  const scale = app?.type === type ? app.rating : undefined;
  return templates[type].fields.map((field) =>
    field.name === 'rating' ? { ...field, ...scale } : field,
  );
}

/** The columns that are known go first. The others go by their headings to the fields that are left. */
function matchExport(
  headings: string[],
  columns: Column[],
  fields: FieldDefinition[],
  app: AppExport,
  isGuessed: boolean,
): (FieldDefinition | undefined)[] {
  // Four out of ten is not four out of five.
  const hasOtherScale = ({
    name,
    type,
    maximum = type === 'rating' ? 5 : undefined,
  }: FieldDefinition) =>
    name === 'rating' && maximum !== undefined && maximum !== (app.rating?.maximum ?? 5);
  const free = new Set(fields.filter((field) => !hasOtherScale(field)));
  const known = columns.map(({ known: { to } }, at) => {
    const field = [...free].find(({ name }) => headings[at] && name === to);
    const takesValues = field && (isGuessed || field.type !== 'dependent');
    return takesValues && free.delete(field) ? field : undefined;
  });
  const isOwn = ({ known: { to, type } }: Column) => Boolean(type) && !to;
  const isTemplates = (field: FieldDefinition) =>
    templates[app.type].fields.some(({ name }) => name === field.name);
  const rest = headings.map((heading, at) => (known[at] ? '' : heading));
  return matchHeadings(rest, [...free]).map(
    (field, at) =>
      known[at] ?? (field && isOwn(columns[at]) && isTemplates(field) ? undefined : field),
  );
}

/** With no title, the first field stands in. Where that is a number or a date, a name is better. */
function nameColumn(columns: Column[], headings: string[]): number {
  const first = columns.find(({ heading }) => heading.toLowerCase() !== 'id');
  if (!first || !first.profile.isMostly(first.profile.counts.number + first.profile.counts.date))
    return -1;
  return headings.findIndex((heading) => NAME_HEADING.test(heading));
}

function isIdField(field: FieldDefinition | null | undefined): boolean {
  return field?.name === 'id' && field.type === 'dependent';
}

function chosenTargets(
  mapping: readonly ColumnTarget[],
  offered: FieldDefinition[],
  width: number,
) {
  if (expectArray('mapping', mapping).length > width) {
    refuse('mapping.length', `at most ${width}, the number of columns`, mapping.length, RangeError);
  }
  const names = new Set<string>();
  return Array.from(mapping, (target, column) => {
    if (target === null || target === undefined) return target;
    const name = typeof target === 'string' ? target : target.name;
    const field = offered.find((each) => each.name === name) ?? target;
    if (typeof field === 'string')
      return refuse(`mapping[${column}]`, "a field's name", field, RangeError);
    if (names.has(name)) throw new RangeError(`mapping sends two columns to the field "${name}"`);
    names.add(name);
    return field;
  });
}

/** A heading that is already a name, as in our own exports, stays one. */
function newName(heading: string, taken: string[]): string {
  const isName = isFieldName(heading) && !/^\p{Lu}/u.test(heading);
  return freeFieldName(isName ? heading : deriveFieldName(heading, taken), taken);
}
