// The drop-down list of the text and choice editors. The focus stays in the control.

import { html, nothing } from 'lit';
import { offsetRevealing } from '../../../core/geometry.js';
import type { OptionList } from '../../option-list.js';
import { keepFocus } from '../controls.js';
import { icon } from '../icons.js';

/** `chosen` has the indexes of the options that are the value. */
export function renderOptions(
  list: OptionList,
  label: string,
  pick: (index: number) => void,
  chosen: readonly number[] = [],
  isMultiple = false,
): unknown {
  if (!list.isOpen) return nothing;
  return html`<div
    id="options"
    class="popup options"
    part="popup"
    role="listbox"
    tabindex="-1"
    aria-label=${label}
    aria-multiselectable=${isMultiple || nothing}
    @mousedown=${keepFocus}
  >
    ${list.options.map(
      (option, index) =>
        html`<div
          id="option-${index}"
          part="option"
          role="option"
          class=${index === list.active ? 'active' : nothing}
          aria-selected=${isMultiple ? chosen.includes(index) : index === list.active}
          @click=${() => pick(index)}
        >
          <bdi>${option}</bdi>${chosen.includes(index) ? icon('check') : nothing}
        </div>`,
    )}
  </div>`;
}

export function comboboxAttributes({ isOpen, active }: OptionList) {
  return {
    role: 'combobox',
    'aria-expanded': isOpen,
    'aria-controls': isOpen ? 'options' : null,
    'aria-activedescendant': isOpen && active >= 0 ? `option-${active}` : null,
  };
}

/** Scrolls the list alone: `scrollIntoView` would also move the page to a list not yet placed. */
export function revealActiveOption(root: ShadowRoot): void {
  const option = root.querySelector<HTMLElement>('[role=option].active');
  const list = option?.parentElement;
  if (!option || !list) return;
  const { offsetTop, offsetHeight } = option;
  list.scrollTop = offsetRevealing(list.scrollTop, list.clientHeight, offsetTop, offsetHeight);
}
