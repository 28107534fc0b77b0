// Decides which field each column of a table goes to.

import { expectArray, refuse } from '../../core/expect.js';
import { deriveFieldName, type FieldDefinition } from '../../fields/headless.js';
import { checkedFields, freeFieldName, isFieldName } from '../model/field-rules.js';
import { type CollectionType, templates } from '../templates/templates.js';
import { guessType, matchHeadings } from './headings.js';
import type { ColumnProfile } from './profile.js';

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
  /** Those of the columns' fields that neither the caller's `fields` nor the template had. */
  newFields: FieldDefinition[];
  /** The column that gives the entries' ids, or -1. */
  idColumn: number;
  /** The fields were guessed, so none of them is sure to be computed as its template says. */
  isGuessed: boolean;
}

export function planColumns(
  headings: string[],
  profiles: ColumnProfile[],
  options: CsvColumnOptions,
): ColumnPlan {
  const type = options.type ?? (options.fields ? 'custom' : guessType(headings));
  const isGuessed = !options.fields && !options.type;
  const offered = checkedFields(options.fields ?? templates[type].fields);
  const chosen = chosenTargets(options.mapping ?? [], offered, headings.length);

  const open = headings.map((heading, column) => (chosen[column] === undefined ? heading : ''));
  const matched = matchHeadings(
    open,
    offered.filter((field) => !chosen.includes(field)),
  ).map((field, column) => {
    if (isIdField(field) && !profiles[column].holdsIds) return undefined;
    return !field || !isGuessed || profiles[column].suits(field) ? field : undefined;
  });

  const inUse = [...(isGuessed ? matched : offered), ...chosen];
  const taken = inUse.flatMap((field) => field?.name ?? []);
  const columns = headings.map((given, column): PlannedColumn => {
    const heading = given || `Column ${column + 1}`;
    const inferred = {
      name: newName(heading, taken),
      title: heading,
      ...profiles[column].inferredKind(heading),
    };
    taken.push(inferred.name);
    const isWanted = (isGuessed || options.addFields) && (given || profiles[column].filled > 0);
    const automatic = matched[column] ?? (isWanted ? inferred : null);
    return { heading, inferred, field: chosen[column] === undefined ? automatic : chosen[column] };
  });

  const used = columns.flatMap(({ field }) => field ?? []);
  const fields = checkedFields([...new Set([...(isGuessed ? [] : offered), ...used])]);
  const idColumn = columns.findIndex(
    ({ field }, column) => isIdField(field) && profiles[column].holdsIds,
  );
  const newFields = used.filter((field) => !offered.includes(field));
  return { type, fields, columns, newFields, idColumn, isGuessed };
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
