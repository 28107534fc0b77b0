// Conditions in words.

import { strings } from '../../core/strings.js';
import type { ColumnSet } from '../../model/column-set.js';
import { keysIn, membersOf, termsOf } from '../../model/where/condition.js';
import type { Comparison, Condition } from '../../model/where/condition.js';
import { kindOf, operandText } from './operands.js';

const MOST_NAMED = 3;

/** Terms that are shown, and removed, together. */
export interface Chip {
  /** The column that they are about, if there is only one. */
  key: string | undefined;
  terms: Condition[];
  text: string;
}

type Columns<T> = Pick<ColumnSet<T>, 'withKey'>;

/** One for each column, and one for each term that is about several. */
export function chipsOf<T>(where: Condition | null, columns: Columns<T>): Chip[] {
  const groups = new Map<string | Condition, Condition[]>();
  for (const term of termsOf(where)) {
    const keys = keysIn(term);
    const owner = keys.length === 1 ? keys[0] : term;
    groups.set(owner, [...(groups.get(owner) ?? []), term]);
  }
  return Array.from(groups, ([owner, terms]) => ({
    key: typeof owner === 'string' ? owner : undefined,
    terms,
    text: describe({ all: terms }, columns),
  }));
}

export function describe<T>(condition: Condition, columns: Columns<T>): string {
  let lastKey: string | undefined;
  const inWords = (part: Condition, isInner: boolean): string => {
    if ('key' in part) {
      // A column is named once for a run of comparisons.
      const label = part.key === lastKey ? '' : `${columns.withKey(part.key)?.label ?? part.key} `;
      lastKey = part.key;
      return label + predicateOf(part, columns);
    }
    const members = membersOf(part);
    if (members.length === 0) return 'all' in part ? strings.either : strings.noMatches;
    if (members.length === 1) return inWords(members[0], isInner);
    const text = members
      .map((member) => inWords(member, true))
      .join(` ${'all' in part ? strings.and : strings.or} `);
    return isInner ? `(${text})` : text;
  };
  return inWords(condition, false);
}

function predicateOf<T>({ key, op, value }: Comparison, columns: Columns<T>): string {
  const column = columns.withKey(key);
  const kind = column ? kindOf(column) : 'text';
  if (op === 'not-equals' && typeof value === 'boolean') [op, value] = ['equals', !value];
  const operator = strings.operator(op, kind.startsWith('date'));
  if (value === undefined) return operator;
  if (/contains|with/.test(op)) return `${operator} “${String(value)}”`;
  const operands = [value].flat();
  // To name all but one would take no less room.
  const named = operands.length > MOST_NAMED + 1 ? operands.slice(0, MOST_NAMED) : operands;
  const texts = named.map((each) => (column ? operandText(column, kind, each) : String(each)));
  const rest = operands.length - named.length;
  const more = rest > 0 ? ` ${strings.andMore(column?.locale.formatCount(rest) ?? `${rest}`)}` : '';
  return `${operator} ${texts.join(op === 'between' ? ` ${strings.and} ` : ', ') || '–'}${more}`;
}
