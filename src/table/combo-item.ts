import type { Alignment } from '../core/content.js';
import { expectArray, isIndex } from '../core/expect.js';
import { strings } from '../core/strings.js';
import { engine } from '../dataview/model-view.js';
import type { EditorWidget } from './editors.js';
import { enter, validateText } from './internals.js';
import { TableItem } from './item.js';
import type { Table } from './table.js';

/** One choice from a list. An editable item also takes other text, which joins its list. */
export class ComboTableItem<T = unknown> extends TableItem<T> {
  #entries: readonly string[] = [];
  #current = -1;
  #editable: boolean;

  constructor(table: Table<T>, list: readonly string[] = [], editable = false) {
    super(table, 'on-typing');
    this.#editable = editable;
    this.#setEntries(list);
    this.setReplaceable(false);
  }

  /** Replaces the list, whose first entry becomes current. */
  setStringList(list: readonly string[]): void {
    this.#setEntries(list);
    this.update();
  }

  count(): number {
    return this.#entries.length;
  }

  /** -1 while nothing is chosen. */
  currentItem(): number {
    return this.#current;
  }

  currentText(): string {
    return this.#entries[this.#current] ?? '';
  }

  /** By position or by text. An entry that is not in the list changes nothing. */
  setCurrentItem(entry: number | string): void {
    const index = typeof entry === 'string' ? this.#entries.indexOf(entry) : entry;
    if (isIndex(index, this.count())) this.#current = index;
    this.update();
  }

  isEditable(): boolean {
    return this.#editable;
  }

  setEditable(editable: boolean): void {
    this.#editable = editable;
    this.update();
  }

  /** The entry at a position; without one, the current entry. */
  override text(index = this.#current): string {
    return this.#entries[index] ?? '';
  }

  /** Chooses the entry with this text, adding it if need be. Empty text chooses nothing. */
  override setText(given: string): void {
    const text = String(given ?? '');
    if (text && !this.#entries.includes(text)) this.#entries = [...this.#entries, text];
    this.#current = this.#entries.indexOf(text);
    this.update();
  }

  override rtti(): number {
    return 1;
  }

  override alignment(): Alignment {
    return 'left';
  }

  override createEditor(): EditorWidget | null {
    const cell = { row: this.row(), col: this.col() };
    return this.table()[engine].editors.choice(cell, this.text(), this.#entries, this.#editable);
  }

  override [validateText](text: string): string | null {
    const isAllowed = this.#editable || text === '' || this.#entryLike(text) !== undefined;
    return isAllowed ? null : strings.notAChoice(text);
  }

  override [enter](text: string): void {
    this.setText(this.#editable ? text : (this.#entryLike(text) ?? text));
  }

  #entryLike(text: string): string | undefined {
    if (this.#entries.includes(text)) return text;
    return this.#entries.find((entry) => entry.toLowerCase() === text.trim().toLowerCase());
  }

  #setEntries(list: readonly string[]): void {
    this.#entries = expectArray('list', list).map(String);
    this.#current = list.length > 0 ? 0 : -1;
  }
}
