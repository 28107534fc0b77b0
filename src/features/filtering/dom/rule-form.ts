import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { readAmount } from '../../../core/amounts.js';
import { strings } from '../../../core/strings.js';
import type { Column } from '../../../model/column.js';
import { numberEditText } from '../../../model/types/number.js';
import type { Operator } from '../../../model/where/condition.js';
import { identityOf } from '../../../model/where/test.js';
import type { ColumnFilter } from '../column-filter.js';

/** The upper part of a filter panel: an operator and its boxes, or yes and no. */
export class RuleForm<T> {
  readonly #column: Column<T>;
  readonly #filter: ColumnFilter;
  readonly #changed: (isTyped: boolean) => void;
  readonly #texts: string[];
  /** By box: why its text cannot be read. The rule then stays as it was. */
  readonly #problems: (string | null)[] = [null, null];

  constructor(column: Column<T>, filter: ColumnFilter, changed: (isTyped: boolean) => void) {
    this.#column = column;
    this.#filter = filter;
    this.#changed = changed;
    this.#texts = filter.operands.map((operand = '') =>
      filter.kind === 'number' ? numberEditText(operand, column) : String(operand),
    );
  }

  get problem(): string | null {
    return this.#problems.slice(0, this.#boxCount).find(Boolean) ?? null;
  }

  render(): TemplateResult {
    const filter = this.#filter;
    if (filter.kind === 'boolean') return this.#yesOrNo();
    const choose = ({ target }: Event) => {
      filter.op = (target as HTMLSelectElement).value as Operator;
      this.#changed(false);
    };
    const labels = filter.op === 'between' ? [strings.from, strings.to] : [strings.value];
    return html`<select aria-label=${strings.condition} @change=${choose}>
        ${filter.operators.map(
          (op) =>
            html`<option value=${op} .selected=${live(op === filter.op)}>
              ${strings.operator(op, filter.kind.startsWith('date'))}
            </option>`,
        )}
      </select>
      <div class="boxes">
        ${labels.slice(0, this.#boxCount).map((label, nth) => this.#box(label, nth))}
      </div>`;
  }

  get #boxCount(): number {
    const { op } = this.#filter;
    return op === 'between' ? 2 : +!op.endsWith('blank');
  }

  #box(label: string, nth: number): TemplateResult {
    const { kind } = this.#filter;
    const isDate = kind.startsWith('date');
    // A date box has no value while a date is half typed, so `live` would wipe it.
    return html`<input
      type=${isDate ? 'date' : 'text'}
      max=${isDate ? '9999-12-31' : nothing}
      autocomplete="off"
      aria-label=${label}
      placeholder=${label}
      aria-invalid=${this.#problems[nth] ? 'true' : nothing}
      .value=${this.#texts[nth]}
      @input=${({ target }: Event) => this.#typed(nth, (target as HTMLInputElement).value)}
    />`;
  }

  #typed(nth: number, text: string): void {
    const { locale, definition } = this.#column;
    const { kind, operands } = this.#filter;
    const isAmount = kind === 'number' && text.trim() !== '';
    const decimal = isAmount ? readAmount(text, locale, definition.numberFormat) : undefined;
    this.#texts[nth] = text;
    this.#problems[nth] = decimal === null ? strings.notANumber(text) : null;
    if (decimal !== null)
      operands[nth] = decimal ? identityOf('number', decimal) : text.trim() ? text : undefined;
    this.#changed(true);
  }

  #yesOrNo(): TemplateResult {
    const { operands } = this.#filter;
    const option = (label: string, answer: boolean | undefined) => {
      const choose = () => {
        operands[0] = answer;
        this.#changed(false);
      };
      return html`<label class="choice"
        ><input
          type="radio"
          name="answer"
          .checked=${live(operands[0] === answer)}
          @change=${choose}
        />${label}</label
      >`;
    };
    return html`<div role="radiogroup" aria-label=${this.#column.label}>
      ${option(strings.either, undefined)} ${option(strings.yes, true)} ${option(strings.no, false)}
    </div>`;
  }
}
