import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { setAttribute } from '../../core/dom/dom.js';
import { keyInput } from '../../core/dom/dom-input.js';
import { forwarded } from '../../core/dom/forwarded.js';
import { WidgetElement } from '../../core/dom/widget-element.js';
import type { Orientation } from '../../core/geometry.js';
import { Header, type HeaderSignals } from '../header.js';
import { sections } from '../internals.js';
import { HeaderStrip } from './header-strip.js';
import { headerStyles } from './styles.js';

const styles = css`
  :host {
    height: calc(var(--coll-header-height, 32px) + 2px);
  }

  :host(:state(vertical)) {
    width: 120px;
    height: 360px;
  }

  .header,
  .header.vertical {
    inset: 0;
    border: none;
  }

  .guides {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
`;

/**
 * A row or column of sections that the user can click, resize and move.
 *
 * @tag coll-header
 * @csspart header - The strip that holds the sections.
 * @csspart section - A section.
 * @csspart sorted-section - A section that shows a sort indicator.
 * @csspart section-label - A section's label.
 * @csspart sort-indicator - The arrow.
 * @cssprop --coll-header-height - The height of a horizontal header.
 */
export class HeaderElement extends WidgetElement<Header, HeaderSignals> {
  static override styles: CSSResultGroup = [WidgetElement.styles, headerStyles, styles];

  /** The sections' labels. As an attribute, a JSON array. @attr labels */
  @forwarded('labels', 'setLabels', 'object') labels!: string[];

  /** `horizontal` or `vertical`. @attr orientation */
  @forwarded('orientation', 'setOrientation') orientation!: Orientation;

  /** Whether a section follows the pointer while it is being resized. @attr tracking */
  @forwarded('tracking', 'setTracking', 'boolean') tracking!: boolean;

  /** Whether the user may move sections. @attr moving */
  @forwarded('isMovingEnabled', 'setMovingEnabled', 'boolean') moving!: boolean;

  /** Whether the sections fill the header. @attr stretching */
  @forwarded('isStretchEnabled', 'setStretchEnabled', 'boolean') stretching!: boolean;

  /** The first visible pixel. @attr offset */
  @forwarded('offset', 'setOffset', 'number') offset!: number;

  #strip!: HeaderStrip;

  override focus(options?: FocusOptions): void {
    this.#strip?.element.focus(options);
  }

  override disconnectedCallback(): void {
    this.#strip?.cancel();
    super.disconnectedCallback();
  }

  protected override createView(): Header {
    return new Header();
  }

  protected override accepts(view: unknown): boolean {
    return view instanceof Header;
  }

  protected override renderShell(): TemplateResult {
    return html`<div class="header" part="header" role="toolbar" tabindex="0"></div>
      <div class="guides"></div>`;
  }

  protected override setUp(): void {
    const container = this.find('.header');
    this.#strip = new HeaderStrip(container, this.find('.guides'), () => this.view, {
      name: 'section',
      isFocused: () => true,
      decorate: (element, { section }) => {
        element.role = 'button';
        setAttribute(element, 'aria-disabled', this.view.isClickEnabled(section) ? null : true);
        return '';
      },
    });
    container.addEventListener('keydown', (event) => {
      if (event.target === container) this.view.keyPressEvent(keyInput(event, container));
    });
  }

  protected override viewShown(): void {
    this.#reflectOrientation();
  }

  protected override measure(): void {
    const { offsetWidth, offsetHeight } = this.#strip.element;
    if (offsetWidth > 0) this.view.resize(offsetWidth, offsetHeight);
  }

  protected override paint(): void {
    const { view } = this;
    const { element } = this.#strip;
    this.#reflectOrientation();
    this.#strip.paint(view[sections].shown(view.offset(), view.length()));
    setAttribute(element, 'aria-label', this.accessibleName());
    setAttribute(element, 'aria-orientation', view.orientation());
    setAttribute(element, 'aria-activedescendant', this.#strip.currentId);
  }

  #reflectOrientation(): void {
    this.internals.states[this.view.orientation() === 'vertical' ? 'add' : 'delete']('vertical');
  }
}
