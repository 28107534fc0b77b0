import { isSameValue, type Draft, type Parsed } from '../core/editor.js';
import { guarded, messageOf } from '../core/report.js';
import { strings } from '../core/strings.js';
import type { Address } from './address.js';
import type { Cell } from './block.js';
import type { Snapshot } from '../model/value-changes.js';
import { CheckTableItem } from './check-item.js';
import { enter, entryText, validateText } from './internals.js';
import { TableItem } from './item.js';
import type { RecordValue } from './records.js';
import type { TableEngine } from './engine.js';
import type { EditCause } from './signals.js';

/** Whether a cell was changed, or else why it could not be. */
export type Outcome = boolean | string;

/** The one way in which the user changes cells: checked, announced and noted for undo. */
export class Writer<T> {
  readonly #sheet: TableEngine<T>;

  constructor(sheet: TableEngine<T>) {
    this.#sheet = sheet;
  }

  /** Whether the user may change a cell. */
  allows(cell: Cell): boolean {
    const sheet = this.#sheet;
    const { lines, columns, cells, records } = sheet;
    if (sheet.isReadOnly || !sheet.has(cell)) return false;
    if (lines.row.isReadOnly(cell.row) || lines.col.isReadOnly(cell.col)) return false;
    const item = cells.itemAt(cell.row, cell.col);
    if (item && (!item.isEnabled() || item.editType() === 'never')) return false;
    const field = cells.fieldAt(cell);
    if (!field) return !records.pager || records.at(cell.row) !== undefined;
    return columns.isEditable(field.column) && typeof field.record === 'object' && !!field.record;
  }

  /** A cell's content as it would be typed. */
  textAt(cell: Cell): string {
    const { cells, view } = this.#sheet;
    const field = cells.fieldAt(cell);
    if (field) return field.column.editText(field.column.value(field.record));
    const item = cells.itemAt(cell.row, cell.col);
    return item instanceof CheckTableItem ? item[entryText]() : view.text(cell.row, cell.col);
  }

  /** Whether a cell's check box is checked, or null if it has none. */
  checkAt(cell: Cell): boolean | null {
    const { cells } = this.#sheet;
    const field = cells.fieldAt(cell);
    const item = cells.itemAt(cell.row, cell.col);
    if (!field) return item instanceof CheckTableItem ? item.isChecked() : null;
    return checkOf(field);
  }

  /** Returns whether the cell has a check box. */
  toggle(cell: Cell): boolean {
    const sheet = this.#sheet;
    const checked = this.checkAt(cell);
    if (checked === null || !this.allows(cell)) return checked !== null;
    sheet.batch.finish();
    const outcome = this.enter(sheet.addressOf(cell), { value: !checked }, 'edit');
    if (typeof outcome === 'string') sheet.announce(outcome, true);
    else if (outcome) sheet.announce(strings.checked(sheet.nameOf(cell), !checked));
    return true;
  }

