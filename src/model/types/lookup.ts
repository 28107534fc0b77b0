import { warnOnce } from '../../core/report.js';
import { registeredTypes, type ColumnType } from '../column-type.js';
import { checkboxType } from './checkbox.js';
import { dateTimeType, dateType } from './date.js';
import { numberType } from './number.js';
import { textType, untyped } from './text.js';

/** The types that need no field kit. */
export const BUILT_IN_TYPES: ReadonlyMap<string, ColumnType> = new Map([
  ['text', textType],
  ['number', numberType],
  ['date', dateType],
  ['datetime', dateTimeType],
  ['checkbox', checkboxType],
]);

/** A name that nobody has registered behaves as text. */
export function columnType(name: string | undefined): ColumnType {
  const parts = registeredTypes.get(name || 'text');
  // A type that writes or reads values in its own way is edited and copied in that way too.
  if (parts?.format ?? parts?.parse)
    return { ...textType, editText: undefined, sheetKind: undefined, ...parts };
  const builtIn = name ? BUILT_IN_TYPES.get(name) : untyped;
  if (parts) return { ...(name ? textType : untyped), ...parts };
  if (builtIn) return builtIn;
  const names = new Set([...BUILT_IN_TYPES.keys(), ...registeredTypes.keys()]);
  warnOnce(
    `The column type "${name}" is unknown, so its values are treated as text. ` +
      `The types are ${[...names].join(', ')}. ` +
      'Import coll-widgets/fields or call registerColumnType before you set the columns.',
  );
  return textType;
}

/** Whether a type takes a number as its own sort key. */
export function sortsBareNumbers({ sortKey }: ColumnType): boolean {
  return sortKey === numberType.sortKey || sortKey === textType.sortKey;
}

/** Whether a type shows a number as its digits and nothing else, unless it has a `numberFormat`. */
export function showsBareNumbers({ format }: ColumnType): boolean {
  return format === numberType.format || format === textType.format;
}
