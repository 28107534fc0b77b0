import { clamp, type Point, type Rect, type Size } from '../core/geometry.js';

export type Arrangement = 'left-to-right' | 'top-to-bottom';

/** The names of the axis that a line runs along, and of the one that lines follow each other on. */
export function axesOf(arrangement: Arrangement) {
  return arrangement === 'left-to-right'
    ? ({ along: 'x', length: 'width', across: 'y', thickness: 'height' } as const)
    : ({ along: 'y', length: 'height', across: 'x', thickness: 'width' } as const);
}

export interface GridSettings {
  arrangement: Arrangement;
  tile: Size;
  spacing: number;
  /** The length of a line. */
  room: number;
  /** Whether to share the room that is left over among the gaps. */
  spreads: boolean;
}

/** Equal tiles in lines. All of it is arithmetic, whatever their number. */
export class Grid {
  readonly perLine: number;
  readonly pitch: Point = { x: 0, y: 0 };
  readonly #start: Point;
  readonly #axes: ReturnType<typeof axesOf>;

  constructor(readonly settings: GridSettings) {
    const { arrangement, tile, spacing, room, spreads } = settings;
    const { along, length, across, thickness } = (this.#axes = axesOf(arrangement));
    this.perLine = Math.max(1, Math.floor((room - spacing) / (tile[length] + spacing)));
    const shared = Math.floor((room - this.perLine * tile[length]) / (this.perLine + 1));
    const gap = spreads ? Math.max(spacing, shared) : spacing;
    this.pitch[along] = tile[length] + gap;
    this.pitch[across] = tile[thickness] + spacing;
    this.#start = { x: spacing, y: spacing, [along]: gap };
  }

  rectOf(cell: number): Rect {
    const [inLine, line] = [cell % this.perLine, Math.floor(cell / this.perLine)];
    const isUpright = this.#axes.along === 'x';
    const { width, height } = this.settings.tile;
    return {
      x: this.#start.x + (isUpright ? inLine : line) * this.pitch.x,
      y: this.#start.y + (isUpright ? line : inLine) * this.pitch.y,
      width,
      height,
    };
  }

  /** The size of the contents that so many cells take. */
  extentOf(count: number): Size {
    const { along, length, across, thickness } = this.#axes;
    const { tile, spacing } = this.settings;
    const extent = { width: 0, height: 0 };
    if (count === 0) return extent;
    extent[length] = this.rectOf(Math.min(count, this.perLine) - 1)[along] + tile[length] + spacing;
    extent[thickness] = this.rectOf(count - 1)[across] + tile[thickness] + spacing;
    return extent;
  }

  /** The cells that a rectangle touches, as a range for each line. */
  *cellsIn(rect: Rect, count: number): Generator<[start: number, end: number]> {
    const { along, length, across, thickness } = this.#axes;
    const [first, end] = this.#span(rect, along, length, this.perLine);
    const [firstLine, endLine] = this.#span(
      rect,
      across,
      thickness,
      Math.ceil(count / this.perLine),
    );
    for (let line = firstLine; line < endLine; line++) {
      const start = line * this.perLine;
      if (first < end && start + first < count) yield [start + first, Math.min(start + end, count)];
    }
  }

  nearestCell(point: Point, count: number): number {
    const { along, across } = this.#axes;
    const step = (axis: 'x' | 'y') =>
      Math.max(0, Math.floor((point[axis] - this.#start[axis]) / this.pitch[axis]));
    return Math.min(
      step(across) * this.perLine + Math.min(step(along), this.perLine - 1),
      count - 1,
    );
  }

  #span(rect: Rect, axis: 'x' | 'y', size: 'width' | 'height', limit: number): [number, number] {
    const from = rect[axis] - this.#start[axis];
    const first = Math.floor((from - this.settings.tile[size]) / this.pitch[axis]) + 1;
    return [
      clamp(first, 0, limit),
      clamp(Math.ceil((from + rect[size]) / this.pitch[axis]), 0, limit),
    ];
  }
}

/** Lays out items of any sizes in lines, as words in a paragraph. */
export function flow(sizes: readonly Size[], { arrangement, spacing, room }: GridSettings): Rect[] {
  const { along, length, across, thickness } = axesOf(arrangement);
  const next = { x: spacing, y: spacing };
  let thickest = 0;
  return sizes.map((size) => {
    if (thickest > 0 && next[along] + size[length] + spacing > room) {
      next[along] = spacing;
      next[across] += thickest + spacing;
      thickest = 0;
    }
    const rect = { ...next, width: size.width, height: size.height };
    next[along] += size[length] + spacing;
    thickest = Math.max(thickest, size[thickness]);
    return rect;
  });
}
