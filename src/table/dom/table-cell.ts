import type { Content, Pixmap } from '../../core/content.js';
import { ContentHolder, IconHolder } from '../../core/dom/content-holder.js';
import { create, px, setAttribute } from '../../core/dom/dom.js';
import type { TextQuery } from '../../core/text-match.js';
import { CellPosition, createCell } from '../../dataview/dom/cell-position.js';
import type { Rendering } from '../../dataview/dom/rendering.js';
import { IndentHolder, type Indent } from '../../dataview/dom/tree-parts.js';

/** All that a cell shows, apart from its place. */
export interface CellLook {
  content: Content;
  icon: Pixmap | null;
  check: { isOn: boolean; label: string } | null;
  indent: Indent | null;
  /** What is spoken in place of the content, and after it. */
  name?: string;
  description?: string;
  /** Whether the content may be larger than the cell. */
  clips: boolean;
  classes: string;
  part: string;
  /** Only the cell or row header that has the keyboard has one. */
  id: string | null;
  /** Null where the attribute does not apply. */
  isSelected: boolean | null;
  isReadOnly: boolean;
}

/**
 * One recycled cell. It is a bare element with a text node until it has to hold more than text.
 * It remembers what it wrote, since asking the DOM costs nearly as much as writing to it.
 */
export class TableCell {
  readonly element: HTMLElement;
  readonly position: CellPosition;
  /** The column that is painted here. */
  col = -1;
  /** Present once a column with `render` has been painted here. */
  rendering: Rendering | undefined;
  #content: ContentHolder;
  #rich: { text: HTMLElement; icon: IconHolder } | null = null;
  #check: HTMLElement | null = null;
  #indent: IndentHolder | null = null;
  #ariaIndex = -1;
  #start = NaN;
  #width = NaN;
  #height: number | null = null;
  #spans = '';
  #classes = '';
  #part = '';
  #clips = false;
  #id: string | null = null;
  #isSelected: boolean | null = null;
  #isReadOnly = false;
  #name: string | undefined;
  #description: string | undefined;

  constructor(role: 'gridcell' | 'rowheader') {
    this.element = createCell(role);
    this.position = new CellPosition(this.element);
    this.#content = new ContentHolder(this.element);
  }

  /** Without a height it is as high as its row. */
  place(ariaIndex: number, start: number, width: number, height: number | null = null): void {
    const { element } = this;
    if (ariaIndex !== this.#ariaIndex) {
      this.#clips = false;
      element.ariaColIndex = `${(this.#ariaIndex = ariaIndex)}`;
    }
    // Margins that cancel out place a cell freely, without the paint layer that positioning would cost.
    if (start !== this.#start || width !== this.#width) {
      element.style.marginInline = `${px((this.#start = start))} ${px(-start - width)}`;
    }
    if (width !== this.#width) element.style.width = px((this.#width = width));
    if (height !== this.#height) element.style.height = height === null ? '' : px(height);
    this.#height = height;
  }

  /** A cell that another spans is given no rows and no columns. */
  span(rows: number, cols: number): void {
    const spans = rows * cols === 1 ? '' : `${rows} ${cols}`;
    if (spans === this.#spans) return;
    this.#spans = spans;
    this.element.hidden = rows === 0;
    setAttribute(this.element, 'aria-rowspan', rows > 1 ? rows : null);
    setAttribute(this.element, 'aria-colspan', cols > 1 ? cols : null);
  }

  show(look: CellLook, isNewOwner: boolean, marked: TextQuery | null = null): void {
    const { element } = this;
    const { content, icon, check, indent, part, id, isSelected, isReadOnly } = look;
    const { name, description } = look;
    const isCustom = typeof content === 'object' && content !== null;
    if (icon || check || indent || isCustom || this.#rich) {
      this.#enrich().icon.show(icon);
      if (indent) this.#indent ??= new IndentHolder(element);
      this.#indent?.show(indent);
      this.#showCheck(check);
    }
    this.#content.show(content, isNewOwner, marked);

    // Long and short texts alternate down a column, and each change of class costs a restyle.
    this.#clips ||= look.clips;
    let classes = this.#clips || this.#rich ? `${look.classes} clips` : look.classes;
    if (this.#rich) classes += isCustom ? ' rich custom' : ' rich';
    if (classes !== this.#classes) element.className = this.#classes = classes;
    if (part !== this.#part) element.setAttribute('part', (this.#part = part));
    if (id !== this.#id) setAttribute(element, 'id', (this.#id = id));
    if (isSelected !== this.#isSelected) setAttribute(element, 'aria-selected', isSelected);
    if (isReadOnly !== this.#isReadOnly) setAttribute(element, 'aria-readonly', isReadOnly || null);
    if (name !== this.#name) setAttribute(element, 'aria-label', (this.#name = name));
    if (description !== this.#description)
      setAttribute(element, 'aria-description', (this.#description = description) || null);
    this.#isSelected = isSelected;
    this.#isReadOnly = isReadOnly;
  }

  #showCheck(check: CellLook['check']): void {
    if (!check) {
      this.#check?.remove();
      this.#check = null;
      return;
    }
    if (!this.#check) {
      this.#check = create('span', 'check', { part: 'check', role: 'checkbox' });
      this.element.querySelector('.icon, .text')!.before(this.#check);
    }
    setAttribute(this.#check, 'aria-checked', check.isOn);
    setAttribute(this.#check, 'aria-label', check.label);
  }

  #enrich(): { text: HTMLElement; icon: IconHolder } {
    if (!this.#rich) {
      const text = create('span', 'text');
      this.element.replaceChildren(text);
      this.#content = new ContentHolder(text);
      this.#rich = { text, icon: new IconHolder(text) };
    }
    return this.#rich;
  }
}
