import type { Content, Pixmap } from '../../core/content.js';
import { ContentHolder, IconHolder } from '../../core/dom/content-holder.js';
import { create, setAttribute, tokenList } from '../../core/dom/dom.js';
import { strings } from '../../core/strings.js';
import type { TextQuery } from '../../core/text-match.js';
import { createCell, type CellPosition } from '../../dataview/dom/cell-position.js';
import type { Rendering } from '../../dataview/dom/rendering.js';
import { IndentHolder, type Indent } from '../../dataview/dom/tree-parts.js';
import type { RowControl } from '../../dataview/feature.js';

/** What stands before the text in the tree column. */
export interface TreeParts extends Indent {
  control: (RowControl & { label: string }) | null;
}

/** One recycled cell. It is a bare element with a text node until it has to hold more than text. */
export class ListCell {
  readonly element = createCell('gridcell');
  /** Stands for the column and its size, so that an unchanged cell is left alone. */
  shape = '';
  column = -1;
  width = 0;
  /** Present once a column with `render` has been painted here. */
  rendering: Rendering | undefined;
  /** Whether its value is checked, in words. Null unless it shows a check box for that. */
  valueState: string | null = null;
  /** Present once its row has been the current one. */
  position: CellPosition | undefined;
  readonly #content = new ContentHolder(this.element);
  #rich: { text: HTMLElement; icon: IconHolder } | null = null;
  #tree: { indent: IndentHolder; check: HTMLElement } | null = null;
  #extra: HTMLElement | null = null;
  #classes = 'cell';
  #name: string | null = null;
  #columnParts = '';
  #valueParts = '';
  #isCustom = false;
  #isIndented = false;
  #clips = false;

  setClasses(classes: string): void {
    this.#classes = classes;
    this.#writeClasses();
  }

  /** The column's parts, and those that the value has on top. */
  setParts(parts: Partial<Record<'ofColumn' | 'ofValue', string>>): void {
    const { ofColumn = this.#columnParts, ofValue = this.#valueParts } = parts;
    if (ofColumn === this.#columnParts && ofValue === this.#valueParts) return;
    this.element.setAttribute(
      'part',
      (this.#columnParts = ofColumn) + (this.#valueParts = ofValue),
    );
  }

  /** What holds the content, without the controls before it. */
  get textHolder(): HTMLElement {
    return this.#rich?.text ?? this.element;
  }

  get clips(): boolean {
    return this.#clips;
  }

  set clips(clips: boolean) {
    if (clips === this.#clips) return;
    this.#clips = clips;
    this.#writeClasses();
  }

  show(content: Content, icon: Pixmap | null, isNewOwner: boolean, query: TextQuery | null): void {
    const isCustom = typeof content === 'object' && content !== null;
    if (icon || isCustom || this.#rich) this.#enrich().icon.show(icon);
    if (isCustom !== this.#isCustom) {
      this.#isCustom = isCustom;
      this.#writeClasses();
    }
    this.#content.show(content, isNewOwner, query);
  }

  showTree(parts: TreeParts | null): void {
    const control = parts?.control;
    // Left to its content, a cell would say its check box's label and not the state.
    const name = control
      ? `${control.label}, ${strings.checkState(control.checked)}`
      : this.valueState;
    if (name !== this.#name) setAttribute(this.element, 'aria-label', (this.#name = name));
    if (!parts && !this.#tree) return;
    const { indent, check } = (this.#tree ??= this.#createTree());
    indent.show(parts);
    check.hidden = !control;
    setAttribute(check, 'role', control?.role);
    setAttribute(check, 'aria-checked', control?.checked);
    setAttribute(check, 'aria-label', control?.label);
    if (Boolean(parts?.expander) !== this.#isIndented) {
      this.#isIndented = !this.#isIndented;
      this.#writeClasses();
    }
  }

  /** A group's count or an error's button, after the text. */
  showExtra(kind: 'count' | 'retry' | null, text = ''): void {
    if (this.#extra && this.#extra.className !== kind) {
      this.#extra.remove();
      this.#extra = null;
    }
    if (!kind) return;
    this.#enrich();
    this.#extra ??= this.element.appendChild(
      kind === 'count'
        ? create('span', kind, { part: kind })
        : create('button', kind, { part: kind, tabindex: '-1' }),
    );
    if (this.#extra.textContent !== text) this.#extra.textContent = text;
  }

  #enrich(): { text: HTMLElement; icon: IconHolder } {
    if (!this.#rich) {
      const text = create('span', 'text');
      this.#content.moveTo(text);
      this.element.append(text);
      this.#rich = { text, icon: new IconHolder(text) };
      this.#writeClasses();
    }
    return this.#rich;
  }

  #createTree() {
    const check = create('span', 'check', { part: 'check' });
    this.#enrich();
    this.element.prepend(check);
    return { indent: new IndentHolder(this.element), check };
  }

  #writeClasses(): void {
    const rich = this.#rich !== null;
    const own = {
      rich,
      custom: this.#isCustom,
      indented: this.#isIndented,
      clips: rich || this.#clips,
    };
    setAttribute(this.element, 'class', tokenList(this.#classes, own));
  }
}
