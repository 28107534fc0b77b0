// Native controls, as the toolbars and the dialogs use them.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { glyph, type GlyphName } from './glyphs.js';

export type Option<Value extends string = string> = readonly [value: Value, label: string];

/** One that cannot be used stays focusable, since disabling it under the focus would drop that. */
export function iconButton(
  name: GlyphName,
  label: string,
  run: () => void,
  isDisabled = false,
): TemplateResult {
  return html`<button
    type="button"
    class="icon"
    aria-label=${label}
    title=${label}
    aria-disabled=${isDisabled}
    @click=${() => isDisabled || run()}
  >
    ${glyph(name)}
  </button>`;
}

export function select<Value extends string>(
  label: string,
  options: readonly Option<Value>[],
  chosen: string,
  choose: (value: Value) => void,
): TemplateResult {
  const changed = ({ target }: Event) => choose((target as HTMLSelectElement).value as Value);
  return html`<select aria-label=${label} @change=${changed}>
    ${options.map(
      ([value, text]) =>
        html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
    )}
  </select>`;
}

/** A `select` whose label can be seen. */
export const labelledSelect: typeof select = (label, ...rest) =>
  html`<label class="labelled"><span>${label}</span>${select(label, ...rest)}</label>`;

export function radios<Value extends string>(
  legend: string,
  options: readonly Option<Value>[],
  chosen: string,
  choose: (value: Value) => void,
): TemplateResult {
  const renderOption = ([value, text]: Option<Value>) =>
    html`<label class="tick">
      <input
        type="radio"
        name=${legend}
        .checked=${live(value === chosen)}
        @change=${() => choose(value)}
      />${text}
    </label>`;
  return html`<fieldset>
    <legend>${legend}</legend>
    ${options.map(renderOption)}
  </fieldset>`;
}

export function checkbox(label: string, isChecked: boolean, toggle: () => void): TemplateResult {
  return html`<label class="tick">
    <input type="checkbox" .checked=${live(isChecked)} @change=${toggle} />${label}
  </label>`;
}

export const typedText = ({ target }: Event) => (target as HTMLInputElement).value;
