import type { Content } from '../../core/content.js';
import { ContentHolder } from '../../core/dom/content-holder.js';
import { hostOf } from '../../core/dom/flat-tree.js';
import { createLightSlot } from '../../core/dom/light-slot.js';
import { isElement, isNode } from '../../core/dom/realm.js';
import { haveSameMembers } from '../../core/same-value.js';
import type { Column } from '../../model/column.js';
import type { ViewEngine } from '../view-engine.js';

/** So many values of a record are compared, the outermost first. */
const MOST_COMPARED = 200;

/** What the application last rendered in one cell, heading or panel, and when that can stay. */
export class Rendering {
  readonly #element: HTMLElement;
  #content: Content;
  /** The markup of a node as it was rendered, since using it may change that. */
  #markup = '';
  /** The function and the record that it came from. */
  #origin: readonly unknown[] = [];
  #values: readonly unknown[] = [];
  #slotted: { slot: HTMLSlotElement; holder: ContentHolder } | null = null;

  /** `element` is where it shows, in a shadow root. */
  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** For a column that has `render`. New `items` leave the cell of an unchanged record alone. */
  ofCell<T>(
    engine: ViewEngine<T>,
    column: Column<T>,
    record: T,
    isNewOwner: boolean,
    paint: () => Content,
  ): Content {
    const { render, slotted } = column.definition;
    const mayStay = engine.renderings.hasOnlyNewItems && !isNewOwner;
    const content = this.take(
      [render, record],
      [column.value(record), record],
      mayStay,
      paint,
      isNewOwner,
    );
    return slotted ? this.inLightDom(content, isNewOwner) : content;
  }

  /**
   * What `paint` gives. With `mayStay` it is not called while the origin is the same, and nothing in
   * `subject` has been changed in place.
   */
  take(
    origin: readonly unknown[],
    subject: object,
    mayStay: boolean,
    paint: () => Content,
    isNewOwner = false,
  ): Content {
    const values = valuesIn(subject);
    const isUnchanged = !isNewOwner && haveSameMembers(values, this.#values);
    if (mayStay && isUnchanged && haveSameMembers(origin, this.#origin)) return this.#content;
    const content = paint();
    this.#origin = origin;
    this.#values = values;
    if (isUnchanged && this.#isInUseFor(content)) return this.#content;
    this.#markup = isElement(content) ? content.outerHTML : '';
    return (this.#content = content);
  }

  isOf(origin: unknown): boolean {
    return this.#origin.includes(origin);
  }

  /** Puts content among the element's own children, and returns the slot that shows it. */
  inLightDom(content: Content, isNewOwner: boolean): HTMLSlotElement {
    if (!this.#slotted?.slot.isConnected) {
      const host = hostOf(this.#element)!;
      const { slot, container } = createLightSlot(host);
      this.#slotted = { slot, holder: new ContentHolder(container, host) };
    }
    this.#slotted.holder.show(content, isNewOwner);
    return this.#slotted.slot;
  }

  /** A node that the user is working in is worth more than a fresh one that looks the same. */
  #isInUseFor(fresh: Content): boolean {
    const old = this.#content;
    if (!(isElement(old) && isElement(fresh))) return false;
    return (
      (old.matches(':focus-within, :active') || old.querySelector(':popover-open') !== null) &&
      fresh.outerHTML === this.#markup
    );
  }
}

/** The plain values in an object and those within it, which tell whether it has changed. */
function valuesIn(subject: object): unknown[] {
  const values: unknown[] = [];
  const queue: unknown[] = [subject];
  for (let at = 0; at < queue.length; at++) {
    const value = queue[at];
    if (typeof value !== 'object' || value === null) values.push(value);
    else if (value instanceof Date) values.push(+value);
    else if (isNode(value)) values.push(value);
    else {
      const room = Math.max(MOST_COMPARED - queue.length, 0);
      const parts =
        Array.isArray(value) || ArrayBuffer.isView(value)
          ? (value as unknown[])
          : Object.values(value);
      values.push(parts.length);
      for (let nth = 0; nth < Math.min(parts.length, room); nth++) queue.push(parts[nth]);
    }
  }
  return values;
}

const ofHeadings = new WeakMap<HTMLElement, Rendering>();

/** Stands between `renderHeader` and the heading that shows what it gave. */
export function presentHeading<T>(
  heading: HTMLElement,
  column: Column<T> | undefined,
  content: Content,
): Content {
  if (!column?.definition.renderHeader) return content;
  if (!ofHeadings.has(heading)) ofHeadings.set(heading, new Rendering(heading));
  const rendering = ofHeadings.get(heading)!;
  const isNewOwner = !rendering.isOf(column);
  const kept = rendering.take([column], {}, false, () => content, isNewOwner);
  return column.definition.slotted ? rendering.inLightDom(kept, isNewOwner) : kept;
}
