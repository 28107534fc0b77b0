import type { Range } from '../core/geometry.js';
import { matcherFor } from '../core/text-match.js';
import type { FieldValue } from './definition.js';
import { textOf } from './field-type.js';
import type { Field } from './field.js';

const MAX_SUGGESTIONS = 50;

/** Which of several values the caret is in, without the blanks before it. */
export function partAt(field: Field, text: string, caret: number): Range {
  if (!field.isMultiple) return { start: 0, end: text.length };
  const end = `${text};`.indexOf(';', caret);
  const part = text.slice(0, end).split(';').at(-1)!;
  return { start: end - part.trimStart().length, end };
}

/** The text with the value at the caret replaced, and where the caret goes. */
export function replacePart(field: Field, text: string, caret: number, part: string) {
  const { start, end } = partAt(field, text, caret);
  const before = text.slice(0, start).replace(/;$/, '; ') + part;
  return { text: before + text.slice(end), caret: before.length };
}

/** The values that other entries have, gathered once and searched as the user types. */
export class Completion {
  readonly #field: Field;
  readonly #known: string[];

  constructor(field: Field) {
    this.#field = field;
    const known = new Set<string>();
    for (const value of field.resources.completions?.(field.name) ?? []) {
      const parts: readonly FieldValue[] = Array.isArray(value) ? value : [value ?? null];
      for (const part of parts) known.add(textOf(part).trim());
    }
    known.delete('');
    this.#known = [...known].sort(field.locale.collate);
  }

  /** Those that start with the value at the caret, then those that contain it. */
  suggest(text: string, caret: number): string[] {
    const { start, end } = partAt(this.#field, text, caret);
    const typed = text.slice(start, end).trim();
    const present = (this.#field.isMultiple ? text.split(';') : [text]).map((part) => part.trim());
    const found = new Set<string>();
    for (const mode of ['begins-with', 'contains'] as const) {
      const matches = matcherFor(typed, mode);
      for (const value of this.#known) {
        if (found.size === MAX_SUGGESTIONS) break;
        if (matches(value) && !present.includes(value)) found.add(value);
      }
    }
    return [...found];
  }
}
