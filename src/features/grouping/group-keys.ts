import { firstErrorReporter } from '../../core/report.js';
import { sortKeyOf } from '../../core/sort/order.js';
import { strings } from '../../core/strings.js';
import type { Column } from '../../model/column.js';
import type { Heading } from '../../model/tree/node.js';

/** Past this many, a column's values are taken not to repeat. */
const MOST_REMEMBERED = 50_000;

export function blankHeading(): Heading {
  return { value: null, label: strings.noValue };
}

/** What tells a group from its siblings. That is its label, and for the blank group nothing. */
export function idOf({ value, label }: Heading): string {
  return value === null ? '' : label;
}

/** Gives a record's groups in one column. There is always at least one. */
export type HeadingReader<T> = (record: T) => readonly Heading[];

export function headingReader<T>(column: Column<T>): HeadingReader<T> {
  const fail = firstErrorReporter();
  const blank = [blankHeading()];
  const known = new Map<unknown, readonly Heading[]>();
  // Unless `format` may look at the record, a value alone decides its groups.
  const isRemembered = (column.definition.format?.length ?? 1) === 1;
  const headingsOf = (record: T, value: unknown) => {
    const parts = column.type.groups?.(value, column) ?? (Array.isArray(value) ? value : null);
    const found = new Map<string, Heading>();
    for (const part of parts ?? [value]) {
      if (sortKeyOf(part) === null) continue;
      const ofPart = () => (typeof part === 'string' ? part : column.type.format(part, column));
      const label = parts ? ofPart() : column.text(record);
      found.set(label, { value: part, label });
    }
    return found.size > 0 ? [...found.values()] : blank;
  };
  return (record) => {
    try {
      const value = column.value(record);
      let headings = known.get(value);
      if (headings) return headings;
      headings = headingsOf(record, value);
      if (isRemembered && Object(value) !== value && known.size < MOST_REMEMBERED)
        known.set(value, headings);
      return headings;
    } catch (error) {
      fail(error);
      return blank;
    }
  };
}
