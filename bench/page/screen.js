// Judges what is on screen from the DOM alone, the same way for every contender.

export const ROW = 24;
export const COLUMN = 120;

/** Resolves in the first task after the next frame has been painted. */
export function afterPaint() {
  return new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    }),
  );
}

/** Waits for the first painted frame that passes, and returns how many frames that took. */
export async function framesUntil(isRight, limit = Infinity) {
  let frames = 0;
  do await afterPaint();
  while (++frames < limit && !isRight());
  return frames;
}

export function elementAt(x, y) {
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;)
    element = inner;
  return element;
}

/** The number that a cell or a tile shows, or NaN. */
export function numberAt(x, y) {
  const text = elementAt(x, y)?.textContent.trim() ?? '';
  return text.length > 0 && text.length < 12 ? Number(text) : NaN;
}

/** The first element under `root`, shadow roots included, that scrolls a long way. */
export function scrollerIn(root, axis = 'Height') {
  const pending = [root];
  for (const element of pending) {
    const scrolls = /auto|scroll/.test(getComputedStyle(element).overflow);
    if (scrolls && element[`scroll${axis}`] > 20_000) return element;
    pending.push(...(element.shadowRoot?.children ?? []), ...element.children);
  }
  throw new Error('nothing scrolls');
}

/** Whether anything painted at a point, or around it, is marked as selected. */
export function isSelectedAt(x, y) {
  for (let at = elementAt(x, y); at; at = at.assignedSlot ?? at.parentElement) {
    if (at.ariaSelected === 'true' || /selected/.test(at.className)) return true;
  }
  return false;
}
