import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { create, placeAt, px, setAttribute } from '../../core/dom/dom.js';
import { isComposing, keyInput } from '../../core/dom/dom-input.js';
import { forwarded } from '../../core/dom/forwarded.js';
import { windowOf } from '../../core/dom/realm.js';
import { WidgetElement } from '../../core/dom/widget-element.js';
import { guarded } from '../../core/report.js';
import type { ScrollBarMode } from '../scroll-bar.js';
import {
  autoScroller,
  placedChildren,
  ScrollView,
  type ScrollViewSignals,
} from '../scroll-view.js';
import { ChildLayer, type ChildPlacement } from './child-layer.js';
import { NativeScroller } from './native-scroller.js';
import { scrollStyles } from './styles.js';
import { listenForDrops } from './viewport-drops.js';
import { ViewportPointer } from './viewport-pointer.js';

/** The room for a corner widget where scroll bars float and take none. */
const LEAST_CORNER = 12;

/**
 * What all scrolling elements share. From the outside in: the native *scroller*, a *frame* that
 * stays in its corner, the focusable *stage*, and the *viewport* between the margins. The *overlay*
 * covers the viewport from outside the stage, for what must not be part of a grid or a list box.
 *
 * @csspart scroller - The native scroller.
 * @csspart viewport - The area in which the contents show.
 */
export abstract class ScrollingElement<
  View extends ScrollView<Signals>,
  Signals extends ScrollViewSignals,
