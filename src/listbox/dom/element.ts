import { css, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators/property.js';
import { forwarded, settings } from '../../core/dom/forwarded.js';
import { readChildrenNow } from '../../dataview/dom/data-element.js';
import { LabelViewElement } from '../../labelview/dom/element.js';
import type { ColumnDefinition } from '../../model/column.js';
import { PADDING, type ListBoxItem } from '../item.js';
import type { LayoutMode } from '../layout.js';
import { layout, ListBox, type ListBoxSignals } from '../list-box.js';
import { BoxOption } from './box-option.js';
import { OptionChildren, selectOptions } from './option-children.js';

const styles = css`
  :host {
    height: 226px;
  }
  .option {
    display: flex;
    align-items: center;
    padding-inline: ${PADDING}px;
    border-radius: 0;
    font-variant-numeric: tabular-nums;
    white-space: pre;

    &.current {
      border-radius: 5px;
    }
    &.placeholder > .text {
      flex: 1;
    }
  }
  .stage .option[aria-disabled]:not(.selected) {
    background: none;
    color: color-mix(in srgb, var(--_color) 45%, var(--_background));

    @media (forced-colors: active) {
      color: GrayText;
    }
  }
  .picture {
    display: contents;
  }
`;

const converter = (text: string | null) => (text && /^\d+$/.test(text) ? Number(text) : text);

/**
 * A list of strings, records or `<option>` children, in one column or several.
 *
 * @tag coll-listbox
 * @csspart drop-marker - The line where dragged items would land.
 * @cssprop --coll-row-height - The height of an item with one line.
 */
export class ListBoxElement<T = unknown> extends LabelViewElement<
  T,
  ListBoxItem<T>,
  ListBox<T>,
  ListBoxSignals<T>
> {
  static override styles: CSSResultGroup = [LabelViewElement.styles, styles];

  /** Whether each column is as wide as its own widest item. @attr variable-width */
  @forwarded('variableWidth', 'setVariableWidth', 'boolean') variableWidth!: boolean;
  /** Whether each row is as high as its own tallest item. @attr variable-height */
  @forwarded('variableHeight', 'setVariableHeight', 'boolean') variableHeight!: boolean;

  readonly #options = new OptionChildren(this);

  /** A number of columns, or `fit-to-width`. */
  @property({ attribute: 'column-mode', noAccessor: true, converter })
  get columnMode(): LayoutMode | number {
    return this.#countOr(this.view.columnMode());
  }

  set columnMode(mode: LayoutMode | number | null | undefined) {
    this.#setMode('columnMode', mode, (given) => this.view.setColumnMode(given));
  }

  /** A number of rows, or `fit-to-height`. */
  @property({ attribute: 'row-mode', noAccessor: true, converter })
  get rowMode(): LayoutMode | number {
    return this.#countOr(this.view.rowMode());
  }

  set rowMode(mode: LayoutMode | number | null | undefined) {
    this.#setMode('rowMode', mode, (given) => this.view.setRowMode(given));
  }

  override formResetCallback(): void {
    this[readChildrenNow]();
    selectOptions(this.#anyView, this.#options.defaults);
  }

  protected override readChildren(declared: readonly ColumnDefinition<T>[]): void {
    super.readChildren(declared);
    if (this[settings].has('items') || this[settings].has('source')) return this.#options.forget();
    this.#options.showIn(this.#anyView);
    this.applyWaiting();
  }

  protected override setUp(): void {
    super.setUp();
    // A framework may set the selection mode only after the options have been read.
    const { defaults } = this.#options;
    const isCutShort = defaults.length > 1 && this.selectedItems.length === 1;
    if (isCutShort && !this[settings].has('selectedItems')) selectOptions(this.#anyView, defaults);
  }

  protected override createView(): ListBox<T> {
    return new ListBox<T>();
  }

  protected override accepts(view: unknown): boolean {
    return view instanceof ListBox;
  }

  protected override createOption(): BoxOption<T> {
    return new BoxOption<T>();
  }

  protected override measure(): void {
    this.followToken('row', (height) => this.view.setRowHeight(height));
    super.measure();
  }

  get #anyView(): ListBox {
    return this.view as unknown as ListBox;
  }

  #countOr(mode: LayoutMode): LayoutMode | number {
    return mode === 'fixed-number' ? (this.view[layout].shape.count as number) : mode;
  }

  /** Taking away the mode that is in force goes back to one column. */
  #setMode(
    name: 'columnMode' | 'rowMode',
    mode: LayoutMode | number | null | undefined,
    apply: (mode: LayoutMode | number) => void,
  ): void {
    if (mode !== null && mode !== undefined) apply(mode);
    else if (this[name] !== 'variable') this.view.setColumnMode(1);
    this[settings].delete(name);
    this[settings].set(name, () => (this[name] = mode));
  }
}
