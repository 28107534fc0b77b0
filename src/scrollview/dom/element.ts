import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { placeAt } from '../../core/dom/dom.js';
import { forwarded } from '../../core/dom/forwarded.js';
import { ScrollView, type ResizePolicy, type ScrollViewSignals } from '../scroll-view.js';
import { ScrollingElement } from './scrolling-element.js';

const styles = css`
  /* A drawing has no reading direction. */
  .scroller,
  .corner {
    direction: ltr;
  }

  :host(:dir(rtl)) slot {
    direction: rtl;
  }

  .stage:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid var(--_accent);
    border-radius: calc(var(--_radius) - 1px);
    pointer-events: none;
  }

  .margin {
    background: var(--_surface);
    user-select: text;
  }
`;

/**
 * A scrolling window onto contents of any size.
 *
 * @tag coll-scrollview
 * @slot - Children, placed at their `data-x` and `data-y`.
 * @slot top - The top margin.
 * @slot bottom - The bottom margin.
 * @slot left - The left margin.
 * @slot right - The right margin.
 * @csspart margin - Each of the four margins.
 */
export class ScrollViewElement extends ScrollingElement<ScrollView, ScrollViewSignals> {
  static override styles: CSSResultGroup = [ScrollingElement.styles, styles];

  /** `default`, `manual` or `auto-one`. @attr resize-policy */
  @forwarded('resizePolicy', 'setResizePolicy') resizePolicy!: ResizePolicy;

  /** The width of the contents in pixels. @attr contents-width */
  @forwarded('contentsWidth', 'setContentsWidth', 'number') contentsWidth!: number;

  /** The height of the contents in pixels. @attr contents-height */
  @forwarded('contentsHeight', 'setContentsHeight', 'number') contentsHeight!: number;

  protected override createView(): ScrollView {
    return new ScrollView();
  }

  protected override accepts(view: unknown): boolean {
    return view instanceof ScrollView;
  }

  protected override renderMargins(): TemplateResult {
    const margin = (side: string) =>
      html`<div class="margin" part="margin"><slot name=${side}></slot></div>`;
    return html`${['top', 'bottom', 'left', 'right'].map(margin)}
      <slot hidden @slotchange=${this.#adoptChildren}></slot>`;
  }

  protected override setUp(): void {
    super.setUp();
    this.stage.role = 'group';
    this.#adoptChildren();
  }

  protected override paintContents(): boolean {
    const { view } = this;
    const [x, y, width, height] = [
      view.leftMargin(),
      view.topMargin(),
      view.visibleWidth(),
      view.visibleHeight(),
    ];
    const [top, bottom, left, right] = this.renderRoot.querySelectorAll<HTMLElement>('.margin');
    const fullWidth = x + width + view.rightMargin();
    placeAt(top, 0, 0, fullWidth, y);
    placeAt(bottom, 0, y + height, fullWidth, view.bottomMargin());
    placeAt(left, 0, y, x, height);
    placeAt(right, x + width, y, view.rightMargin(), height);
    return false;
  }

  #adoptChildren(): void {
    for (const child of this.querySelectorAll<HTMLElement>(
      ':scope > :not([slot], script, style, template)',
    )) {
      this.view.addChild(child, Number(child.dataset.x ?? 0), Number(child.dataset.y ?? 0));
    }
  }
}
