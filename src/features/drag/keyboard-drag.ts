import { chordOf, type KeyInput } from '../../core/input.js';
import { strings } from '../../core/strings.js';
import type { ItemEngine } from '../../itemview/engine.js';
import type { DropSpot } from '../../itemview/layout.js';
import type { TreeNode } from '../../model/tree/node.js';
import type { Drag } from './drag.js';
import type { DropRules } from './drop-rules.js';
import { dragDataOf } from './moves.js';

/** The drag that Ctrl+X last began. It is shared, so that another view can take its items. */
let holder: WeakRef<object> | null = null;

type KeyboardDragContext<T> = Pick<ItemEngine<T>, 'layout' | 'announce' | 'describe'>;

/** Dragging by keyboard. Returns whether the key was used. */
export function dragByKey<T>(
  context: KeyboardDragContext<T>,
  drag: Drag<T>,
  event: KeyInput,
  current: TreeNode<T> | null,
): boolean {
  const chord = chordOf(event);
  const source = holder?.deref() as Drag<T> | undefined;
  const held = source?.liftedHere ?? [];
  const letGo = () => {
    source?.end();
    holder = null;
  };

  if (held.length > 0 && ['Escape', 'Ctrl+v', 'Ctrl+Shift+v'].includes(chord)) {
    const positions =
      chord === 'Ctrl+v' && current ? (['after', 'into'] as const) : (['into'] as const);
    const spots = positions.map((position) => ({ node: current, position }));
    if (chord === 'Escape' || landAtFirst(context, drag.rules, spots, held)) letGo();
    return true;
  }
  const isNudge = chord.startsWith('Alt+Arrow');
  if (!current || !(isNudge || chord === 'Ctrl+x') || !drag.takesDrag(current)) return false;
  letGo();
  const nodes = drag.lift(current);
  if (nodes.length > 0 && isNudge) {
    const distance = drag.itemsMovable ? context.layout.nudgeFor?.(event.key) : undefined;
    if (distance) drag.rules.nudge(nodes, distance);
    else landAtFirst(context, drag.rules, nudgeSpots(nodes, event.key), nodes);
    drag.end();
  } else if (nodes.length > 0) {
    holder = new WeakRef(drag);
    context.announce(strings.pickedUp(context.describe(nodes)));
  }
  return true;
}

/** Past the sibling above or below, into the one above, or out of the parent. */
function nudgeSpots<T>(nodes: readonly TreeNode<T>[], key: string): DropSpot<T>[] {
  const sibling = ({ branch, slot }: TreeNode<T>, step: number) => {
    const position = branch.shown.positionOf(slot) + step;
    return position >= 0 && position < branch.shown.length
      ? branch.node(branch.shown.at(position))
      : null;
  };
  const spots: Record<string, DropSpot<T>> = {
    ArrowUp: { node: sibling(nodes[0], -1), position: 'before' },
    ArrowDown: { node: sibling(nodes.at(-1)!, 1), position: 'after' },
    ArrowRight: { node: sibling(nodes[0], -1), position: 'into' },
    ArrowLeft: { node: nodes[0].parent, position: 'after' },
  };
  return spots[key].node ? [spots[key]] : [];
}

function landAtFirst<T>(
  context: KeyboardDragContext<T>,
  rules: DropRules<T>,
  spots: readonly DropSpot<T>[],
  nodes: readonly TreeNode<T>[],
) {
  const data = dragDataOf(nodes);
  const spot = spots.find((candidate) => rules.accepts(candidate, data));
  if (spot) rules.land(spot, { x: 0, y: 0, data }, null);
  else context.announce(strings.cannotDrop);
  return spot !== undefined;
}
