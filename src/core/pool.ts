/** What a pool needs to know about its nodes and the parent that holds them. */
export interface PoolHost<N> {
  create(): N;
  /** Puts a node before another, or last. */
  place(node: N, before: N | null): void;
  remove(node: N): void;
}

/**
 * A ring of recycled nodes, one for each index on screen, kept in the order of the indexes.
 * A node stays with its index while that is shown, and as few nodes as possible are moved.
 */
export class Pool<N> {
  #indexes: readonly number[] = [];
  #nodes: N[] = [];
  readonly #host: PoolHost<N>;

  constructor(host: PoolHost<N>) {
    this.#host = host;
  }

  get nodes(): readonly N[] {
    return this.#nodes;
  }

  /** Returns a node for each of the ascending `indexes`. */
  assign(indexes: readonly number[]): readonly N[] {
    const [oldIndexes, oldNodes] = [this.#indexes, this.#nodes];
    const nodes = new Array<N | undefined>(indexes.length);
    // Spare nodes that already lie between the same two kept nodes are reused where they are.
    const spare: N[] = [];
    const unplaced: number[] = [];
    for (let old = 0, at = 0; old < oldNodes.length || at < indexes.length;) {
      const free: N[] = [];
      const open: number[] = [];
      while (oldIndexes[old] !== indexes[at]) {
        if ((oldIndexes[old] ?? Infinity) < (indexes[at] ?? Infinity)) free.push(oldNodes[old++]);
        else open.push(at++);
      }
      open.forEach((position, nth) =>
        nth < free.length ? (nodes[position] = free[nth]) : unplaced.push(position),
      );
      spare.push(...free.slice(open.length));
      if (at < indexes.length) nodes[at++] = oldNodes[old++];
    }
    for (const position of unplaced.reverse()) {
      nodes[position] = spare.pop() ?? this.#host.create();
      this.#host.place(nodes[position], nodes[position + 1] ?? null);
    }
    for (const node of spare) this.#host.remove(node);
    this.#indexes = indexes;
    return (this.#nodes = nodes as N[]);
  }
}
