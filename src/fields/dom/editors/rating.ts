import { html, nothing } from 'lit';
import { keyInput } from '../../../core/dom/dom-input.js';
import type { EditorHost, FieldEditor } from '../../editor.js';
import { strings } from '../../strings.js';
import { numberOf, ratingForKey, ratingRange } from '../../types/number.js';
import { consume } from '../controls.js';
import { icon } from '../icons.js';
import { ratingStyles } from './styles.js';

/** A row of stars. Clicking the last lit one takes the rating away. */
export function ratingEditor(host: EditorHost): FieldEditor {
  /** Returns whether the key means anything here. */
  const type = (key: string) => {
    const rating = ratingForKey(key, host.draft.value, host.draft.field.definition);
    if (rating === undefined) return false;
    host.setValue(rating);
    host.finish();
    return true;
  };
  const keyPressed = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (type(keyInput(event, event.currentTarget as Element).key)) consume(event);
  };
  const render = () => {
    const { draft, isDisabled, placeholder } = host;
    const { minimum, maximum } = ratingRange(draft.field.definition);
    const value = numberOf(draft.value);
    const pick = (count: number) => host.choose(count === value ? null : Math.max(count, minimum));
    const star = (_: unknown, index: number) =>
      html`<span
        class=${index < (value ?? 0) ? 'star lit' : 'star'}
        part="star"
        @click=${() => isDisabled || pick(index + 1)}
        >${icon('star', index < (value ?? 0))}</span
      >`;
    const text = value === null ? placeholder || strings.notRated : strings.stars(value, maximum);
    return html`<div
      id="control"
      class="stars"
      part="stars"
      role="slider"
      tabindex=${isDisabled ? nothing : 0}
      aria-disabled=${isDisabled || nothing}
      aria-valuemin="0"
      aria-valuemax=${maximum}
      aria-valuenow=${value ?? 0}
      aria-valuetext=${text}
      @keydown=${keyPressed}
    >
      ${Array.from({ length: maximum }, star)}
      ${value === null && placeholder ? html`<span class="placeholder">${text}</span>` : nothing}
    </div>`;
  };
  return { render, type, styles: ratingStyles };
}
