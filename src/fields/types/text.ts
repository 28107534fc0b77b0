import { dateParts, dateText } from '../../core/dates.js';
import type { FieldDefinition, FieldValue, Formatting } from '../definition.js';
import { baseType, textOf, type FieldContext, type FieldType } from '../field-type.js';
import { capitalize, formatName, formatTitle, splitArticle } from '../formatting.js';
import { completeIsbn, hyphenateIsbn, isbnKey, isbnProblem, isbnWarning } from '../isbn.js';
import { strings } from '../strings.js';

/** Free text that holds a date is shown as a whole one. */
function formatDateText(text: string): string {
  const parts = dateParts(text);
  if (!parts) return text;
  const { year, month, day } = parts;
  return dateText({ year: year || new Date().getFullYear(), month: month || 1, day: day || 1 });
}

const FORMATTERS: Record<Formatting, (text: string) => string> = {
  none: (text) => text,
  capitalized: capitalize,
  title: formatTitle,
  name: formatName,
  date: formatDateText,
};

export function formatText(text: string, { formatting = 'none' }: FieldDefinition): string {
  return FORMATTERS[formatting](text);
}

export function textKey(text: string, definition: FieldDefinition): string {
  if (definition.formatting === 'title') return splitArticle(text)[1].toLowerCase();
  return formatText(text, definition);
}

function validateText(value: FieldValue, { definition: { maxLength } }: FieldContext) {
  if (typeof value === 'object') return strings.wrongKind;
  if (maxLength === undefined) return null;
  const { length } = [...String(value)];
  return length > maxLength ? strings.tooLong(maxLength, length) : null;
}

const isIsbn = ({ definition }: FieldContext) => definition.name === 'isbn';

export const textType: FieldType = {
  ...baseType,
  label: () => strings.textType,
  settings: ['formatting', 'maxLength', 'multiple', 'completion', 'groupable'],
  parse: (text, context) => ({ value: isIsbn(context) ? completeIsbn(text) : text }),
  validate: (value, context) =>
    validateText(value, context) ?? (isIsbn(context) ? isbnProblem(textOf(value)) : null),
  warning: (value, context) => (isIsbn(context) ? isbnWarning(textOf(value)) : null),
  format: (value, context) =>
    isIsbn(context) ? hyphenateIsbn(textOf(value)) : formatText(textOf(value), context.definition),
  sortKey: (value, context) =>
    isIsbn(context) ? isbnKey(textOf(value)) : textKey(textOf(value), context.definition),
};

export const paragraphType: FieldType = {
  ...baseType,
  label: () => strings.paragraphType,
  settings: ['maxLength', 'dialog'],
  ownTab: true,
  validate: validateText,
};

/** Any address may be stored. Whether it becomes a link is decided where it is shown. */
export const urlType: FieldType = {
  ...baseType,
  label: () => strings.urlType,
  settings: ['relative', 'groupable'],
  parse: (text) => ({ value: text.trim() }),
  validate: (value) => (typeof value === 'string' ? null : strings.wrongKind),
};

export const imageType: FieldType = { ...urlType, label: () => strings.imageType, settings: [] };

/** `FieldSet` computes the value. */
export const dependentType: FieldType = {
  ...baseType,
  label: () => strings.dependentType,
  settings: ['template', 'resultType', 'formatting', 'groupable'],
  parse: () => ({ problem: strings.computed }),
  format: (value, { definition }) => formatText(textOf(value), definition),
  sortKey: (value, { definition }) => textKey(textOf(value), definition),
};
