import type { Range } from '../core/geometry.js';

export type Axis = 'row' | 'col';

export const AXES: readonly Axis[] = ['row', 'col'];

export const ACROSS = { row: 'col', col: 'row' } as const;

export interface Cell {
  row: number;
  col: number;
}

/** A rectangle of cells. */
export type Block = Record<Axis, Range>;

export function perAxis<V>(make: (axis: Axis) => V): Record<Axis, V> {
  return { row: make('row'), col: make('col') };
}

/** The block that has two cells at opposite corners. */
export function blockOf(a: Cell, b = a): Block {
  return perAxis((axis) => ({
    start: Math.min(a[axis], b[axis]),
    end: Math.max(a[axis], b[axis]) + 1,
  }));
}

export function cornerOf(block: Block): Cell {
  return { row: block.row.start, col: block.col.start };
}

export function isSameCell(a: Cell, b: Cell): boolean {
  return a.row === b.row && a.col === b.col;
}

export function isSameBlock(a: Block, b: Block): boolean {
  return AXES.every((axis) => a[axis].start === b[axis].start && a[axis].end === b[axis].end);
}

export function lengthOf({ start, end }: Range): number {
  return end - start;
}

export function areaOf(block: Block): number {
  return lengthOf(block.row) * lengthOf(block.col);
}

export function within({ start, end }: Range, index: number): boolean {
  return index >= start && index < end;
}

export function holds(block: Block, row: number, col: number): boolean {
  return within(block.row, row) && within(block.col, col);
}

export function overlaps(a: Block, b: Block): boolean {
  return AXES.every((axis) => a[axis].start < b[axis].end && b[axis].start < a[axis].end);
}

export function hullOf(a: Block, b: Block): Block {
  return perAxis((axis) => ({
    start: Math.min(a[axis].start, b[axis].start),
    end: Math.max(a[axis].end, b[axis].end),
  }));
}

/** What is left of a block around a hole: at most four blocks. */
export function subtract(block: Block, hole: Block): Block[] {
  if (!overlaps(block, hole)) return [block];
  const row = {
    start: Math.max(block.row.start, hole.row.start),
    end: Math.min(block.row.end, hole.row.end),
  };
  return [
    { row: { start: block.row.start, end: row.start }, col: block.col },
    { row, col: { start: block.col.start, end: hole.col.start } },
    { row, col: { start: hole.col.end, end: block.col.end } },
    { row: { start: row.end, end: block.row.end }, col: block.col },
  ].filter((part) => lengthOf(part.row) > 0 && lengthOf(part.col) > 0);
}

/** Lines inserted inside a range widen it. */
export function afterInsertion({ start, end }: Range, at: number, count: number): Range {
  return { start: start < at ? start : start + count, end: end <= at ? end : end + count };
}

export function afterRemoval({ start, end }: Range, at: number, count: number): Range {
  const moved = (edge: number) => (edge <= at ? edge : Math.max(at, edge - count));
  return { start: moved(start), end: moved(end) };
}
