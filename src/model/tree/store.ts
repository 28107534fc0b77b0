/**
 * The records of one list of siblings, by slot.
 * A record keeps its slot through sorting, filtering and changes to its neighbours.
 */
export interface Store<T> {
  /** Whether rows come from a source, which then also sorts and filters them. */
  readonly isPaged: boolean;
  /** One more than the highest slot. */
  readonly length: number;
  /** False while a source has not said how many rows it has. */
  readonly isComplete: boolean;
  at(slot: number): T | undefined;
  isLoaded(slot: number): boolean;
  replace(slot: number, record: T | undefined): void;
}

/** The caller's array, which is only ever read, plus the changes made since. */
export class ArrayStore<T> implements Store<T> {
  readonly isPaged = false;
  readonly isComplete = true;
  readonly #given: readonly T[];
  readonly #givenLength: number;
  #added: (T | undefined)[] | undefined;
  #replaced: Map<number, T | undefined> | undefined;

  constructor(records: readonly T[] = []) {
    this.#given = records;
    this.#givenLength = records.length;
  }

  get length(): number {
    return this.#givenLength + (this.#added?.length ?? 0);
  }

  at(slot: number): T | undefined {
    if (slot >= this.#givenLength) return this.#added?.[slot - this.#givenLength];
    return this.#replaced?.has(slot) ? this.#replaced.get(slot) : this.#given[slot];
  }

  /** The caller's array, if that is all there is. */
  asGiven(): readonly T[] | null {
    return this.#replaced || this.length !== this.#given.length || this.#added ? null : this.#given;
  }

  isLoaded(): boolean {
    return true;
  }

  replace(slot: number, record: T | undefined): void {
    if (slot >= this.#givenLength) (this.#added ??= [])[slot - this.#givenLength] = record;
    else (this.#replaced ??= new Map()).set(slot, record);
  }
}

/** Where a record has its children, unless a view is told otherwise. */
export const CHILDREN_KEY = 'children';

interface Parent {
  [key: string]: unknown;
  hasChildren?: boolean;
  childCount?: number;
}

export function inlineChildren<T>(record: T | undefined, key = CHILDREN_KEY): readonly T[] | null {
  const children = (record as Parent | null | undefined)?.[key];
  return Array.isArray(children) ? children : null;
}

/** How many children a record says that the source has for it: 0, a count, or undefined for some. */
export function announcedChildren(record: unknown, key: string): number | undefined {
  const { [key]: children, hasChildren, childCount } = (record ?? {}) as Parent;
  if (Number.isInteger(childCount) && childCount! >= 0) return childCount;
  return hasChildren || children === true ? undefined : 0;
}
