import type { Content } from '../../core/content.js';
import type { Emitter } from '../../core/emitter.js';
import { refuse } from '../../core/expect.js';
import { chordOf, type KeyInput } from '../../core/input.js';
import { strings } from '../../core/strings.js';
import { signals } from '../../core/widget.js';
import type { Feature, Lead, LeadControl } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { TreePlace } from '../../model/tree/branch.js';
import type { TreeNode } from '../../model/tree/node.js';
import { hasExpander } from '../../model/tree/rows.js';

export type RenderDetail<T> = (record: T) => Content;

export interface DetailSignals<T> {
  /** The user has opened or closed the panel under a row. */
  detailToggled: { record: T; open: boolean };
}

type DetailsHost<T> = Pick<
  ViewEngine<T>,
  'tree' | 'view' | 'features' | 'triggerUpdate' | 'announce'
>;

/** Which records have a panel open under their row. That goes by id, so it outlasts the rows. */
export class Details<T> implements Feature<T>, Lead<T> {
  readonly #host: DetailsHost<T>;
  readonly #open = new Set<unknown>();
  #render: RenderDetail<T> | null = null;
  #justOpened: TreeNode<T> | null = null;

  constructor(host: DetailsHost<T>) {
    this.#host = host;
  }

  get render(): RenderDetail<T> | null {
    return this.#render;
  }

  set render(render: RenderDetail<T> | null) {
    if (render !== null && typeof render !== 'function')
      refuse('renderDetail', 'a function', render);
    const changesRows = !render !== !this.#render;
    this.#render = render;
    if (changesRows) this.#host.triggerUpdate();
    else this.#host.view.update();
  }

  get hasOpen(): boolean {
    return this.#render !== null && this.#open.size > 0;
  }

  /** Takes a record or its id. */
  isOpen(record: unknown): boolean {
    return record !== undefined && this.#open.has(this.#host.tree.idOf(record as T));
  }

  setOpen(record: unknown, open: boolean): void {
    this.#open[open ? 'add' : 'delete'](this.#host.tree.idOf(record as T));
    this.#host.view.update();
  }

  /** The row whose panel the user has opened since this was last called. It is to be scrolled to. */
  takeJustOpened(): TreeNode<T> | null {
    const node = this.#justOpened;
    this.#justOpened = null;
    return node;
  }

  // Lead

  controlFor(place: TreePlace<T> | null): LeadControl | null {
    const record = place?.branch.record(place.slot);
    if (record === undefined) return null;
    return {
      role: 'button',
      label: strings.details,
      state: this.isOpen(record),
      part: 'detail-button',
    };
  }

  press(place: TreePlace<T> | null): void {
    const record = place?.branch.record(place.slot);
    if (record === undefined || !this.#host.features.allowsPress()) return;
    const open = !this.isOpen(record);
    this.setOpen(record, open);
    this.#justOpened = open ? place!.branch.node(place!.slot) : null;
    (this.#host.view[signals] as Emitter<object> as Emitter<DetailSignals<T>>).emit(
      'detailToggled',
      { record, open },
    );
  }

  // Hooks

  lead(): Lead<T> | null {
    return this.#render && this;
  }

  spokenState({ branch, slot }: TreePlace<T>): string | null {
    const record = branch.record(slot);
    return this.#render && record !== undefined ? strings.detailState(this.isOpen(record)) : null;
  }

  /** The arrows are a tree's first, and scroll sideways where they have no panel to open or close. */
  keyPressed(event: KeyInput, current: TreeNode<T> | null): boolean {
    if (!this.#render || current?.record === undefined || hasExpander(current)) return false;
    if (chordOf(event) !== (this.isOpen(current.record) ? 'ArrowLeft' : 'ArrowRight')) return false;
    this.press(current);
    this.#host.announce(this.spokenState(current)!);
    return true;
  }
}
