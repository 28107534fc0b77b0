/** A prop that stands for a thing, and not for data, so that another one is news however it looks. */
const THINGS = ['view', 'source', 'resources'];
const RECORD_LISTS = ['selectedItems', 'checkedItems'];

/**
 * What tells whether a prop has changed. Plain data is laid out flat, so that an equal object written
 * inline is no change, and one that was changed in place is.
 */
export function fingerprintOf(name: string, value: unknown): unknown[] {
  if (THINGS.includes(name)) return [value];
  if (RECORD_LISTS.includes(name) && Array.isArray(value)) return [...(value as unknown[])];
  const parts = [value];
  const seen = new Set<unknown>();
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    if (part instanceof Date) parts[at] = part.getTime();
    if (!isPlain(part) || seen.has(part)) continue;
    seen.add(part);
    parts[at] = Array.isArray(part) ? part.length : Object.keys(part).join();
    for (const inner of Object.values(part)) parts.push(inner);
  }
  return parts;
}

function isPlain(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}
