import type { ColumnDefinition } from '../model/column.js';
import type { Content, Pixmap } from '../core/content.js';
import { refuse } from '../core/expect.js';
import { Locale } from '../core/locale.js';
import type { Source } from '../model/source.js';
import { isSameCell } from './block.js';
import { cellId, sheet } from './internals.js';
import { TableItem } from './item.js';
import { TableLines } from './table-lines.js';
import type { Table } from './table.js';

/** The part of `Table` that is about what the cells hold: items, widgets, or records. */
export abstract class TableCells<T> extends TableLines<T> {
  // Items

  /** Null for an empty cell. Every cell of a span has the same item. */
  item(row: number, col: number): TableItem<T> | null {
    return this[sheet].has({ row, col }) ? this[sheet].cells.demandItem({ row, col }) : null;
  }

  setItem(row: number, col: number, item: TableItem<T>): void {
    const { cells, spans, editing, selector } = this[sheet];
    if (!(item instanceof TableItem)) refuse('item', 'a TableItem', item);
    if (!this[sheet].has({ row, col })) return;
    cells.putItem(this[sheet].idOf(spans.anchorOf({ row, col })), item);
    const opensItself = item.editType() === 'when-current';
    if (opensItself && isSameCell({ row, col }, selector.current)) editing.arrive();
  }

  /** Takes an item out of its cell. It can be put into another, also in another table. */
  takeItem(item: TableItem<T>): void {
    const id = item?.[cellId];
    if (id && item.table() === this.#table) this[sheet].cells.putItem(id, undefined);
  }

  /** Removes the cell's item, or empties the record's value. */
  clearCell(row: number, col: number): void {
    const { cells, writer } = this[sheet];
    const field = cells.fieldAt({ row, col });
    const item = cells.itemAt(row, col);
    if (field) writer.setField(field, { text: '' }, row);
    else if (item) this.takeItem(item);
  }

  text(row: number, col: number): string {
    const { cells, columns, records } = this[sheet];
    const item = cells.itemAt(row, col);
    if (item) return item.text();
    const column = columns.at(col);
    const record = column && records.at(row);
    return record === undefined ? '' : column!.text(record);
  }

  /** Makes an item if need be. For a record the text is parsed, and throws if the column refuses it. */
  setText(row: number, col: number, text: string): void {
    const { cells, writer } = this[sheet];
    const field = cells.fieldAt({ row, col });
    if (field) return writer.setField(field, { text: String(text ?? '') }, row);
    const item = cells.itemAt(row, col);
    if (item) item.setText(text);
    else this.setItem(row, col, new TableItem(this.#table, 'on-typing', text));
  }

  pixmap(row: number, col: number): Pixmap | null {
    const { cells } = this[sheet];
    const item = cells.itemAt(row, col);
    if (item) return item.pixmap();
    const field = cells.fieldAt({ row, col });
    return field?.column.definition.icon?.(field.record) ?? null;
  }

  setPixmap(row: number, col: number, pixmap: Pixmap | null): void {
    const item = this.item(row, col);
    if (item) item.setPixmap(pixmap);
    else this.setItem(row, col, new TableItem(this.#table, 'on-typing', '', pixmap));
  }

  /** What a cell shows. A string is shown as text. */
  paintCell(row: number, col: number, selected = false): Content {
    const { cells } = this[sheet];
    const item = cells.itemAt(row, col);
    if (item && item.paint !== TableItem.prototype.paint) return item.paint(selected);
    const field = cells.fieldAt({ row, col });
    return field?.column.paint(field.record) ?? this.text(row, col);
  }

  /** Repaints a cell whose data has changed behind the table's back. */
  updateCell(row: number, col: number): void {
    if (this[sheet].has({ row, col })) this[sheet].repaint();
  }

  // Widgets

  /** The cell's editor while it has one, and otherwise the element that was set for it. */
  cellWidget(row: number, col: number): HTMLElement | null {
    const { editing, cells } = this[sheet];
    return editing.widgetAt({ row, col }) ?? cells.widgetAt({ row, col }) ?? null;
  }

  /** Shows an element over a cell. It is never rebuilt, so it keeps its state. */
  setCellWidget(row: number, col: number, widget: HTMLElement): void {
    if (typeof widget !== 'object' || !widget) refuse('widget', 'an element', widget);
    if (this[sheet].has({ row, col }))
      this[sheet].cells.putWidget(this[sheet].idOf({ row, col }), widget);
  }

  clearCellWidget(row: number, col: number): void {
    this[sheet].cells.putWidget(this[sheet].idOf({ row, col }), undefined);
  }

  // Records

  columnDefinitions(): readonly ColumnDefinition<T>[] {
    return this[sheet].columns.definitions;
  }

  /** Makes this a table of records. With an empty list, the columns are inferred from them. */
  setColumns(columns: readonly ColumnDefinition<T>[]): void {
    this[sheet].columns.set(columns);
    if (!this[sheet].records.isPresent) this.setItems([]);
  }

  /** The array as it was given. Edits are written to its records, but it is never changed itself. */
  items(): readonly T[] {
    return this[sheet].records.given;
  }

  setItems(items: readonly T[]): void {
    this[sheet].records.setItems(items);
  }

  /** Repaints if the array is the one on show and seems unchanged. Returns whether it was. */
  refreshItems(items: readonly T[]): boolean {
    const isSame = this[sheet].records.isShowing(items);
    if (isSame) this.update();
    return isSame;
  }

  /** The records as they stand in the table: sorted, moved, inserted and removed. */
  records(): T[] {
    return this[sheet].records.all();
  }

  /** Undefined for a row that has none, or is not loaded. */
  record(row: number): T | undefined {
    return this[sheet].records.at(row);
  }

  /** Makes the record for a row that is inserted, or added by a paste. */
  createRecord(): T {
    return (Array.isArray(this.items()[0]) ? [] : {}) as T;
  }

  source(): Source<T> | null {
    return this[sheet].records.pager?.loader.source ?? null;
  }

  setSource(source: Source<T> | null): void {
    if (source !== null) this[sheet].records.setSource(source);
    else if (this.source()) this.setItems([]);
  }

  /** Asks the source again for the rows that failed to load. */
  retry(): void {
    this[sheet].records.pager?.loader.retry();
    this.update();
  }

  /** Whether rows are being fetched, sorted or written to. */
  isBusy(): boolean {
    const { sorter, batch, records } = this[sheet];
    return sorter.isBusy || batch.isBusy || Boolean(records.pager?.loader.isLoading);
  }

  idKey(): string {
    return this[sheet].records.idKey;
  }

  setIdKey(key: string): void {
    if (typeof key !== 'string') refuse('idKey', 'a string', key);
    this[sheet].records.idKey = key;
  }

  locale(): string | undefined {
    return this[sheet].locale.tag;
  }

  /** The language in which numbers are written and read, and text is sorted. */
  setLocale(tag: string | undefined): void {
    if (tag === this.locale()) return;
    this[sheet].locale = new Locale(tag);
    this.update();
  }

  showToolTips(): boolean {
    return this[sheet].showsToolTips;
  }

  setShowToolTips(show: boolean): void {
    this[sheet].showsToolTips = show;
  }

  get #table(): Table<T> {
    return this[sheet].view;
  }
}
