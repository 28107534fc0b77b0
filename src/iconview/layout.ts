import type { Pixmap } from '../core/content.js';
import type { Emitter, NoDetail } from '../core/emitter.js';
import { clamp, contains, type Point, type Rect } from '../core/geometry.js';
import { guarded, quietly } from '../core/report.js';
import type { Hit } from '../dataview/feature.js';
import type { DropSpot, EditorPlacement } from '../itemview/layout.js';
import { LabelLayout } from '../labelview/layout.js';
import type { Column } from '../model/column.js';
import type { Change, Direction } from '../model/history.js';
import type { TreeNode } from '../model/tree/node.js';
import { axesOf, Grid, type Arrangement, type GridSettings } from './grid.js';
import { enlist, ownRects, type IconViewItem } from './item.js';
import { directionOf, rowAfterKey } from './navigation.js';
import { Placer } from './placer.js';
import { tileFor, type Tile, type TileSettings } from './tile.js';

export type IconResizeMode = 'fixed' | 'adjust';

export interface IconSettings extends TileSettings {
  arrangement: Arrangement;
  spacing: number;
  resizeMode: IconResizeMode;
  maxItemTextLength: number;
  defaultIcon: Pixmap | null;
}

const LEAST_EDITOR_WIDTH = 140;

/** Tiles in lines or at free places: the geometry of an icon view. */
export class IconLayout<T> extends LabelLayout<T> {
  readonly placer = new Placer<T>(this.engine);
  readonly settings: IconSettings = {
    arrangement: 'left-to-right',
    spacing: 5,
    resizeMode: 'fixed',
    iconSize: 48,
    iconAspectRatio: 1,
    textPos: 'bottom',
    gridX: -1,
    gridY: -1,
    maxItemWidth: 100,
    maxItemTextLength: 255,
    wordWrap: true,
    defaultIcon: null,
  };
  tile!: Tile;
  /** Items that work out their own rectangles, and are due to. */
  readonly unmeasured = new Set<TreeNode<T>>();
  /** The length that lines were made for, which `fixed` mode keeps. Zero until there is one. */
  #arrangedFor = 0;
  /** The item that the view held on to when it was last laid out anew. */
  #landmark: TreeNode<T> | null = null;

  change(settings: Partial<IconSettings>): void {
    this.willResize();
    Object.assign(this.settings, settings);
    this.engine.anchor.axis = axesOf(this.settings.arrangement).across;
    this.#arrangedFor = 0;
    this.remeasure();
    this.engine.triggerUpdate();
  }

  arrange(): void {
    this.placer.arrange();
    this.#arrangedFor = 0;
    this.engine.invalidateLayout();
  }

  /** An item's text, cut to the longest that is shown. */
  shorten(text: string): string {
    const limit = this.settings.maxItemTextLength;
    return text.length > limit ? `${text.slice(0, limit).replace(/[\ud800-\udbff]$/, '')}…` : text;
  }

  move(node: TreeNode<T>, to: Point): void {
    this.placer.move(node, to);
    this.engine.invalidateLayout();
  }

  // ItemLayout

  sync(): void {
    this.tile = tileFor(this.settings, this.lineHeight);
    const settings = this.#gridSettings();
    // An item that measures itself may ask where it is.
    this.placer.grid ??= new Grid(settings);
    for (const node of this.unmeasured) {
      const isHere = node.branch.tree === this.engine.tree;
      if (isHere) guarded(() => (node.item as IconViewItem<T>).calcRect(), undefined);
      this.unmeasured.delete(node);
    }
    this.placer.sync(settings);
    const { width, height } = this.placer.extent;
    this.view.resizeContents(width, height);
  }

  remeasure(): void {
    for (const node of this.engine.tree.root.nodes.values())
      (node.item as IconViewItem<T> | undefined)?.[enlist]();
  }

