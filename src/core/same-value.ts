/** Deeper than this, two objects count as different. It ends the comparing of circles. */
const DEEPEST = 50;

/** Equality of data, with all the ways to say "nothing" counted as one. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return isEqual(a ?? '', b ?? '', 0);
}

/** Like `isSameValue`, but texts may differ in their case and in the spaces around them. */
export function isAlike(a: unknown, b: unknown): boolean {
  const loose = (value: unknown) =>
    typeof value === 'string' ? value.trim().toLowerCase() : value;
  return isSameValue(loose(a), loose(b));
}

function isEqual(a: unknown, b: unknown, depth: number): boolean {
  if (a === b || Object.is(a ?? null, b ?? null)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || depth > DEEPEST) return false;
  if (tagOf(a) !== tagOf(b)) return false;
  const [first, second] = [contentOf(a), contentOf(b)];
  if (Array.isArray(first) && first.length !== second.length) return false;
  const keys = new Set([...Object.keys(first), ...Object.keys(second)]);
  return [...keys].every((key) => isEqual(first[key], second[key], depth + 1));
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value);
}

/** Dates, maps and the like do not keep their content in properties. */
function contentOf(value: { toJSON?: unknown }): Record<string, unknown> {
  if (typeof value.toJSON === 'function') return { json: value.toJSON() };
  if (value instanceof Map || value instanceof Set) return { members: [...value] };
  return value;
}

/** Whether two lists hold the very same things. */
export function haveSameMembers(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((value, nth) => Object.is(value, b[nth]));
}
