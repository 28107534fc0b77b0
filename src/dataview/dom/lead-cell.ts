import { css } from 'lit';
import { create, px, setAttribute } from '../../core/dom/dom.js';
import type { TreePlace } from '../../model/tree/branch.js';
import { LEAD_WIDTH, type Lead, type LeadControl } from '../feature.js';

/** The cell before a row's columns, or before the headings, with the controls that features put there. */
export class LeadCell<T> {
  // The view leaves input on a control alone.
  readonly element = create('div', 'lead', { part: 'lead', 'data-control': '' });
  #leads: readonly Lead<T>[] = [];
  #place: TreePlace<T> | null = null;

  constructor() {
    const { element } = this;
    // The grid has one stop for the focus, and Shift must not select text.
    element.addEventListener('mousedown', (event) => {
      event.preventDefault();
      element.closest<HTMLElement>('.stage')!.focus({ preventScroll: true });
    });
    element.addEventListener('click', (event) => {
      const nth = [...element.children].findIndex((slot) => slot.contains(event.target as Node));
      this.#leads[nth]?.press(this.#place, event);
    });
  }

  /** A place of null stands for the header. Only the buttons of the current row are reached by Tab. */
  showIn(
    row: HTMLElement,
    leads: readonly Lead<T>[],
    place: TreePlace<T> | null,
    isCurrent = false,
  ): void {
    const { element } = this;
    if (leads.length === 0) return element.remove();
    if (element.parentNode !== row) row.prepend(element);
    if (leads.length !== this.#leads.length) {
      element.replaceChildren(...leads.map(() => create('span', 'lead-slot')));
      element.style.width = px(leads.length * LEAD_WIDTH);
    }
    this.#leads = leads;
    this.#place = place;
    const controls = leads.map((lead) => lead.controlFor(place));
    controls.forEach((control, nth) => showControl(element.children[nth], control, isCurrent));
    // A heading has to have a name.
    setAttribute(element, 'role', !place && controls.some(Boolean) ? 'columnheader' : 'gridcell');
    setAttribute(element, 'aria-colindex', 1);
  }
}

function showControl(slot: Element, control: LeadControl | null, isCurrent: boolean): void {
  const isButton = control?.role === 'button';
  if (!control || slot.firstElementChild?.matches('button') !== isButton) slot.replaceChildren();
  if (!control) return;
  const element =
    slot.firstElementChild ??
    slot.appendChild(
      isButton
        ? create('button', 'disclosure', { type: 'button' })
        : create('span', 'check', { role: 'checkbox' }),
    );
  setAttribute(element, 'part', control.part);
  setAttribute(element, 'aria-label', control.label);
  setAttribute(element, isButton ? 'aria-expanded' : 'aria-checked', control.state);
  if (isButton) setAttribute(element, 'tabindex', isCurrent ? 0 : -1);
}

export const leadStyles = css`
  .lead {
    z-index: 3;
    display: flex;
    flex: none;
    background: inherit;
  }

  .lead-slot {
    display: grid;
    flex: 1;
    place-items: center;

    &:not(:empty) {
      cursor: pointer;
    }

    & > .check {
      margin: 0;
    }
  }

  .disclosure {
    display: grid;
    place-content: center;
    width: 24px;
    height: 24px;
    padding: 0;
    border: 0;
    border-radius: 5px;
    background: none;
    color: var(--_muted);
    cursor: inherit;

    &::before {
      content: '';
      width: 7px;
      height: 7px;
      border: solid;
      border-width: 0 1.5px 1.5px 0;
      translate: 0 -2px;
      rotate: 45deg;
    }

    &[aria-expanded='true']::before {
      translate: 0 2px;
      rotate: 225deg;
    }

    .lead-slot:hover > & {
      background: color-mix(in srgb, var(--_color) 10%, transparent);
      color: var(--_color);
    }

    &:focus-visible {
      outline: 2px solid var(--_accent);
      outline-offset: -2px;
    }
  }
`;
