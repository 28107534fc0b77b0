import { fold } from '../../core/text-match.js';
import type { FieldValue } from '../definition.js';
import { baseType, textOf, type FieldType } from '../field-type.js';
import { strings } from '../strings.js';

export const choiceType: FieldType = {
  ...baseType,
  label: () => strings.choiceType,
  settings: ['choices', 'multiple', 'groupable'],
  parse(text, { definition: { choices = [] } }) {
    if (choices.includes(text)) return { value: text };
    const alike = choices.filter((choice) => fold(choice) === fold(text.trim()));
    return alike.length === 1 ? { value: alike[0] } : { problem: strings.notAChoice(text) };
  },
  validate: (value, { definition }) =>
    definition.choices?.includes(value as string) ? null : strings.notAChoice(textOf(value)),
};

function booleanOf(text: string): boolean | null {
  const word = fold(text.trim());
  if (['true', 'yes', '1', 'x', '✓', fold(strings.yes)].includes(word)) return true;
  return ['false', 'no', '0', fold(strings.no)].includes(word) ? false : null;
}

function formatCheck(value: FieldValue): string {
  if (typeof value !== 'boolean') return textOf(value);
  return value ? strings.yes : strings.no;
}

export const checkboxType: FieldType = {
  ...baseType,
  label: () => strings.checkboxType,
  align: 'center',
  parse(text) {
    const value = booleanOf(text);
    return value === null ? { problem: strings.notYesOrNo(text) } : { value };
  },
  validate: (value) => (typeof value === 'boolean' ? null : strings.notYesOrNo(textOf(value))),
  format: formatCheck,
  fromText: (text) => booleanOf(text) ?? text,
  sortKey: (value) => (typeof value === 'boolean' ? Number(value) : textOf(value)),
};
