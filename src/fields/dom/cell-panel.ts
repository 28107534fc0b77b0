import { html, type TemplateResult } from 'lit';
import { hasTag } from '../../core/dom/realm.js';
import { strings } from '../strings.js';
import { button, trapTab } from './controls.js';

/** The cell of a view that a field is editing. */
export interface Cell {
  /** What it showed. */
  text: string;
  commit(): void;
}

/** Shows an editor that is too large for its cell beside it. Escape still reaches the view. */
export function renderPanel(cell: Cell, label: string, content: unknown): TemplateResult {
  const keyPressed = (event: KeyboardEvent) => {
    trapTab(event);
    if (event.key === 'Enter' && hasTag(event.target, 'button')) event.stopPropagation();
  };
  return html`<div class="box select" aria-hidden="true">
      <span class="text">${cell.text}</span>
    </div>
    <div
      class="popup panel"
      part="popup"
      role="dialog"
      tabindex="-1"
      aria-label=${label}
      @keydown=${keyPressed}
    >
      ${content} ${button(strings.done, () => cell.commit(), { isPrimary: true })}
    </div>`;
}
