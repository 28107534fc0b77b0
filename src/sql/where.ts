// Conditions and the text filter as SQL.

import { canonicalDecimal } from '../core/decimal.js';
import { refuse } from '../core/expect.js';
import { fold, type MatchMode } from '../core/text-match.js';
import {
  membersOf,
  type Comparison,
  type Condition,
  type Operand,
} from '../model/where/condition.js';
import { meaningOf, type Meaning, type Period, type ValueKind } from '../model/where/meaning.js';
import { sqlTypeOf, type Schema, type TableColumn } from './schema.js';
import { escapeLike, folded, type Parameters } from './statement.js';

const MOST_WORDS = 50;
const MOST_TEXT = 2000;
/** Up to this many periods are each compared with, which an index can answer. */
const FEW_PERIODS = 8;
/** From the year 1 up to the year 10000, which is what ISO text with four digits can say. */
const [EARLIEST, LATEST] = [-62_135_596_800_000, 253_402_300_800_000];

const ISO_DAY = String.raw`^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])($|[T ]\d\d:)`;

/** What a value in a column of no type has to look like, since a cast that fails ends the statement. */
const LOOKS = {
  number: String.raw`^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$`,
  boolean: '^(true|false|yes|no|on|off|[tfyn01])$',
  date: ISO_DAY,
  datetime: ISO_DAY,
};

export function conditionSql(schema: Schema, condition: Condition, parameters: Parameters): string {
  if ('key' in condition)
    return comparisonSql(schema.column('A key in where', condition.key), condition, parameters);
  const members = membersOf(condition).map((member) => conditionSql(schema, member, parameters));
  const [joint, ofNone] = 'all' in condition ? [' AND ', 'TRUE'] : [' OR ', 'FALSE'];
  return `(${members.join(joint) || ofNone})`;
}

export function comparisonSql(
  column: TableColumn,
  comparison: Comparison,
  parameters: Parameters,
): string {
  const meaning = meaningOf(comparison, column.definition);
  let passes = column.some((value) => checkSql(column, value, meaning, parameters));
  if (meaning.check.is === 'blank' && column.isArray)
    passes = `(coalesce(cardinality(${column.sql}), 0) = 0 OR ${passes})`;
  // A comparison with null is neither true nor false, and a `not-` operator has to let that pass.
  return meaning.isNegated ? `(${passes} IS NOT TRUE)` : passes;
}

/** Each word has to occur in some column that is not hidden. */
export function filterSql(schema: Schema, filter: unknown, parameters: Parameters): string[] {
  const words = expectText('filter', filter).split(/\s+/).filter(fold);
  if (words.length > MOST_WORDS)
    throw new RangeError(`filter has more than the limit of ${MOST_WORDS} words`);
  const searched = schema.columns.filter(({ definition }) => !definition.hidden);
  if (words.length === 0) return [];
  const texts = searched.map((column) => {
    const text = shownText(column, column.isArray ? 'e.value' : column.sql, parameters);
    return column.isArray
      ? `(SELECT string_agg(${text}, '; ') FROM unnest(${column.sql}) AS e (value))`
      : text;
  });
  // No word has a space in it, so none is found across two columns.
  const all = texts.map((text) => `coalesce(${text}, '')`).join(` || ' ' || `) || `''`;
  return words.map((word) => containsSql(all, word, parameters));
}

export function containsSql(text: string, part: string, parameters: Parameters): string {
  return `${folded(text)} LIKE ${parameters.add(patternFor(part, 'contains'))}`;
}

export function expectText(name: string, text: unknown): string {
  if (text === null || text === undefined) return '';
  if (typeof text !== 'string') return refuse(name, 'text', text);
  if (text.length > MOST_TEXT)
    throw new RangeError(`${name} has more than the limit of ${MOST_TEXT} characters`);
  return text;
}

/** A timestamp on the clocks of its column's zone, or else of this process's. */
export function wallClock(column: TableColumn, value: string, parameters: Parameters): string {
  const zone =
    column.definition.dateFormat?.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return `(${value} AT TIME ZONE ${parameters.add(zone)})`;
}

/** As a view shows a value in a column that has no format. */
export function shownText(column: TableColumn, value: string, parameters: Parameters): string {
  if (column.kind === 'number') return `trim_scale(${value}::numeric)::text`;
  if (column.kind === 'datetime')
    return `to_char(${wallClock(column, value, parameters)}, 'YYYY-MM-DD HH24:MI')`;
  return column.kind === 'date' ? column.selected(value) : `${value}::text`;
}

function checkSql(
  column: TableColumn,
  held: string,
  { kind, check }: Meaning,
  parameters: Parameters,
): string {
  const present = column.unlessBlank(held);
  const type = sqlTypeOf(kind);
  const value =
    kind === 'text'
      ? `${held}::text`
      : column.kind
        ? held
        : `(CASE WHEN ${held}::text ~* '${LOOKS[kind]}' THEN ${held}::text::${type} END)`;
  // The plain comparison comes first, so that an index on the column can answer it.
  const unlessBlank = (test: string) =>
    kind === 'text' ? `${test} AND ${present} IS NOT NULL` : test;
  switch (check.is) {
    case 'blank':
      return `${present} IS NULL`;
    case 'like':
      return unlessBlank(
        `${folded(value)} LIKE ${parameters.add(patternFor(check.text, check.mode))}`,
      );
    case 'among': {
      const operands = check.operands.map((operand) => operandText(kind, operand));
      return unlessBlank(
        `${value} = ANY (${parameters.addList(operands, typeFor(kind, operands))})`,
      );
    }
    case 'bounded': {
      const bounds = check.bounds.map(([relation, operand]) => {
        const text = operandText(kind, operand);
        return `${kind === 'text' ? column.collated(value) : value} ${relation} ${parameters.add(text, typeFor(kind, [text]))}`;
      });
      return unlessBlank(bounds.join(' AND '));
    }
    case 'during':
      return periodsSql(value, kind, check.periods, parameters);
  }
}

function periodsSql(
  value: string,
  kind: ValueKind,
  periods: readonly Period[],
  parameters: Parameters,
): string {
  const type = sqlTypeOf(kind);
  const textOf = (time: number) => {
    if (time < EARLIEST || time >= LATEST) return time < 0 ? '-infinity' : 'infinity';
    const text = new Date(time).toISOString();
    return kind === 'date' ? text.slice(0, 10) : text;
  };
  if (periods.length > FEW_PERIODS) {
    const ranges = periods.map(([start, end]) => `[${textOf(start)},${textOf(end)})`);
    return `${value} <@ ${parameters.add(`{${ranges.join(',')}}`, kind === 'date' ? 'datemultirange' : 'tstzmultirange')}`;
  }
  const each = periods.map(
    ([start, end]) =>
      `${value} >= ${parameters.add(textOf(start), type)} AND ${value} < ${parameters.add(textOf(end), type)}`,
  );
  return each.join(' OR ') || 'FALSE';
}

function operandText(kind: ValueKind, operand: Operand): string {
  return kind === 'number' ? canonicalDecimal(`${operand}`) : `${operand}`;
}

/** To compare a column of integers with a `numeric` would leave its index unused. */
function typeFor(kind: ValueKind, operands: readonly string[]): string {
  return kind === 'number' && operands.every((text) => /^-?\d{1,18}$/.test(text))
    ? 'bigint'
    : sqlTypeOf(kind);
}

function patternFor(text: string, mode: MatchMode): string {
  return `${mode === 'begins-with' ? '' : '%'}${escapeLike(fold(text))}${mode === 'ends-with' ? '' : '%'}`;
}
