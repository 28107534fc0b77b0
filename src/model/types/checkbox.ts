import { strings } from '../../core/strings.js';
import { fold } from '../../core/text-match.js';
import { patternFor, type ColumnType } from '../column-type.js';
import { showValue } from './shown.js';

/** The ways in which databases and files spell no and yes. */
const SPELLINGS = [
  ['false', 'true'],
  ['0', '1'],
  ['no', 'yes'],
  ['n', 'y'],
  ['f', 't'],
  ['off', 'on'],
];

/** Null for a value that says neither yes nor no. */
export function booleanOf(value: unknown): boolean | null {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'object' || value === undefined) return null;
  const word = String(value).trim().toLowerCase();
  const pair = SPELLINGS.find((words) => words.includes(word));
  return pair ? word === pair[1] : null;
}

export function isChecked(value: unknown): boolean {
  return booleanOf(value) ?? Boolean(value);
}

function readAnswer(text: string): boolean | null {
  const word = fold(text.trim());
  if (['x', '✓', fold(strings.yes)].includes(word)) return true;
  return word === fold(strings.no) ? false : booleanOf(word);
}

/** Says `answer` in the way of `pattern`: as a boolean, as 0 or 1, or as a word in the same case. */
function spelledLike(pattern: unknown, answer: boolean): unknown {
  if (typeof pattern === 'number') return Number(answer);
  if (typeof pattern === 'bigint') return BigInt(answer);
  if (typeof pattern !== 'string') return answer;
  const lower = pattern.trim().toLowerCase();
  const word = SPELLINGS.find((words) => words.includes(lower))![+answer];
  if (pattern === pattern.toUpperCase()) return word.toUpperCase();
  return pattern === lower ? word : word[0].toUpperCase() + word.slice(1);
}

export const checkboxType: ColumnType = {
  align: 'center',
  format: (value, { locale }) => showValue(value, locale),
  parse(text, context, previous) {
    if (!text.trim()) return { value: null };
    const answer = readAnswer(text);
    if (answer === null) return { problem: strings.notYesOrNo(text) };
    const pattern = patternFor(previous, context, (value) => booleanOf(value) !== null, 'boolean');
    return { value: spelledLike(pattern, answer) };
  },
  // A blank shows as an empty box, so it sorts with those.
  sortKey: (value) => Number(isChecked(value)),
  sheetKind: () => 'boolean',
};
