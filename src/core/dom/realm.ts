// An element may be moved into an iframe or another window. The globals are then the wrong ones,
// and `instanceof` fails for nodes that have that window's prototypes.

export function windowOf({ ownerDocument }: Node): typeof window {
  return (ownerDocument !== document && ownerDocument?.defaultView) || window;
}

/** Calls back before the next frame of the window that shows a node. */
export function nextFrame(node: Node, callback: FrameRequestCallback): void {
  windowOf(node).requestAnimationFrame(callback);
}

export function isNode(value: unknown): value is Node {
  return (value as Partial<Node> | null)?.ownerDocument !== undefined;
}

export function isElement(value: unknown): value is Element {
  return isNode(value) && value.nodeType === Node.ELEMENT_NODE;
}

export function hasTag<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  tag: Tag,
): value is HTMLElementTagNameMap[Tag] {
  return (value as Partial<Element> | null)?.localName === tag;
}
