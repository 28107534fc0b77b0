import { expect } from '@playwright/test';

/** What a window of 1280 by 800 leaves at 200% zoom. */
export const ZOOMED = { width: 640, height: 400 };

/** Every control of the topmost popup, dialog or page can be scrolled to by a user, and clicked. */
export async function expectReachable(page, state) {
  // A popup is placed a frame after it opens.
  await expect.poll(() => page.evaluate(findUnreachable), { message: state }).toEqual([]);
}

function findUnreachable() {
  const CONTROLS =
    'a[href], button, input, select, textarea, [role=option], [role=slider], [role=combobox], .day';
  const VIEWS = 'coll-listview, coll-iconview, coll-table';
  const LEAST_VIEW_HEIGHT = 100;

  const within = (parent) =>
    [...(parent.shadowRoot ?? parent).children].flatMap((child) =>
      child.matches(VIEWS) ? [child] : [child, ...within(child)],
    );
  const around = (element) => {
    const parent = element.parentElement ?? element.getRootNode().host;
    return parent ? [parent, ...around(parent)] : [];
  };
  const faultOf = (element) => {
    element.scrollIntoView({ block: 'center', inline: 'nearest' });
    const { left, top, right, bottom, height } = element.getBoundingClientRect();
    if (element.matches(VIEWS) && height < LEAST_VIEW_HEIGHT) return `is ${height}px high`;
    if (left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1)
      return 'is outside the window';
    for (const box of around(element)) {
      if (box.scrollLeft > 0) return 'needs sideways scrolling';
      // A script can scroll such a box, and a user cannot.
      if (box.scrollTop > 0 && getComputedStyle(box).overflowY === 'hidden') return 'is clipped';
    }
    const hit = element.getRootNode().elementFromPoint((left + right) / 2, (top + bottom) / 2);
    return (element.closest('label') ?? element).contains(hit) ? null : 'is covered';
  };

  const all = within(document.body);
  const topmost =
    all.findLast((element) => element.matches(':popover-open')) ??
    all.findLast((element) => element.matches(':modal')) ??
    document.body;
  const controls = within(topmost).filter(
    (element) => element.matches(`${CONTROLS}, ${VIEWS}`) && element.checkVisibility(),
  );
  if (controls.length === 0) return ['there are no controls'];
  return controls.toReversed().flatMap((element) => {
    const fault = faultOf(element);
    return fault
      ? `${element.ariaLabel ?? (element.textContent.trim() || element.localName)} ${fault}`
      : [];
  });
}
