import { inStrides, STRIDE, type Work } from '../../core/job.js';
import type { Branch } from '../../model/tree/branch.js';

/** The *rank* of a grouped record is its index in the order given. It has the same one at all its places. */
export class Ranks<T> {
  #count: number;
  /** By slot. */
  readonly #byBranch = new WeakMap<Branch<T>, number[]>();

  /** The first ranks are those of `given`. */
  constructor(readonly given: readonly T[]) {
    this.#count = given.length;
  }

  get count(): number {
    return this.#count;
  }

  /** For a record that comes after all the others. */
  next(): number {
    return this.#count++;
  }

  /** An item that the application has moved into a group has no rank yet. */
  at(branch: Branch<T>, slot: number): number {
    return (this.#in(branch)[slot] ??= this.next());
  }

  set(branch: Branch<T>, ranks: number[]): void {
    this.#byBranch.set(branch, ranks);
  }

  /** Call before records are added to a branch. */
  expect(branch: Branch<T>, ranks: readonly number[]): void {
    const known = this.#in(branch);
    ranks.forEach((rank, nth) => (known[branch.store.length + nth] = rank));
  }

  firstPlaceTest(): (branch: Branch<T>, slot: number) => boolean {
    const seen = new Uint8Array(this.#count);
    return (branch, slot) => {
      const rank = this.at(branch, slot);
      const isFirst = !seen[rank];
      seen[rank] = 1;
      return isFirst;
    };
  }

  /** The records of some branches, each once, by rank. */
  *listing(branches: readonly Branch<T>[]): Work<readonly T[]> {
    const byRank = new Array<T | undefined>(this.#count);
    let sincePause = 0;
    for (const branch of branches) {
      const [slots, ranks] = [branch.natural.slice(), this.#in(branch)];
      yield* inStrides(slots.length, (start, end) => {
        for (const slot of slots.subarray(start, end)) {
          const record = branch.store.at(slot);
          if (record !== undefined) byRank[(ranks[slot] ??= this.next())] = record;
        }
      });
      if ((sincePause += slots.length) < STRIDE) continue;
      sincePause = 0;
      yield;
    }
    const { given } = this;
    // The caller's own array can be watched for changes that are made to it in place.
    const isAsGiven =
      byRank.length === given.length && given.every((each, at) => each === byRank[at]);
    return isAsGiven ? given : byRank.filter((record) => record !== undefined);
  }

  #in(branch: Branch<T>): number[] {
    if (!this.#byBranch.has(branch)) this.set(branch, []);
    return this.#byBranch.get(branch)!;
  }
}
