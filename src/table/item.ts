import type { Alignment, Content, Pixmap } from '../core/content.js';
import { expectCount, expectOneOf, refuse } from '../core/expect.js';
import { engine } from '../dataview/model-view.js';
import type { Cell } from './block.js';
import type { CellId } from './cell-map.js';
import { textIn, type EditorWidget } from './editors.js';
import type { TableEngine } from './engine.js';
import { cellId, enter, entryText, extent, ownerTable, validateText } from './internals.js';
import type { Table } from './table.js';

const EDIT_TYPES = ['never', 'on-typing', 'when-current', 'always'] as const;

export type EditType = (typeof EDIT_TYPES)[number];

const ONE_CELL = { row: 1, col: 1 };

/** The content of one cell. It is in no cell until it is given to `Table.setItem`. */
export class TableItem<T = unknown> {
  [ownerTable]: Table<T>;
  [cellId]: CellId | null = null;
  [extent]: Readonly<Cell> = ONE_CELL;
  readonly #editType: EditType;
  #text: string;
  #pixmap: Pixmap | null;
  #wordWrap = false;
  #replaceable = true;
  #enabled = true;

  constructor(table: Table<T>, editType: EditType, text = '', pixmap: Pixmap | null = null) {
    if (!table?.[engine]) refuse('table', 'a Table', table);
    this[ownerTable] = table;
    this.#editType = expectOneOf('editType', editType, EDIT_TYPES);
    this.#text = String(text ?? '');
    this.#pixmap = pixmap;
  }

  /** The record of the item's row, if the table shows records. */
  get data(): T | undefined {
    return this[cellId] ? this.#engine.records.withId(this[cellId].row) : undefined;
  }

  table(): Table<T> {
    return this[ownerTable];
  }

  /** -1 while the item is in no cell. */
  row(): number {
    return this[cellId] ? this.#engine.lines.row.indexOf(this[cellId].row) : -1;
  }

  col(): number {
    return this[cellId] ? this.#engine.lines.col.indexOf(this[cellId].col) : -1;
  }

  /** Takes the item out of its cell. */
  destroy(): void {
    this.table().takeItem(this);
  }

  /** Tells kinds of item apart: 0 here, 1 for a combo item and 2 for a check item. */
  rtti(): number {
    return 0;
  }

  // Content

  text(): string {
    return this.#text;
  }

  setText(text: string): void {
    this.#text = String(text ?? '');
    this.update();
  }

  pixmap(): Pixmap | null {
    return this.#pixmap;
  }

  setPixmap(pixmap: Pixmap | null): void {
    this.#pixmap = pixmap ?? null;
    this.update();
  }

  /** What the item is sorted by. */
  key(): string | number {
    return this.text();
  }

  /** Numbers go to the right. */
  alignment(): Alignment {
    return this.#engine.alignmentOf(this.text());
  }

  paint(_selected: boolean): Content {
    return this.text();
  }

  /** Repaints the item, and renews an editor that always shows. */
  update(): void {
    if (!this[cellId]) return;
    this.#engine.editing.forgetStanding(this);
    this.#engine.repaintAll();
  }

  wordWrap(): boolean {
    return this.#wordWrap;
  }

  setWordWrap(wrap: boolean): void {
    this.#wordWrap = wrap;
    this.update();
  }

  rowSpan(): number {
    return this[extent].row;
  }

  colSpan(): number {
    return this[extent].col;
  }

  /** Spreads the item over several cells. What those hold is kept, and shows again afterwards. */
  setSpan(rowSpan: number, colSpan: number): void {
    const row = expectCount('rowSpan', rowSpan, 1);
    this.#engine.spans.resize(this, { row, col: expectCount('colSpan', colSpan, 1) });
  }

  // Editing

  editType(): EditType {
    return this.#editType;
  }

  /** Whether typing puts a new item in this one's place, rather than editing it. */
  isReplaceable(): boolean {
    return this.#replaceable;
  }

  setReplaceable(replaceable: boolean): void {
    this.#replaceable = replaceable;
  }

  isEnabled(): boolean {
    return this.#enabled;
  }

  /** A disabled item is dimmed, and the user cannot change it. */
  setEnabled(enabled: boolean): void {
    this.#enabled = enabled;
    this.update();
  }

  /** Null makes the item uneditable. */
  createEditor(): EditorWidget | null {
    return this.#engine.editors.plain({ row: this.row(), col: this.col() }, this.text());
  }

  setContentFromEditor(editor: HTMLElement): void {
    this[enter](textIn(editor) ?? this[entryText]());
  }

  [entryText](): string {
    return this.text();
  }

  [validateText](_text: string): string | null {
    return null;
  }

  [enter](text: string): void {
    this.setText(text);
  }

  get #engine(): TableEngine<T> {
    return this[ownerTable][engine];
  }
}
