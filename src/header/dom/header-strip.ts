import { ContentSlot, IconSlot } from '../../core/dom/content-slot.js';
import { childrenOf, create, placeAt, px, setAttribute, tokenList } from '../../core/dom/dom.js';
import { isFromControl, isRightToLeft, mouseInput } from '../../core/dom/dom-input.js';
import { followPress } from '../../core/dom/pointer-drag.js';
import { distance } from '../../core/geometry.js';
import { Pool } from '../../core/pool.js';
import { guarded } from '../../core/report.js';
import type { Header } from '../header.js';
import { input, owner, sortMarks } from '../internals.js';
import type { ShownSection } from '../sections.js';

const DOUBLE_CLICK_MS = 500;

class SectionSlot {
  readonly element = create('div', '');
  readonly #text = this.element.appendChild(create('span', 'text', { part: 'section-label' }));
  readonly arrow = this.element.appendChild(
    create('span', 'arrow', { part: 'sort-indicator', 'aria-hidden': 'true' }),
  );
  readonly content = new ContentSlot(this.#text);
  readonly icon = new IconSlot(this.#text);
  section = -1;
}

export interface StripOptions {
  /** Prefixes the sections' ids. */
  name: string;
  /** Adds what only the owner knows. Returns further class names. */
  decorate(element: HTMLElement, shown: ShownSection): string;
  /** Whether the keyboard is in the header, so that its current section shows. */
  isFocused(): boolean;
}

/** Paints a header's sections into a container and feeds it the pointer. Views share this. */
export class HeaderStrip {
  readonly element: HTMLElement;
  readonly #guide = create('div', 'guide', { hidden: '' });
  readonly #header: () => Header;
  readonly #options: StripOptions;
  readonly #pool: Pool<SectionSlot>;
  #cancel: (() => void) | null = null;
  #lastHandlePress = { section: -1, time: 0 };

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
    this.#pool = new Pool(childrenOf(container, () => new SectionSlot()));
    guideParent.append(this.#guide);
    container.addEventListener('pointerdown', (event) => this.#pressed(event));
    container.addEventListener('pointermove', (event) => {
      if (this.#cancel) return;
      container.classList.toggle(
        'on-handle',
        header()[input].handleAt(mouseInput(event, container)) >= 0,
      );
    });
  }

  /** The id of the section that the keyboard is on, if it is painted. */
  get currentId(): string | null {
    return this.element.querySelector('.current')?.id ?? null;
  }

  elementOf(section: number): HTMLElement | undefined {
    return this.#pool.nodes.find((slot) => slot.section === section)?.element;
  }

  /** The section under a pointer, or -1. */
  sectionAt(event: MouseEvent): number {
    return this.#header()[input].sectionAt(mouseInput(event, this.element));
  }

  cancel(): void {
    this.#cancel?.();
  }

  paint(shown: readonly ShownSection[]): void {
    const header = this.#header();
    const isVertical = header.orientation() === 'vertical';
    this.element.classList.toggle('vertical', isVertical);
    const current = this.#options.isFocused() ? header[input].currentIndex : -1;
    const slots = this.#pool.assign(shown.map(({ index }) => index));
    shown.forEach((section, nth) =>
      this.#paintSection(slots[nth], section, section.index === current),
    );

    const guide = header[input].guide;
    this.#guide.hidden = guide === null;
    if (guide === null) return;
    const { offsetWidth, offsetHeight } = this.#guide.parentElement!;
    const start = parseFloat(this.element.style[isVertical ? 'top' : 'insetInlineStart']) || 0;
    if (isVertical) placeAt(this.#guide, 0, start + guide - 1, offsetWidth, 2);
    else placeAt(this.#guide, start + guide - 1, 0, 2, offsetHeight);
  }

  #paintSection(slot: SectionSlot, shown: ShownSection, current: boolean): void {
    const header = this.#header();
    const { element } = slot;
    const { section, index, size, shift, frozen } = shown;
    const isVertical = header.orientation() === 'vertical';
    const gesture = header[input].gesture?.section === section ? header[input].gesture : null;
    const clickable = header.isClickEnabled(section);
    const rank = header[sortMarks].findIndex((mark) => mark.section === section);
    const states = {
      frozen,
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
      slot.arrow,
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

    slot.icon.show(header.iconSet(section));
    slot.content.show(
      guarded(() => header.paintSectionLabel(index), ''),
      slot.section !== section,
    );
    slot.section = section;
  }

  #pressed(event: PointerEvent): void {
    const container = this.element;
    if (event.button !== 0 || this.#cancel || isFromControl(event, container)) return;
    const header = this.#header();
    const press = mouseInput(event, container);
    // Pointer events carry no click count, and dblclick is not sent for touch everywhere.
    const handle = header[input].handleAt(press);
    const last = this.#lastHandlePress;
    const isDouble =
      handle >= 0 && handle === last.section && event.timeStamp - last.time < DOUBLE_CLICK_MS;
    this.#lastHandlePress = { section: isDouble ? -1 : handle, time: event.timeStamp };
    if (isDouble) return header.mouseDoubleClickEvent(press);

    if (event.isTrusted) container.setPointerCapture(event.pointerId);
    this.#cancel = followPress(event, {
      move: (move) => header.mouseMoveEvent(mouseInput(move, container)),
      release: (up) => {
        this.#cancel = null;
        const release = mouseInput(up, container);
        header.mouseReleaseEvent(release);
        if (distance(release, press) > 2) this.#lastHandlePress.section = -1;
      },
      cancel: () => {
        this.#cancel = null;
        this.#lastHandlePress.section = -1;
        header[input].cancel();
      },
    });
    header.mousePressEvent(press);
  }
}