  willResize(): void {
    const { engine } = this;
    if (!this.placer.grid || !engine.isLaidOut) return;
    engine.sync();
    // Holding on to the same item each time keeps a long resize from creeping.
    const { axis } = engine.anchor;
    const [first] = this.visibleRows();
    const held = engine.rowOf(this.#landmark);
    const isInFirstLine =
      first >= 0 && held >= 0 && this.rectOfRow(held)[axis] === this.rectOfRow(first)[axis];
    if (!isInFirstLine) this.#landmark = engine.nodeAt(first);
    engine.anchor.capture();
    if (this.#landmark) engine.anchor.prefer(this.#landmark);
  }

  override recordsArrived(sample: readonly T[]): void {
    super.recordsArrived(sample);
    this.placer.contentsReplaced();
    if (sample.length === 0) this.#arrangedFor = 0;
  }

  visibleRows(): number[] {
    const { view } = this;
    return this.placer.rowsIn({
      ...view.viewportToContents(0, 0),
      width: view.visibleWidth(),
      height: view.visibleHeight(),
    });
  }

  rectOfRow(row: number): Rect {
    return this.placer.rectOf(row);
  }

  hitTest(point: Point): Hit | null {
    const row = this.placer.rowAt(point);
    if (row < 0) return null;
    const { root } = this.engine.tree;
    const item = this.engine.peekItem({
      branch: root,
      slot: root.shown.at(row),
    }) as IconViewItem<T>;
    const { x, y } = this.rectOfRow(row);
    const isOnText = quietly(
      () => contains(item.textRect(), { x: point.x - x, y: point.y - y }),
      false,
    );
    return { row, column: 0, zone: isOnText ? 'text' : 'icon' };
  }

  nearestRow(point: Point): number {
    const { placer } = this;
    return placer.isRegular
      ? placer.grid.nearestCell(point, this.engine.rowCount)
      : placer.rowAt(point);
  }

  rowsInBand(band: Rect): Iterable<[number, number]> {
    return this.placer.rangesIn(band);
  }

  rowAfterKey(row: number, key: string): number | null {
    const viewport = { width: this.view.visibleWidth(), height: this.view.visibleHeight() };
    return rowAfterKey(this.placer, row, key, this.engine.rowCount, viewport);
  }

  reveal(row: number): void {
    const { x, y, width, height } = this.rectOfRow(row);
    const { spacing } = this.settings;
    this.revealRect({
      x: x - spacing,
      y: y - spacing,
      width: width + 2 * spacing,
      height: height + 2 * spacing,
    });
  }

  dropSpots(point: Point): DropSpot<T>[] {
    const node = this.engine.nodeAt(this.placer.rowAt(point));
    return [...(node ? [node] : []), null].map((target) => ({ node: target, position: 'into' }));
  }

  dropFreely(nodes: readonly TreeNode<T>[], from: Point, to: Point): Change {
    const { engine, placer } = this;
    engine.sync();
    const rects = nodes.map((node) => this.rectOfRow(engine.rowOf(node)));
    // The group stops at the edge as a whole, so that it keeps its shape.
    const shift = (axis: 'x' | 'y') =>
      Math.round(rects.reduce((most, rect) => Math.max(most, -rect[axis]), to[axis] - from[axis]));
    const [dx, dy] = [shift('x'), shift('y')];
    const wereMoved = nodes.map((node) => placer.movedTo(node) !== null);
    const place = (direction: Direction) => {
      nodes.forEach((node, nth) => {
        if (node.branch.tree !== engine.tree) return;
        const { x, y } = rects[nth];
        const item = engine.itemOf(node) as IconViewItem<T>;
        if (direction === 'redo') item.move(x + dx, y + dy);
        else if (wereMoved[nth]) item.move(x, y);
        else placer.unmove(node, rects[nth]);
      });
      engine.invalidateLayout();
      (engine.signals as unknown as Emitter<{ moved: NoDetail }>).emit('moved', {});
    };
    place('redo');
    return { undo: () => place('undo'), redo: () => place('redo') };
  }

  nudgeFor(key: string): Point {
    const [axis, sign] = directionOf(key)!;
    return { x: 0, y: 0, [axis]: sign * this.placer.grid.pitch[axis] };
  }

  editorPlacement(node: TreeNode<T>, _column: Column<T>, row: number): EditorPlacement {
    const { view, tile, lineHeight } = this;
    const item = this.rectOfRow(row);
    const label = (node.item as IconViewItem<T>)[ownRects].text ?? tile.label;
    const [width, height] = [Math.max(label.width, LEAST_EDITOR_WIDTH), lineHeight + 8];
    const [x, y] =
      tile.textPos === 'bottom'
        ? [label.x + (label.width - width) / 2, label.y - 4]
        : [label.x - 6, label.y + (label.height - height) / 2];
    const rightmost = Math.max(view.contentsWidth(), view.visibleWidth()) - width;
    return {
      rect: { x: clamp(item.x + x, 0, rightmost), y: item.y + y, width, height },
      multiline: false,
    };
  }

  #gridSettings(): GridSettings {
    const { view, tile } = this;
    const { arrangement, spacing, resizeMode, gridX } = this.settings;
    const { length, thickness, along } = axesOf(arrangement);
    const count = this.engine.rowCount;
    const outer = {
      width: view.width() - view.leftMargin() - view.rightMargin(),
      height: view.height() - view.topMargin() - view.bottomMargin(),
    };
    const adjusts = resizeMode === 'adjust';
    const room = adjusts || this.#arrangedFor <= 0 ? outer[length] : this.#arrangedFor;
    if (count > 0) this.#arrangedFor = room;

    const settings = {
      arrangement,
      tile,
      spacing,
      room,
      spreads: adjusts && along === 'x' && gridX <= 0,
    };
    const barMode = along === 'x' ? view.vScrollBarMode() : view.hScrollBarMode();
    const overflows = new Grid(settings).extentOf(count)[thickness] > outer[thickness];
    const hasBar = barMode === 'auto' ? overflows : barMode === 'always-on';
    return hasBar ? { ...settings, room: room - view.scrollBarThickness() } : settings;
  }
}
