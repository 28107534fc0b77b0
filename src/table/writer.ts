import type { Draft, Parsed } from '../core/editor.js';
import { guarded, reasonFor, report } from '../core/report.js';
import { strings } from '../core/strings.js';
import {
  applyEdit,
  hasChanged,
  objectionTo,
  refusedFor,
  UNCHANGED,
  WRITTEN,
  type Ask,
  type EditCause,
  type EditOutcome,
  type EditQuestion,
  type EditTarget,
} from '../model/edit-pipeline.js';
import type { Direction } from '../model/history.js';
import type { ValueRef } from '../model/value-changes.js';
import type { Address } from './address.js';
import type { Cell } from './block.js';
import { CheckTableItem } from './check-item.js';
import type { TableEngine } from './engine.js';
import { enter, entryText, validateText } from './internals.js';
import { ItemChange, type CellContent, type ContentWriter } from './item-change.js';
import { TableItem } from './item.js';

/** Puts a value that has been accepted into its cell. */
type StoreValue = (value: unknown) => void;

/** Takes the user's changes to cells through the edit pipeline, whatever the cells hold. */
export class Writer<T> implements ContentWriter<T> {
  readonly #engine: TableEngine<T>;

  constructor(engine: TableEngine<T>) {
    this.#engine = engine;
    engine.model.edits.listenToReplays({
      ask: (ref, question) => {
        const cell = this.cellOfRef(ref);
        // The application may have put an item in the place of the record's value since.
        const isStillValue = cell.row < 0 ? cell.col >= 0 : engine.cells.valueAt(cell) !== null;
        return isStillValue && this.#ask(cell, ref, question);
      },
      written: (ref) => this.#tell(this.cellOfRef(ref)),
    });
  }

  /** Whether the user may change a cell. */
  allows(cell: Cell): boolean {
    const engine = this.#engine;
    const { lines, columns, cells, records } = engine;
    if (engine.isReadOnly || !engine.has(cell) || records.headingAt(cell.row)) return false;
    if (lines.row.isReadOnly(cell.row) || lines.col.isReadOnly(cell.col)) return false;
    const item = cells.itemAt(cell.row, cell.col);
    if (item && (!item.isEnabled() || item.editType() === 'never')) return false;
    const value = cells.valueAt(cell);
    if (!value) return !records.areFromSource || records.at(cell.row) !== undefined;
    return columns.isEditable(value.column) && typeof value.record === 'object' && !!value.record;
  }

  /** A cell's content as it would be typed. */
  textAt(cell: Cell): string {
    const { cells, view } = this.#engine;
    const value = cells.valueAt(cell);
    if (value) return value.column.editText(value.column.value(value.record));
    const item = cells.itemAt(cell.row, cell.col);
    return item instanceof CheckTableItem ? item[entryText]() : view.text(cell.row, cell.col);
  }

  /** Whether a cell's check box is checked, or null if it has none. */
  checkAt(cell: Cell): boolean | null {
    const { cells } = this.#engine;
    const value = cells.valueAt(cell);
    const item = cells.itemAt(cell.row, cell.col);
    if (!value) return item instanceof CheckTableItem ? item.isChecked() : null;
    return value.column.checkOf(value.record);
  }

  /** Returns whether the cell has a check box. */
  toggle(cell: Cell): boolean {
    const engine = this.#engine;
    const checked = this.checkAt(cell);
    if (checked === null || !this.allows(cell)) return checked !== null;
    engine.batch.finish();
    const outcome = this.enter(engine.addressOf(cell), { value: !checked }, 'edit');
    if (outcome.result === 'refused') engine.announce(outcome.reason, true);
    else if (hasChanged(outcome)) engine.announce(strings.checked(engine.nameOf(cell), !checked));
    return true;
  }

  /** The record's value that a cell shows, as the model refers to it. */
  refAt(cell: Cell): ValueRef<T> | null {
    const { cells, records, model } = this.#engine;
    const value = cells.valueAt(cell);
    return value && model.edits.refTo(records.placeAt(cell.row)!, value.column);
  }

  cellOfRef(ref: ValueRef<T>): Cell {
    const { records, columns, model } = this.#engine;
    return { row: records.rowOf(model.index.locate(ref)), col: columns.indexOf(ref.column) };
  }

  /** Like `refAt`. A record that has left the cache of its source can still be written to. */
  refOf(address: Address<T>, cell = this.#engine.cellOf(address)): ValueRef<T> | null {
    const { records, columns } = this.#engine;
    const { record, hint } = address;
    if (cell.row >= 0) return this.refAt(cell);
    const column = columns.byId.get(address.col);
    return column && record !== undefined && records.areFromSource
      ? { record, hint, column }
      : null;
  }

