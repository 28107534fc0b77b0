import { warnOnce } from './report.js';

/** With more slips than this, a name is more likely another word than a misspelt one. */
const MOST_SLIPS = 2;

/** The letters to add, drop or replace to turn one name into another. Case and hyphens are free. */
function slipsBetween(...names: [string, string]): number {
  const [from, to] = names.map((name) => [...name.toLowerCase().replace(/^coll-|-/g, '')]);
  let above = [0, ...to.map((_, nth) => nth + 1)];
  for (const letter of from) {
    const row = [above[0] + 1];
    to.forEach((other, nth) =>
      row.push(Math.min(row[nth] + 1, above[nth + 1] + 1, above[nth] + +(letter !== other))),
    );
    above = row;
  }
  return above[to.length];
}

/**
 * Warns of a name that is not among the known ones, and offers the nearest of those.
 * Where other names may be right too, `nearMissesOnly` lets them pass.
 */
export function checkSpelling(
  kind: string,
  name: string,
  known: readonly string[],
  nearMissesOnly = false,
): void {
  if (known.includes(name)) return;
  const slips = known.map((each) => slipsBetween(String(name), each));
  const fewest = Math.min(...slips);
  if (nearMissesOnly && fewest > MOST_SLIPS) return;
  const nearest = known[slips.indexOf(fewest)];
  warnOnce(`There is no ${kind} "${String(name)}". The nearest is "${nearest}".`);
}
