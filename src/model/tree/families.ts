// Trees from flat records, each of which names its parent.

/** What a list of flat records comes to. */
export interface Families<T> {
  /** The records whose parent is not among them, in the order given. */
  readonly tops: T[];
  /** By the id of their parent. */
  readonly children: Map<unknown, T[]>;
}

export interface FamilyKeys {
  readonly idKey: string;
  readonly parentKey: string;
}

/** So many records of a circle are named. */
const MOST_NAMED = 8;

/** Null for a record at the top level. */
export function parentIdIn(record: unknown, parentKey: string): unknown {
  const id = valueAt(record, parentKey);
  return id === '' ? null : id;
}

/**
 * Files records under their parents. Throws on a circle, and on a parent that is neither among
 * them nor `isKnown`.
 */
export function familiesOf<T>(
  records: readonly T[],
  keys: FamilyKeys,
  isKnown: (id: unknown) => boolean = () => false,
): Families<T> {
  const { idKey, parentKey } = keys;
  const byId = new Map<unknown, T>();
  const children = new Map<unknown, T[]>();
  const tops: T[] = [];
  for (const record of records) byId.set(valueAt(record, idKey), record);
  for (const record of records) {
    const parentId = parentIdIn(record, parentKey);
    if (parentId !== null && byId.has(parentId)) {
      if (!children.get(parentId)?.push(record)) children.set(parentId, [record]);
    } else if (parentId === null || isKnown(parentId)) {
      tops.push(record);
    } else {
      throw orphanError(record, keys);
    }
  }
  expectAllReached({ tops, children }, byId, keys);
  return { tops, children };
}

export function orphanError(record: unknown, { idKey, parentKey }: FamilyKeys): Error {
  const [id, parentId] = [idKey, parentKey].map((key) => quoted(valueAt(record, key)));
  return new Error(
    `items has an orphan: record ${id} has the ${parentKey} ${parentId}, and no record has that ${idKey}`,
  );
}

export function circleError(ids: readonly unknown[], parentKey: string): Error {
  const names = ids.slice(0, MOST_NAMED).map(quoted);
  const path = [...names, ...(ids.length > MOST_NAMED ? ['…'] : []), names[0]].join(' → ');
  return new Error(`items has a cycle: ${parentKey} leads in a circle, ${path}`);
}

/** Every record has a parent, so one that cannot be reached from the top is in a circle, or below one. */
function expectAllReached<T>(
  { tops, children }: Families<T>,
  byId: ReadonlyMap<unknown, T>,
  { idKey, parentKey }: FamilyKeys,
): void {
  const reached = new Set<unknown>();
  const queue = [tops];
  for (const siblings of queue) {
    for (const record of siblings) {
      const id = valueAt(record, idKey);
      if (!children.has(id)) continue;
      if (reached.has(id))
        throw new Error(`items has two records with the ${idKey} ${quoted(id)}, which is a parent`);
      reached.add(id);
      queue.push(children.get(id)!);
    }
  }
  if (reached.size === children.size) return;
  const climbed = new Set<unknown>();
  let id = [...children.keys()].find((parentId) => !reached.has(parentId));
  for (; !climbed.has(id); id = parentIdIn(byId.get(id), parentKey)) climbed.add(id);
  const ids = [...climbed];
  throw circleError(ids.slice(ids.indexOf(id)), parentKey);
}

function valueAt(record: unknown, key: string): unknown {
  return (record as Record<string, unknown> | null | undefined)?.[key] ?? null;
}

/** With quotes, since 7 is not the parent of a record that names "7". */
function quoted(id: unknown): string {
  return typeof id === 'string' ? JSON.stringify(id) : String(id);
}
