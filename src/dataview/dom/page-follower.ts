import { create, px } from '../../core/dom/dom.js';
import { nextFrame, windowOf } from '../../core/dom/realm.js';
import { isCharacter } from '../../core/input.js';
import type { ElementParts } from './element-feature.js';
import type { ViewEngine } from '../view-engine.js';

const MOVING_KEYS = /^(Arrow|Page|Home$|End$|Tab$|Enter$|F3$)/;

/**
 * Scrolls the page after the keyboard. The browser would do so for the focus, but that stays on
 * the grid while the current row moves.
 */
export function followKeysInPage<T>({
  host,
  root,
  stage,
  viewport,
  overlay,
  engine,
}: ElementParts<ViewEngine<T>>): void {
  const reveal = () => {
    engine().view.flush();
    const current = viewport.querySelector('.current:not(.sticky *)')?.getBoundingClientRect();
    const [frame, sight] = [host.getBoundingClientRect(), viewport.getBoundingClientRect()];
    const [top, bottom] = [
      Math.max(current?.top ?? 0, sight.top),
      Math.min(current?.bottom ?? 0, sight.bottom),
    ];
    if (!current || bottom <= top) return;
    // The row itself would have the widget's own scroller moved too, by a meaningless distance.
    const marker = root.appendChild(create('div', ''));
    const left = Math.min(
      Math.max(windowOf(host).innerWidth / 2, current.left, sight.left),
      current.right,
      sight.right,
    );
    const place = {
      top: top - frame.top - host.clientTop,
      left: left - frame.left - 2,
      height: bottom - top,
      width: 1,
    };
    marker.style.position = 'absolute';
    for (const [side, length] of Object.entries(place)) marker.style.setProperty(side, px(length));
    marker.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    marker.remove();
  };
  const watch = (event: KeyboardEvent) => {
    const isForRows = event.target === stage || overlay.contains(event.target as Node);
    if (isForRows && (MOVING_KEYS.test(event.key) || isCharacter(event)))
      nextFrame(host, () => event.defaultPrevented && reveal());
  };
  stage.parentElement!.addEventListener('keydown', watch, true);
}
