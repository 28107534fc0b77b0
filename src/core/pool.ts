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
  #currentNode: N | undefined;
  readonly #host: PoolHost<N>;

  constructor(host: PoolHost<N>) {
    this.#host = host;
  }

  get nodes(): readonly N[] {
    return this.#nodes;
  }

  /**
   * Gives the nodes other indexes, or -1, for when what they show has moved. Some may have to
   * change places for that, which costs the focus, so the `pinned` one never does.
   */
  reindex(indexOf: (node: N) => number, pinned: (node: N) => boolean): void {
    const wanted = this.#nodes.map(indexOf);
    const pin = this.#nodes.findIndex((node, at) => wanted[at] >= 0 && pinned(node));
    let last = -1;
    const inPlace = wanted.map((index, at) => {
      // One that has leapt ahead would make all those that it has passed move.
      const next = wanted[at + 1] > last ? wanted[at + 1] : Infinity;
      const bound = Math.min(next, at < pin ? wanted[pin] : Infinity);
      if (at === pin || (index > last && index < bound)) return (last = index);
      // No index is a fraction, so this keeps the order and is never asked for.
      return last + (at + 1) / (wanted.length + 1);
    });
    const taken = new Set(inPlace);
    const entries = this.#nodes.map((node, at) => {
      const moves = wanted[at] >= 0 && !taken.has(wanted[at]);
      if (moves) taken.add(wanted[at]);
      return { node, moves, index: moves ? wanted[at] : inPlace[at] };
    });
    entries.sort((a, b) => a.index - b.index);
    for (let at = entries.length - 1; at >= 0; at--)
      if (entries[at].moves) this.#host.place(entries[at].node, entries[at + 1]?.node ?? null);
    this.#indexes = entries.map(({ index }) => index);
    this.#nodes = entries.map(({ node }) => node);
  }

  /**
   * Returns a node for each of the ascending `indexes`. `current` is the index that has the keyboard.
   * It never gets a recycled node, which a screen reader would take for what it showed before.
   */
  assign(indexes: readonly number[], current = -1): readonly N[] {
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
        else if (indexes[at] === current) unplaced.push(at++);
        else open.push(at++);
      }
      // A screen reader loses its place if the node that it is on leaves the page.
      if (open.length > 0 && free.indexOf(this.#currentNode!) >= open.length)
        spare.push(...free.splice(0, free.indexOf(this.#currentNode!) + 1 - open.length));
      open.forEach((position, nth) =>
        nth < free.length ? (nodes[position] = free[nth]) : unplaced.push(position),
      );
      spare.push(...free.slice(open.length));
      if (at < indexes.length) nodes[at++] = oldNodes[old++];
    }
    for (const position of unplaced.sort((a, b) => b - a)) {
      const recycled = indexes[position] === current ? undefined : spare.pop();
      nodes[position] = recycled ?? this.#host.create();
      this.#host.place(nodes[position], nodes[position + 1] ?? null);
    }
    for (const node of spare) this.#host.remove(node);
    this.#indexes = indexes;
    this.#currentNode = nodes[indexes.indexOf(current)];
    return (this.#nodes = nodes as N[]);
  }

  /** Gives up the nodes of all other indexes, so that they are not recycled. The current one stays. */
  keepOnly(indexes: readonly number[]): void {
    const wanted = new Set(indexes);
    const stays = this.#indexes.map(
      (index, at) => wanted.has(index) || this.#nodes[at] === this.#currentNode,
    );
    this.#nodes.forEach((node, at) => stays[at] || this.#host.remove(node));
    this.#nodes = this.#nodes.filter((_, at) => stays[at]);
    this.#indexes = this.#indexes.filter((_, at) => stays[at]);
  }
}
