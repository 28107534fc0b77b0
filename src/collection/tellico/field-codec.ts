// Between a field definition and the attributes and props of a <field> element.

import { isSameValue } from '../../core/same-value.js';
import { clamp } from '../../core/geometry.js';
import { expectDefinition, MAX_TABLE_COLUMNS } from '../../fields/definition.js';
import { isBlank } from '../../fields/field.js';
import { Field, type FieldDefinition } from '../../fields/headless.js';
import {
  DERIVED_FLAG,
  FIELD_CODES,
  FLAGS,
  FORMATS,
  RETIRED_CODES,
  SETTINGS_PROP,
} from './codes.js';

export interface FieldMarkup {
  attributes: Record<string, string | undefined>;
  props: Map<string, string>;
}

const FLAG_NAMES = Object.keys(FLAGS) as (keyof typeof FLAGS)[];
const FORMATTED_TYPES = ['text', 'table'];
const OWN_TAB_TYPES = ['paragraph', 'table', 'image'];

export function isKnownTypeCode(code: number): boolean {
  return [...FIELD_CODES.values(), ...Object.values(RETIRED_CODES)].includes(code);
}

export function decodeField({ attributes, props: given }: FieldMarkup): FieldDefinition {
  const props = new Map([...given].filter(([, value]) => value));
  const take = (key: string) => {
    const value = props.get(key);
    props.delete(key);
    return value;
  };
  const { name = '', title = name, category, description, allowed = '' } = attributes;
  const [code, flags] = [Number(attributes.type ?? 1), Number(attributes.flags ?? 0)];
  const type = typeOf(code);
  const field: FieldDefinition = { name, title, type };

  if (category) field.category = category;
  if (description) field.description = description;
  for (const flag of FLAG_NAMES) if (flags & FLAGS[flag]) field[flag] = true;
  if (code === RETIRED_CODES.readOnly) field.readOnly = true;
  const formatting = FORMATS[Number(attributes.format ?? 4)] ?? 'none';
  if (formatting !== 'none' && FORMATTED_TYPES.includes(type)) field.formatting = formatting;

  if (type === 'choice') {
    field.choices = allowed.split(';').flatMap((choice) => choice.trim() || []);
  } else if (type === 'table') {
    // Every table has this flag, and our tables do not need it.
    delete field.multiple;
    const stated = Math.trunc(Number(take('columns'))) || 1;
    const length = code === RETIRED_CODES.twoColumnTable ? 2 : clamp(stated, 1, MAX_TABLE_COLUMNS);
    field.columns = Array.from({ length }, (_, index) => take(`column${index + 1}`) ?? '');
  } else if (type === 'rating') {
    for (const key of ['minimum', 'maximum'] as const) {
      if (/^\d{1,9}$/.test(props.get(key) ?? '')) field[key] = Number(take(key));
    }
  } else if (type === 'url' && props.get('relative') === 'true') {
    field.relative = Boolean(take('relative'));
  }
  if (props.has('default')) field.default = new Field(field).fromText(take('default')!);

  if (flags & DERIVED_FLAG || code === RETIRED_CODES.dependent) {
    field.type = 'dependent';
    if (type !== 'text') field.resultType = type;
    const isDescribed = !props.has('template') && description?.includes('%');
    field.template = isDescribed ? description : (take('template') ?? '');
    if (isDescribed) delete field.description;
  }

  const settings = settingsFrom(props.get(SETTINGS_PROP), field);
  if (settings) props.delete(SETTINGS_PROP);
  if (props.size > 0) field.properties = Object.fromEntries(props);
  const whole = { ...field, ...settings, name };
  // The field had no category. The one that it was written with stays only if someone changed it.
  if (whole.category === '') {
    if (category && category !== usualCategory(whole)) whole.category = category;
    else delete whole.category;
  }
  return whole;
}

export function encodeField(field: FieldDefinition): FieldMarkup {
  const markup = tellicoMarkup(field);
  // Whatever would not come back from that is ours alone, and goes into one prop that Tellico keeps.
  const survivor: Record<string, unknown> = { formatting: 'none', ...decodeField(markup) };
  const lost = Object.entries(field).filter(
    ([key, value]) => key !== 'properties' && !isBlank(value) && !isSameValue(value, survivor[key]),
  );
  if (!field.category) lost.push(['category', '']);
  if (lost.length > 0) markup.props.set(SETTINGS_PROP, JSON.stringify(Object.fromEntries(lost)));
  return markup;
}

function tellicoMarkup(field: FieldDefinition): FieldMarkup {
  const isDerived = field.type === 'dependent';
  // Tellico would drop several values of a choice, since together they are none of its choices.
  const ownType = field.type === 'choice' && field.multiple ? 'text' : field.type;
  const type = isDerived ? (field.resultType ?? 'text') : ownType;
  const props = new Map(Object.entries(field.properties ?? {}));
  const set = (key: string, value: string | number | undefined) =>
    isBlank(value) || props.set(key, String(value));

  let flags = isDerived ? DERIVED_FLAG : 0;
  for (const flag of FLAG_NAMES) if (field[flag]) flags |= FLAGS[flag];
  if (type === 'table') {
    flags |= FLAGS.multiple;
    set('columns', field.columns?.length || 1);
    field.columns?.forEach((heading, index) => set(`column${index + 1}`, heading));
  } else if (type === 'rating') {
    set('minimum', field.minimum);
    set('maximum', field.maximum);
  } else if (type === 'url' && field.relative) {
    set('relative', 'true');
  }
  if (isDerived) set('template', field.template);
  set('default', new Field(field).toText(field.default));

  const formatting = FORMATTED_TYPES.includes(type) ? (field.formatting ?? 'none') : 'none';
  const attributes = {
    name: field.name,
    title: field.title || field.name,
    category: field.category || usualCategory(field),
    type: String(FIELD_CODES.get(type) ?? 1),
    flags: String(flags),
    format: String(FORMATS.indexOf(type === 'date' ? 'date' : formatting)),
    allowed: type === 'choice' ? field.choices?.join(';') : undefined,
    description: field.description,
  };
  return { attributes, props };
}

/** Tellico's editor has no place for a field without a category. */
function usualCategory({ name, title, type }: FieldDefinition): string {
  return OWN_TAB_TYPES.includes(type) ? title || name : 'General';
}

function typeOf(code: number): string {
  if (code === RETIRED_CODES.twoColumnTable) return 'table';
  return [...FIELD_CODES].find(([, known]) => known === code)?.[0] ?? 'text';
}

/** Null if the prop is absent or unusable; then it is kept like any other unknown prop. */
function settingsFrom(json: string | undefined, field: FieldDefinition): object | null {
  try {
    const settings: unknown = JSON.parse(json ?? 'null');
    if (typeof settings !== 'object' || !settings || Array.isArray(settings)) return null;
    expectDefinition({ ...field, ...settings });
    return settings;
  } catch {
    return null;
  }
}
