import { css, html, nothing, render, type TemplateResult } from 'lit';
import { create } from '../../../core/dom/dom.js';
import { clamp } from '../../../core/geometry.js';
import { strings } from '../../../core/strings.js';
import { revision } from '../../../core/widget.js';
import { showBar } from '../../../dataview/dom/bars.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import { rowCount } from '../../../model/tree/rows.js';

/** The bar with which the user turns the pages. */
export function attachPager<T>(parts: ElementParts<ViewEngine<T>>): () => void {
  let bar: HTMLElement | undefined;
  let frame = -1;
  return () => {
    const engine = parts.engine();
    // A table without records has rows that are not the model's, and so no pages.
    const isShown =
      engine.tree.pages.size > 0 &&
      (rowCount(engine.tree) > 0 || engine.view.contentsHeight() === 0);
    if (!bar && !isShown) return;
    bar ??= create('div', 'bar pager', {
      part: 'pager',
      role: 'group',
      'aria-label': strings.pages,
    });
    showBar(parts, bar, isShown, true);
    if (isShown && frame !== engine.view[revision]) render(contentOf(engine), bar);
    frame = engine.view[revision];
  };
}

function contentOf<T>(engine: ViewEngine<T>): TemplateResult {
  const { tree, model } = engine;
  const { pages, root } = tree;
  const { count, offset } = pages;
  const [page, isCounted] = [Math.min(pages.current, count), root.store.isComplete];
  const format = (number: number) => model.columns.locale.formatCount(number);
  const turnTo = (wanted: number) => {
    const target = clamp(wanted, 1, pages.count);
    if (target === pages.current || !engine.features.allowsPress()) return;
    engine.turnTo(target);
    engine.announce(strings.pageShown(format(pages.current), isCounted ? format(count) : null));
  };
  // A button that were really disabled would lose the focus on reaching the last page.
  const button = (look: string, label: string, step: number) =>
    html`<button
      type="button"
      class="turn ${look}"
      part="page-button"
      aria-label=${label}
      title=${label}
      aria-disabled=${page === (step < 0 ? 1 : count) ? 'true' : nothing}
      @click=${() => turnTo(pages.current + step)}
    ></button>`;
  const typed = ({ target }: { target: HTMLInputElement }) => {
    const wanted = model.columns.locale.parseNumber(target.value);
    if (Number.isInteger(Number(wanted ?? NaN))) turnTo(Number(wanted));
    target.value = String(pages.current);
  };
  // Headings and closed branches would make a count of rows differ from that of the records.
  const shown = tree.isNested ? 0 : rowCount(tree) - +(!isCounted && page === count);
  const all = isCounted ? format(root.rowCount) : null;
  return html`<span class="page-rows" part="page-rows"
      >${shown > 0 ? strings.rowsOnPage(format(offset + 1), format(offset + shown), all) : nothing}</span
    >
    ${button('back end', strings.firstPage, -Infinity)} ${button('back', strings.previousPage, -1)}
    <label class="page-number">
      ${strings.page}
      <input
        part="page-input"
        inputmode="numeric"
        autocomplete="off"
        size=${String(count).length}
        .value=${String(page)}
        @change=${typed}
      />
    </label>
    ${isCounted ? html`<span class="page-count">${strings.ofPages(format(count))}</span>` : nothing}
    ${button('on', strings.nextPage, 1)}
    ${isCounted ? button('on end', strings.lastPage, Infinity) : nothing}`;
}

export const pagerStyles = css`
  .pager {
    gap: 2px;
    padding-inline: 10px 6px;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;

    & :focus-visible {
      outline: 2px solid var(--_accent);
      outline-offset: -1px;
    }
  }

  .page-rows {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;

    &:dir(rtl) {
      text-align: right;
    }
  }

  .page-number {
    margin-inline: 6px 4px;

    & > input {
      box-sizing: content-box;
      min-width: 1.5em;
      height: 22px;
      margin-inline-start: 2px;
      padding: 0 4px;
      border: 1px solid var(--_border);
      border-radius: 5px;
      background: var(--_background);
      color: var(--_color);
      font: inherit;
      text-align: center;
    }
  }

  .page-count {
    margin-inline-end: 6px;
  }

  .turn {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    width: 28px;
    height: 28px;
    padding: 0;
    border: 0;
    border-radius: 6px;
    background: none;
    color: var(--_color);
    direction: ltr;
    cursor: pointer;

    &::before {
      content: '';
      width: 7px;
      height: 7px;
      margin-right: 3px;
      border: solid;
      border-width: 1.5px 1.5px 0 0;
      rotate: 45deg;
    }

    &.end::after {
      content: '';
      height: 10px;
      border-left: 1.5px solid;
    }

    &.back:dir(ltr),
    &.on:dir(rtl) {
      scale: -1 1;
    }

    &[aria-disabled] {
      opacity: 0.3;
      cursor: default;
    }

    &:not([aria-disabled]):hover {
      background: var(--_hover);
    }
  }
`;
