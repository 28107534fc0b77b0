import type { Locale } from '../core/locale.js';
import { convertValue } from './conversion.js';
import { MAX_TABLE_COLUMNS, type FieldDefinition, type FieldValue } from './definition.js';
import { FieldDraft } from './field-draft.js';
import { TYPE_SETTINGS, type FieldResources } from './field-type.js';
import { Field, isBlank } from './field.js';
import {
  linesOf,
  readSetting,
  settingFor,
  settingKeys,
  writeSetting,
  type SettingKey,
} from './settings.js';
import { strings } from './strings.js';
import { rowsOf } from './types/table.js';

export interface DefinitionContext {
  locale: Locale;
  /** For the editors of the settings. */
  resources: FieldResources;
  /** The values that entries have in a field, each once. */
  valuesIn(name: string): string[];
}

/** One field's definition while the user edits it, with a draft for each of its settings. */
export class DefinitionDraft {
  /** Absent for a field that is being added. */
  readonly original: FieldDefinition | undefined;
  /** With every setting that is valid so far. */
  definition: FieldDefinition;
  readonly #start: FieldDefinition;
  readonly #context: DefinitionContext;
  /** Made when the field is first shown. Those of other types are kept, for a change of mind. */
  readonly #drafts = new Map<SettingKey, FieldDraft>();

  constructor(start: FieldDefinition, isNew: boolean, context: DefinitionContext) {
    this.original = isNew ? undefined : start;
    this.definition = this.#start = start;
    this.#context = context;
  }

  get isChanged(): boolean {
    const isChanged = (key: SettingKey) => this.#drafts.get(key)?.isChanged;
    return !this.original || settingKeys(this.definition).some(isChanged);
  }

  /** The drafts of the settings that its type has. Each one's field is named after its setting. */
  settings(): FieldDraft[] {
    return settingKeys(this.definition).map((key) => this.setting(key));
  }

  setting(key: SettingKey): FieldDraft {
    return this.#drafts.get(key) ?? this.#renew(key, this.definition);
  }

  /** Reads the drafts into `definition`. */
  update(name: string): void {
    const next = { ...this.#start, name };
    this.#apply('type', next);
    // Like the type, the format decides which other settings there are.
    if (settingKeys(next).includes('numberFormat')) this.#apply('numberFormat', next);
    const keys = settingKeys(next);
    if (next.type !== this.#start.type) {
      for (const key of [...TYPE_SETTINGS, 'default', 'required'] as const)
        if (!keys.includes(key)) delete next[key];
    }
    for (const key of keys) this.#apply(key, next);
    this.definition = next;
  }

  #apply(key: SettingKey, next: FieldDefinition): void {
    const draft = this.#renew(key, next);
    draft.customProblem = problemWith(key, draft.value, next);
    // What the user has not touched stays exactly as it was given.
    if (!draft.isChanged && next.type === this.#start.type) return;
    const { value, problem } = draft;
    if (problem && key === 'title') return;
    const { fromValue } = settingFor(key, next);
    if (problem || isBlank(value)) writeSetting(next, key, undefined);
    else writeSetting(next, key, fromValue ? fromValue(value) : value);
  }

  /** A setting's editor depends on the others: the default on the choices, say. */
  #renew(key: SettingKey, definition: FieldDefinition): FieldDraft {
    const { locale, resources } = this.#context;
    const { field: settings, toValue } = settingFor(key, key === 'type' ? this.#start : definition);
    const old = this.#drafts.get(key);
    const wanted = { ...settings, name: key };
    if (old && JSON.stringify(old.field.definition) === JSON.stringify(wanted)) return old;
    const field = new Field(wanted, locale, resources);
    const stored = this.#startOf(key, definition);
    const initial = (stored && toValue ? toValue(stored as never) : stored) as FieldValue;
    const draft = old?.rebased(field, initial) ?? new FieldDraft(field, initial);
    this.#drafts.set(key, draft);
    return draft;
  }

  #startOf(key: SettingKey, definition: FieldDefinition): unknown {
    const start = this.#start;
    if (definition.type === start.type) return readSetting(start, key);
    // A field that becomes a choice starts with the values that it already has.
    if (key === 'choices') return this.#context.valuesIn(start.name);
    if (key !== 'default') return readSetting(start, key);
    return convertValue(start.default ?? null, new Field(start), new Field(definition)).value;
  }
}

/** What a setting's own field cannot check. */
function problemWith(key: SettingKey, value: FieldValue, next: FieldDefinition): string | null {
  if (key === 'maximum') {
    const isRating = next.type === 'rating';
    const maximum = typeof value === 'number' ? value : isRating ? 5 : Infinity;
    return maximum < (next.minimum ?? -Infinity) ? strings.limitsCrossed : null;
  }
  if (key === 'columns' && linesOf(value).length > MAX_TABLE_COLUMNS)
    return strings.tooManyColumns(MAX_TABLE_COLUMNS);
  if (key !== 'properties') return null;
  const names = new Set<string>();
  for (const [name, text] of rowsOf(value)) {
    if (!name && text) return strings.unnamedProperty(text);
    if (name && names.has(name)) return strings.duplicateProperty(name);
    names.add(name);
  }
  return null;
}
