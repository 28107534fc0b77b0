import { chordOf, type Input, type KeyInput } from '../../core/input.js';
import { strings } from '../../core/strings.js';
import { revision } from '../../core/widget.js';
import type { Feature, Hit, Lead, LeadControl } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { EntrySet } from '../../model/entry-set.js';
import type { Branch, TreePlace } from '../../model/tree/branch.js';
import type { TreeNode } from '../../model/tree/node.js';
import { kindOf, rowOf } from '../../model/tree/rows.js';

const STATES = { none: false, some: 'mixed', all: true } as const;

interface Known<T> {
  readonly revision: number;
  readonly entries: EntrySet<T>;
  readonly states: Map<Branch<T>, boolean | 'mixed'>;
}

type BoxesHost<T> = Pick<
  ViewEngine<T>,
  'tree' | 'view' | 'features' | 'selection' | 'triggerUpdate'
>;

/** A box on each row, group and the header. They keep no state, but mirror the view's selection. */
export class SelectionBoxes<T> implements Feature<T>, Lead<T> {
  readonly #host: BoxesHost<T>;
  #areShown = false;
  /** The row from which Shift reaches. */
  #anchor: TreeNode<T> | null = null;
  /** What the boxes of the header and the groups show, which a mere scroll cannot change. */
  #known: Known<T> | null = null;

  constructor(host: BoxesHost<T>) {
    this.#host = host;
  }

  get areShown(): boolean {
    return this.#areShown;
  }

  set areShown(areShown: boolean) {
    if (areShown === this.#areShown) return;
    this.#areShown = areShown;
    this.#host.selection.preferSeveral?.(areShown);
    this.#host.triggerUpdate();
  }

  // Lead

  controlFor(place: TreePlace<T> | null): LeadControl | null {
    const { selection } = this.#host;
    const branch = this.#branchOf(place);
    if (branch) {
      const label = place ? strings.selectGroup : strings.selectAll;
      return selection.capacity === 'many' ? boxOf(label, this.#stateOf(branch)) : null;
    }
    return isSelectable(place!) ? boxOf(strings.selectRow, selection.has(place!)) : null;
  }

  press(place: TreePlace<T> | null, { shiftKey }: Input): void {
    const { tree, selection, features } = this.#host;
    const control = this.controlFor(place);
    if (!control || !features.allowsPress()) return;
    const [branch, isOn] = [this.#branchOf(place), control.state !== true];
    if (!place) return selection.amend((entries) => isOn && entries.invert(), { afresh: true });
    const current = place.branch.node(place.slot);
    if (branch) return selection.amend((entries) => entries.setAll(branch, isOn), { current });
    const afresh = selection.capacity === 'one';
    const anchor = shiftKey && !afresh ? this.#anchor : null;
    this.#anchor = current;
    selection.amend(
      (entries) =>
        tree.pages.across(() => {
          const [from, to] = [rowOf(tree, anchor), rowOf(tree, current)];
          if (from < 0) entries.set(current, isOn);
          else entries.setRows([{ start: Math.min(from, to), end: Math.max(from, to) + 1 }], isOn);
        }),
      { afresh, current },
    );
  }

  // Hooks

  lead(): Lead<T> | null {
    return this.#areShown && this.#host.selection.capacity !== 'none' ? this : null;
  }

  /** Space in a list. */
  pressed(node: TreeNode<T>, hit: Hit | null, event: Input = {}): boolean {
    if (hit || !this.lead()) return false;
    this.press(node, event);
    return true;
  }

  /** A table's own Ctrl+A would stop at the end of the page. */
  keyPressed(event: KeyInput): boolean {
    const { selection } = this.#host;
    if (!this.lead() || selection.capacity !== 'many' || chordOf(event) !== 'Ctrl+a') return false;
    selection.amend((entries) => entries.invert(), { afresh: true });
    return true;
  }

  /** What the box of the header or of a heading is for. */
  #branchOf(place: TreePlace<T> | null): Branch<T> | null {
    if (!place) return this.#host.tree.root;
    const node = place.branch.nodes.get(place.slot);
    return node?.heading ? node.children : null;
  }

  #stateOf(branch: Branch<T>): boolean | 'mixed' {
    const { view, selection } = this.#host;
    const known = this.#known;
    const { entries, states } = (this.#known =
      known?.revision === view[revision]
        ? known
        : { revision: view[revision], entries: selection.entries, states: new Map() });
    if (!states.has(branch)) {
      const coverage = entries.coverage(branch);
      // While a source is asked again, its slots do not tell all.
      const isUnsure =
        !branch.parent && (coverage === 'all' ? selection.excepted : selection.awaited).length > 0;
      states.set(branch, isUnsure ? 'mixed' : STATES[coverage]);
    }
    return states.get(branch)!;
  }
}

function boxOf(label: string, state: boolean | 'mixed'): LeadControl {
  return { role: 'checkbox', label, state, part: 'selection-box' };
}

function isSelectable<T>(place: TreePlace<T>): boolean {
  const { branch, slot } = place;
  const isBarred = branch.marks('unselectable').has(slot) || branch.marks('disabled').has(slot);
  return branch.enabled && !isBarred && kindOf(place) !== 'failure';
}
