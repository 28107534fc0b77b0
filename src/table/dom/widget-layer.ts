import type { ObservingHost } from '../../core/dom/size-observer.js';
import { ChildLayer, type ChildPlacement } from '../../scrollview/dom/child-layer.js';
import type { ShownSection } from '../../header/sections.js';
import type { Axis, Cell } from '../block.js';
import type { TableEngine } from '../engine.js';
import { clipTo } from './marks.js';

const FOCUSABLE = 'a[href],button,input,select,textarea,[tabindex],[contenteditable]';

/** Shows the cell widgets. Each joins the page when it first comes into view, and then stays. */
export class WidgetLayer<T> {
  readonly #children: ChildLayer;
  readonly #engine: () => TableEngine<T>;
  #placed = new Map<HTMLElement, ChildPlacement>();

  constructor(host: ObservingHost, overlay: HTMLElement, engine: () => TableEngine<T>) {
    this.#engine = engine;
    this.#children = new ChildLayer(host, overlay, {
      removed: (widget) => engine().cells.dropWidget(widget),
      focused: (widget) => {
        const id = engine().cells.idOfWidget(widget);
        if (id) engine().keyboard.goTo(engine().cellOf(id));
      },
    });
    overlay.addEventListener('keydown', (event) => {
      const isFromWidget = [...this.#placed.keys()].some((w) => event.composedPath().includes(w));
      if (event.key !== 'Escape' || event.defaultPrevented || !isFromWidget) return;
      event.preventDefault();
      event.stopPropagation();
      host.focus({ preventScroll: true });
    });
  }

  /** Gives the keyboard to a cell's widget. Returns whether there is one that takes it. */
  focus(cell: Cell): boolean {
    const engine = this.#engine();
    const widget = engine.cells.widgetAt(cell);
    if (!widget) return false;
    engine.layout.reveal(cell);
    engine.view.flush();
    const inner = widget.matches(FOCUSABLE) ? null : widget.querySelector<HTMLElement>(FOCUSABLE);
    (inner ?? widget).focus({ preventScroll: true });
    return hasFocus(widget);
  }

  paint(shown: Record<Axis, ShownSection[]>): void {
    const engine = this.#engine();
    const { cells, layout, spans } = engine;
    if (cells.widgets.isEmpty && this.#placed.size === 0) return;
    const placed = new Map<HTMLElement, ChildPlacement>();
    for (const [widget, last] of this.#placed) {
      // Hiding would take the focus away, so the widget that has it is put out of sight instead.
      const away = { ...last, y: -10_000, visible: last.visible && hasFocus(widget) };
      if (cells.idOfWidget(widget)) placed.set(widget, away);
    }
    const inSight = [...cellsAmong(shown)].flatMap((cell) => {
      const widget = spans.isCovered(cell) ? undefined : cells.widgetAt(cell);
      return widget ? [{ widget, block: spans.blockAt(cell) }] : [];
    });
    for (const { widget, block } of inSight) {
      const { x, y, width, height } = layout.placeOf(block);
      placed.set(widget, { x, y, width: width - 1, height: height - 1, visible: true });
    }
    this.#children.paint((this.#placed = placed));
    for (const { widget, block } of inSight) {
      const box = widget.assignedSlot?.parentElement;
      if (box) clipTo(box, layout.placeOf(block), layout.visiblePartOf(block), layout.room('col'));
    }
  }
}

export function* cellsAmong(shown: Record<Axis, ShownSection[]>): Generator<Cell> {
  for (const row of shown.row)
    for (const col of shown.col) yield { row: row.index, col: col.index };
}

function hasFocus(widget: HTMLElement): boolean {
  return widget.contains((widget.getRootNode() as Document | ShadowRoot).activeElement);
}
