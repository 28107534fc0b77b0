import { html, nothing, type TemplateResult } from 'lit';
import { glyph } from './glyphs.js';

export interface MenuItem {
  label: string;
  run(): void;
  isDanger?: boolean;
}

const MARGIN = 8;

function prepare({ target, newState }: ToggleEvent): void {
  if (newState !== 'open') return;
  const menu = target as HTMLElement;
  menu.querySelector('button')!.autofocus = true;
  const { bottom, right } = menu.previousElementSibling!.getBoundingClientRect();
  // It has no size yet, but it will by the next frame, which is still before it is painted.
  requestAnimationFrame(() => {
    menu.style.top = `${Math.min(bottom + 4, innerHeight - menu.offsetHeight - MARGIN)}px`;
    menu.style.left = `${Math.max(right - menu.offsetWidth, MARGIN)}px`;
  });
}

function moveFocus(event: KeyboardEvent): void {
  const menu = event.currentTarget as HTMLElement;
  if (event.key === 'Tab') return menu.hidePopover();
  const items = [...menu.querySelectorAll('button')];
  const at = items.indexOf(event.target as HTMLButtonElement);
  const to = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  items.at(to)!.focus();
}

/** A button with a menu. `sections` are parted by lines, and a false item is left out. */
export function menu(id: string, label: string, sections: (MenuItem | false)[][]): TemplateResult {
  const shown = sections.map((items) => items.filter((item) => item !== false));
  const renderItem = (item: MenuItem) => {
    const choose = () => {
      document.getElementById(id)!.hidePopover();
      item.run();
    };
    return html`<button
      role="menuitem"
      tabindex="-1"
      class=${item.isDanger ? 'danger' : nothing}
      @click=${choose}
    >
      ${item.label}
    </button>`;
  };
  return html`
    <button
      class="icon"
      popovertarget=${id}
      aria-haspopup="menu"
      aria-label=${label}
      title=${label}
    >
      ${glyph('more')}
    </button>
    <div
      id=${id}
      role="menu"
      aria-label=${label}
      popover
      @beforetoggle=${prepare}
      @keydown=${moveFocus}
    >
      ${shown
        .filter((items) => items.length > 0)
        .map((items) => html`<div role="group">${items.map(renderItem)}</div>`)}
    </div>
  `;
}
