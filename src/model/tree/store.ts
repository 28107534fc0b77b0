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
  /** Like `at`, for a record that the user sees or acts on. The slot keeps it from then on. */
  hold(slot: number): T | undefined;
  isLoaded(slot: number): boolean;
  replace(slot: number, record: T | undefined): void;
  /** Whether the application has changed its array in place: at one slot, or at any that is held. */
  wasAltered(slot?: number): boolean;
}

const CHUNK_BITS = 7;
const CHUNK = 1 << CHUNK_BITS;

/**
 * The caller's array, which is only ever read, plus the changes made since.
 * A slot that is held keeps its record even if the caller splices the array.
 */
export class ArrayStore<T> implements Store<T> {
  readonly isPaged = false;
  readonly isComplete = true;
  readonly #given: readonly T[];
  readonly #givenLength: number;
  readonly #last: T | undefined;
  /** In chunks, since a screen holds few of a million. */
  #held: (T | undefined)[][] | undefined;
  #added: (T | undefined)[] | undefined;
  #replaced: Map<number, T | undefined> | undefined;

  constructor(records: readonly T[] = []) {
    this.#given = records;
    this.#givenLength = records.length;
    this.#last = records[records.length - 1];
  }

  get length(): number {
    return this.#givenLength + (this.#added?.length ?? 0);
  }

  at(slot: number): T | undefined {
    if (slot >= this.#givenLength) return this.#added?.[slot - this.#givenLength];
    if (this.#replaced?.has(slot)) return this.#replaced.get(slot);
    // In an array that has shifted, there is no telling which record any other slot had.
    return this.#heldAt(slot) ?? (this.#hasShifted() ? undefined : this.#given[slot]);
  }

  hold(slot: number): T | undefined {
    const record = this.at(slot);
    const length = this.#givenLength;
    if (record === undefined || slot >= length || this.#replaced?.has(slot)) return record;
    const chunks = (this.#held ??= new Array<T[]>(Math.ceil(length / CHUNK)));
    const chunk = (chunks[slot >> CHUNK_BITS] ??= new Array<T>(Math.min(length, CHUNK)));
    return (chunk[slot & (CHUNK - 1)] = record);
  }

  wasAltered(slot?: number): boolean {
    const given = this.#given;
    // A proxy may make up its records as they are read, so that none is ever the same twice.
    if (!Object.is(given[0], given[0])) return false;
    if (slot !== undefined) {
      const held = this.#heldAt(slot);
      // An application that passes a record to `updateRecords` may have put it in its array too.
      const isWatched = held !== undefined && !this.#replaced?.has(slot);
      return this.#hasShifted() || (isWatched && !Object.is(held, given[slot]));
    }
    const differs = (chunk: (T | undefined)[], nth: number) =>
      chunk.some((held, at) => !Object.is(held, given[nth * CHUNK + at]));
    return given.length !== this.#givenLength || Boolean(this.#held?.some(differs));
  }

  /** The caller's array, if that is all there is. */
  asGiven(): readonly T[] | null {
    return this.#replaced || this.#added || this.wasAltered() ? null : this.#given;
  }

  isLoaded(): boolean {
    return true;
  }

  replace(slot: number, record: T | undefined): void {
    if (slot >= this.#givenLength) (this.#added ??= [])[slot - this.#givenLength] = record;
    else (this.#replaced ??= new Map()).set(slot, record);
  }

  #heldAt(slot: number): T | undefined {
    return this.#held?.[slot >> CHUNK_BITS]?.[slot & (CHUNK - 1)];
  }

  /** Records that were only appended have moved none of the others. */
  #hasShifted(): boolean {
    const [given, length] = [this.#given, this.#givenLength];
    return given.length !== length && given[length - 1] !== this.#last;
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
