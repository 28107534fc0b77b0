import { lease } from '../../../core/dom/leases.js';
import { isElement, nextFrame } from '../../../core/dom/realm.js';
import { report } from '../../../core/report.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';

/**
 * A popover is in the top layer, which no cell clips, but the browser puts it in the middle of the
 * window. One with `data-anchored` is placed at the control that opened it, and closes on a scroll.
 */
export function anchorPopovers<T>(parts: ElementParts<ViewEngine<T>>): void {
  const opening = (event: Event) => {
    const popover = event.target as HTMLElement;
    if ((event as ToggleEvent).newState !== 'open' || !popover.hasAttribute('data-anchored'))
      return;
    const { source } = event as { source?: Element | null };
    const anchor = source ?? invokerOf(popover) ?? cellAround(event);
    // Not `visibility`, which would keep `autofocus` from working.
    Object.assign(popover.style, { opacity: '0', margin: '0' });
    // It is not open yet, and a module that is loaded already would come before it is.
    const opened = new Promise((resolve) => nextFrame(popover, resolve));
    Promise.all([import('../../../core/dom/floating.js'), opened]).then(([{ keepBeside }]) => {
      if (!popover.matches(':popover-open')) return;
      const stops = [
        keepBeside(popover, anchor, 'bottom-start', () => (popover.style.opacity = '')),
        parts
          .engine()
          .view.on('contentsMoving', () => popover.isConnected && popover.hidePopover()),
      ];
      const stop = () => stops.forEach((each) => each());
      popover.addEventListener('beforetoggle', stop, { once: true });
      lease(popover, stop);
    }, report);
  };
  parts.stage.addEventListener('beforetoggle', opening, true);
}

function invokerOf(popover: HTMLElement): Element | undefined {
  const buttons = (popover.getRootNode() as ParentNode).querySelectorAll('button');
  return [...buttons].find((button) => button.popoverTargetElement === popover);
}

function cellAround(event: Event): Element {
  return event
    .composedPath()
    .find((node) => isElement(node) && node.matches('.cell, .section, .detail')) as Element;
}
