// Reading and writing a value that may lie some objects deep in a record.

import { refusal } from '../core/report.js';

type Holder = Record<string, unknown>;

/** The property names that lead to a value. */
export type Path = readonly string[];

/** What an undo writes where a property was missing, so that the record is again as it was. */
export class Absence {
  /** `depth` is how far the path led. There, the property was missing or held `nothing`. */
  constructor(
    readonly depth: number,
    readonly nothing?: { value: null | undefined },
  ) {}
}

const MISSING_PROPERTY = new Absence(0);

/** The value that a cell shows for what `capture` gave. */
export function presentValue(captured: unknown): unknown {
  return captured instanceof Absence ? undefined : captured;
}

/** A missing "constructor" or "__proto__" must not lead to Object's own. */
export function readProperty(holder: unknown, name: string): unknown {
  if (holder === null || holder === undefined) return undefined;
  const value = (holder as Holder)[name];
  if (typeof value === 'function') return undefined;
  return name === '__proto__' && !Object.hasOwn(holder, name) ? undefined : value;
}

export function readPath(record: unknown, path: Path): unknown {
  return path.reduce(readProperty, record);
}

/** The value, or an `Absence`. `writePath` takes either. */
export function capture(record: object, path: Path): unknown {
  let holder: unknown = record;
  for (let depth = 0; depth < path.length; depth++) {
    const name = path[depth];
    const value = readProperty(holder, name);
    if (value === undefined && !Object.hasOwn(Object(holder), name))
      return depth === 0 ? MISSING_PROPERTY : new Absence(depth);
    if ((value === undefined || value === null) && depth < path.length - 1)
      return new Absence(depth, { value });
    holder = value;
  }
  return holder;
}

/**
 * Makes the objects that are missing on the way. Those that are there go through `enter`, which
 * may put a copy in their place. Returns false if something is frozen or read-only.
 */
export function writePath(
  record: object,
  path: Path,
  value: unknown,
  enter = (holder: object) => holder,
): boolean {
  if (path.length === 1 && !(value instanceof Absence)) return set(record, path[0], value);
  const write = (holder: object, depth: number): boolean => {
    const name = path[depth];
    const isGoing = value instanceof Absence && depth >= value.depth;
    if (depth === path.length - 1)
      return isGoing ? remove(holder, depth) : set(holder, name, value);
    const old = readProperty(holder, name) ?? null;
    if (typeof old !== 'object') {
      const where = path.slice(0, depth + 1).join('.');
      throw refusal(
        new TypeError(`"${where}" is a ${typeof old}, so it has no "${path[depth + 1]}"`),
      );
    }
    const inner = old ? enter(old) : /^\d+$/.test(path[depth + 1]) ? [] : {};
    if (!write(inner, depth + 1)) return false;
    // An object that the edit made goes again, unless it has got other values since.
    if (isGoing && Object.keys(inner).length === 0) return remove(holder, depth);
    return inner === old || set(holder, name, inner);
  };
  const remove = (holder: object, depth: number): boolean => {
    const { depth: reached, nothing } = value as Absence;
    if (nothing && depth === reached) return set(holder, path[depth], nothing.value);
    if (!Reflect.deleteProperty(holder, path[depth])) return false;
    if (Array.isArray(holder))
      while (holder.length > 0 && !(holder.length - 1 in holder)) holder.pop();
    return true;
  };
  return write(record, 0);
}

function set(holder: object, name: string, value: unknown): boolean {
  if (name !== '__proto__') return Reflect.set(holder, name, value);
  const open = { writable: true, enumerable: true, configurable: true };
  return Reflect.defineProperty(holder, name, { value, ...open });
}
