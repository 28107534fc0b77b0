// The bars below the rows. There, their coming moves neither a heading nor a panel that is open at one.

import { css } from 'lit';
import { px } from '../../core/dom/dom.js';
import type { ElementParts } from './element-feature.js';

export const BAR_HEIGHT = 38;

type Parts = Pick<ElementParts<unknown>, 'root' | 'stage' | 'remeasure'>;

/** Shows or hides a bar, right under the rows or `last`. Call it whenever painting. */
export function showBar(
  { root, stage, remeasure }: Parts,
  bar: HTMLElement,
  isShown: boolean,
  last = false,
): void {
  if (isShown) bar.inert = stage.closest('[inert]') !== null;
  if (isShown === (bar.parentNode !== null)) return;
  const scroller = root.querySelector<HTMLElement>('.scroller')!;
  if (bar.matches(':focus-within')) stage.focus({ preventScroll: true });
  if (isShown) ((last && barsIn(root).at(-1)) || scroller).after(bar);
  else bar.remove();
  const bars = barsIn(root).reverse();
  bars.forEach(({ style }, below) => (style.bottom = px(below * BAR_HEIGHT)));
  scroller.style.bottom = px(bars.length * BAR_HEIGHT);
  remeasure();
}

export function barsIn(root: ShadowRoot): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>('.scroller ~ .bar')];
}

export const barStyles = css`
  .bar {
    position: absolute;
    inset-inline: 0;
    display: flex;
    align-items: center;
    height: ${BAR_HEIGHT}px;
    border-block-start: 1px solid var(--_border);
    background: var(--_background);
    white-space: nowrap;

    :host(:is(:disabled, [disabled])) & > * {
      opacity: 0.55;
    }
  }
`;
