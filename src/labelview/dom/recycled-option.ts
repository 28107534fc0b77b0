import { ContentHolder, IconHolder } from '../../core/dom/content-holder.js';
import type { Pixmap } from '../../core/content.js';
import { create, px, setAttribute, tokenList } from '../../core/dom/dom.js';
import type { Rect } from '../../core/geometry.js';
import type { TreePlace } from '../../model/tree/branch.js';
import { guarded, quietly, report } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { treeNode } from '../../itemview/item.js';
import type { LabelItem } from '../item.js';

/** One recycled item. Everything it shows comes from the model, and is written only if it differs. */
export class RecycledOption<T, I extends LabelItem<T> = LabelItem<T>> {
  readonly element = create('div', 'option', { role: 'option', part: 'item' });
  protected readonly picture = this.element.appendChild(
    create('span', 'picture', { part: 'picture' }),
  );
  protected readonly label = this.element.appendChild(create('span', 'text', { part: 'label' }));
  /** The id of its record, or else its node. */
  owner: unknown;
  readonly #icon = new IconHolder((icon) => this.picture.append(icon));
  readonly #content = new ContentHolder(this.label);
  #slot = -1;
  #subject: unknown;
  #stamp = -1;
  #state = '';
  #labelParts = '';
  #row = -1;
  #id: string | null = null;
  #setSize = NaN;
  readonly #box = { x: NaN, y: NaN, width: NaN, height: NaN };

  /** The row that it last painted. */
  get row(): number {
    return this.#row;
  }

  position(x: number, y: number, { width, height }: Rect): void {
    const box = this.#box;
    const { style } = this.element;
    if (x !== box.x) style.insetInlineStart = px((box.x = x));
    if (y !== box.y) style.top = px((box.y = y));
    if (width !== box.width) style.width = px((box.width = width));
    if (height !== box.height) style.height = px((box.height = height));
  }

  paint(engine: ItemEngine<T>, place: TreePlace<T>, row: number, isStale: boolean): void {
    const { branch, slot } = place;
    const node = branch.nodes.get(slot);
    const subject = branch.record(slot) ?? node;
    const isOther = slot !== this.#slot || subject !== this.#subject;
    // A newer copy of a record keeps the state of what was rendered for it.
    const owner = subject === node ? node : engine.tree.idOf(subject as T);
    const isNewOwner = owner !== this.owner || (isOther && owner === undefined);
    const isRestated = this.#writeState(engine, place);
    this.#writePlace(row, branch.store.isComplete ? branch.shown.length : -1);
    // Only `aria-activedescendant` needs an id, and keeping one on every item costs in a scroll.
    const id = node === engine.selector.current ? `row-${row}` : null;
    if (id !== this.#id) setAttribute(this.element, 'id', (this.#id = id));
    // A subclass may paint by its state; a record's content does not depend on it.
    if (
      isOther ||
      isNewOwner ||
      isStale ||
      this.#stamp !== engine.contentStamp ||
      (isRestated && node?.kind === 'item')
    ) {
      this.fill(engine.peekItem(place) as I, isNewOwner, engine);
    }
    this.#slot = slot;
    this.#subject = subject;
    this.owner = owner;
    this.#stamp = engine.contentStamp;
  }

  protected pictureOf(item: I): Pixmap | null {
    return item.pixmap();
  }

  protected fill(item: I, isNewOwner: boolean, { features, columns }: ItemEngine<T>): void {
    const marked = features.markedWords();
    const parts = features.cellParts(item[treeNode].record, columns[0]);
    if (parts !== this.#labelParts)
      this.label.setAttribute('part', `label${(this.#labelParts = parts)}`);
    this.#icon.show(guarded(() => this.pictureOf(item), null));
    try {
      this.#content.show(item.paintItem(), isNewOwner, marked);
    } catch (error) {
      report(error);
      this.#content.show(
        quietly(() => item.text(), ''),
        true,
        marked,
      );
    }
  }

  #writeState({ selector, features }: ItemEngine<T>, place: TreePlace<T>): boolean {
    const node = place.branch.nodes.get(place.slot);
    const selected = selector.has(place);
    const current = node === selector.current;
    const placeholder = !place.branch.isLoaded(place.slot);
    const selectable = selected || selector.allows(place);
    const state =
      tokenList('option', { selected, current, placeholder, selectable }) +
      features.rowClasses(place);
    if (state === this.#state) return false;
    const { element } = this;
    element.className = this.#state = state;
    setAttribute(
      element,
      'part',
      tokenList('item', { 'selected-item': selected, 'current-item': current }),
    );
    setAttribute(element, 'aria-selected', selectable ? selected : null);
    setAttribute(element, 'aria-busy', placeholder || null);
    setAttribute(element, 'aria-label', placeholder ? strings.loading : null);
    return true;
  }

  #writePlace(row: number, setSize: number): void {
    const { element } = this;
    if (setSize !== this.#setSize)
      element.setAttribute('aria-setsize', `${(this.#setSize = setSize)}`);
    if (row === this.#row) return;
    this.#row = row;
    element.setAttribute('aria-posinset', `${row + 1}`);
  }
}
