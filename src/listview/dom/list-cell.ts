import type { Content, Pixmap } from '../../core/content.js';
import { ContentHolder, IconHolder } from '../../core/dom/content-holder.js';
import { create, px, setAttribute, tokenList } from '../../core/dom/dom.js';
import type { TextQuery } from '../../core/text-match.js';
import type { CheckState } from '../../features/checks/propagation.js';

/** What stands before the text in the tree column. */
export interface TreeParts {
  /** The width of the guides, in pixels. */
  guides: number;
  expander: 'open' | 'closed' | 'none' | null;
  check: { role: 'checkbox' | 'radio'; state: CheckState; label: string } | null;
}

const ARIA_CHECKED = { on: 'true', off: 'false', 'no-change': 'mixed' };

/** One recycled cell. It is a bare element with a text node until it has to hold more than text. */
export class ListCell {
  readonly element = create('div', 'cell', { role: 'gridcell' });
  /** Stands for the column and its size, so that an unchanged cell is left alone. */
  shape = '';
  column = -1;
  width = 0;
  readonly #content = new ContentHolder(this.element);
  #rich: { text: HTMLElement; icon: IconHolder } | null = null;
  #tree: Record<'guides' | 'expander' | 'check', HTMLElement> | null = null;
  #extra: HTMLElement | null = null;
  #classes = 'cell';
  #isCustom = false;
  #isIndented = false;
  #clips = false;

  setClasses(classes: string): void {
    this.#classes = classes;
    this.#writeClasses();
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
    if (!parts && !this.#tree) return;
    const { guides, expander, check } = (this.#tree ??= this.#createTree());
    guides.style.width = px(parts?.guides ?? 0);
    expander.hidden = !parts?.expander;
    setAttribute(expander, 'data-state', parts?.expander === 'none' ? null : parts?.expander);
    check.hidden = !parts?.check;
    setAttribute(check, 'role', parts?.check?.role);
    setAttribute(check, 'aria-checked', parts?.check && ARIA_CHECKED[parts.check.state]);
    setAttribute(check, 'aria-label', parts?.check?.label);
    if (expander.hidden === this.#isIndented) {
      this.#isIndented = !expander.hidden;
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
    const parts = {
      guides: create('span', 'indent', { part: 'guides' }),
      expander: create('span', 'expander', { part: 'expander' }),
      check: create('span', 'check', { part: 'check' }),
    };
    this.#enrich();
    this.element.prepend(...Object.values(parts));
    return parts;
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
