import { expectArray, expectOneOf } from '../core/expect.js';
import type { RowSelection } from '../dataview/row-selection.js';
import { EntrySet } from '../model/entry-set.js';
import { FollowedSet } from '../model/followed-set.js';
import type { Carrier } from '../model/replacement.js';
import type { RecordOrId } from '../model/source.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { survivorNear } from '../model/tree/rows.js';
import type { ItemEngine } from './engine.js';

export type SelectionMode = 'single' | 'multi' | 'extended' | 'none';

const MODES: readonly SelectionMode[] = ['single', 'multi', 'extended', 'none'];

/** A range that is being stretched from a fixed end, over the selection that was there before. */
interface Stretch<T> {
  anchor: TreeNode<T>;
  base: EntrySet<T>;
  selects: boolean;
}

type SelectorContext<T> = Pick<
  ItemEngine<T>,
  'tree' | 'model' | 'view' | 'placesFor' | 'rowOf' | 'signals' | 'itemOf'
>;

/** The selection and the current item, under the rules of the four modes. */
export class ItemSelector<T> implements RowSelection<T> {
  readonly #context: SelectorContext<T>;
  #mode: SelectionMode = 'single';
  #isModeChosen = false;
  #stretch: Stretch<T> | null = null;
  #pending = { selection: false, current: false };
  readonly #selected: FollowedSet<T>;
  #current: TreeNode<T> | null = null;
  readonly #currentCarrier: Carrier<T> = {
    save: () => (this.#current ? [this.#current] : []),
    restore: ({ branch, slot }) => this.moveCurrent(branch.node(slot)),
    end: () => {
      this.#stretch = null;
      if (this.#current?.branch.tree === this.#context.tree) return;
      // Unlike `moveCurrent`, this goes on waiting for a source to send the record again.
      this.#pending.current ||= this.#current !== null;
      this.#current = null;
    },
  };

  constructor(context: SelectorContext<T>) {
    const { model, tree } = context;
    this.#context = context;
    this.#selected = new FollowedSet(model, { onLoss: () => (this.#pending.selection = true) });
    model.replacer.carry(this.#currentCarrier);
    tree.events.on('removing', ({ isLeaving }) => {
      const current = this.#current;
      if (current && isLeaving(current)) this.moveCurrent(survivorNear(current, isLeaving));
    });
    tree.events.on('membersChanged', () => this.endStretch());
    tree.events.on('edited', () => this.notify());
  }

  get entries(): EntrySet<T> {
    return this.#selected.entries;
  }

  get current(): TreeNode<T> | null {
    return this.#current;
  }

  /** Those that a source is sending again are included. */
  get records(): T[] {
    const { model } = this.#context;
    const { awaited } = this;
    // A record that was selected by its id alone is not known until it comes.
    const mayHaveIds = awaited.length > 0 && typeof model.sample()[0] === 'object';
    const known = mayHaveIds ? awaited.filter((record) => typeof record === 'object') : awaited;
    return model.recordsAt(this.entries.places()).concat(known);
  }

  /** The selected records, or their ids, that a source has yet to send. */
  get awaited(): T[] {
    return this.#selected.awaited;
  }

  get excepted(): T[] {
    return this.#selected.excepted;
  }

  get capacity(): RowSelection<T>['capacity'] {
    return this.isMultiple ? 'many' : this.#mode === 'single' ? 'one' : 'none';
  }

  get mode(): SelectionMode {
    return this.#mode;
  }

  set mode(mode: SelectionMode) {
    this.#mode = expectOneOf('selectionMode', mode, MODES);
    this.#isModeChosen = true;
    this.#context.view.update();
    if (mode === 'none') this.clear();
    else if (mode === 'single' && this.entries.size > 1) {
      this.only(this.current && this.has(this.current) ? this.current : this.entries.places()[0]);
    }
  }

  preferSeveral(prefers: boolean): void {
    if (this.#isModeChosen) return;
    this.mode = prefers ? 'multi' : 'single';
    this.#isModeChosen = false;
  }

  get isMultiple(): boolean {
    return this.#mode === 'multi' || this.#mode === 'extended';
  }

  has(place: TreePlace<T>): boolean {
    return this.entries.has(place);
  }

  /** Whether a user could select the entry. */
  allows({ branch, slot }: TreePlace<T>): boolean {
    const isBarred = branch.marks('unselectable').has(slot) || branch.marks('disabled').has(slot);
    return this.#mode !== 'none' && branch.enabled && !isBarred;
  }

  /** The selected entry in `single` mode, and otherwise null. */
  single(): TreePlace<T> | null {
    return this.#mode === 'single' ? (this.entries.places()[0] ?? null) : null;
  }

  setCurrent(node: TreeNode<T> | null): void {
    this.moveCurrent(node);
    this.notify();
  }

  /** Changes the current item without a signal yet, so that a selection can follow in one step. */
  moveCurrent(node: TreeNode<T> | null): void {
    if (node === this.current) return;
    this.#current = node;
    this.#pending.current = true;
    this.#context.model.replacer.stopAwaiting(this.#currentCarrier);
  }

  /** In `single` mode, selecting also unselects the other item and makes this one current. */
  setSelected(node: TreeNode<T>, selected: boolean, evenIfBarred = false): void {
    if (selected && (this.#mode === 'none' || !(evenIfBarred || this.allows(node)))) return;
    if (selected && this.#mode === 'single') {
      this.moveCurrent(node);
      return this.only(node);
    }
    this.#stretch = null;
    this.#pending.selection = this.entries.set(node, selected) || this.#pending.selection;
    this.notify();
  }

  only(place: TreePlace<T> | undefined): void {
    this.replace((set) => place && set.set(place, true));
  }

  clear(): void {
    this.only(undefined);
  }

  /** Selects records, or those with these ids. Those that a source has yet to send are selected then. */
  selectRecords(records: readonly RecordOrId<T>[]): void {
    const most = { none: 0, single: 1 }[this.#mode as string];
    const wanted = expectArray('selectedItems', records).slice(0, most);
    const places = this.#context.placesFor(wanted);
    // An application that hands the selection back cannot list the rows that are not loaded.
    if (places.length === wanted.length && this.entries.isStoodForBy(places)) return;
    if (this.#mode === 'single' && places[0])
      this.moveCurrent(places[0].branch.node(places[0].slot));
    const [stretch, before] = [this.#stretch, this.entries];
    this.replace((set) => places.forEach((place) => set.set(place, true)));
    // Nor must handing it back take away the anchor, from which Shift and the arrows go on.
    if (this.entries.equals(before)) this.#stretch = stretch;
    this.#selected.awaitOthers(wanted, places);
  }

  selectAll(): void {
    this.replace((set) => set.invert());
  }

  invert(): void {
    this.replace((set) => set.invert(), this.entries);
  }

  amend(...[build, { afresh, current }]: Parameters<RowSelection<T>['amend']>): void {
    if (current) this.moveCurrent(current);
    this.replace(build, afresh ? undefined : this.entries);
  }

  /** Builds the next selection, from nothing or on a copy of `base`. */
  replace(build: (set: EntrySet<T>) => unknown, base?: EntrySet<T>): void {
    const set = base?.clone() ?? new EntrySet(this.#context.tree);
    build(set);
    const droppedUnseen = !base && this.#selected.stopAwaiting();
    this.#pending.selection ||= droppedUnseen || !set.equals(this.entries);
    this.#selected.setEntries(set);
    this.#stretch = null;
    this.notify();
  }

  /** Fixes the end from which `stretchTo` will reach, and whether it selects or unselects. */
  beginStretch(anchor: TreeNode<T>, selects: boolean): void {
    this.#stretch = { anchor, base: this.entries.clone(), selects };
  }

  /** Moves the free end of the range, starting one at the current item if there is none. */
  stretchTo(node: TreeNode<T>): void {
    const context = this.#context;
    if (!this.#stretch || context.rowOf(this.#stretch.anchor) < 0) {
      this.beginStretch(
        this.current && context.rowOf(this.current) >= 0 ? this.current : node,
        true,
      );
    }
    const stretch = this.#stretch!;
    const ends = [context.rowOf(stretch.anchor), context.rowOf(node)];
    this.moveCurrent(node);
    this.replace(
      (set) =>
        set.setRows([{ start: Math.min(...ends), end: Math.max(...ends) + 1 }], stretch.selects),
      stretch.base,
    );
    if (this.current === node) this.#stretch = stretch;
  }

  /**
   * A Shift-click: the items from the current one to this take the state that this one lacks.
   * Inside a range that has just been made, it pulls the range back to here instead.
   */
  shiftTo(node: TreeNode<T>): void {
    const context = this.#context;
    const [anchor, current, clicked] = [this.#stretch?.anchor ?? null, this.current, node].map(
      (end) => context.rowOf(end),
    );
    const isOnSameSide = anchor >= 0 && (clicked - anchor) * (current - anchor) >= 0;
    const continues =
      isOnSameSide && this.#stretch!.selects && (anchor !== current || !this.has(node));
    if (!continues)
      this.beginStretch(current < 0 ? node : this.current!, current === clicked || !this.has(node));
    this.stretchTo(node);
  }

  endStretch(): void {
    this.#stretch = null;
  }

  notify(): void {
    const context = this.#context;
    const pending = this.#pending;
    if (pending.current || pending.selection) context.view.update();

    // Each flag is cleared just before its signal, since a listener may change things again.
    if (pending.current) {
      pending.current = false;
      context.signals.emit('currentChanged', { item: context.itemOf(this.current) });
    }
    if (pending.selection) {
      pending.selection = false;
      context.signals.emit('selectionChanged', { item: context.itemOf(this.single()) });
    }
  }
}
