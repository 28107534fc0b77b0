import type { CSSResultGroup } from 'lit';
import type { Pixmap } from '../../core/content.js';
import { create, placeAt, px } from '../../core/dom/dom.js';
import { forwarded } from '../../core/dom/forwarded.js';
import { clamp } from '../../core/geometry.js';
import { LabelViewElement } from '../../labelview/dom/element.js';
import type { RecycledOption } from '../../labelview/dom/recycled-option.js';
import type { Arrangement } from '../grid.js';
import { IconView, layout, type IconViewSignals } from '../icon-view.js';
import type { IconViewItem } from '../item.js';
import type { IconResizeMode } from '../layout.js';
import type { TextPos, Tile } from '../tile.js';
import { dropBrokenPicture, RecycledTile } from './recycled-tile.js';
import { iconStyles } from './styles.js';

/**
 * Icons with texts, in a grid or at free places, for any number of items.
 *
 * @tag coll-iconview
 * @csspart band - The rubber band.
 */
export class IconViewElement<T = unknown> extends LabelViewElement<
  T,
  IconViewItem<T>,
  IconView<T>,
  IconViewSignals<T>
> {
  static override styles: CSSResultGroup = [LabelViewElement.styles, iconStyles];

  /** `left-to-right` or `top-to-bottom`. @attr arrangement */
  @forwarded('arrangement', 'setArrangement') arrangement!: Arrangement;
  /** `adjust` follows the element's size; `fixed` does not. @attr resize-mode */
  @forwarded('resizeMode', 'setResizeMode') resizeMode!: IconResizeMode;
  /** `bottom` or `right`. @attr item-text-pos */
  @forwarded('itemTextPos', 'setItemTextPos') itemTextPos!: TextPos;
  /** The width of the icons in pixels. @attr icon-size */
  @forwarded('iconSize', 'setIconSize', 'number') iconSize!: number;
  /** The icons' width over their height. @attr icon-aspect-ratio */
  @forwarded('iconAspectRatio', 'setIconAspectRatio', 'number') iconAspectRatio!: number;
  /** For the items that have no icon. @attr default-icon */
  @forwarded('defaultIcon', 'setDefaultIcon') defaultIcon!: Pixmap | null;
  /** The width of every item. @attr grid-x */
  @forwarded('gridX', 'setGridX', 'number') gridX!: number;
  /** The height of every item. @attr grid-y */
  @forwarded('gridY', 'setGridY', 'number') gridY!: number;
  /** The least gap between items. @attr spacing */
  @forwarded('spacing', 'setSpacing', 'number') spacing!: number;
  /** The width that a text may take. @attr max-item-width */
  @forwarded('maxItemWidth', 'setMaxItemWidth', 'number') maxItemWidth!: number;
  /** Whether a long text takes further lines. @attr word-wrap */
  @forwarded('wordWrapIconText', 'setWordWrapIconText', 'boolean') wordWrap!: boolean;
  /** Whether items close ranks when others come or go. @attr auto-arrange */
  @forwarded('autoArrange', 'setAutoArrange', 'boolean') autoArrange!: boolean;

  #band!: HTMLElement;
  #paintedTile: Tile | undefined;

  protected override createView(): IconView<T> {
    const view = new IconView<T>();
    view.setResizeMode('adjust');
    view.setItemsMovable(false);
    view.setSpacing(8);
    return view;
  }

  protected override accepts(view: unknown): boolean {
    return view instanceof IconView;
  }

  protected override createOption(): RecycledOption<T> {
    return new RecycledTile<T>();
  }

  protected override setUp(): void {
    super.setUp();
    this.#band = this.overlay.appendChild(create('div', 'band', { part: 'band', hidden: '' }));
    this.viewport.addEventListener('error', dropBrokenPicture, true);
  }

  protected override paintContents(): boolean {
    this.#paintTile(this.view[layout].tile);
    this.#paintBand();
    return super.paintContents();
  }

  #paintTile(tile: Tile): void {
    if (tile === this.#paintedTile) return;
    this.#paintedTile = tile;
    const { lineHeight } = this.view[layout];
    const { style, classList } = this.stage;
    for (const part of ['picture', 'label'] as const) {
      for (const [name, length] of Object.entries(tile[part]))
        style.setProperty(`--_${part}-${name}`, px(length));
    }
    style.setProperty('--_line', px(lineHeight));
    style.setProperty('--_lines', `${tile.lines}`);
    classList.toggle('one-line', tile.lines === 1);
    classList.toggle('beside', tile.textPos === 'right');
  }

  #paintBand(): void {
    const { view } = this;
    const { band } = this.engine.mouse;
    if (this.#band.hidden !== !band) this.#band.hidden = !band;
    if (!band) return;
    // Cut to the viewport, since a band can be longer than any element may be.
    const { x, y } = view.contentsToViewport(band);
    const [left, right] = [x, x + band.width].map((edge) =>
      clamp(edge, -4, view.visibleWidth() + 4),
    );
    const [top, bottom] = [y, y + band.height].map((edge) =>
      clamp(edge, -4, view.visibleHeight() + 4),
    );
    placeAt(this.#band, left, top, right - left, bottom - top);
  }
}
