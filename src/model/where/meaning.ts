// What a comparison means for a column of some type. The test in memory and the SQL both start here.

import { DAY_MS } from '../../core/dates.js';
import { isDecimal } from '../../core/decimal.js';
import { refuse } from '../../core/expect.js';
import {
  dayAlone,
  instantOf,
  inZone,
  looksLikeDate,
  readIso,
  wallOf,
  type Zone,
} from '../../core/moments.js';
import type { MatchMode } from '../../core/text-match.js';
import type { Formats } from '../column-type.js';
import type { Comparison, Operand, Operator } from './condition.js';

export type ValueKind = 'text' | 'number' | 'date' | 'datetime' | 'boolean';

export type Relation = '<' | '<=' | '>' | '>=';

/**
 * From a start up to an end, in milliseconds since 1970. In a `date` column a day begins at its
 * midnight in UTC, and in a `datetime` column at its midnight in the column's zone.
 */
export type Period = readonly [start: number, end: number];

/** What one value has to be like. Only `blank` lets a blank pass. */
export type Check =
  | { is: 'blank' }
  | { is: 'like'; mode: MatchMode; text: string }
  | { is: 'among'; operands: readonly Operand[] }
  | { is: 'bounded'; bounds: readonly (readonly [Relation, Operand])[] }
  /** Ascending, and apart from each other. */
  | { is: 'during'; periods: readonly Period[] };

export interface Meaning {
  kind: ValueKind;
  check: Check;
  /** The comparison holds if no value passes the check. */
  isNegated: boolean;
}

export type Typed = Formats & { type?: string | undefined };

const KINDS = new Map<string | undefined, ValueKind>([
  ['text', 'text'],
  ['number', 'number'],
  ['rating', 'number'],
  ['date', 'date'],
  ['datetime', 'datetime'],
  ['checkbox', 'boolean'],
]);

const EXPECTED = {
  text: 'text',
  number: 'a number',
  date: 'a date as ISO text',
  datetime: 'a date or a timestamp as ISO text',
  boolean: 'true or false',
};

const MODES: Record<string, MatchMode | undefined> = {
  contains: 'contains',
  'starts-with': 'begins-with',
  'ends-with': 'ends-with',
};

const RELATIONS: Record<string, Relation[] | undefined> = {
  'less-than': ['<'],
  'at-most': ['<='],
  'greater-than': ['>'],
  'at-least': ['>='],
  between: ['>=', '<='],
};

/** A format says what the values are, if `type` does not. */
export function typeNameOf({ type, numberFormat, dateFormat }: Typed): string | undefined {
  if (type) return type;
  if (numberFormat) return 'number';
  return dateFormat && ((dateFormat.timeStyle ?? dateFormat.hour) ? 'datetime' : 'date');
}

/** Undefined for a column that has no type, or one that may hold anything. */
export function declaredKind(column: Typed): ValueKind | undefined {
  return KINDS.get(typeNameOf(column));
}

export function suits(kind: ValueKind, operand: unknown): operand is Operand {
  if (kind === 'boolean') return typeof operand === 'boolean';
  if (kind === 'number') return Number.isFinite(operand) || isDecimal(operand);
  return typeof operand === 'string' && (kind === 'text' || readIso(operand) !== null);
}

/** Throws if the operator or a value does not suit the column. */
export function meaningOf({ key, op, value }: Comparison, column: Typed): Meaning {
  const isNegated = op.startsWith('not-');
  const plain = op.replace('not-', '') as Operator;
  const [mode, relations] = [MODES[plain], RELATIONS[plain]];
  const operands = [value ?? []].flat();
  const declared = declaredKind(column);
  const kind = declared ?? (mode ? 'text' : kindOfOperands(operands));
  if ((mode && kind !== 'text') || (relations && kind === 'boolean'))
    throw new TypeError(`"${op}" does not suit "${key}", which holds ${EXPECTED[kind]}`);
  for (const operand of declared || mode ? operands : [])
    if (!suits(kind, operand)) refuse(`The value for "${key}" ${op}`, EXPECTED[kind], operand);

  const meaning = (check: Check) => ({ kind, check, isNegated });
  if (plain === 'blank') return meaning({ is: 'blank' });
  if (mode) return meaning({ is: 'like', mode, text: value as string });
  if (kind === 'date' || kind === 'datetime') {
    const zone = column.dateFormat?.timeZone;
    const periods = operands.map((text) => periodOf(text as string, kind, zone));
    return meaning({
      is: 'during',
      periods: relations ? [periodWithin(relations, periods)] : joined(periods),
    });
  }
  const typed = kind === 'text' ? operands.map(String) : operands;
  if (!relations) return meaning({ is: 'among', operands: typed });
  return meaning({ is: 'bounded', bounds: relations.map((each, nth) => [each, typed[nth]]) });
}

/** A column of no type is taken to hold what it is compared with. */
function kindOfOperands(operands: readonly Operand[]): ValueKind {
  const areAll = (test: (operand: Operand) => boolean) =>
    operands.length > 0 && operands.every(test);
  if (areAll((each) => typeof each === 'number')) return 'number';
  if (areAll((each) => typeof each === 'boolean')) return 'boolean';
  if (!areAll(looksLikeDate)) return 'text';
  return areAll((each) => `${each}`.length === 10) ? 'date' : 'datetime';
}

/** A year, a month or a day stands for all of it, so that "at most 31 May" takes in that evening. */
function periodOf(text: string, kind: 'date' | 'datetime', zone: Zone): Period {
  let moment = readIso(text)!;
  if (moment.time !== null && kind === 'datetime')
    return [instantOf(moment, zone), instantOf(moment, zone) + 1];
  // Midnight in UTC is how a date alone is put into a timestamp.
  if (moment.time || moment.offset) moment = inZone(moment, zone);
  const { year, month, day } = moment.day;
  const start = dayAlone(moment.day);
  const end = day
    ? { ...start, time: DAY_MS }
    : dayAlone(month ? { year, month: month + 1, day } : { year: year + 1, month, day });
  return kind === 'date'
    ? [wallOf(start), wallOf(end)]
    : [instantOf(start, zone), instantOf(end, zone)];
}

function periodWithin(relations: readonly Relation[], periods: readonly Period[]): Period {
  let [from, to] = [-Infinity, Infinity];
  relations.forEach((relation, nth) => {
    const [start, end] = periods[nth];
    if (relation.startsWith('>')) from = relation === '>' ? end : start;
    else to = relation === '<' ? start : end;
  });
  return [from, to];
}

function joined(periods: Period[]): Period[] {
  const apart: [number, number][] = [];
  for (const [start, end] of periods.sort((a, b) => a[0] - b[0])) {
    const last = apart.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else apart.push([start, end]);
  }
  return apart;
}