  /** Parses and validates a draft, asks the listeners, and writes. An editor passes its own `store`. */
  edit(address: Address<T>, draft: Draft, cause: EditCause, store?: StoreValue): EditOutcome {
    const engine = this.#engine;
    const cell = engine.cellOf(address);
    const ref = this.refOf(address, cell);
    return applyEdit(this.#targetFor(address, ref, store), {
      draft,
      cause,
      validate: (value) => engine.view.validate(cell.row, cell.col, value),
      ask: (question) => this.#ask(cell, ref, question),
    });
  }

  /** Runs `store` with no questions. If that changed the cell, it is noted for undo. */
  storeUnasked(address: Address<T>, store: StoreValue): EditOutcome {
    const isChange = this.#targetFor(address, this.refOf(address), store).write(undefined);
    return isChange ? WRITTEN : UNCHANGED;
  }

  /** Puts a draft in a cell without an editor, if the user may. A fault goes to `onFault` too. */
  enter(address: Address<T>, draft: Draft, cause: EditCause, onFault = report): EditOutcome {
    const engine = this.#engine;
    const cell = engine.cellOf(address);
    const refuseUnless = (harmless: string, reason: string) =>
      textOf(draft) === harmless ? UNCHANGED : refusedFor(reason);
    try {
      if (!engine.has(cell)) return refuseUnless('', strings.noRoom);
      if (engine.spans.isCovered(cell)) return refuseUnless('', strings.readOnly);
      if (!this.allows(cell) || this.#hasNoEditor(cell))
        return refuseUnless(this.textAt(cell), strings.readOnly);
      const outcome = this.edit(address, draft, cause);
      if (hasChanged(outcome)) engine.signals.emit('valueChanged', engine.cellOf(address));
      return outcome;
    } catch (error) {
      return refusedFor(reasonFor(error, onFault));
    }
  }

  /** Brings back the item or text that a cell held. Listeners hear of it as of any edit. */
  restore(
    address: Address<T>,
    { text, item }: CellContent<T>,
    expected: string,
    direction: Direction,
  ): void {
    const engine = this.#engine;
    const cell = engine.cellOf(address);
    // The application may have taken the item away since, so that the record's value shows.
    if (!engine.has(cell) || engine.cells.valueAt(cell)) return;
    // Text that has come from elsewhere since is newer than this step, and stays.
    if (!engine.spans.isCovered(cell) && this.textAt(cell) !== expected) return;
    const ask: Ask = (question) => this.#ask(cell, null, question);
    if (objectionTo(ask, text, this.textAt(cell), direction)) return;
    guarded(() => {
      engine.cells.putItem(engine.claimId(cell), item ?? undefined);
      if (item && item[entryText]() !== text) item[enter](text);
      else if (!item && !engine.spans.isCovered(cell) && this.textAt(cell) !== text)
        this.#storeText(cell, text);
    }, undefined);
    engine.repaintAll();
    this.#tell(cell);
  }

  #targetFor(address: Address<T>, ref: ValueRef<T> | null, store?: StoreValue): EditTarget {
    return ref
      ? this.#engine.model.edits.targetFor(ref, store)
      : this.#targetForItem(address, store);
  }

  #targetForItem(address: Address<T>, store?: StoreValue): EditTarget {
    const engine = this.#engine;
    const write = (value: unknown) => {
      const [cell, before] = [engine.cellOf(address), this.#contentAt(address)];
      if (store) store(value);
      else if (engine.has(cell)) this.#storeText(cell, String(value));
      const after = this.#contentAt(address);
      if (before.item === after.item && before.text === after.text) return false;
      engine.model.history.add(new ItemChange(this, { ...address }, before, after));
      engine.repaintAll();
      return true;
    };
    const parse = (draft: Draft): Parsed => {
      const value = textOf(draft);
      const problem = this.#contentAt(address).item?.[validateText](value);
      return problem ? { problem } : { value };
    };
    // Only an editor can hold a change that the cell's text does not show.
    return {
      read: () => this.#contentAt(address).text,
      parse,
      write,
      isOpaque: store !== undefined,
    };
  }

  /** A subclass makes a cell read-only by giving it no editor. */
  #hasNoEditor({ row, col }: Cell): boolean {
    const engine = this.#engine;
    if (!engine.overrides('createEditor') || this.checkAt({ row, col }) !== null) return false;
    return !engine.view.createEditor(row, col, true);
  }

  #storeText(cell: Cell, text: string): void {
    const engine = this.#engine;
    const { view } = engine;
    const item = engine.cells.itemAt(cell.row, cell.col);
    const takesOnlyEditors =
      engine.overrides('setCellContentFromEditor') && !engine.overrides('setText');
    if (item && text === '' && isBare(item) && engine.isSparse) view.clearCell(cell.row, cell.col);
    else if (item) item[enter](text);
    else if (takesOnlyEditors) engine.editing.passThroughEditor(cell, text);
    else view.setText(cell.row, cell.col, text);
  }

  #ask({ row, col }: Cell, ref: ValueRef<T> | null, question: EditQuestion): boolean {
    const { model, signals } = this.#engine;
    const [record, key] = [ref ? model.edits.recordOf(ref) : undefined, ref?.column.key];
    const { value, oldValue, cause, refuse } = question;
    return signals.emitCancelable('edit', {
      row,
      col,
      record,
      key,
      value,
      oldValue,
      cause,
      refuse,
    });
  }

  #tell(cell: Cell): void {
    if (this.#engine.has(cell)) this.#engine.signals.emit('valueChanged', cell);
  }

  #contentAt(address: Address<T>): CellContent<T> {
    const engine = this.#engine;
    const cell = engine.cellOf(address);
    if (!engine.has(cell)) return { text: '', item: null };
    return { text: this.textAt(cell), item: engine.cells.itemAt(cell.row, cell.col) ?? null };
  }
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
