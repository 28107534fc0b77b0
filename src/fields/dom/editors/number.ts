import { html } from 'lit';
import { strings } from '../../strings.js';
import { stepPart } from '../../typed-parts.js';
import { numberOf } from '../../types/number.js';
import { button, consume } from '../controls.js';
import { LineEditor, type Attributes } from './line.js';

const STEPS: Record<string, number | undefined> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

/** A text box rather than `type="number"`, which reads the browser's language and hides bad input. */
export class NumberEditor extends LineEditor {
  protected override keyPressed(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    consume(event);
    this.#step(step);
  }

  protected override attributes(): Attributes {
    const { isMultiple, definition } = this.field;
    const { minimum, maximum, integer } = definition;
    // A phone's number pad has neither a minus nor a semicolon.
    const fitsPad = !isMultiple && minimum !== undefined && minimum >= 0;
    return {
      inputmode: fitsPad ? (integer ? 'numeric' : 'decimal') : null,
      role: isMultiple ? null : 'spinbutton',
      'aria-valuenow': isMultiple ? null : numberOf(this.host.draft.value),
      'aria-valuemin': isMultiple ? null : minimum,
      'aria-valuemax': isMultiple ? null : maximum,
    };
  }

  protected override renderTools(): unknown {
    const options = { isDisabled: this.host.isDisabled, isTabStop: false };
    return html`<span class="steppers">
      ${button(strings.decrease, () => this.#step(-1), { ...options, icon: 'minus' })}
      ${button(strings.increase, () => this.#step(1), { ...options, icon: 'plus' })}
    </span>`;
  }

  #step(by: number): void {
    const stepped = stepPart(this.field, this.host.draft.text, this.caret, by);
    if (stepped) this.retype(stepped);
    this.host.finish();
  }
}
