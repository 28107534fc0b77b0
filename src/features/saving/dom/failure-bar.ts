import { css } from 'lit';
import { create } from '../../../core/dom/dom.js';
import { strings } from '../../../core/strings.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import { Saving } from '../saving.js';

/** Says why edits were not saved, until the user tries again or gives them up. */
export function attachFailureBar<T>(parts: ElementParts<ViewEngine<T>>): () => void {
  let bar: HTMLElement | null = null;
  return () => {
    const { problem } = parts.engine().features.get(Saving<T>);
    if (problem === null) {
      if (bar?.matches(':focus-within')) parts.stage.focus({ preventScroll: true });
      bar?.remove();
      bar = null;
      return;
    }
    bar ??= parts.overlay.appendChild(createBar(parts));
    if (bar.firstChild!.textContent !== problem) bar.firstChild!.textContent = problem;
  };
}

function createBar<T>({ engine }: ElementParts<ViewEngine<T>>): HTMLElement {
  const button = (text: string, part: string, onclick: () => void) =>
    Object.assign(create('button', 'action', { part, type: 'button' }), {
      textContent: text,
      onclick,
    });
  const bar = create('div', 'save-problem', { part: 'save-problem', 'data-control': '' });
  bar.append(
    create('span', ''),
    button(strings.retry, 'retry', () => engine().retryFailedEdits()),
    button(strings.discard, 'discard', () => engine().model.saves.discardAll()),
  );
  return bar;
}

export const savingStyles = css`
  [part~='pending-cell'] {
    color: var(--_muted);
    font-style: italic;

    & .check {
      opacity: 0.55;
    }
  }

  [part~='failed-cell'] {
    box-shadow: inset 0 -2px var(--_error);
  }

  .overlay > .save-problem {
    position: absolute;
    z-index: 5;
    inset: auto 12px 12px;
    display: flex;
    gap: 8px;
    align-items: center;
    width: fit-content;
    margin: auto;
    padding: 6px 6px 6px 12px;
    border: 1px solid var(--_error);
    border-radius: 8px;
    background: var(--_background);
    color: var(--_error);
    box-shadow: var(--_shadow);
    pointer-events: auto;

    & > span {
      max-height: 4.5em;
      margin-inline-end: 4px;
      overflow: hidden;
      overflow-wrap: anywhere;
    }
  }

  @media (forced-colors: active) {
    [part~='failed-cell'] {
      text-decoration: underline wavy;
    }
  }
`;
