import { bisect } from './bisect.js';
import type { Range } from './geometry.js';

/** A set of whole numbers kept as ranges. Costs follow the ranges, never the members. */
export class RangeSet {
  /** Ascending. Even entries start a range and odd ones end it; the last may be Infinity. */
  #edges: number[];

  constructor(start = 0, end = 0) {
    this.#edges = end > start ? [start, end] : [];
  }

  /** Collects numbers given in any order. */
  static of(members: ArrayLike<number>): RangeSet {
    const set = new RangeSet();
    const edges = set.#edges;
    const sorted = ascending(members);
    for (let at = 0, end = -1; at < sorted.length; at++) {
      if (sorted[at] > end) edges.push(sorted[at], 0);
      edges[edges.length - 1] = end = sorted[at] + 1;
    }
    return set;
  }

  get isEmpty(): boolean {
    return this.#edges.length === 0;
  }

  get size(): number {
    return this.#edges.reduce((size, edge, index) => size + (index % 2 ? edge : -edge), 0);
  }

  has(member: number): boolean {
    return this.#edges.length > 0 && this.#edgesUpTo(member) % 2 === 1;
  }

  /** Adds or removes a range, and returns whether that changed anything. */
  set(start: number, end: number, present: boolean): boolean {
    if (!(end > start)) return false;
    const edges = this.#edges;
    const first = bisect(0, edges.length, (index) => edges[index] >= start);
    const last = this.#edgesUpTo(end);
    const fresh: number[] = [];
    if ((first % 2 === 1) !== present) fresh.push(start);
    if ((last % 2 === 1) !== present) fresh.push(end);
    if (fresh.length === last - first && fresh.every((edge, at) => edge === edges[first + at])) {
      return false;
    }
    edges.splice(first, last - first, ...fresh);
    return true;
  }

  toggle(member: number, present: boolean): boolean {
    return this.set(member, member + 1, present);
  }

  union(other: RangeSet): RangeSet {
    return this.#combine(other, (here, there) => here || there);
  }

  without(other: RangeSet): RangeSet {
    return this.#combine(other, (here, there) => here && !there);
  }

  intersection(other: RangeSet): RangeSet {
    return this.#combine(other, (here, there) => here && there);
  }

  /** The members of exactly one of the two sets. */
  flipped(other: RangeSet): RangeSet {
    return this.#combine(other, (here, there) => here !== there);
  }

  clone(): RangeSet {
    const copy = new RangeSet();
    copy.#edges = this.#edges.slice();
    return copy;
  }

  equals(other: RangeSet): boolean {
    const edges = other.#edges;
    return edges.length === this.#edges.length && this.#edges.every((edge, i) => edge === edges[i]);
  }

  ranges(): Range[] {
    const ranges: Range[] = [];
    for (let index = 0; index < this.#edges.length; index += 2) {
      ranges.push({ start: this.#edges[index], end: this.#edges[index + 1] });
    }
    return ranges;
  }

  /** The members in ascending order. They must not be endless. */
  toArray(): Int32Array {
    const edges = this.#edges;
    const members = new Int32Array(this.size);
    for (let index = 0, count = 0; index < edges.length; index += 2) {
      for (let member = edges[index]; member < edges[index + 1];) members[count++] = member++;
    }
    return members;
  }

  *[Symbol.iterator](): Generator<number> {
    for (const { start, end } of this.ranges()) {
      for (let member = start; member < end; member++) yield member;
    }
  }

  #edgesUpTo(member: number): number {
    const edges = this.#edges;
    return bisect(0, edges.length, (index) => edges[index] > member);
  }

  #combine(other: RangeSet, keeps: (here: boolean, there: boolean) => boolean): RangeSet {
    const [a, b] = [this.#edges, other.#edges];
    if (b.length === 0 && keeps(true, false)) return this.clone();
    if (a.length === 0 && keeps(false, true)) return other.clone();
    const result = new RangeSet();
    const edges = result.#edges;
    for (let i = 0, j = 0; i < a.length || j < b.length;) {
      const edge = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
      if (a[i] === edge) i++;
      if (b[j] === edge) j++;
      if (keeps(i % 2 === 1, j % 2 === 1) !== (edges.length % 2 === 1)) edges.push(edge);
    }
    return result;
  }
}

/** Many members are ordered by marking them off, which is linear; a few are simply sorted. */
export function ascending(members: ArrayLike<number>): Int32Array {
  const list = new Int32Array(members);
  let limit = 1;
  for (let at = 0; at < list.length; at++) if (list[at] >= limit) limit = list[at] + 1;
  if (list.length * 32 < limit) return list.sort();
  const present = new Uint8Array(limit);
  for (let at = 0; at < list.length; at++) present[list[at]] = 1;
  let count = 0;
  for (let member = 0; member < limit; member++) if (present[member]) list[count++] = member;
  return list.subarray(0, count);
}
