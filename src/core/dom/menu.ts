// Loaded on first use.

import { css } from 'lit';
import type { Point } from '../geometry.js';
import type { MenuItem } from '../menu-item.js';
import { guarded } from '../report.js';
import { create, setAttribute } from './dom.js';
import { keyOf } from './dom-input.js';
import { float } from './floating.js';
import { adoptStyles } from './styled-element.js';

const styles = css`
  .menu {
    min-width: 12em;
    max-width: 24em;
    max-height: var(--_room);
    margin: 0;
    padding: 4px;
    overflow: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    color: var(--_color);
    box-shadow: var(--_shadow);
    user-select: none;
  }

  .menu hr {
    margin: 4px;
    border: solid var(--_border);
    border-width: 1px 0 0;
  }

  .menu-entry {
    position: relative;
    padding: 5px 12px;
    padding-inline-start: 28px;
    overflow: hidden;
    border-radius: 5px;
    outline: none;
    white-space: nowrap;
    cursor: default;
  }

  .menu-entry:focus {
    background: var(--_selection);
    color: var(--_selection-color);
    forced-color-adjust: none;
  }

  .menu-entry[aria-disabled] {
    opacity: 0.5;
  }

  .menu-entry[aria-checked='true']::before {
    content: '';
    position: absolute;
    inset-inline-start: 11px;
    top: calc(50% - 6px);
    width: 6px;
    height: 10px;
    border: solid;
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
`;

/** Shows groups of entries beside an anchor. The focus goes into the menu, and back when it closes. */
export function openMenu(
  root: ShadowRoot,
  anchor: Element | Point,
  label: string,
  groups: readonly MenuItem[][],
) {
  adoptStyles(root, styles);
  const opener = root.activeElement as HTMLElement | null;
  const menu = create('div', 'menu', {
    part: 'menu',
    role: 'menu',
    tabindex: '-1',
    'aria-label': label,
  });
  const entries = new Map<HTMLElement, MenuItem>();
  for (const group of groups.filter((candidate) => candidate.length > 0)) {
    if (entries.size > 0) menu.append(create('hr', ''));
    for (const entry of group) {
      const role = entry.checked === undefined ? 'menuitem' : 'menuitemcheckbox';
      const element = menu.appendChild(
        create('div', 'menu-entry', { part: 'menu-entry', role, tabindex: '-1' }),
      );
      element.textContent = entry.label;
      element.addEventListener('click', () => choose(entry));
      element.addEventListener('pointermove', () => element.focus({ preventScroll: true }));
      entries.set(element, entry);
    }
  }
  const elements = [...entries.keys()];
  const refresh = () => {
    for (const [element, entry] of entries) {
      setAttribute(element, 'aria-checked', entry.checked);
      setAttribute(element, 'aria-disabled', entry.disabled || null);
    }
  };
  let isOpen = true;
  const close = (returnsFocus: boolean) => {
    if (!isOpen) return;
    isOpen = false;
    if (returnsFocus) opener?.focus({ preventScroll: true });
    hide();
    menu.remove();
  };
  const choose = (entry: MenuItem) => {
    if (entry.disabled) return;
    if (!entry.staysOpen) close(true);
    guarded(() => entry.action(), undefined);
    refresh();
  };
  menu.addEventListener('keydown', (event) => {
    const at = elements.indexOf(root.activeElement as HTMLElement);
    const targets: Record<string, number | undefined> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target !== undefined) elements.at(target % elements.length)?.focus();
    else if (event.key === 'Escape' || keyOf(event) === 'Tab') close(true);
    else if ((event.key === 'Enter' || event.key === ' ') && at >= 0)
      choose(entries.get(elements[at])!);
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  menu.addEventListener(
    'focusout',
    (event) => menu.contains(event.relatedTarget as Node | null) || close(false),
  );
  menu.addEventListener('contextmenu', (event) => event.preventDefault());
  refresh();
  root.append(menu);
  const hide = float(menu, anchor);
  elements[0]?.focus({ preventScroll: true });
}
