import type { RangeSet } from '../core/range-set.js';
import { engine } from '../dataview/model-view.js';
import type { Axis, Cell } from './block.js';
import { CellMap, type CellId, type CellEntry } from './cell-map.js';
import type { TableEngine } from './engine.js';
import { cellId, ownerTable } from './internals.js';
import type { TableItem } from './item.js';
import { RecordItem } from './record-item.js';
import type { RecordValue } from './record-rows.js';

/** What some cells held. */
export interface TakenCells<T> {
  items: CellEntry<TableItem<T>>[];
  widgets: CellEntry<HTMLElement>[];
}

type CellsContext<T> = Pick<
  TableEngine<T>,
  | 'lines'
  | 'spans'
  | 'view'
  | 'claimId'
  | 'columns'
  | 'records'
  | 'editing'
  | 'cells'
  | 'repaintAll'
  | 'idOf'
>;

/** The items and widgets in a table's cells. */
export class Cells<T> {
  readonly #context: CellsContext<T>;
  readonly items = new CellMap<TableItem<T>>();
  readonly widgets = new CellMap<HTMLElement>();
  readonly #widgetIds = new WeakMap<HTMLElement, CellId>();

  constructor(context: CellsContext<T>) {
    this.#context = context;
  }

  /** The item that is stored for a cell, or that spans it. */
  itemAt(row: number, col: number): TableItem<T> | undefined {
    if (this.items.isEmpty) return undefined;
    const { lines, spans } = this.#context;
    return spans.at(row, col)?.item ?? this.items.get(lines.row.idAt(row), lines.col.idAt(col));
  }

  /** Like `itemAt`, but makes the item for a record's value. */
  demandItem(cell: Cell): TableItem<T> | null {
    const stored = this.itemAt(cell.row, cell.col);
    const value = stored ? null : this.valueAt(cell);
    if (!value) return stored ?? null;
    const item = new RecordItem(this.#context.view, value.column);
    this.putItem(this.#context.claimId(cell), item);
    return item;
  }

  /** The record's value that a cell shows. An item that was put in the cell takes its place. */
  valueAt({ row, col }: Cell): RecordValue<T> | null {
    const column = this.#context.columns.at(col);
    const record = column && this.#context.records.at(row);
    if (!column || record === undefined) return null;
    const item = this.itemAt(row, col);
    return !item || item instanceof RecordItem ? { record, column } : null;
  }

  /** An item is in one cell at most, so it leaves the one that it was in. */
  putItem(id: CellId, item: TableItem<T> | undefined): void {
    const { spans, editing, view } = this.#context;
    const old = this.items.get(id.row, id.col);
    if (old === item) return;
    if (item?.[cellId]) item[ownerTable][engine].cells.putItem(item[cellId], undefined);
    this.items.set(id.row, id.col, item);
    if (old) {
      old[cellId] = null;
      spans.track(old);
      editing.forgetStanding(old);
    }
    if (item) {
      item[ownerTable] = view;
      item[cellId] = { row: id.row, col: id.col };
      spans.track(item);
    }
    this.#context.repaintAll();
  }

  widgetAt(cell: Cell): HTMLElement | undefined {
    const { row, col } = this.#context.idOf(cell);
    return this.widgets.get(row, col);
  }

  putWidget(id: CellId, widget: HTMLElement | undefined): void {
    if (widget) this.dropWidget(widget);
    this.widgets.set(id.row, id.col, widget);
    if (widget) this.#widgetIds.set(widget, id);
    this.#context.repaintAll();
  }

  /** Null for a widget that is in no cell. */
  idOfWidget(widget: HTMLElement): CellId | null {
    const id = this.#widgetIds.get(widget);
    return id && this.widgets.get(id.row, id.col) === widget ? id : null;
  }

  dropWidget(widget: HTMLElement): void {
    const id = this.idOfWidget(widget);
    if (id) this.putWidget(id, undefined);
  }

  /** Empties some rows or columns. */
  takeLines(axis: Axis, ids: RangeSet): TakenCells<T> {
    return this.#take({
      items: this.items.entriesIn(axis, ids),
      widgets: this.widgets.entriesIn(axis, ids),
    });
  }

  takeAll(): TakenCells<T> {
    return this.#take({ items: [...this.items], widgets: [...this.widgets] });
  }

  /** Empties some cells. The items of records stay, since the values that they show do not move. */
  takeCells(ids: readonly CellId[]): TakenCells<T> {
    const entriesOf = <V>(map: CellMap<V>) =>
      ids.flatMap(({ row, col }) => {
        const value = map.get(row, col);
        return value === undefined || value instanceof RecordItem ? [] : [{ row, col, value }];
      });
    return this.#take({ items: entriesOf(this.items), widgets: entriesOf(this.widgets) });
  }

  /** Puts contents back, each entry where `target` says. What it gives no place is dropped. */
  put({ items, widgets }: TakenCells<T>, target: (id: CellId) => CellId | null = (id) => id): void {
    for (const { row, col, value } of items) {
      const id = target({ row, col });
      if (id) this.putItem(id, value);
    }
    for (const { row, col, value } of widgets) {
      const id = target({ row, col });
      if (id) this.putWidget(id, value);
    }
  }

  #take(contents: TakenCells<T>): TakenCells<T> {
    for (const id of contents.items) this.putItem(id, undefined);
    for (const id of contents.widgets) this.putWidget(id, undefined);
    return contents;
  }
}
