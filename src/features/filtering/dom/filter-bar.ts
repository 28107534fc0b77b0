// Loaded on first use.

import { css, html, render, type TemplateResult } from 'lit';
import { create } from '../../../core/dom/dom.js';
import { adoptStyles } from '../../../core/dom/styled-element.js';
import { isChromium } from '../../../core/dom/platform.js';
import { strings } from '../../../core/strings.js';
import { showBar } from '../../../dataview/dom/bars.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import { countRecords } from '../../../model/shown-records.js';
import { allOf, termsOf } from '../../../model/where/condition.js';
import { chipsOf } from '../describe.js';
import { Filtering } from '../filtering.js';
import { openFilter } from './filter-buttons.js';

type Parts<T> = ElementParts<ViewEngine<T>>;

/** A chip for each filter in force, and the count. */
export function attachFilterBar<T>(parts: Parts<T>): () => void {
  const bar = create('div', 'bar filter-bar', {
    part: 'filter-bar',
    role: 'group',
    'aria-label': strings.filters,
  });
  let counted: { tree: unknown; edits: number; text: string } | null = null;
  adoptStyles(parts.root, styles);
  return () => {
    const engine = parts.engine();
    const { model, tree, features } = engine;
    const isShown =
      features.get(Filtering<T>).isOffered && Boolean(model.query.where ?? model.query.words);
    showBar(parts, bar, isShown);
    if (!isShown) counted = null;
    if (!isShown) return;
    const isNew = counted === null;
    const isCounted = counted?.tree === tree && counted.edits === tree.edits;
    if (tree.loader || (!isCounted && !tree.arranger.isBusy))
      counted = { tree, edits: tree.edits, text: countText(engine) };
    render(contentOf(parts, bar, counted?.text ?? ''), bar);
    // Only Chromium speaks a status that has its text from the start.
    if (isNew && counted?.text && !isChromium()) engine.announce(counted.text);
  };
}

function countText<T>({ model, features }: ViewEngine<T>): string {
  const { source, tree, columns } = model;
  const { store } = tree.root;
  if (!store.isComplete) return '';
  const count = columns.locale.formatCount(countRecords(model, 'shown'));
  const all = source
    ? features.get(Filtering<T>).fullCountOf(source)
    : countRecords(model, 'natural');
  return all === undefined
    ? strings.found(count)
    : strings.someOf(count, columns.locale.formatCount(all));
}

function contentOf<T>(parts: Parts<T>, bar: HTMLElement, count: string): TemplateResult {
  const engine = parts.engine();
  const { query, columns } = engine.model;
  const chip = (text: string, remove: () => void, key?: string) => {
    const isEditable = engine.features.get(Filtering<T>).offers(columns.withKey(key!));
    const label = isEditable
      ? html`<button
          type="button"
          class="text"
          aria-haspopup="dialog"
          @click=${() => openFilter(parts, key!, bar)}
        >
          ${text}
        </button>`
      : html`<span class="text">${text}</span>`;
    const take = () => {
      // This button is about to go, or to be another chip's.
      parts.stage.focus({ preventScroll: true });
      engine.ask(remove);
    };
    return html`<span class="chip" part="filter-chip" title=${text}
      >${label}<button
        type="button"
        class="remove"
        aria-label=${strings.removeFilter(text)}
        @click=${take}
      ></button
    ></span>`;
  };
  const chips = chipsOf(query.where, columns).map(({ text, terms, key }) =>
    chip(
      text,
      () => query.setWhere(allOf(termsOf(query.where).filter((term) => !terms.includes(term)))),
      key,
    ),
  );
  if (query.words) chips.unshift(chip(`“${query.filter as string}”`, () => query.setFilter(null)));
  const clearAll = () => {
    query.setWhere(null);
    // A function is the application's own, and has no chip.
    if (query.words) query.setFilter(null);
  };
  return html`<div class="chips">${chips}</div>
    <span class="passing" part="filter-count" role="status">${count}</span>
    <button type="button" class="clear-all" @click=${() => engine.ask(clearAll)}>
      ${strings.clearFilters}
    </button>`;
}

const styles = css`
  .filter-bar {
    gap: 10px;
    padding-inline: 8px 4px;

    & button {
      min-height: 24px;
      margin: 0;
      padding: 0;
      border: 0;
      border-radius: 12px;
      background: none;
      color: inherit;
      font: inherit;
      cursor: pointer;

      &:focus-visible {
        outline: 2px solid var(--_accent);
        outline-offset: -2px;
      }
    }

    & > .clear-all {
      flex: none;
      padding-inline: 8px;
      color: var(--_accent);
      font-weight: 600;
    }
  }

  .chips {
    display: flex;
    flex: 1;
    gap: 6px;
    overflow: auto hidden;
    scrollbar-width: thin;
  }

  .chip {
    display: flex;
    align-items: center;
    min-width: 7em;
    max-width: 30em;
    border: 1px solid transparent;
    border-radius: 13px;
    background: var(--_selection-idle);
    color: var(--_selection-color);
    forced-color-adjust: none;

    .filter-bar & > .text {
      flex: 1;
      padding-inline: 10px 2px;
      text-align: -webkit-match-parent;
      text-align: match-parent;
    }

    & > .remove {
      flex: none;
      width: 24px;

      &::before {
        content: '×' / '';
        font-size: 1.2em;
        line-height: 1;
      }

      &:hover {
        background: var(--_selection);
      }
    }
  }

  .passing {
    unicode-bidi: plaintext;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
  }
`;
