import { expectArray, expectOneOf } from '../../core/expect.js';
import { RangeSet } from '../../core/range-set.js';
import { guarded } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import type { Feature, Hit, RowControl } from '../../dataview/feature.js';
import type { ItemEngine } from '../../itemview/engine.js';
import type { Item } from '../../itemview/item.js';
import { placesInOrder } from '../../model/entry-set.js';
import type { Carrier } from '../../model/replacement.js';
import type { RecordOrId } from '../../model/source.js';
import type { Branch, TreePlace } from '../../model/tree/branch.js';
import type { TreeNode } from '../../model/tree/node.js';
import {
  indicatorAt,
  inheritChecks,
  recompute,
  recordChecks,
  setCheck,
  stateAt,
} from './propagation.js';

export type Checkable = 'none' | 'checkbox' | 'radio';

/** What the feature calls on the items of its view. */
interface Activatable {
  activate(): void;
}

type ChecksContext<T> = Pick<
  ItemEngine<T>,
  | 'tree'
  | 'model'
  | 'triggerUpdate'
  | 'placesFor'
  | 'view'
  | 'itemOf'
  | 'selector'
  | 'announce'
  | 'describe'
>;

/** Check boxes and radio buttons: pressing them, keeping them right, and listing them by record. */
export class Checks<T> implements Feature<T> {
  readonly #context: ChecksContext<T>;
  readonly #carrier: Carrier<T> = {
    // A parent's state follows from its children, unless those have yet to be loaded.
    save: () =>
      this.#places().filter(
        ({ branch, slot }) => branch.nodes.get(slot)?.children?.store.isPaged ?? true,
      ),
    restore: (place) => setCheck(place, 'on'),
  };
  #isPressBesideBox = false;

  constructor(context: ChecksContext<T>) {
    this.#context = context;
    const { events } = context.tree;
    events.on(
      'childrenCreated',
      ({ branch }) => this.mode === 'checkbox' && inheritChecks(branch, branch.live),
    );
    events.on('added', ({ branch, start, end, moved }) => {
      if (this.mode === 'checkbox' && !moved) inheritChecks(branch, new RangeSet(start, end));
    });
    events.on('edited', ({ branch }) => recompute(branch));
    context.model.replacer.carry(this.#carrier);
  }

  /** True while an item's `activate` is being told of a press that must not toggle it. */
  get isPressBesideBox(): boolean {
    return this.#isPressBesideBox;
  }

  get mode(): Checkable {
    return recordChecks.get(this.#context) ?? 'none';
  }

  set mode(mode: Checkable) {
    if (expectOneOf('checkable', mode, ['none', 'checkbox', 'radio']) === this.mode) return;
    if (this.mode !== 'none') this.#clear();
    if (mode === 'none') recordChecks.delete(this.#context);
    else recordChecks.set(this.#context, mode);
    this.#context.triggerUpdate();
  }

  /** The records that are fully checked, in the order of the view. */
  records(): T[] {
    const { tree, model } = this.#context;
    // Descendants that have no branch yet can only be checked if an ancestor is.
    if (this.#places().length > 0) {
      tree.settle();
      tree.explore(tree.root);
    }
    return model.recordsAt(this.#places()).concat(model.replacer.awaitedBy(this.#carrier));
  }

  setRecords(checked: readonly RecordOrId<T>[]): void {
    const places = this.#context.placesFor(expectArray('checkedItems', checked));
    this.#clear();
    for (const place of places) setCheck(place, 'on');
    this.#context.view.update();
  }

  // Hooks

  rowControl(place: TreePlace<T>): RowControl | null {
    const role = indicatorAt(place);
    return (
      role && { role, checked: stateAt(place) === 'no-change' ? 'mixed' : stateAt(place) === 'on' }
    );
  }

  /** As in Qt, the item hears of every press, and it is the item that toggles. */
  pressed(node: TreeNode<T>, hit: Hit | null): boolean {
    const context = this.#context;
    const isOnBox = hit ? hit.zone === 'control' : indicatorAt(node) !== null;
    this.#isPressBesideBox = !isOnBox;
    guarded(() => (context.itemOf(node) as Item<T> & Activatable).activate(), undefined);
    this.#isPressBesideBox = false;
    if (!isOnBox || node.branch.tree !== context.tree) return isOnBox;
    context.selector.setCurrent(node);
    context.announce(strings.checked(context.describe([node]), node.has('checked')));
    return true;
  }

  #places(): TreePlace<T>[] {
    const { tree } = this.#context;
    const members = new Map<Branch<T>, RangeSet>();
    for (const branch of tree.branches(tree.root)) {
      if (!branch.marks('checked').isEmpty) members.set(branch, branch.marks('checked'));
    }
    return members.size > 0 ? placesInOrder(tree, members) : [];
  }

  #clear(): void {
    const { tree, model } = this.#context;
    model.replacer.stopAwaiting(this.#carrier);
    for (const branch of tree.branches(tree.root)) {
      branch.setMarks('checked', new RangeSet());
      branch.setMarks('mixed', new RangeSet());
    }
  }
}
