import { warn } from '../core/report.js';
import type { Branch, TreePlace } from './tree/branch.js';
import type { Tree } from './tree/tree.js';

/** Of a longer list only so many ids are compared, until an index has to read them all anyway. */
const MOST_COMPARED = 5000;

/**
 * Looks out for siblings that have the same id. The tree then tells those apart as objects, so that
 * what is meant for one cannot reach the other.
 */
export class Twins<T> {
  readonly #tree: Tree<T>;
  /** How many slots each branch had when it was looked through. */
  #seen = new WeakMap<Branch<T>, number>();
  #hasWarned = false;

  constructor(tree: Tree<T>) {
    this.#tree = tree;
  }

  /** Call before something is looked for, or remembered, by id. */
  lookIn(branch: Branch<T>): void {
    const { store } = branch;
    const end = Math.min(store.length, MOST_COMPARED);
    // The pages of a source overlap while its data moves, and those are no twins.
    if (store.isPaged || this.#seen.get(branch) === end) return;
    this.#seen.set(branch, end);
    this.lookAmong(Array.from({ length: end }, (_, slot) => store.at(slot)));
  }

  lookAmong(records: readonly (T | undefined)[]): void {
    const byId = new Map<unknown, T | undefined>();
    for (const record of records.slice(0, MOST_COMPARED)) {
      const id = this.#tree.idOf(record);
      if (byId.has(id)) this.compare(byId.get(id), record);
      else byId.set(id, record);
    }
  }

  /** Some records were looked for by id, and others have turned up at `places`. Those may be twins. */
  lookFor(records: readonly unknown[], places: readonly TreePlace<T>[]): void {
    const long = places.filter(
      ({ branch: { store } }) => !store.isPaged && store.length > MOST_COMPARED,
    );
    if (long.length === 0) return;
    const found = new Map(
      long.map(({ branch, slot }) => [this.#tree.idOf(branch.record(slot)), branch.record(slot)]),
    );
    const otherFor = (record: unknown) => found.get(this.#tree.idOf(record as T));
    const missed = new Set(
      records.filter(
        (record) => typeof record === 'object' && (otherFor(record) ?? record) !== record,
      ),
    );
    for (const branch of missed.size > 0 ? new Set(long.map((place) => place.branch)) : []) {
      for (const record of branch.records())
        if (missed.has(record)) this.compare(otherFor(record), record);
    }
  }

  /** Takes two records that have turned up under one id. Returns whether they are twins. */
  compare(first: T | undefined, second: T | undefined): boolean {
    const { idKey, sharedIds } = this.#tree;
    const id = this.#tree.idOf(first);
    if (first === second || id !== this.#tree.statedIdOf(first)) return false;
    if (id !== this.#tree.idOf(second)) return false;
    sharedIds.set(id, first!);
    if (!this.#hasWarned) {
      warn(
        `Duplicate id: several records have the ${idKey} ${String(id)}. They are told apart as ` +
          'objects, and the id means the first of them. Set idKey to a property that is unique.',
      );
    }
    this.#hasWarned = true;
    return true;
  }

  /** Starts afresh. */
  forget(): void {
    this.#tree.sharedIds.clear();
    this.#seen = new WeakMap();
  }
}