> extends WidgetElement<View, Signals> {
  static override styles: CSSResultGroup = [WidgetElement.styles, scrollStyles];

  /** `auto`, `always-on` or `always-off`. @attr h-scroll-bar-mode */
  @forwarded('hScrollBarMode', 'setHScrollBarMode') hScrollBarMode!: ScrollBarMode;

  /** `auto`, `always-on` or `always-off`. @attr v-scroll-bar-mode */
  @forwarded('vScrollBarMode', 'setVScrollBarMode') vScrollBarMode!: ScrollBarMode;

  protected stage!: HTMLElement;
  protected viewport!: HTMLElement;
  protected overlay!: HTMLElement;
  protected pointer!: ViewportPointer;
  #scroller!: NativeScroller;
  #children!: ChildLayer;
  #corner!: ChildLayer;
  #canvas?: HTMLCanvasElement;
  #geometry = '';

  override focus(options?: FocusOptions): void {
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    this.stage?.focus(options);
  }

  override disconnectedCallback(): void {
    this.pointer?.cancel();
    this.view[autoScroller].stop();
    super.disconnectedCallback();
  }

  /** What lies on the stage before the viewport. */
  protected renderMargins(): TemplateResult | typeof nothing {
    return nothing;
  }

  protected renderViewport(): TemplateResult | typeof nothing {
    return nothing;
  }

  protected renderOverlay(): TemplateResult | typeof nothing {
    return nothing;
  }

  /** Paints the viewport. Returns true if that changed the layout, so that another pass is due. */
  protected paintContents(): boolean {
    return false;
  }

  protected keyPressed(event: KeyboardEvent): void {
    this.view.keyPressEvent(keyInput(event, this.stage));
  }

  protected override renderShell(): TemplateResult {
    return html`<div class="scroller" part="scroller" tabindex="-1">
        <div class="sizer">
          <div class="frame">
            <div class="stage" tabindex="0">
              ${this.renderMargins()}
              <div class="viewport" part="viewport">${this.renderViewport()}</div>
            </div>
            <div class="overlay">${this.renderOverlay()}</div>
          </div>
        </div>
      </div>
      <div class="corner"></div>`;
  }

  protected override setUp(): void {
    const view = () => this.view;
    const scroller = this.find('.scroller');
    const stage = (this.stage = this.find('.stage'));
    const viewport = (this.viewport = this.find('.viewport'));
    this.overlay = this.find('.overlay');
    const focus = () => stage.focus({ preventScroll: true });
    this.#scroller = new NativeScroller(scroller, view, () => this.tooltips.hide());
    this.pointer = new ViewportPointer(viewport, view, focus);
    listenForDrops(viewport, this.pointer, this.#scroller, view);
    this.#children = new ChildLayer(this, this.overlay, {
      resized: (child, width, height) => view().setChildSize(child, width, height),
      removed: (child) => view().removeChild(child),
      focused: (child, target) => this.#reveal(child, target),
    });
    this.#corner = new ChildLayer(this, this.find('.corner'), {
      removed: () => view().setCornerWidget(null),
    });

    // A press on a scroll bar focuses the scroller itself.
    scroller.addEventListener('focus', focus);
    const wheel = (event: WheelEvent) => {
      const { deltaX, deltaY } = event;
      view().contentsWheelEvent({ ...this.pointer.inputOf(event), deltaX, deltaY });
      if (!event.defaultPrevented) this.#scroller.wheel(event);
    };
    scroller.addEventListener('wheel', wheel, { passive: false });
    stage.addEventListener('keydown', (event) => {
      if (event.target === stage && !isComposing(event)) this.keyPressed(event);
    });
  }

  protected override viewShown(): void {
    this.#scroller.forget();
  }

  protected override measure(): void {
    this.#scroller.measure();
  }

  protected override paint(): void {
    setAttribute(this.stage, 'aria-label', this.accessibleName());
    for (let pass = 0, again = true; again && pass < 4; pass++) {
      this.#scroller.sync();
      this.#paintFrame();
      again = this.paintContents();
    }
    this.#paintChildren();
    if (this.view.drawContents !== ScrollView.prototype.drawContents || this.#canvas) this.#draw();
  }

  #paintFrame(): void {
    const { view } = this;
    const box = [
      view.leftMargin(),
      view.topMargin(),
      view.visibleWidth(),
      view.visibleHeight(),
    ] as const;
    const [left, top, width, height] = box;
    const outer = [left + width + view.rightMargin(), top + height + view.bottomMargin()];
    const geometry = [...box, ...outer].join();
    if (geometry === this.#geometry) return;
    this.#geometry = geometry;
    Object.assign(this.find('.frame').style, { width: px(outer[0]), height: px(outer[1]) });
    placeAt(this.viewport, ...box);
    placeAt(this.overlay, ...box);
  }

  #paintChildren(): void {
    const { view } = this;
    const children = new Map<HTMLElement, ChildPlacement>();
    for (const [child, placed] of view[placedChildren]) {
      children.set(child, { ...view.contentsToViewport(placed), visible: placed.visible });
    }
    this.#children.paint(children);

    const corner = view.cornerWidget();
    const size = Math.max(view.scrollBarThickness(), LEAST_CORNER);
    const visible = view.horizontalScrollBar().isVisible() || view.verticalScrollBar().isVisible();
    const placement = {
      x: view.width() - size,
      y: view.height() - size,
      width: size,
      height: size,
      visible,
    };
    this.#corner.paint(new Map(corner ? [[corner, placement]] : []));
  }

  #draw(): void {
    const { view } = this;
    const [width, height] = [view.visibleWidth(), view.visibleHeight()];
    if (!this.#canvas) this.viewport.prepend((this.#canvas = create('canvas', 'contents')));
    const canvas = this.#canvas;
    placeAt(canvas, 0, 0, width, height);
    const { devicePixelRatio } = windowOf(this);
    // Setting the size also clears the canvas and its state.
    canvas.width = Math.round(width * devicePixelRatio);
    canvas.height = Math.round(height * devicePixelRatio);
    const painter = canvas.getContext('2d');
    if (!painter || width === 0 || height === 0) return;
    painter.scale(devicePixelRatio, devicePixelRatio);
    guarded(
      () => view.drawContents(painter, view.contentsX(), view.contentsY(), width, height),
      undefined,
    );
  }

  /** Scrolls to a control that got the focus inside a child. */
  #reveal(child: HTMLElement, target: Element): void {
    if (!target.matches(':focus-visible')) return;
    const [outer, inner] = [child.getBoundingClientRect(), target.getBoundingClientRect()];
    const x = this.view.childX(child) + inner.left - outer.left + inner.width / 2;
    const y = this.view.childY(child) + inner.top - outer.top + inner.height / 2;
    this.view.ensureVisible(x, y, inner.width / 2 + 8, inner.height / 2 + 8);
    this.view.update();
    // The browser's own attempt to reveal it would move the scroller by a meaningless distance.
    this.#scroller.forget();
  }
}
