// A column's values as a condition has them, and as the user reads them.

import { dateText } from '../../core/dates.js';
import { looksLikeDate } from '../../core/moments.js';
import { strings } from '../../core/strings.js';
import type { Column } from '../../model/column.js';
import { shownMoment } from '../../model/types/date.js';
import type { Operand } from '../../model/where/condition.js';
import { declaredKind, type ValueKind } from '../../model/where/meaning.js';
import { identityOf, isVoid } from '../../model/where/test.js';

/** A column of no type is judged by a few of its values. */
export function kindOf<T>(column: Column<T>): ValueKind {
  const declared = declaredKind(column.definition);
  const examples = declared ? [] : column.examples.flat();
  const areAll = (test: (value: unknown) => boolean) => examples.length > 0 && examples.every(test);
  if (areAll((value) => typeof value === 'number' || typeof value === 'bigint')) return 'number';
  if (areAll((value) => typeof value === 'boolean')) return 'boolean';
  return areAll(looksLikeDate) ? 'date' : (declared ?? 'text');
}

/** Null for a blank, and undefined for what no operand can stand for. A timestamp gives its day. */
export function operandOf<T>(
  column: Column<T>,
  kind: ValueKind,
  value: unknown,
): Operand | null | undefined {
  if (isVoid(value)) return null;
  if (kind !== 'date' && kind !== 'datetime') return identityOf(kind, value);
  const moment = shownMoment(value, column, kind === 'datetime');
  return moment ? dateText(moment.day) : undefined;
}

export function operandText<T>(
  column: Column<T>,
  kind: ValueKind,
  operand: Operand | null,
): string {
  if (operand === null) return strings.noValue;
  if (kind === 'boolean') return operand ? strings.yes : strings.no;
  if (kind === 'number') return column.textOfValue(operand);
  if (kind === 'text') {
    // An object is filtered by its text, which has been through `format` already.
    const isHeldAsText = column.examples.every((value) => typeof value === 'string');
    return (isHeldAsText && column.textOfValue(operand)) || String(operand);
  }
  const isDay = String(operand).length === 10 && column.definition.dateFormat;
  if (isDay && kind === 'date') return column.type.format(operand, column);
  const days = isDay && column.locale.dateFormat({ dateStyle: 'medium', timeZone: 'UTC' });
  return days ? days.format(new Date(operand as string)) : String(operand);
}
