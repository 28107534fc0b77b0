import { contains, distance, type Point, type Rect } from '../core/geometry.js';
import { DRAG_THRESHOLD, hasCommand, type MouseInput } from '../core/input.js';
import { autoScroller } from '../scrollview/scroll-view.js';
import { blockOf, isSameCell, type Axis, type Block, type Cell } from './block.js';
import { ComboTableItem } from './combo-item.js';
import { fill, fillTarget } from './fill.js';
import { CELL_PADDING, CHECK_SIZE, CHEVRON_ROOM } from './metrics.js';
import type { Selected } from './selector.js';
import type { TableEngine } from './engine.js';

type Gesture =
  | { kind: 'select'; cell: Cell; origin: Point; wasCurrent: boolean; mayDrag: boolean }
  | { kind: 'fill'; origin: Point; source: Block; target: Block };

/** How far from the corner of the selection a press still takes the fill handle. */
const HANDLE_REACH = 5;
/** A finger that only taps the handle may slip this far. */
const TOUCH_SLOP = 10;

/** Clicks, drags and taps on the cells. */
export class TableMouse<T> {
  readonly #engine: TableEngine<T>;
  showsFillHandle = true;
  #gesture: Gesture | null = null;
  #rangesAtPress: readonly Selected[] = [];

  constructor(engine: TableEngine<T>) {
    this.#engine = engine;
  }

  /** The cells that the fill handle is being dragged over. */
  get fillPreview(): Block | null {
    return this.#gesture?.kind === 'fill' ? this.#gesture.target : null;
  }

  /** Where the fill handle is in the viewport, or null if there is none in sight. */
  get fillHandle(): Point | null {
    const { selector, editing, layout, isReadOnly } = this.#engine;
    const { ranges, selectsRows } = selector;
    const isOffered = this.showsFillHandle && !isReadOnly && !selectsRows;
    if (!isOffered || ranges.length !== 1 || editing.active) return null;
    const { row, col } = ranges[0].block;
    const last = this.#engine.spans.blockAt({ row: row.end - 1, col: col.end - 1 });
    const { x, y, width, height } = layout.placeOf(last);
    return layout.visiblePartOf(last) && { x: x + width, y: y + height };
  }