  /** Parses and validates a draft, asks the listeners, and has `store` put it in the cell. */
  write(
    address: Address<T>,
    draft: Draft,
    cause: EditCause,
    store: (value: unknown) => void,
  ): Outcome {
    const { view } = this.#sheet;
    const cell = this.#sheet.cellOf(address);
    const oldValue = this.#snapshot(address).value;
    const parsed = this.#parse(address, draft, oldValue);
    if ('problem' in parsed) return parsed.problem;
    const { value } = parsed;
    // Only an editor can hold a change that the cell's value does not show.
    const mayHideChange = cause === 'edit' && !this.fieldOf(address);
    if (isSame(value, oldValue) && !mayHideChange) return false;
    const verdict =
      view.validate(cell.row, cell.col, value) || this.#ask(address, value, oldValue, cause);
    if (typeof verdict === 'string') return verdict;
    // A listener that cancels the edit may have made the change in its own way.
    if (!verdict) return !isSame(this.#snapshot(address).value, oldValue);
    return this.record(address, () => store(value)) || mayHideChange;
  }

  /** Runs `store`, and returns whether it changed the cell. If so, that is noted for undo. */
  record(address: Address<T>, store: () => void): boolean {
    const before = this.#snapshot(address);
    store();
    const after = this.#snapshot(address);
    if (before.item === after.item && isSame(before.value, after.value)) return false;
    this.#sheet.history.addCell(address, before, after);
    this.#sheet.repaint();
    return true;
  }

  /** Brings back what a cell held. Listeners hear of it as of any edit. */
  restore(address: Address<T>, { value, item }: Snapshot<T>, cause: EditCause): void {
    const sheet = this.#sheet;
    const cell = sheet.cellOf(address);
    const field = this.fieldOf(address);
    // The application may have put an item in the place of a record's value since, or taken it away.
    if (item === undefined ? !field : field || !sheet.has(cell)) return;
    if (this.#ask(address, value, this.#snapshot(address).value, cause) !== true) return;
    guarded(() => {
      if (field) return sheet.records.write(field, value, cell.row);
      const text = String(value);
      sheet.cells.putItem(sheet.idOf(cell), item ?? undefined);
      if (item && item[entryText]() !== text) item[enter](text);
      else if (!item && !sheet.spans.isCovered(cell) && this.textAt(cell) !== text)
        this.#storeText(cell, text);
    }, undefined);
    sheet.repaint();
    if (sheet.has(cell)) sheet.signals.emit('valueChanged', cell);
  }

  /** A record that has left the table, or the source's cache, can still be written to. */
  fieldOf(address: Address<T>): RecordValue<T> | null {
    const sheet = this.#sheet;
    const column = sheet.columns.byId.get(address.col);
    if (!column || address.record === undefined) return null;
    const cell = sheet.cellOf(address);
    if (cell.row < 0) return sheet.records.pager && { record: address.record, column };
    return sheet.cells.fieldAt(cell);
  }

  /** Sets a record's value for the application. What the column refuses is thrown. */
  setField(field: RecordValue<T>, draft: Draft, row: number): void {
    const { record, column } = field;
    const parsed = column.accept(draft, record, column.value(record));
    if ('problem' in parsed) throw new TypeError(`${column.label}: ${parsed.problem}`);
    this.#sheet.records.write(field, parsed.value, row);
  }

  /** Puts a draft in a cell without an editor, if the user may. */
  enter(address: Address<T>, draft: Draft, cause: EditCause): Outcome {
    const sheet = this.#sheet;
    const cell = sheet.cellOf(address);
    const isBlank = textOf(draft) === '';
    try {
      if (!sheet.has(cell)) return !isBlank && strings.noRoom;
      if (sheet.spans.isCovered(cell)) return !isBlank && strings.readOnly;
      if (!this.allows(cell) || this.#hasNoEditor(cell)) {
        return textOf(draft) !== this.textAt(cell) && strings.readOnly;
      }
      const outcome = this.write(address, draft, cause, (value) => {
        const [now, field] = [sheet.cellOf(address), this.fieldOf(address)];
        if (field) sheet.records.write(field, value, now.row);
        else if (sheet.has(now)) this.#storeText(now, String(value));
      });
      if (outcome === true) sheet.signals.emit('valueChanged', sheet.cellOf(address));
      return outcome;
    } catch (error) {
      return messageOf(error);
    }
  }

  /** A subclass makes a cell read-only by giving it no editor. */
  #hasNoEditor({ row, col }: Cell): boolean {
    const sheet = this.#sheet;
    if (!sheet.overrides('createEditor') || this.checkAt({ row, col }) !== null) return false;
    return !sheet.view.createEditor(row, col, true);
  }

  #storeText(cell: Cell, text: string): void {
    const sheet = this.#sheet;
    const { view } = sheet;
    const item = sheet.cells.itemAt(cell.row, cell.col);
    const takesOnlyEditors =
      sheet.overrides('setCellContentFromEditor') && !sheet.overrides('setText');
    if (item && text === '' && isBare(item) && sheet.isSparse) view.clearCell(cell.row, cell.col);
    else if (item) item[enter](text);
    else if (takesOnlyEditors) sheet.editing.passThroughEditor(cell, text);
    else view.setText(cell.row, cell.col, text);
  }

  #parse(address: Address<T>, draft: Draft, oldValue: unknown): Parsed {
    const field = this.fieldOf(address);
    if (field) return field.column.accept(draft, field.record, oldValue);
    const { row, col } = this.#sheet.cellOf(address);
    const value = textOf(draft);
    const problem = this.#sheet.cells.itemAt(row, col)?.[validateText](value);
    return problem ? { problem } : { value };
  }

  #ask(address: Address<T>, value: unknown, oldValue: unknown, cause: EditCause): Outcome {
    const { row, col } = this.#sheet.cellOf(address);
    const field = this.fieldOf(address);
    let reason: string | undefined;
    const refuse = (why: string) => void (reason = String(why));
    const [record, key] = [field?.record, field?.column.key];
    const detail = { row, col, record, key, value, oldValue, cause, refuse };
    const isAllowed = this.#sheet.signals.emitCancelable('edit', detail);
    return reason ?? isAllowed;
  }

  #snapshot(address: Address<T>): Snapshot<T> {
    const field = this.fieldOf(address);
    if (field) return { value: field.column.value(field.record) };
    const cell = this.#sheet.cellOf(address);
    if (!this.#sheet.has(cell)) return { value: '', item: null };
    return { value: this.textAt(cell), item: this.#sheet.cells.itemAt(cell.row, cell.col) ?? null };
  }
}

/** A record's booleans show as check boxes, unless their column says how they look. */
export function checkOf<T>({ record, column }: RecordValue<T>): boolean | null {
  const { type, render, format } = column.definition;
  if (render || format) return null;
  const value = column.value(record);
  return typeof value === 'boolean' ? value : type === 'checkbox' ? Boolean(value) : null;
}

function isSame(a: unknown, b: unknown): boolean {
  return typeof a === 'string' && typeof b === 'string' ? a === b : isSameValue(a, b);
}

export function textOf(draft: Draft): string {
  return 'text' in draft ? draft.text : String(draft.value ?? '');
}

/** Whether an item has nothing to it but its text, so that without text it need not exist. */
function isBare<T>(item: TableItem<T>): boolean {
  const isDressed = item.pixmap() || item.wordWrap() || item.rowSpan() * item.colSpan() > 1;
  const isOrdinary = item.editType() === 'on-typing' && item.isReplaceable();
  return item.constructor === TableItem && isOrdinary && !isDressed;
}
