import { expectArray, expectOneOf, refuse } from '../../core/expect.js';
import { Locale } from '../../core/locale.js';
import { dateParts, dateText } from '../../core/dates.js';
import { isBlank } from '../../fields/field.js';
import type { Field, FieldSet, FieldValue } from '../../fields/headless.js';
import { textOf } from '../../fields/field-type.js';
import { numberOf } from '../../fields/types/number.js';
import type { Operand, Operator } from '../../model/where/condition.js';
import { suits, type ValueKind } from '../../model/where/meaning.js';
import { joinedTest, valueTest } from '../../model/where/test.js';
import type { Entry } from './entry.js';

export const FILTER_OPERATORS = [
  'contains',
  'not-contains',
  'equals',
  'not-equals',
  'regexp',
  'not-regexp',
  'before',
  'after',
  'greater-than',
  'less-than',
] as const;

export type FilterOperator = (typeof FILTER_OPERATORS)[number];

export interface FilterRule {
  /** A field's name, or the empty string for any field. */
  readonly field: string;
  readonly operator: FilterOperator;
  readonly pattern: string;
}

export interface Filter {
  readonly match: 'all' | 'any';
  readonly rules: readonly FilterRule[];
}

export interface SavedFilter extends Filter {
  readonly name: string;
}

type TextTest = (text: string) => boolean;

export function checkedFilter<F extends Filter>(filter: F, where: string): F {
  expectOneOf(`${where}.match`, filter?.match, ['all', 'any']);
  expectArray(`${where}.rules`, filter.rules).forEach((rule, index) => {
    expectOneOf(`${where}.rules[${index}].operator`, rule?.operator, FILTER_OPERATORS);
    for (const key of ['field', 'pattern'] as const) {
      if (typeof rule[key] !== 'string') {
        refuse(`${where}.rules[${index}].${key}`, 'a string', rule[key]);
      }
    }
  });
  return structuredClone(filter);
}

/** Why a rule's pattern does not suit its operator, or null. Such a rule matches no entry. */
export function ruleProblem(rule: FilterRule): string | null {
  const test = textTestFor(rule);
  return typeof test === 'string' ? `${JSON.stringify(rule.pattern)} is not ${test}` : null;
}

/** Rules with no pattern are still being written, and do not count. */
export function filterTest(filter: Filter, fields: FieldSet): (entry: Entry) => boolean {
  const tests = filter.rules.filter(({ pattern }) => pattern).map((rule) => ruleTest(rule, fields));
  return joinedTest(tests.length > 0 ? filter.match : 'all', tests);
}

function ruleTest(rule: FilterRule, fields: FieldSet): (entry: Entry) => boolean {
  const test = textTestFor(rule);
  if (typeof test === 'string') return () => false;
  const targets = fields.fields
    .filter(({ name, definition }) =>
      rule.field ? name === rule.field : definition.type !== 'image',
    )
    .filter(({ name }) => !fields.templateProblem(name));
  const holdsIn = (entry: Entry, field: Field) => {
    const value = fields.value(entry, field.name);
    if (isBlank(value)) return false;
    const parts = partsOf(value);
    if (test(field.toText(value)) || parts.some((part) => test(textOf(part)))) return true;
    if (!field.isMultiple) return test(fields.format(entry, field.name));
    const shown = parts.map((part) => field.format(part));
    return shown.some(test) || (shown.length > 1 && test(shown.join('; ')));
  };
  const isNegated = rule.operator.startsWith('not-');
  return (entry) => targets.some((field) => holdsIn(entry, field)) !== isNegated;
}

/** Each of several values, or each cell of a table. */
function partsOf(value: FieldValue): FieldValue[] {
  return Array.isArray(value) ? value.flat() : [];
}

/** The test without its negation, or else what the pattern should have been. */
function textTestFor({ operator, pattern }: FilterRule): TextTest | string {
  switch (operator) {
    case 'contains':
    case 'not-contains':
      return whereTest('text', 'contains', pattern);
    case 'equals':
    case 'not-equals':
      return (text) => text.toLowerCase() === pattern.toLowerCase();
    case 'regexp':
    case 'not-regexp':
      return regExpTest(pattern) ?? 'a regular expression';
    case 'before':
    case 'after':
      return (
        orderTest('date', completeDate, pattern, operator === 'after') ?? 'a date as YYYY-MM-DD'
      );
    case 'less-than':
    case 'greater-than':
      return orderTest('number', numberOf, pattern, operator === 'greater-than') ?? 'a number';
  }
}

function regExpTest(pattern: string): TextTest | null {
  // Unicode mode knows \p{L}, but refuses needless escapes such as \- that people do write.
  for (const flags of ['iu', 'i']) {
    try {
      const expression = new RegExp(pattern, flags);
      return (text) => expression.test(text);
    } catch {
      continue;
    }
  }
  return null;
}

/** These operators mean what they do in a view's `where`. Unlike there, `equals` is blind to case. */
function whereTest(type: ValueKind, op: Operator, value: Operand): (value: unknown) => boolean {
  return valueTest({ key: '', op, value }, { definition: { type }, locale: new Locale() });
}

function orderTest(
  type: ValueKind,
  read: (text: string) => Operand | null,
  pattern: string,
  isAbove: boolean,
): TextTest | null {
  const bound = read(pattern.trim()) ?? null;
  if (bound === null || !suits(type, bound)) return null;
  const test = whereTest(type, isAbove ? 'greater-than' : 'less-than', bound);
  return (text) => test(read(text));
}

function completeDate(text: string): string | null {
  const parts = dateParts(text);
  return parts?.year && parts.month && parts.day ? dateText(parts) : null;
}
