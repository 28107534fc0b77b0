// Small helpers for the hand-written DOM of rows and sections.

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  return element;
}

/** Null removes the attribute. An unchanged one is left alone, which spares the style engine. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | null | undefined,
): void {
  const text = value === null || value === undefined ? null : String(value);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** Joins the names whose value is true, for a `class` or `part` attribute. */
export function tokenList(first: string, optional: Record<string, unknown>): string {
  let list = first;
  for (const name in optional) if (optional[name]) list += ` ${name}`;
  return list;
}

/** A column's key as it stands in the name of a part, where a dot or a space cannot. */
export function partSuffix(key: string): string {
  return key.replace(/[^\w-]/g, '-');
}

export function px(length: number): string {
  return `${length}px`;
}

/** Rounds to the device's pixels, so that text stays sharp. */
export function snap(length: number): number {
  return Math.round(length * devicePixelRatio) / devicePixelRatio;
}

/** Places an absolutely positioned element, mirrored on a right-to-left page. */
export function placeAt(
  { style }: HTMLElement,
  x: number,
  y: number,
  width?: number,
  height?: number,
) {
  style.insetInlineStart = px(x);
  style.top = px(y);
  if (width !== undefined) style.width = px(width);
  if (height !== undefined) style.height = px(height);
}

/** A pool host for objects that each wrap one child of `parent`. */
export function childrenOf<Recycled extends { element: Element }>(
  parent: Element,
  create: () => Recycled,
) {
  return {
    create,
    place: (recycled: Recycled, before: Recycled | null) =>
      parent.insertBefore(recycled.element, before?.element ?? null),
    remove: (recycled: Recycled) => recycled.element.remove(),
  };
}

/** Registers a tag, unless another copy of the library already has. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements?.get(tag)) globalThis.customElements?.define(tag, element);
}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The type of a signal's DOM event. */
export function eventFor(signal: string): string {
  return `coll-${kebabCase(signal)}`;
}
