// The settings of a field, themselves described as fields, so that the kit's editors can edit them.

import { FORMATTINGS, MAX_STARS, type FieldDefinition, type FieldValue } from './definition.js';
import { textOf, type TypeSetting } from './field-type.js';
import { fieldType, fieldTypeNames } from './registry.js';
import { strings } from './strings.js';
import { rowsOf } from './types/table.js';

type CommonSetting =
  | 'title'
  | 'type'
  | 'category'
  | 'group'
  | 'description'
  | 'default'
  | 'required'
  | 'hidden'
  | 'properties';

/** These two are options within `numberFormat`. */
type FormatSetting = 'currency' | 'decimals';

export type SettingKey = CommonSetting | TypeSetting | FormatSetting;

export interface Setting {
  /** How it is edited. */
  field: Omit<FieldDefinition, 'name'>;
  /** From and to what the definition holds, where the editor holds something else. */
  toValue?(stored: never): FieldValue;
  fromValue?(value: FieldValue): unknown;
}

const RESULT_TYPES = ['number', 'date', 'datetime'];
const NUMBER_STYLES = ['decimal', 'currency', 'percent'];
const FIRST_CURRENCY = 'USD';
const MOST_DECIMALS = 20;

/** Types whose values are too large, or are computed, have no default to edit. */
const WITHOUT_DEFAULT = ['table', 'image', 'dependent'];

export const linesOf = (value: FieldValue) =>
  textOf(value)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

/** A choice between names, each of which is shown by its label. */
function named(title: string, names: string[], labelOf: (name: string) => string): Setting {
  return {
    field: { title, type: 'choice', choices: names.map(labelOf) },
    toValue: (name: string) => (names.includes(name) ? labelOf(name) : null),
    fromValue: (label) => names.find((name) => labelOf(name) === label),
  };
}

export function typeLabel(name: string): string {
  return fieldTypeNames().includes(name) ? fieldType(name).label() : name;
}

/** The settings that a field of some type has, in the order in which they are shown. */
export function settingKeys({ type, name, numberFormat }: FieldDefinition): SettingKey[] {
  const { settings, ownTab } = fieldType(type);
  const keys: (SettingKey | false)[] = [
    'title',
    'type',
    !ownTab && 'category',
    !ownTab && 'group',
    'description',
    ...settings.flatMap((key): (SettingKey | false)[] =>
      key === 'numberFormat' && numberFormat
        ? [key, numberFormat.style === 'currency' && 'currency', 'decimals']
        : [key],
    ),
    !WITHOUT_DEFAULT.includes(type) && 'default',
    type !== 'dependent' && 'required',
    name !== 'title' && 'hidden',
    'properties',
  ];
  return keys.filter((key) => key !== false);
}

export function readSetting(definition: FieldDefinition, key: SettingKey): unknown {
  const { numberFormat } = definition;
  if (key === 'currency') return numberFormat?.currency?.toUpperCase() ?? FIRST_CURRENCY;
  return (key === 'decimals' ? numberFormat?.maximumFractionDigits : definition[key]) ?? null;
}

/** Undefined takes the setting out. */
export function writeSetting(definition: FieldDefinition, key: SettingKey, value: unknown): void {
  if (key !== 'currency' && key !== 'decimals') {
    if (value === undefined) Reflect.deleteProperty(definition, key);
    else Reflect.set(definition, key, value);
    return;
  }
  const options =
    key === 'currency'
      ? { currency: value ?? FIRST_CURRENCY }
      : { minimumFractionDigits: value, maximumFractionDigits: value };
  const given = Object.entries({ ...definition.numberFormat, ...options });
  definition.numberFormat = Object.fromEntries(given.filter(([, option]) => option !== undefined));
}

export function settingFor(key: SettingKey, definition: FieldDefinition): Setting {
  const title = strings[`${key}Setting`];
  const plain = (type: string, more?: Partial<FieldDefinition>) => ({
    field: { title, type, ...more },
  });
  switch (key) {
    case 'title':
      return plain('text', { required: true, description: strings.nameHelp(definition.name) });
    case 'type': {
      const setting = named(title, [...new Set([...fieldTypeNames(), definition.type])], typeLabel);
      return { ...setting, field: { ...setting.field, required: true } };
    }
    case 'category':
      return plain('text', { completion: true });
    case 'group':
      return plain('text', { completion: true, description: strings.groupHelp });
    case 'description':
      return plain('text');
    case 'template':
      return plain('text', { required: true, description: strings.templateHelp });
    case 'resultType':
      return named(title, RESULT_TYPES, typeLabel);
    case 'formatting':
      return named(title, FORMATTINGS.slice(1), (name) => strings[`${name as 'title'}Formatting`]);
    case 'minimum':
    case 'maximum': {
      const stars = { integer: true, minimum: key === 'minimum' ? 0 : 1, maximum: MAX_STARS };
      return plain('number', definition.type === 'rating' ? stars : {});
    }
    case 'numberFormat': {
      const { currency = FIRST_CURRENCY, ...options } = definition.numberFormat ?? {};
      const styles = [...NUMBER_STYLES, ...(options.unit ? ['unit'] : [])];
      const { field, toValue, fromValue } = named(
        title,
        styles,
        (name) => strings[`${name as 'unit'}Style`],
      );
      return {
        field,
        toValue: ({ style = 'decimal' }: Intl.NumberFormatOptions) => toValue!(style as never),
        fromValue(label) {
          const style = fromValue!(label);
          return { ...options, style, ...(style === 'currency' && { currency }) };
        },
      };
    }
    case 'currency': {
      const codes = [...Intl.supportedValuesOf('currency'), readSetting(definition, key) as string];
      return plain('choice', { required: true, choices: [...new Set(codes)] });
    }
    case 'decimals':
      return plain('number', { integer: true, minimum: 0, maximum: MOST_DECIMALS });
    case 'maxLength':
      return plain('number', { integer: true, minimum: 1 });
    case 'choices':
      return {
        ...plain('paragraph', { required: true, description: strings.choicesHelp }),
        toValue: (choices: string[]) => choices.join('\n'),
        fromValue: (value) => [...new Set(linesOf(value))],
      };
    case 'columns':
      return {
        ...plain('paragraph', { description: strings.columnsHelp }),
        toValue: (columns: string[]) =>
          columns.map((heading, index) => heading || strings.column(index + 1)).join('\n'),
        fromValue: linesOf,
      };
    case 'default': {
      const { choices, minimum, maximum, maxLength, integer, multiple, numberFormat } = definition;
      return plain(definition.type, {
        choices,
        minimum,
        maximum,
        maxLength,
        integer,
        multiple,
        numberFormat,
      });
    }
    case 'properties':
      return {
        ...plain('table', {
          columns: [strings.propertyName, strings.propertyValue],
          fixedColumns: true,
        }),
        toValue: (properties: Record<string, string>) => Object.entries(properties),
        fromValue: (value) =>
          Object.fromEntries(
            rowsOf(value).flatMap(([name, text = '']) => (name ? [[name, text]] : [])),
          ),
      };
    default:
      return plain('checkbox');
  }
}
