import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Pixmap } from '../../core/content.js';
import { forwarded } from '../../core/dom/forwarded.js';
import { messageOf } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import { ItemViewElement } from '../../facades/dom/item-view-element.js';
import type { Accessor } from '../../facades/public.js';
import type { ItemViewSignals } from '../../itemview/signals.js';
import type { LabelItem } from '../item.js';
import type { LabelLayout } from '../layout.js';
import type { LabelView } from '../view.js';
import { OptionPainter } from './option-painter.js';
import type { RecycledOption } from './recycled-option.js';
import { optionStyles } from './styles.js';

/**
 * What `<coll-iconview>` and `<coll-listbox>` share: an ARIA list box of recycled options.
 *
 * @csspart item - An item.
 * @csspart selected-item - An item that is selected.
 * @csspart current-item - The item that has the keyboard.
 * @csspart picture - The box of an item's icon.
 * @csspart label - An item's text.
 * @csspart failure - The message about items that failed to load.
 */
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

  protected abstract createOption(): RecycledOption<T>;

  /** Any property will do for sorting, so there are no columns to wait for. */
  protected override get canSort(): boolean {
    return true;
  }

  protected override renderOverlay(): TemplateResult {
    return html`${super.renderOverlay()}
      <div class="failure" part="failure" hidden>
        <span></span><button class="retry" part="retry" tabindex="-1"></button>
      </div>`;
  }

  protected override setUp(): void {
    super.setUp();
    this.stage.role = 'listbox';
    this.#painter = new OptionPainter(this.viewport, () => this.createOption());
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
