// Where the arrow and page keys lead in an icon view.
import type { Rect, Size } from '../core/geometry.js';
import { axesOf } from './grid.js';
import type { Placer } from './placer.js';

const ARROWS: Record<string, readonly ['x' | 'y', 1 | -1] | undefined> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowUp: ['y', -1],
  ArrowDown: ['y', 1],
};

export const directionOf = (key: string) => ARROWS[key];

const middleOf = ({ x, y, width, height }: Rect) => ({ x: x + width / 2, y: y + height / 2 });

export function rowAfterKey<T>(
  placer: Placer<T>,
  row: number,
  key: string,
  count: number,
  viewport: Size,
): number | null {
  const { perLine, pitch, settings } = placer.grid;
  const { along, across, thickness } = axesOf(settings.arrangement);
  const isPage = key === 'PageUp' || key === 'PageDown';
  const [axis, sign] = isPage ? [across, key === 'PageUp' ? -1 : 1] : (ARROWS[key] ?? []);
  if (!axis || !sign) return null;
  const steps = isPage ? Math.max(1, Math.floor(viewport[thickness] / pitch[across])) : 1;

  if (!placer.isRegular) {
    for (let step = 0; step < steps; step++) row = neighbourOf(placer, row, axis, sign);
    return row;
  }
  if (axis === along) return Math.min(Math.max(row + sign, 0), count - 1);
  const line = Math.floor(row / perLine);
  const lines = Math.min(steps, sign < 0 ? line : Math.floor((count - 1) / perLine) - line);
  return Math.min(row + sign * lines * perLine, count - 1);
}

/** The nearest item in a direction, where straying to the side counts double. It looks ever further. */
function neighbourOf<T>(placer: Placer<T>, row: number, axis: 'x' | 'y', sign: number): number {
  const [side, length] = axis === 'x' ? (['y', 'width'] as const) : (['x', 'height'] as const);
  const from = middleOf(placer.rectOf(row));
  const { width, height } = placer.extent;
  for (let reach = 256; ; reach *= 4) {
    const area = { x: from.x - reach, y: from.y - reach, width: 2 * reach, height: 2 * reach };
    area[length] = reach;
    if (sign > 0) area[axis] = from[axis];
    let best = { row, cost: Infinity };
    for (const candidate of placer.rowsIn(area)) {
      const to = middleOf(placer.rectOf(candidate));
      const ahead = (to[axis] - from[axis]) * sign;
      const cost = ahead + 2 * Math.abs(to[side] - from[side]);
      if (ahead > 0 && cost < best.cost) best = { row: candidate, cost };
    }
    if (best.cost <= reach || reach > Math.max(width, height)) return best.row;
  }
}
