import { expectArray, expectOneOf } from '../../core/expect.js';
import type { Branch, Place } from '../../model/tree/branch.js';
import { placesInOrder } from '../../model/entry-set.js';
import { RangeSet } from '../../core/range-set.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { recompute, recordChecks, setCheck, welcome } from './propagation.js';

export type Checkable = 'none' | 'checkbox' | 'radio';

/** Keeps a view's check marks right as entries come and go, and lists or sets them by record. */
export class RecordChecks<T> {
  readonly #engine: ItemEngine<T>;

  constructor(engine: ItemEngine<T>) {
    this.#engine = engine;
    const { events } = engine.tree;
    events.on(
      'childrenCreated',
      ({ branch }) => this.mode === 'checkbox' && welcome(branch, branch.live),
    );
    events.on('added', ({ branch, start, end, moved }) => {
      if (this.mode === 'checkbox' && !moved) welcome(branch, new RangeSet(start, end));
    });
    events.on('edited', ({ branch }) => recompute(branch));
    engine.records.handover.carried.checked = {
      // A parent's state follows from its children, unless those have yet to be loaded.
      save: () =>
        this.#places().filter(
          ({ branch, slot }) => branch.nodes.get(slot)?.children?.store.isPaged ?? true,
        ),
      restore: (place) => setCheck(place, 'on'),
    };
  }

  get mode(): Checkable {
    return recordChecks.get(this.#engine) ?? 'none';
  }

  set mode(mode: Checkable) {
    if (expectOneOf('checkable', mode, ['none', 'checkbox', 'radio']) === this.mode) return;
    if (this.mode !== 'none') this.#clear();
    if (mode === 'none') recordChecks.delete(this.#engine);
    else recordChecks.set(this.#engine, mode);
    this.#engine.triggerUpdate();
  }

  /** The records that are fully checked, in the order of the view. */
  records(): T[] {
    const { tree, records } = this.#engine;
    // Descendants that nothing has looked at are only checked below something that is.
    if (this.#places().length > 0) {
      tree.settle();
      tree.explore(tree.root);
    }
    return records.at(this.#places(), 'checked');
  }

  setRecords(checked: readonly T[]): void {
    const places = this.#engine.records.find(expectArray('checkedItems', checked));
    this.#clear();
    for (const place of places) setCheck(place, 'on');
    this.#engine.view.update();
  }

  #places(): Place<T>[] {
    const { tree } = this.#engine;
    const members = new Map<Branch<T>, RangeSet>();
    for (const branch of tree.branches(tree.root)) {
      if (!branch.marks('checked').isEmpty) members.set(branch, branch.marks('checked'));
    }
    return members.size > 0 ? placesInOrder(tree, members) : [];
  }

  #clear(): void {
    const { tree, records } = this.#engine;
    records.handover.awaited?.unflag('checked');
    for (const branch of tree.branches(tree.root)) {
      branch.setMarks('checked', new RangeSet());
      branch.setMarks('mixed', new RangeSet());
    }
  }
}
