import { expectOneOf } from '../core/expect.js';
import { RangeSet } from '../core/range-set.js';
import { treeNode } from '../itemview/item.js';
import {
  recompute,
  inheritChecks,
  type CheckState,
  type CheckType,
} from '../features/checks/propagation.js';
import { ListViewItem, nextState } from './item.js';
import type { ListView } from './list-view.js';

const TYPES: readonly CheckType[] = ['checkbox', 'radio', 'controller'];

/**
 * An item with a check box or a radio button.
 *
 * Radio siblings exclude each other. A `controller` is their plain heading; over check boxes it is
 * a tri-state box that sets them and follows them, as is a `checkbox` that was made tri-state.
 */
export class CheckListItem<T = unknown> extends ListViewItem<T> {
  readonly #type: CheckType;
  #tristate: boolean;

  constructor(
    parent: ListView<T> | ListViewItem<T> | null,
    text = '',
    type: CheckType = 'controller',
  ) {
    expectOneOf('type', type, TYPES);
    super(parent, text);
    this.#type = type;
    this.#tristate = type === 'controller';
    const { branch, slot } = this[treeNode];
    branch.mark(type === 'radio' ? 'radio' : 'checkable', slot, true);
    if (type !== 'radio') {
      inheritChecks(branch, new RangeSet(slot, slot + 1));
    } else if (
      parent instanceof CheckListItem &&
      parent.#type === 'controller' &&
      branch.marks('checkable').isEmpty
    ) {
      const heading = branch.parent!;
      for (const mark of ['checkable', 'checked'] as const)
        heading.branch.mark(mark, heading.slot, false);
      recompute(heading.branch);
    }
  }

  type(): CheckType {
    return this.#type;
  }

  isTristate(): boolean {
    return this.#tristate;
  }

  setTristate(tristate: boolean): void {
    this.#tristate = tristate && this.#type !== 'radio';
    const { children } = this[treeNode];
    if (children) recompute(children);
    this.repaint();
  }

  override state(): CheckState {
    const state = super.state();
    return state === 'no-change' && !this.#tristate ? 'off' : state;
  }

  /** `no-change` needs a tri-state item. Over check boxes it brings back their last mixture, if any. */
  override setState(state: CheckState): void {
    if (state !== 'no-change' || this.#tristate) super.setState(state);
  }

  /** Called whenever the state has changed, through the user, the program or propagation. */
  stateChange(_on: boolean): void {}

  override rtti(): number {
    return 1;
  }

  override [nextState](): CheckState {
    const cyclesThrough = this.#type === 'checkbox' && this.#tristate && this.childCount() === 0;
    return cyclesThrough && this.state() === 'off' ? 'no-change' : super[nextState]();
  }
}
