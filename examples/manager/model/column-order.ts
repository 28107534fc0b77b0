// Where columns go when fields come and go.
import type { SavedState } from 'coll-widgets/headless';

export type Columns = SavedState['columns'];

const indexOf = (columns: Columns, key: string | undefined) =>
  columns.findIndex((column) => column.key === key);

/** Adds the columns that only `others` has, each after the one that it follows there. */
export function withMissing(columns: Columns, others: Columns): Columns {
  const all = [...columns];
  others.forEach((other, nth) => {
    if (indexOf(all, other.key) < 0) all.splice(indexOf(all, others[nth - 1]?.key) + 1, 0, other);
  });
  return all;
}

/**
 * Puts `columns`, which are in the order of their definitions, back as they are `remembered`.
 * If the fields themselves have been reordered since `keysBefore`, their order wins.
 */
export function rearranged(columns: Columns, keysBefore: string[], remembered: Columns): Columns {
  const kept = columns.filter(({ key }) => keysBefore.includes(key));
  const keptKeysBefore = keysBefore.filter((key) => indexOf(kept, key) >= 0);
  if (kept.some(({ key }, nth) => key !== keptKeysBefore[nth])) return columns;
  // A column that stayed is taken as it is now, since the change may have hidden or shown it.
  const known = remembered.map((column) => kept[indexOf(kept, column.key)] ?? column);
  return withMissing(known, columns).filter(({ key }) => indexOf(columns, key) >= 0);
}

/** Moves the columns of `keys` to where the first of them is, and shows those of `shownKeys`. */
export function gathered(columns: Columns, keys: string[], shownKeys: string[]): Columns {
  const group = keys
    .flatMap((key) => columns[indexOf(columns, key)] ?? [])
    .map((column) => (shownKeys.includes(column.key) ? { ...column, hidden: false } : column));
  return columns.flatMap((column) => {
    if (column.key === group[0]?.key) return group;
    return keys.includes(column.key) ? [] : column;
  });
}
