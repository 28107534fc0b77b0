// What every browser has, and jsdom or happy-dom has not. An element must still mount in those.

const ignore = () => {};

export function internalsOf(element: HTMLElement): ElementInternals {
  const internals = element.attachInternals?.();
  if (internals && 'setFormValue' in (internals as object)) return internals;
  const idle = { states: new Set(), labels: [], setFormValue: ignore, setValidity: ignore };
  return idle as unknown as ElementInternals;
}

export function hasCoarsePointer(): boolean {
  return Boolean(globalThis.matchMedia?.('(pointer: coarse)').matches);
}

/** For what browsers tell a screen reader differently, which no feature test can find out. */
export function isChromium(): boolean {
  return /Chrome\//.test(globalThis.navigator?.userAgent ?? '');
}