  press(event: MouseInput): void {
    const { selector, editing, keyboard, layout, features } = this.#engine;
    this.#gesture = null;
    if (!editing.commit() || !features.allowsPress()) return;
    keyboard.enterHeader(null);
    const isLeft = (event.button ?? 'left') === 'left';
    if (isLeft && this.#isOnHandle(event)) return this.takeHandle(event);
    const cell = this.#cellAt(event);
    if (!cell || (isLeft && this.#isUsedUp(cell, event))) return;
    const wasCurrent = isSameCell(cell, selector.current) && selector.ranges.length > 0;
    const how = event.shiftKey ? 'extend' : hasCommand(event) ? 'toggle' : 'replace';
    this.#rangesAtPress = selector.ranges;
    // A menu is for the whole selection, so a right click inside it leaves it be.
    if (!isLeft && selector.has(cell.row, cell.col)) selector.setCurrent(cell);
    else selector.pick(cell, isLeft ? how : 'replace');
    const mayDrag = isLeft && (how !== 'toggle' || selector.has(cell.row, cell.col));
    const origin = this.#engine.view.contentsToViewport(event);
    this.#gesture = { kind: 'select', cell, origin, wasCurrent, mayDrag };
    if (!layout.visiblePartOf(blockOf(cell))) layout.reveal(cell);
    this.#emit('pressed', cell, event);
  }

  /** Begins to drag the fill handle. A finger comes straight here, since elsewhere its drag is a pan. */
  takeHandle(event: MouseInput): void {
    const { selector, view } = this.#engine;
    if (!this.fillHandle) return;
    const [source] = selector.blocks;
    this.#gesture = {
      kind: 'fill',
      origin: view.contentsToViewport(event),
      source,
      target: source,
    };
  }

  move(event: MouseInput): void {
    const gesture = this.#gesture;
    const { view, selector } = this.#engine;
    if (!gesture) return;
    const travel = distance(gesture.origin, view.contentsToViewport(event));
    const isStill = travel <= (event.touch ? TOUCH_SLOP : DRAG_THRESHOLD);
    const isIdle =
      gesture.kind === 'fill'
        ? isStill && gesture.target === gesture.source
        : !gesture.mayDrag || (isStill && isSameCell(gesture.cell, selector.current));
    if (isIdle) return;
    this.#dragTo(event);
    view[autoScroller].follow(event, 0, (point) => this.#dragTo(point));
  }

  release(event: MouseInput): void {
    const engine = this.#engine;
    const gesture = this.#end();
    if (gesture?.kind === 'fill') {
      return engine.attempt(() => fill(engine, gesture.source, gesture.target, !hasCommand(event)));
    }
    const cell = this.#cellAt(event);
    if (!gesture || !cell || !isSameCell(cell, gesture.cell)) return;
    const isPlain = (event.button ?? 'left') === 'left' && !event.shiftKey && !hasCommand(event);
    if (isPlain) this.#operate(cell, event, gesture.wasCurrent);
    this.#emit('clicked', cell, event);
  }

  doubleClick(event: MouseInput): void {
    const { editing, writer, selector, records, branches } = this.#engine;
    const cell = this.#cellAt(event);
    // Two quick clicks on different cells, on a check box or on an expander are two clicks.
    const isSecond = cell && isSameCell(cell, selector.current);
    const isOnControl = cell && (writer.checkAt(cell) !== null || this.#isOnExpander(cell, event));
    if (!isSecond || isOnControl || this.#isOnHandle(event)) this.press(event);
    else if (records.headingAt(cell.row)) branches.toggle(cell.row);
    else if ((event.button ?? 'left') === 'left') editing.start(cell, false);
    if (isSecond) this.#emit('doubleClicked', cell, event);
  }

  /** Abandons a drag and puts back what it changed. */
  cancel(): void {
    const { selector } = this.#engine;
    const gesture = this.#end();
    if (gesture?.kind !== 'select' || isSameCell(gesture.cell, selector.current)) return;
    const isIntact = ({ block }: Selected) =>
      this.#engine.has({ row: block.row.end - 1, col: block.col.end - 1 });
    selector.set(this.#rangesAtPress.filter(isIntact));
  }

  contextMenu(event: Partial<MouseInput>): void {
    const { selector } = this.#engine;
    const point = event.x === undefined ? null : (event as MouseInput);
    const cell = point ? this.#cellAt(point) : selector.current;
    if (cell && point?.touch && !selector.has(cell.row, cell.col)) selector.pick(cell, 'replace');
    this.requestMenu(cell ?? { row: -1, col: -1 }, event);
  }

  /** A menu on a heading is about that row or column, so it gets selected. */
  headingMenu(axis: Axis, index: number, event: Partial<MouseInput>): boolean {
    const { selector } = this.#engine;
    const cell = { ...selector.current, [axis]: index };
    if (this.#engine.has(cell) && !selector.hasLine(axis, index, true)) {
      selector.pick(cell, 'replace', axis);
    }
    return this.requestMenu({ row: -1, col: -1, [axis]: index }, event);
  }

  clickCorner(): void {
    if (this.#engine.editing.commit()) this.#engine.selector.chooseAll();
  }

  /** Returns whether the application has left the menu to the table, or to the browser. */
  requestMenu(cell: Cell, event: Partial<MouseInput>): boolean {
    const pos = event.globalPos ?? { x: event.x ?? 0, y: event.y ?? 0 };
    const { signals, features, records, columns } = this.#engine;
    const isOnHeading = cell.row < 0 && cell.col >= 0;
    const isTaken =
      !signals.emitCancelable('contextMenuRequested', { ...cell, pos }) ||
      (!isOnHeading &&
        features.menuRequested({
          node: records.nodeAt(cell.row),
          column: columns.at(cell.col),
          pos,
        }));
    if (isTaken) event.preventDefault?.();
    return !isTaken;
  }

  /** Offers a press to the row's expander and to the features. Returns whether one took it. */
  #isUsedUp(cell: Cell, event: MouseInput): boolean {
    const { records, branches, features } = this.#engine;
    if (this.#isOnExpander(cell, event)) {
      const node = records.nodeAt(cell.row);
      branches.toggle(cell.row);
      // A heading that was stuck at the top would scroll away with its rows.
      if (node?.heading) this.#engine.layout.reveal({ row: records.rowOf(node), col: -1 });
      return true;
    }
    const node = records.nodeAt(cell.row);
    return (
      node !== null && features.pressed(node, { row: cell.row, column: cell.col, zone: 'text' })
    );
  }

  #isOnExpander(cell: Cell, event: MouseInput): boolean {
    const { branches, view } = this.#engine;
    return branches.isOnExpander(cell, view.contentsToViewport(event));
  }

  /** What a click does besides selecting. A finger has no double click, so a second tap edits. */
  #operate(cell: Cell, event: MouseInput, wasCurrent: boolean): void {
    const { editing, writer, layout, spans, cells, view } = this.#engine;
    const place = layout.placeOf(spans.blockAt(cell));
    const indent = this.#engine.branches.indentOf(cell);
    const point = view.contentsToViewport(event);
    const item = cells.itemAt(cell.row, cell.col);
    const isTappedAgain = Boolean(event.touch) && wasCurrent;
    if (writer.checkAt(cell) !== null) {
      const isLeftAligned = indent > 0 || (item?.text() && !cells.valueAt(cell));
      const box = checkArea({ ...place, x: place.x + indent }, isLeftAligned ? 'left' : 'center');
      if (contains(box, point) || isTappedAgain) writer.toggle(cell);
      return;
    }
    const isOnChevron =
      item instanceof ComboTableItem && point.x >= place.x + place.width - CHEVRON_ROOM;
    if (isOnChevron || isTappedAgain) editing.start(cell, false);
    else editing.arrive();
    // A phone brings up its keyboard only for a focus that is moved during the tap.
    if (editing.active) view.flush();
  }

  #dragTo(point: Point): void {
    const gesture = this.#gesture;
    const { layout, selector, spans } = this.#engine;
    const cell = layout.nearestCell(point);
    if (!gesture || !this.#engine.has(cell)) return;
    if (gesture.kind === 'fill') {
      gesture.target = fillTarget(gesture.source, cell);
      this.#engine.view.update();
    } else if (!isSameCell(spans.anchorOf(cell), selector.current)) {
      selector.pick(cell, 'extend');
    }
  }

  #end(): Gesture | null {
    const gesture = this.#gesture;
    this.#gesture = null;
    this.#engine.view[autoScroller].stop();
    this.#engine.view.update();
    return gesture;
  }

  #isOnHandle(event: MouseInput): boolean {
    const handle = event.touch ? null : this.fillHandle;
    const { x, y } = this.#engine.view.contentsToViewport(event);
    return !!handle && Math.max(Math.abs(x - handle.x), Math.abs(y - handle.y)) <= HANDLE_REACH;
  }

  #cellAt(point: Point): Cell | null {
    const cell = this.#engine.layout.cellAt(point);
    // A heading reaches past the last column.
    if (cell.col < 0 && this.#engine.records.headingAt(cell.row))
      cell.col = this.#engine.selector.current.col;
    return this.#engine.has(cell) ? this.#engine.spans.anchorOf(cell) : null;
  }

  #emit(name: 'pressed' | 'clicked' | 'doubleClicked', cell: Cell, event: MouseInput): void {
    const mousePos = { x: event.x, y: event.y };
    this.#engine.signals.emit(name, { ...cell, button: event.button ?? 'left', mousePos });
  }
}

/** A check box with the padding around it. */
function checkArea(cell: Rect, alignment: 'left' | 'center'): Rect {
  const width = CHECK_SIZE + 2 * CELL_PADDING;
  return { ...cell, x: cell.x + (alignment === 'left' ? 0 : (cell.width - width) / 2), width };
}
