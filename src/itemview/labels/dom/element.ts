import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { ColumnDefinition } from '../../../core/column.js';
import type { Pixmap } from '../../../core/content.js';
import { declaredColumns } from '../../../core/dom/column-element.js';
import { forwarded, settings } from '../../../core/dom/forwarded.js';
import { LightChildren } from '../../../core/dom/light-children.js';
import { messageOf } from '../../../core/report.js';
import { strings } from '../../../core/strings.js';
import { ItemViewElement } from '../../dom/item-view-element.js';
import type { ItemViewSignals } from '../../signals.js';
import type { LabelItem } from '../item.js';
import type { Accessor, LabelLayout } from '../layout.js';
import type { LabelView } from '../view.js';
import { OptionPainter } from './option-painter.js';
import type { OptionSlot } from './option-slot.js';
import { optionStyles } from './styles.js';

/** What `<coll-iconview>` and `<coll-listbox>` share: an ARIA list box of recycled options. */
export abstract class LabelViewElement<
  T,
  I extends LabelItem<T>,
  View extends LabelView<T, I, Signals>,
  Signals extends ItemViewSignals<T, I>,
> extends ItemViewElement<T, I, View, Signals> {
  static override styles: CSSResultGroup = [ItemViewElement.styles, optionStyles];

  /** The property that holds a record's text, or a function that gives it. @attr text-key */
  @forwarded('textKey', 'setTextKey') textKey!: Accessor<T, unknown>;
  /** The property that holds a record's icon, or a function that gives it. @attr icon-key */
  @forwarded('iconKey', 'setIconKey') iconKey!: Accessor<T, Pixmap | null | undefined>;
  /** Lets the user rename the items. @attr editable */
  @forwarded('isEditable', 'setEditable', 'boolean') editable!: boolean;

  #painter!: OptionPainter<T>;
  #givenColumns: readonly ColumnDefinition<T>[] | undefined;

  constructor() {
    super();
    new LightChildren(this, () => {
      const declared = declaredColumns<T>(this);
      if (!this.#givenColumns && declared.length > 0) this.view.setColumns(declared);
    });
  }

  /** A list view's columns. They are not shown, but filtering, sorting and editing follow them. */
  @property({ attribute: false, noAccessor: true })
  get columns(): readonly ColumnDefinition<T>[] {
    return this.view.columnDefinitions();
  }

  set columns(columns: readonly ColumnDefinition<T>[] | undefined) {
    this.view.setColumns(columns ?? declaredColumns(this));
    this.#givenColumns = columns;
    this[settings].set('columns', () => (this.columns = columns));
  }

  protected abstract createSlot(): OptionSlot<T>;

  protected override renderOverlay(): TemplateResult {
    return html`${super.renderOverlay()}
      <div class="failure" part="failure" hidden>
        <span></span><button class="retry" part="retry" tabindex="-1"></button>
      </div>`;
  }

  protected override setUp(): void {
    super.setUp();
    this.stage.role = 'listbox';
    this.#painter = new OptionPainter(this.viewport, () => this.createSlot());
  }

  protected override measure(): void {
    const layout = this.engine.layout as LabelLayout<T>;
    const lineHeight =
      Math.ceil(parseFloat(getComputedStyle(this).lineHeight)) || layout.lineHeight;
    if (lineHeight !== layout.lineHeight) {
      layout.lineHeight = lineHeight;
      this.view.triggerUpdate();
    }
    super.measure();
  }

  protected override paintContents(): boolean {
    const failure = this.#painter.paint(this.engine);
    const notice = this.overlay.querySelector<HTMLElement>('.failure')!;
    if (!failure && notice.hidden) return false;
    notice.hidden = !failure;
    notice.firstElementChild!.textContent = failure && strings.loadFailed(messageOf(failure.error));
    notice.lastElementChild!.textContent = strings.retry;
    return false;
  }
}
