// What has to be cleaned up when a node leaves the page. Rows, cells and whole views go in many
// ways, so none of those ways has to know: elements call `endLeases` after painting, and on leaving.

import { guarded } from '../report.js';

const leases = new Map<Node, () => void>();

export function lease(node: Node, end: () => void): void {
  leases.set(node, end);
}

export function endLeases(): void {
  for (const [node, end] of leases) {
    if (node.isConnected) continue;
    leases.delete(node);
    guarded(end, undefined);
  }
}
