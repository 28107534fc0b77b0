// The JSON form of a condition, which the API, the headings, saved state and sources all use.

import { expectArray, expectOneOf, refuse } from '../../core/expect.js';

export const OPERATORS = [
  'equals',
  'not-equals',
  'contains',
  'not-contains',
  'starts-with',
  'ends-with',
  'less-than',
  'at-most',
  'greater-than',
  'at-least',
  'between',
  'in',
  'not-in',
  'blank',
  'not-blank',
] as const;

export type Operator = (typeof OPERATORS)[number];

/** What a column's values are compared with. A date is ISO text. */
export type Operand = string | number | boolean;

export interface Comparison {
  readonly key: string;
  readonly op: Operator;
  /** Two for `between`, a list for `in` and `not-in`, and none for `blank` and `not-blank`. */
  readonly value?: Operand | readonly Operand[];
}

export type Condition =
  Comparison | { readonly all: readonly Condition[] } | { readonly any: readonly Condition[] };

/** A condition may come from a client, so what it can cost is bounded. */
export const WHERE_LIMITS = { depth: 32, conditions: 2000, values: 100_000 };

/** Checks a condition's form in full, and returns a frozen copy. */
export function readCondition(where: unknown, name = 'where'): Condition | null {
  const used = { conditions: 0, values: 0 };
  const spend = (what: keyof typeof used, count: number) => {
    if ((used[what] += count) > WHERE_LIMITS[what])
      throw new RangeError(`${name} has more than the limit of ${WHERE_LIMITS[what]} ${what}`);
  };
  const read = (given: unknown, path: string, depth: number): Condition => {
    spend('conditions', 1);
    const parts = Object(given) as Record<string, unknown>;
    const [form, other] = ['key', 'all', 'any'].filter((each) => parts[each] !== undefined);
    if (!form || other) refuse(path, 'one of {key, op, value}, {all} and {any}', given);
    if (form === 'key') {
      spend('values', Array.isArray(parts.value) ? parts.value.length : 0);
      return Object.freeze(readComparison(parts, path));
    }
    if (depth === WHERE_LIMITS.depth)
      throw new RangeError(`${name} is nested deeper than the limit of ${depth} levels`);
    const members = Array.from(
      expectArray(`${path}.${form}`, parts[form] as unknown[]),
      (member, nth) => read(member, `${path}.${form}[${nth}]`, depth + 1),
    );
    Object.freeze(members);
    return Object.freeze(form === 'all' ? { all: members } : { any: members });
  };
  return where === null || where === undefined ? null : read(where, name, 0);
}

function readComparison({ key, op: given, value }: Record<string, unknown>, path: string) {
  if (typeof key !== 'string') return refuse(`${path}.key`, 'the key of a column', key);
  const op = expectOneOf(`${path}.op`, given as Operator, OPERATORS);
  if (op.endsWith('blank')) return { key, op };
  const name = `The value for "${key}" ${op}`;
  const operand = (each: unknown) =>
    typeof each === 'string' || typeof each === 'boolean' || Number.isFinite(each)
      ? (each as Operand)
      : refuse(name, 'text, a number, true or false (dates are ISO text)', each);
  if (!['between', 'in', 'not-in'].includes(op)) return { key, op, value: operand(value) };
  const list = Array.from(expectArray(name, value as unknown[]), operand);
  if (op === 'between' && list.length !== 2) refuse(name, 'an array of two', value);
  return { key, op, value: Object.freeze(list) };
}

export function membersOf(condition: Condition): readonly Condition[] {
  return 'all' in condition ? condition.all : 'any' in condition ? condition.any : [];
}

/** The conditions that all have to hold. Any of them can be taken away without changing the others. */
export function termsOf(where: Condition | null): Condition[] {
  if (!where) return [];
  return 'all' in where ? where.all.flatMap(termsOf) : [where];
}

export function allOf(terms: readonly Condition[]): Condition | null {
  return terms.length > 1 ? { all: terms } : (terms[0] ?? null);
}

export function keysIn(condition: Condition | null): string[] {
  if (!condition) return [];
  return 'key' in condition ? [condition.key] : [...new Set(membersOf(condition).flatMap(keysIn))];
}

export function isOnlyAbout(condition: Condition, key: string): boolean {
  const keys = keysIn(condition);
  return keys.length === 1 && keys[0] === key;
}

/** Puts `terms` where those stand that are about this column alone. */
export function withTermsFor(
  where: Condition | null,
  key: string,
  terms: readonly Condition[],
): Condition | null {
  const present = termsOf(where);
  const others = present.filter((term) => !isOnlyAbout(term, key));
  const at = present.findIndex((term) => isOnlyAbout(term, key));
  return allOf(others.toSpliced(at < 0 ? others.length : at, 0, ...terms));
}
