import { Table } from '../../../src/table/headless.js';
import { range } from '../support.js';

/** A table of items with these texts, large enough to show them. */
export function tableOf(rows, Kind = Table) {
  const table = new Kind(rows.length, rows[0].length);
  rows.forEach((texts, row) => texts.forEach((text, col) => text && table.setText(row, col, text)));
  table.resize(800, 400);
  return table;
}

export function recordTable(items, columns?) {
  const table = new Table();
  table.setLocale('en');
  if (columns) table.setColumns(columns);
  table.setItems(items);
  table.resize(800, 400);
  return table;
}

export const dump = (table) =>
  range(table.numRows()).map((row) => range(table.numCols()).map((col) => table.text(row, col)));

export const column = (table, col) => dump(table).map((texts) => texts[col]);

export const current = (table) => [table.currentRow(), table.currentColumn()];

/** Each range as its top, left, bottom and right. */
export const ranges = (table) =>
  range(table.numSelections())
    .map((num) => table.selection(num))
    .map((each) => [each.topRow(), each.leftCol(), each.bottomRow(), each.rightCol()]);

export function middleOf(table, row, col, more = {}) {
  const { x, y, width, height } = table.cellGeometry(row, col);
  return { x: x + width / 2, y: y + height / 2, ...more };
}

export function dragBetween(table, from, to) {
  table.contentsMousePressEvent(from);
  table.contentsMouseMoveEvent(to);
  table.contentsMouseReleaseEvent(to);
}

export function select(table, ...edges) {
  table.clearSelection();
  table.selectCells(...edges);
}

/** Edits a cell as a user would, and accepts the edit. */
export function edit(table, row, col, text) {
  table.editCell(row, col);
  table.cellWidget(row, col).value = text;
  table.endEdit(row, col, true, false);
}

export function clickHeading(header, section, more = {}) {
  const { x, y, width, height } = header.sectionRect(section);
  const event = { x: x + width / 2, y: y + height / 2, ...more };
  header.mousePressEvent(event);
  header.mouseReleaseEvent(event);
}

/** What the table announces from now on. */
export function announcements(table) {
  const messages = [];
  table.setHost({ announce: (message) => messages.push(message) });
  return messages;
}

/** A table that keeps its data in an array of arrays, and has no items. */
export class ArrayTable extends Table {
  swaps = 0;

  constructor(readonly data) {
    super(data.length, data[0].length);
    this.resize(800, 400);
  }

  text(row, col) {
    return this.data[row][col];
  }

  createEditor(row, col, initFromCell) {
    return this.data[row][col] === 'locked'
      ? null
      : { value: initFromCell ? this.text(row, col) : '' };
  }

  setCellContentFromEditor(row, col) {
    this.data[row][col] = this.cellWidget(row, col).value;
  }

  swapRows(a, b) {
    this.swaps++;
    [this.data[a], this.data[b]] = [this.data[b], this.data[a]];
  }

  swapCells(rowA, colA, rowB, colB) {
    const { data } = this;
    this.swaps++;
    [data[rowA][colA], data[rowB][colB]] = [data[rowB][colB], data[rowA][colA]];
  }
}
