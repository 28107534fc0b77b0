import { spokenText } from '../../core/dom/flat-tree.js';
import { isChromium } from '../../core/dom/platform.js';
import { guarded } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import { Grouping } from '../../features/grouping/grouping.js';
import type { TreePlace } from '../../model/tree/branch.js';
import type { ListLayout } from '../layout.js';
import type { ListCell } from './list-cell.js';

/** Nobody listens to more at one go. The rest is read cell by cell. */
const MOST_SPOKEN_COLUMNS = 30;

/** A row as it is spoken: each value after its column's name. Empty if its cells say it best. */
export function nameOfRow<T>(
  layout: ListLayout<T>,
  place: TreePlace<T>,
  cells: readonly ListCell[],
): string {
  const { engine, header } = layout;
  const node = place.branch.nodes.get(place.slot);
  if (node?.heading) return engine.features.get(Grouping<T>).spokenName(node);
  if (layout.isBanner(place)) return '';
  const columns = layout.shownColumns().slice(0, MOST_SPOKEN_COLUMNS);
  const pairs = columns.map((column) => {
    // What is painted may be other than the value. A column that is scrolled out has no cell.
    const cell = cells.find((painted) => painted.column === column);
    const text = cell
      ? (cell.valueState ?? spokenText(cell.textHolder))
      : guarded(() => engine.textOf(place.branch, place.slot, column), '');
    const label = columns.length > 1 && layout.hasHeader ? header.label(column) : '';
    const control = column === layout.treeColumn && engine.features.rowControl(place);
    return [
      text.trim() && `${label} ${text}`.replace(/\s+/g, ' ').trim(),
      control && strings.checkState(control.checked),
    ];
  });
  // Firefox drops `aria-level` from a row that has an index.
  const level = place.branch.depth > 0 && !isChromium() && strings.level(place.branch.depth + 1);
  return [...pairs.flat(), level, engine.features.spokenState(place)].filter(Boolean).join(', ');
}
