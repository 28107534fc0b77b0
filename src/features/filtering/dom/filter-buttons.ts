import { css } from 'lit';
import { create, setAttribute } from '../../../core/dom/dom.js';
import type { MenuItem } from '../../../core/menu-item.js';
import { report } from '../../../core/report.js';
import { strings } from '../../../core/strings.js';
import { revision } from '../../../core/widget.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';

import { keysIn } from '../../../model/where/condition.js';
import { Filtering } from '../filtering.js';

type Parts<T> = ElementParts<ViewEngine<T>>;

/** Puts a button into each heading, and the bar of chips below the rows once something is filtered. */
export function attachFilterControls<T>(parts: Parts<T>): () => void {
  const buttons = new WeakMap<HTMLElement, HTMLElement>();
  let paintBar: (() => void) | null | undefined;
  let frame: string | null = null;
  return () => {
    const { view, model, features } = parts.engine();
    const filtering = features.get(Filtering<T>);
    const now = filtering.isOffered ? `${view[revision]} ${view.contentsX()}` : null;
    if (now === frame) return;
    frame = now;
    const filtered = keysIn(model.query.where);
    for (const [heading, key] of parts.headings()) {
      const column = model.columns.withKey(key);
      const isOffered = filtering.offers(column);
      if (isOffered && !buttons.has(heading))
        buttons.set(heading, heading.appendChild(createButton(parts)));
      const button = buttons.get(heading);
      if (!button) continue;
      const label = isOffered ? parts.engine().columnLayout!.labelOf(key) : null;
      const isOn = isOffered && filtered.includes(key);
      button.hidden = !isOffered;
      setAttribute(button, 'aria-label', label && strings.filterColumn(label));
      setAttribute(button, 'part', isOn ? 'filter-button active-filter-button' : 'filter-button');
      // Its button is no part of a heading's name, which is read with every cell.
      setAttribute(heading, 'aria-label', label);
      for (const each of [heading, button])
        setAttribute(each, 'aria-description', isOn ? strings.filtered : null);
    }
    if (paintBar === undefined && filtering.isOffered && model.query.isFiltering) {
      paintBar = null;
      import('./filter-bar.js').then(
        ({ attachFilterBar }) => (paintBar = attachFilterBar(parts))(),
        report,
      );
    }
    paintBar?.();
  };
}

export function filterMenuEntries<T>(parts: Parts<T>, key = ''): MenuItem[] {
  const { model, features, columnLayout } = parts.engine();
  if (!features.get(Filtering<T>).offers(model.columns.withKey(key))) return [];
  const label = `${strings.filterColumn(columnLayout!.labelOf(key))}…`;
  return [{ id: 'filter', label, action: () => openFilter(parts, key) }];
}

/** Without an anchor, it opens at the column's heading. */
export function openFilter<T>(parts: Parts<T>, key: string, anchor?: HTMLElement): void {
  import('./filter-panel.js').then(({ toggleFilterPanel }) => {
    const column = parts.engine().model.columns.withKey(key);
    const heading = [...parts.headings()].find(([, each]) => each === key)?.[0];
    if (column && parts.stage.isConnected)
      toggleFilterPanel(parts, column, anchor ?? heading ?? parts.stage);
  }, report);
}

function createButton<T>(parts: Parts<T>): HTMLElement {
  const button = create('button', 'filter-button', {
    type: 'button',
    tabindex: '-1',
    'aria-haspopup': 'dialog',
  });
  // The grid has one stop for the focus, to which the panel gives it back.
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', () =>
    openFilter(parts, parts.headings().get(button.parentElement!)!),
  );
  return button;
}

export const filterButtonStyles = css`
  .filter-button {
    position: relative;
    display: grid;
    flex: none;

    place-content: center;
    width: 24px;
    height: 24px;
    margin: 0;
    margin-inline: auto -5px;
    padding: 0;
    border: 0;
    border-radius: 5px;
    background: none;
    color: color-mix(in srgb, var(--_color) 55%, var(--_surface));
    cursor: pointer;

    :is(.right, .center) > & {
      margin-inline-start: 3px;
    }

    &::before {
      content: '';
      width: 11px;
      height: 11px;
      background: currentColor;
      clip-path: polygon(0 0, 100% 0, 62% 50%, 62% 100%, 38% 84%, 38% 50%);
      forced-color-adjust: none;
    }

    &:hover {
      background: color-mix(in srgb, var(--_color) 10%, transparent);
      color: var(--_color);
    }

    &[aria-description] {
      background: var(--_selection);
      color: var(--_accent);

      @media (forced-colors: active) {
        color: HighlightText;
        forced-color-adjust: none;
      }
    }
  }
`;
