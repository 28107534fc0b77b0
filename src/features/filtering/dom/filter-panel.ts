// Loaded on first use.

import { html, nothing, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { create } from '../../../core/dom/dom.js';
import { isComposing, keyOf } from '../../../core/dom/dom-input.js';
import { float } from '../../../core/dom/floating.js';
import { hasCoarsePointer } from '../../../core/dom/platform.js';
import { adoptStyles } from '../../../core/dom/styled-element.js';
import { messageOf } from '../../../core/report.js';
import { strings } from '../../../core/strings.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import type { Column } from '../../../model/column.js';
import { isOnlyAbout, termsOf, withTermsFor } from '../../../model/where/condition.js';
import { ColumnFilter } from '../column-filter.js';
import { describe } from '../describe.js';
import { Filtering } from '../filtering.js';
import { kindOf, operandText } from '../operands.js';
import { ValueSearch } from '../value-search.js';
import { panelStyles } from './panel-styles.js';
import { RuleForm } from './rule-form.js';
import { ValueList } from './value-list.js';

/** What is typed is applied after a pause of this length. */
const TYPING_MS = 250;

type Parts<T> = ElementParts<ViewEngine<T>>;

/** Opens a column's panel, or closes it if it is the one that is open. */
export function toggleFilterPanel<T>(
  parts: Parts<T>,
  column: Column<T>,
  anchor: HTMLElement,
): void {
  const filtering = parts.engine().features.get(Filtering<T>);
  const open = filtering.panel;
  open?.close();
  if (open?.key !== column.key) filtering.panel = new FilterPanel(parts, column, anchor);
}

/** Edits the terms about one column. Each change applies at once, so the rows behind it are its preview. */
class FilterPanel<T> {
  readonly key: string;
  readonly #parts: Parts<T>;
  readonly #engine: ViewEngine<T>;
  readonly #column: Column<T>;
  readonly #element = create('div', 'filter-panel', {
    part: 'filter-panel',
    role: 'dialog',
    tabindex: '-1',
  });
  readonly #opener: Element | null;
  readonly #cleanUps: (() => void)[];
  readonly #list: ValueList;
  #filter!: ColumnFilter;
  #rule!: RuleForm<T>;
  #values: ValueSearch<T> | null = null;
  /** The search that the list was last painted for. */
  #searched: string | null = null;
  #isApplying = false;
  #typing: ReturnType<typeof setTimeout> | undefined;
  #problem: string | null = null;

  constructor(parts: Parts<T>, column: Column<T>, anchor: HTMLElement) {
    const [element, { root }] = [this.#element, parts];
    [this.#parts, this.#engine, this.#column, this.key] = [
      parts,
      parts.engine(),
      column,
      column.key,
    ];
    this.#opener = root.activeElement;
    this.#list = new ValueList({
      length: () => this.#values!.length,
      at: (index) => this.#listedValue(index),
      toggle: (index) => {
        const choice = this.#values!.found.choices[index];
        this.#filter.tick([choice], !this.#filter.isTicked(choice));
        this.#changed(false);
      },
    });
    adoptStyles(root, panelStyles);
    element.ariaLabel = strings.filterColumn(column.label);
    element.addEventListener('keydown', (event) => this.#keyPressed(event));
    // To the page these would seem to come from the view itself.
    element.addEventListener('input', (event) => event.stopPropagation());
    root.append(element);
    this.#read();

    const { model } = this.#engine;
    const button = anchor.querySelector('.filter-button');
    const closeIfOutside = (event: Event) => {
      const path = event.composedPath();
      if (!path.includes(element) && !path.includes(button!)) this.close();
    };
    button?.setAttribute('aria-expanded', 'true');
    element.ownerDocument.addEventListener('pointerdown', closeIfOutside, true);
    this.#cleanUps = [
      float(element, anchor),
      model.events.on('filterChanged', () => this.#isApplying || this.#read()),
      model.events.on('replaced', () =>
        queueMicrotask(() => element.isConnected && !model.source && this.#values?.recount()),
      ),
      () => element.ownerDocument.removeEventListener('pointerdown', closeIfOutside, true),
      () => button?.removeAttribute('aria-expanded'),
    ];
    // On a phone, the keyboard would cover the values.
    const first = element.querySelector<HTMLElement>('input:not([type=radio]), select, :checked');
    const box = element.querySelector<HTMLElement>('.boxes input') ?? first;
    (hasCoarsePointer() ? element : (box ?? element)).focus({
      preventScroll: true,
    });
  }

  close(): void {
    const { stage } = this.#parts;
    this.#engine.features.get(Filtering<T>).panel = null;
    this.#values?.cancel();
    const opener = this.#opener?.isConnected ? (this.#opener as HTMLElement) : stage;
    if (this.#element.matches(':focus-within')) opener.focus({ preventScroll: true });
    for (const cleanUp of this.#cleanUps) cleanUp();
    this.#element.remove();
    if (this.#typing && this.#engine.model.columns.has(this.#column)) this.#apply();
    clearTimeout(this.#typing);
  }

  /** Starts from the view's `where`. */
  #read(): void {
    const [{ model }, column] = [this.#engine, this.#column];
    const kind = kindOf(column);
    const hasList = kind !== 'boolean' && (!model.source || model.source.getValues !== undefined);
    const terms = termsOf(model.query.where).filter((term) => isOnlyAbout(term, this.key));
    this.#filter = new ColumnFilter(this.key, kind, terms, hasList);
    this.#rule = new RuleForm(column, this.#filter, (isTyped) => this.#changed(isTyped));
    this.#values?.cancel();
    const question = { model, column, kind, listed: new Set(this.#filter.listed) };
    this.#values = hasList ? new ValueSearch(question, () => this.#paint()) : null;
    this.#values?.search('');
    this.#paint();
  }

  #changed(isTyped: boolean): void {
    clearTimeout(this.#typing);
    // Painting waits too, since a number that has got as far as its minus sign is no mistake.
    if (isTyped) return void (this.#typing = setTimeout(() => this.#changed(false), TYPING_MS));
    this.#apply();
    this.#paint();
  }

  #apply(): void {
    const engine = this.#engine;
    const { query } = engine.model;
    this.#typing = undefined;
    this.#problem = null;
    this.#isApplying = true;
    try {
      engine.ask(() => query.setWhere(withTermsFor(query.where, this.key, this.#filter.terms)));
    } catch (error) {
      this.#problem = messageOf(error);
    } finally {
      this.#isApplying = false;
    }
  }

  #clear(): void {
    this.#filter.clear();
    this.#apply();
    this.#read();
  }

  #paint(): void {
    const { kept } = this.#filter;
    const problem = this.#rule.problem ?? this.#problem;
    const content = html`${this.#rule.render()}
    ${this.#values ? this.#renderValues(this.#values) : nothing}`;
    const keptText = () => strings.alsoInForce(describe({ all: kept }, this.#engine.model.columns));
    render(
      html`${keyed(this.#rule, content)}
        ${kept.length > 0 ? html`<p class="note kept">${keptText()}</p>` : nothing}
        ${problem ? html`<p class="note refused" role="alert">${problem}</p>` : nothing}
        <footer>
          <button type="button" class="action" @click=${() => this.#clear()}>
            ${strings.clear}
          </button>
          <button type="button" class="action primary" @click=${() => this.close()}>
            ${strings.done}
          </button>
        </footer>`,
      this.#element,
    );
    if (!this.#values) return;
    if (this.#searched !== this.#values.foundFor) this.#list.goToStart();
    this.#searched = this.#values.foundFor;
    this.#list.paint();
  }

  #renderValues(values: ValueSearch<T>): TemplateResult {
    const ticked = values.tickedIn(this.#filter);
    const tickAll = () => {
      values.tickAllIn(this.#filter, ticked !== true);
      this.#changed(false);
    };
    const { length, problem, isBusy } = values;
    const notice = problem
      ? strings.loadFailed(problem)
      : isBusy
        ? strings.loading
        : strings.noValues;
    const isCut = length < values.found.choices.length;
    return html`<hr />
      <input
        type="search"
        autocomplete="off"
        aria-label=${strings.searchValues}
        placeholder=${strings.searchValues}
        @input=${({ target }: Event) => values.search((target as HTMLInputElement).value)}
      />
      <label class="choice">
        <input
          type="checkbox"
          .checked=${live(ticked === true)}
          .indeterminate=${live(ticked === 'mixed')}
          ?disabled=${length === 0 || isBusy}
          @change=${tickAll}
        />${values.isNarrowed ? strings.selectMatches : strings.selectAll}
      </label>
      <div class="values-box" aria-busy=${isBusy}>
        ${this.#list.element}
        ${length === 0 ? html`<p class="note" role="status">${notice}</p>` : nothing}
      </div>
      ${isCut ? html`<p class="note">${strings.firstValuesOnly(this.#column.locale.formatCount(length))}</p>` : nothing}`;
  }

  #listedValue(index: number) {
    const { choices, counts } = this.#values!.found;
    const [choice, count] = [choices[index], counts[index]];
    return {
      text: operandText(this.#column, this.#filter.kind, choice),
      count: count === undefined ? '' : this.#column.locale.formatCount(count),
      isTicked: this.#filter.isTicked(choice),
      isBlank: choice === null,
    };
  }

  #keyPressed(event: KeyboardEvent): void {
    const [key, target] = [keyOf(event), event.target as HTMLElement];
    const stops = [
      ...this.#element.querySelectorAll<HTMLElement>(
        'select, input:not([type=radio]), input:checked, button',
      ),
    ];
    const isAtEnd = event.shiftKey
      ? [stops[0], this.#element].includes(target)
      : target === stops.at(-1);
    if (isComposing(event)) return;
    if (key === 'Escape') this.close();
    else if (key === 'Enter' && !target.matches('button, select')) this.#accept();
    else if (key === 'ArrowDown' && target.matches('[type=search]')) this.#list.element.focus();
    else if (key === 'Tab' && isAtEnd) stops.at(event.shiftKey ? -1 : 0)!.focus();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** In the search box, Enter takes what was found and nothing else. */
  #accept(): void {
    const values = this.#values;
    if (this.#element.querySelector('[type=search]:focus') && values) {
      if (values.isBusy) return;
      if (values.isNarrowed && values.length > 0) {
        this.#filter.tickAll(false);
        values.tickAllIn(this.#filter, true);
      }
    }
    this.#changed(false);
    if (!this.#rule.problem && !this.#problem) this.close();
  }
}
