import { matcherFor } from '../core/text-match.js';
import type { FieldValue } from './definition.js';
import { textOf } from './field-type.js';
import type { Field } from './field.js';
import { partAt } from './typed-parts.js';

const MAX_SUGGESTIONS = 50;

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
