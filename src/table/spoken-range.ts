import { strings } from '../core/strings.js';
import { areaOf, cornerOf, lengthOf, perAxis } from './block.js';
import type { TableEngine } from './engine.js';

/** Says how far the range that is being worked on reaches. */
export function announceRange<T>(engine: TableEngine<T>): void {
  const { selector, lines, locale } = engine;
  const block = selector.ranges.at(-1)?.block;
  if (!block) return;
  const [first, last] = [cornerOf(block), perAxis((axis) => block[axis].end - 1)];
  const isOfRows = lengthOf(block.row) > 1 && lengthOf(block.col) === lines.col.count;
  const size = isOfRows || selector.selectsRows ? lengthOf(block.row) : areaOf(block);
  const count = locale.formatCount(size);
  const [from, to] = [first, last].map((cell) =>
    isOfRows ? lines.row.header.label(cell.row)! : engine.nameOf(cell),
  );
  const describe = isOfRows ? strings.selectedRows : strings.selectedCells;
  engine.announce(size > 1 ? describe(count, from, to) : strings.selectedCount(count));
}
