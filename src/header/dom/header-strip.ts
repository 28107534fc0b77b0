import type { Content } from '../../core/content.js';
import { ContentHolder, IconHolder } from '../../core/dom/content-holder.js';
import { childrenOf, create, px, setAttribute, tokenList } from '../../core/dom/dom.js';
import { isRightToLeft } from '../../core/dom/dom-input.js';
import { Pool } from '../../core/pool.js';
import { guarded } from '../../core/report.js';
import type { Header } from '../header.js';
import { input, owner, sortMarks } from '../internals.js';
import type { ShownSection } from '../sections.js';
import { HeaderPointer } from './header-pointer.js';

class RecycledSection {
  readonly element = create('div', '');
  readonly #text = this.element.appendChild(create('span', 'text', { part: 'section-label' }));
  readonly arrow = this.element.appendChild(
    create('span', 'arrow', { part: 'sort-indicator', 'aria-hidden': 'true' }),
  );
  readonly content = new ContentHolder(this.#text);
  readonly icon = new IconHolder(this.#text);
  section = -1;
}

export interface StripOptions {
  /** Prefixes the sections' ids. */
  name: string;
  /** Adds what only the owner knows. Returns further class names. */
  decorate(element: HTMLElement, shown: ShownSection): string;
  /** Whether the keyboard is in the header, so that its current section shows. */
  isFocused(): boolean;
  /** Where the sections begin, if not at the container's edge. */
  origin?: HTMLElement;
  /** Stands between a section's content and the page. */
  present?(element: HTMLElement, section: number, content: Content): Content;
}

/** Paints a header's sections into a container and feeds it the pointer. Views share this. */
export class HeaderStrip {
  readonly element: HTMLElement;
  readonly #header: () => Header;
  readonly #options: StripOptions;
  readonly #pool: Pool<RecycledSection>;
  readonly #pointer: HeaderPointer;

  /** `guideParent` shares the container's origin, and may reach further, over a view's contents. */
  constructor(
    container: HTMLElement,
    guideParent: HTMLElement,
    header: () => Header,
    options: StripOptions,
  ) {
    this.element = container;
    this.#header = header;
    this.#options = options;
    this.#pool = new Pool(childrenOf(container, () => new RecycledSection()));
    this.#pointer = new HeaderPointer(
      { container, origin: options.origin ?? container, guideParent },
      header,
    );
  }

  /** The id of the section that the keyboard is on, if it is painted. */
  get currentId(): string | null {
    return this.element.querySelector('.current')?.id ?? null;
  }

  /** The painted elements, each with its section. */
  get painted(): readonly { element: HTMLElement; section: number }[] {
    return this.#pool.nodes;
  }

  elementOf(section: number): HTMLElement | undefined {
    return this.#pool.nodes.find((heading) => heading.section === section)?.element;
  }

  /** The section under a pointer, or -1. */
  sectionAt(event: MouseEvent): number {
    return this.#pointer.sectionAt(event);
  }

  cancel(): void {
    this.#pointer.cancel();
  }

  paint(shown: readonly ShownSection[]): void {
    const header = this.#header();
    const isVertical = header.orientation() === 'vertical';
    this.element.classList.toggle('vertical', isVertical);
    const current = this.#options.isFocused() ? header[input].currentIndex : -1;
    const headings = this.#pool.assign(
      shown.map(({ index }) => index),
      current,
    );
    shown.forEach((section, nth) =>
      this.#paintSection(headings[nth], section, section.index === current),
    );
    this.#pointer.paintGuide();
  }

  #paintSection(heading: RecycledSection, shown: ShownSection, current: boolean): void {
    const header = this.#header();
    const { element } = heading;
    const { section, index, size, shift, frozen } = shown;
    const isVertical = header.orientation() === 'vertical';
    const gesture = header[input].gesture?.section === section ? header[input].gesture : null;
    const clickable = header.isClickEnabled(section);
    const rank = header[sortMarks].findIndex((mark) => mark.section === section);
    const states = {
      frozen,
      'end-edge': shown.atEnd && shift < 0,
      current,
      clickable,
      pressed: clickable && gesture?.kind === 'press',
      moving: gesture?.kind === 'move',
    };
    const alignment = header[owner]?.alignment?.(section) ?? 'left';
    const extra = this.#options.decorate(element, shown);
    setAttribute(element, 'id', `${this.#options.name}-${index}`);
    setAttribute(element, 'class', tokenList(`section ${alignment} ${extra}`, states));
    setAttribute(element, 'part', tokenList('section', { 'sorted-section': rank >= 0 }));
    const sort = header[sortMarks][rank]?.order;
    // ARIA allows aria-sort on table headers only; the arrow is styled from data-sort.
    setAttribute(element, 'data-sort', sort);
    setAttribute(element, 'aria-sort', element.role?.endsWith('header') ? sort : null);
    setAttribute(
      heading.arrow,
      'data-rank',
      rank >= 0 && header[sortMarks].length > 1 ? rank + 1 : null,
    );

    const travel = gesture?.kind === 'move' ? gesture.travel : 0;
    const sideways = travel && isRightToLeft(element) ? -travel : travel;
    const { style } = element;
    style.flexBasis = px(size);
    style.setProperty('--_size', isVertical ? '40px' : px(size));
    style.marginInlineStart = px(isVertical ? 0 : shift);
    style.marginTop = px(isVertical ? shift : 0);
    style.translate = travel ? (isVertical ? `0 ${px(travel)}` : px(sideways)) : '';

    heading.icon.show(header.iconSet(section));
    const content = guarded(() => header.paintSectionLabel(index), '');
    heading.content.show(
      this.#options.present?.(element, section, content) ?? content,
      heading.section !== section,
    );
    heading.section = section;
  }
}
