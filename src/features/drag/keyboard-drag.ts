import { chordOf, type DragData, type KeyInput } from '../../core/input.js';
import type { TreeNode } from '../../model/tree/node.js';
import { strings } from '../../core/strings.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { engineOf } from '../../itemview/item.js';
import type { DropSpot } from '../../itemview/layout.js';

/** The view in which Ctrl+X last lifted items. It is shared, so that another view can take them. */
let holder: WeakRef<object> | null = null;

/** Dragging by keyboard. Returns whether the key was used. */
export function dragByKey<T>(
  engine: ItemEngine<T>,
  event: KeyInput,
  current: TreeNode<T> | null,
): boolean {
  const { dragger } = engine;
  const chord = chordOf(event);
  const source = holder?.deref() as ItemEngine<T> | undefined;
  const held = [...(source?.dragger.lifted ?? [])].filter((node) => engineOf(node) === source);
  const letGo = () => {
    source?.dragger.end();
    holder = null;
  };

  if (held.length > 0 && ['Escape', 'Ctrl+v', 'Ctrl+Shift+v'].includes(chord)) {
    const positions =
      chord === 'Ctrl+v' && current ? (['after', 'into'] as const) : (['into'] as const);
    const spots = positions.map((position) => ({ node: current, position }));
    if (chord === 'Escape' || landAtFirst(engine, spots, held)) letGo();
    return true;
  }
  const isNudge = chord.startsWith('Alt+Arrow');
  if (!current || !(isNudge || chord === 'Ctrl+x') || !dragger.allows(current)) return false;
  letGo();
  const nodes = dragger.lift(current);
  if (nodes.length > 0 && isNudge) {
    if (!engine.layout.nudge?.(nodes, event.key))
      landAtFirst(engine, nudgeSpots(nodes, event.key), nodes);
    dragger.end();
  } else if (nodes.length > 0) {
    holder = new WeakRef(engine);
    engine.announce(strings.pickedUp(dragger.rules.describe(nodes)));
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
  engine: ItemEngine<T>,
  spots: readonly DropSpot<T>[],
  nodes: readonly TreeNode<T>[],
) {
  const { rules } = engine.dragger;
  const source = engineOf(nodes[0])!;
  const items = nodes.map((node) => source.itemOf(node));
  const data: DragData = { types: [], files: [], getData: () => '', items, source: source.view };
  const spot = spots.find((candidate) => rules.accepts(candidate, data));
  if (spot) rules.land(spot, { x: 0, y: 0, data }, null);
  else engine.announce(strings.cannotDrop);
  return spot !== undefined;
}
