import { chordOf, type KeyInput } from '../core/input.js';
import { guarded } from '../core/report.js';
import { input } from '../header/internals.js';
import type { TreeNode } from '../model/tree/node.js';
import { hasExpander } from '../model/tree/rows.js';
import { setAllOpen } from './branches.js';
import type { ListLayout } from './layout.js';

/** The keys that only a list view has: those for branches and cells, and the way into the header. */
export function pressListKey<T>(
  layout: ListLayout<T>,
  event: KeyInput,
  current: TreeNode<T> | null,
): boolean {
  if (layout.isInHeader) return pressInHeader(layout, event);
  const { engine, header } = layout;
  const chord = chordOf(event);
  const isAtTop = current ? engine.rowOf(current) === 0 : engine.rowCount === 0;
  // A held key stops at the first row; it takes a fresh press to go on into the header.
  if (chord === 'ArrowUp' && isAtTop && !event.repeat && layout.hasHeader) {
    layout.isInHeader = true;
    header[input].currentIndex = layout.shownSections()[0]?.index ?? -1;
    return true;
  }
  if (current && layout.cellCursor.press(event, current)) return true;
  if (!current || !engine.tree.isNested || !current.isEnabled) return false;

  const canOpen = hasExpander(current) && !current.open;
  const canClose = hasExpander(current) && current.open;
  const goTo = (node: TreeNode<T> | null) => {
    if (node?.isEnabled) engine.keyboard.goTo(node);
    return node !== null;
  };
  const setOpen = (open: boolean) => {
    layout.setOpen(current, open);
    return true;
  };
  switch (chord.replace(/^Shift\+(?=[*+]$)/, '')) {
    case 'ArrowRight':
      return canOpen ? setOpen(true) : canClose && goTo(engine.nodeAt(engine.rowOf(current) + 1));
    case 'ArrowLeft':
      return canClose ? setOpen(false) : goTo(current.parent);
    case '+':
      return canOpen && setOpen(true);
    case '-':
      return canClose && setOpen(false);
    case '*':
      guarded(() => setAllOpen(engine, current, true), undefined);
      return true;
    default:
      return false;
  }
}

function pressInHeader<T>(layout: ListLayout<T>, event: KeyInput): boolean {
  const { engine, header } = layout;
  const chord = chordOf(event);
  if (chord === 'ArrowDown' || chord === 'Escape' || !layout.hasHeader) {
    layout.isInHeader = false;
    const first = engine.nodeAt(0);
    if (first && chord === 'ArrowDown') engine.keyboard.goTo(first);
    return true;
  }
  let isUsed = event.key.startsWith('Arrow');
  header.keyPressEvent({ ...event, preventDefault: () => (isUsed = true) });
  // Any other key is meant for the rows.
  if (!isUsed && !['Shift', 'Control', 'Alt', 'Meta'].includes(event.key))
    layout.isInHeader = false;
  return isUsed;
}
