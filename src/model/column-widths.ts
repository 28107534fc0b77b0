import { expectSize, refuse } from '../core/expect.js';
import type { ColumnDefinition } from './column.js';

type Widths = Pick<ColumnDefinition, 'width' | 'minWidth' | 'maxWidth'>;

/** 2 for `2fr`. Undefined for any other width. */
export function shareIn({ width }: Widths): number | undefined {
  return (typeof width === 'string' && Number(/^(\d*\.?\d+)fr$/.exec(width)?.[1])) || undefined;
}

export function expectWidths(name: string, definition: Widths): void {
  const { width, minWidth = 0, maxWidth } = definition;
  if (typeof width === 'string') {
    if (!shareIn(definition)) refuse(`${name}.width`, 'a number, or shares such as "2fr"', width);
  } else if (width !== undefined) {
    expectSize(`${name}.width`, width);
  }
  expectSize(`${name}.minWidth`, minWidth);
  if (maxWidth !== undefined) expectSize(`${name}.maxWidth`, maxWidth, minWidth);
}
