// The page as it is shown: through slots and open shadow roots.

export function hostOf(node: Node): Element | undefined {
  return (node.getRootNode() as Partial<ShadowRoot>).host;
}

/** Like `contains`, but what a slot shows counts as inside it. */
export function shows(ancestor: Element, node: EventTarget | null): boolean {
  const above = (at: Element) => at.assignedSlot ?? at.parentElement ?? hostOf(at);
  for (let at = node as Element | null | undefined; at; at = above(at))
    if (at === ancestor) return true;
  return false;
}

/** What has the focus in the shadow root of `node`, or else in the tree of that root's host. */
export function focusedNear(node: Node): Element | null {
  const activeIn = (scope: Node | undefined) =>
    (scope?.getRootNode() as Partial<ShadowRoot> | undefined)?.activeElement;
  return activeIn(node) ?? activeIn(hostOf(node)) ?? null;
}

export function firstControlIn(parent: Element): HTMLElement | null {
  const children =
    parent instanceof HTMLSlotElement
      ? parent.assignedElements({ flatten: true })
      : (parent.shadowRoot ?? parent).children;
  for (const child of children) {
    const takesFocus =
      child instanceof HTMLElement &&
      (child.tabIndex >= 0 || child.isContentEditable) &&
      !child.matches(':disabled, a:not([href])') &&
      child.checkVisibility();
    const control = takesFocus ? child : firstControlIn(child);
    if (control) return control;
  }
  return null;
}
