// Turns a condition into a test for what is in memory.

import { bisect } from '../../core/bisect.js';
import { canonicalDecimal, compareDecimals, fitsDouble, withoutNoise } from '../../core/decimal.js';
import { dayAlone, instantOf, wallOf } from '../../core/moments.js';
import { matcherFor } from '../../core/text-match.js';
import { formatsOf, isBlankValue, type TypeContext } from '../column-type.js';
import { booleanOf } from '../types/checkbox.js';
import { shownMoment, storedMoment } from '../types/date.js';
import { isNumeric } from '../types/number.js';
import { membersOf, type Comparison, type Condition } from './condition.js';
import { meaningOf, type Meaning, type Relation, type ValueKind } from './meaning.js';

export type Test<Subject> = (subject: Subject) => boolean;

/** Dates are slow to read, and often repeat. */
const MOST_REMEMBERED = 50_000;

const HOLDS: Record<Relation, Test<number>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** `testOf` gives the test for one comparison. */
export function conditionTest<Subject>(
  condition: Condition,
  testOf: (comparison: Comparison) => Test<Subject>,
): Test<Subject> {
  if ('key' in condition) return testOf(condition);
  const tests = membersOf(condition).map((member) => conditionTest(member, testOf));
  return joinedTest('all' in condition ? 'all' : 'any', tests);
}

export function joinedTest<Subject>(
  match: 'all' | 'any',
  tests: readonly Test<Subject>[],
): Test<Subject> {
  const decisive = match === 'any';
  return (subject) => {
    for (const test of tests) if (test(subject) === decisive) return decisive;
    return !decisive;
  };
}

/** The test for a column's values. Throws if the comparison does not suit the column. */
export function valueTest(comparison: Comparison, column: TypeContext): Test<unknown> {
  const meaning = meaningOf(comparison, column.definition);
  const { isNegated, check } = meaning;
  const wantsBlank = check.is === 'blank';
  const test = checkTest(meaning, column);
  const passes = (value: unknown): boolean => {
    if (Array.isArray(value)) return value.length > 0 ? value.some(passes) : wantsBlank;
    return isVoid(value) ? wantsBlank : test(value);
  };
  return (value) => passes(value) !== isNegated;
}

/** Blank, or a number or a date that is none and so shows as nothing. */
export function isVoid(value: unknown): boolean {
  if (typeof value === 'number' || value instanceof Date) return Number.isNaN(+value);
  return isBlankValue(value);
}

/** A value in the one form that all of its equals have. Undefined if it is not of the kind. */
export function identityOf(kind: ValueKind, value: unknown) {
  if (kind === 'boolean') return booleanOf(value) ?? undefined;
  if (kind === 'text') return value instanceof Date ? value.toISOString() : String(value);
  if (!isNumeric(value)) return undefined;
  if (typeof value === 'number') return withoutNoise(value);
  return fitsDouble(`${value}`) ? withoutNoise(Number(value)) : canonicalDecimal(`${value}`);
}

function checkTest({ kind, check }: Meaning, column: TypeContext): Test<unknown> {
  switch (check.is) {
    case 'blank':
      return () => false;
    case 'like': {
      const matches = matcherFor(check.text, check.mode);
      return (value) => matches(identityOf('text', value) as string);
    }
    case 'among': {
      const wanted = new Set(check.operands.map((operand) => identityOf(kind, operand)));
      return (value) => wanted.has(identityOf(kind, value));
    }
    case 'bounded': {
      const compare = kind === 'text' ? column.locale.collate : compareNumbers;
      const tests = check.bounds.map(([relation, operand]): Test<string> => {
        const [holds, bound] = [HOLDS[relation], identityOf(kind, operand) as string];
        return (value) => holds(compare(value, bound));
      });
      const isWithin = joinedTest('all', tests);
      return (value) =>
        (value = identityOf(kind, value)) !== undefined && isWithin(value as string);
    }
    case 'during': {
      const { periods } = check;
      return remembering((value) => {
        const time = timeOf(value, kind, column);
        return periods[bisect(0, periods.length, (at) => periods[at][1] > time)]?.[0] <= time;
      });
    }
  }
}

function compareNumbers(a: number | string, b: number | string): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : compareDecimals(`${a}`, `${b}`);
}

/** On the scale of a `Period`. NaN for what is no date. */
function timeOf(value: unknown, kind: ValueKind, column: TypeContext): number {
  if (kind === 'datetime' && value instanceof Date) return +value;
  const moment = kind === 'date' ? shownMoment(value, column, false) : storedMoment(value);
  if (!moment) return NaN;
  return kind === 'date'
    ? wallOf(dayAlone(moment.day))
    : instantOf(moment, formatsOf(column).dateFormat?.timeZone);
}

function remembering(test: Test<unknown>): Test<unknown> {
  const known = new Map<string, boolean>();
  return (value) => {
    if (typeof value !== 'string') return test(value);
    const passes = known.get(value) ?? test(value);
    if (known.size < MOST_REMEMBERED) known.set(value, passes);
    return passes;
  };
}
