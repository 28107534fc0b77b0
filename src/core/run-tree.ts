// The storage behind SizeAxis: a randomised search tree whose nodes are runs of equal sections.

export interface Run {
  length: number;
  /** Null for sections that follow the axis's default size. */
  size: number | null;
  hidden: boolean;
}

export interface RunNode extends Run {
  left: RunTree;
  right: RunTree;
  // Totals over the subtree. Default sections are counted, not summed, so the default can change.
  nodes: number;
  count: number;
  defaults: number;
  sized: number;
}

export type RunTree = RunNode | null;

let seed = 0x2545f491;

/** Xorshift: balance needs no better, and a fixed seed keeps runs repeatable. */
function random(): number {
  seed ^= seed << 13;
  seed ^= seed >>> 17;
  seed ^= seed << 5;
  return (seed >>> 0) / 2 ** 32;
}

function retotal(node: RunNode): RunNode {
  const { left, right, size } = node;
  const shown = node.hidden ? 0 : node.length;
  node.nodes = 1 + (left?.nodes ?? 0) + (right?.nodes ?? 0);
  node.count = node.length + (left?.count ?? 0) + (right?.count ?? 0);
  node.defaults = (size === null ? shown : 0) + (left?.defaults ?? 0) + (right?.defaults ?? 0);
  node.sized = (size ?? 0) * shown + (left?.sized ?? 0) + (right?.sized ?? 0);
  return node;
}

function nodeOf({ length, size, hidden }: Run, left: RunTree = null, right: RunTree = null) {
  return retotal({ length, size, hidden, left, right, nodes: 0, count: 0, defaults: 0, sized: 0 });
}

function alike(a: Run, b: Run): boolean {
  return a.size === b.size && a.hidden === b.hidden;
}

function merge(a: RunTree, b: RunTree): RunTree {
  if (!a || !b) return a ?? b;
  if (random() * (a.nodes + b.nodes) < a.nodes) {
    a.right = merge(a.right, b);
    return retotal(a);
  }
  b.left = merge(a, b.left);
  return retotal(b);
}

function outermost(tree: RunNode, side: 'left' | 'right'): RunNode {
  let node = tree;
  while (node[side]) node = node[side];
  return node;
}

/** Splits off the first `count` sections. The tree is consumed. */
export function split(tree: RunTree, count: number): [RunTree, RunTree] {
  if (!tree) return [null, null];
  const start = tree.left?.count ?? 0;
  const end = start + tree.length;
  if (count <= start) {
    const [head, tail] = split(tree.left, count);
    tree.left = tail;
    return [head, retotal(tree)];
  }
  if (count >= end) {
    const [head, tail] = split(tree.right, count - end);
    tree.right = head;
    return [retotal(tree), tail];
  }
  return [
    merge(tree.left, nodeOf({ ...tree, length: count - start })),
    merge(nodeOf({ ...tree, length: end - count }), tree.right),
  ];
}

/** Concatenates two trees, fusing the runs that meet if they are alike. */
export function join(a: RunTree, b: RunTree): RunTree {
  if (!a || !b) return a ?? b;
  const last = outermost(a, 'right');
  const first = outermost(b, 'left');
  if (!alike(last, first)) return merge(a, b);
  const fused = nodeOf({ ...last, length: last.length + first.length });
  return merge(merge(split(a, a.count - last.length)[0], fused), split(b, first.length)[1]);
}

/** Builds a balanced tree in linear time. */
export function treeOf(runs: Iterable<Run>): RunTree {
  const fused: Run[] = [];
  for (const { length, size, hidden } of runs) {
    const run = { length, size, hidden };
    const last = fused.at(-1);
    if (last && alike(last, run)) last.length += length;
    else if (length > 0) fused.push(run);
  }
  const build = (start: number, end: number): RunTree => {
    if (start === end) return null;
    const middle = (start + end) >> 1;
    return nodeOf(fused[middle], build(start, middle), build(middle + 1, end));
  };
  return build(0, fused.length);
}

export function runsOf(tree: RunTree, into: Run[] = []): Run[] {
  if (tree) {
    runsOf(tree.left, into);
    into.push({ length: tree.length, size: tree.size, hidden: tree.hidden });
    runsOf(tree.right, into);
  }
  return into;
}
