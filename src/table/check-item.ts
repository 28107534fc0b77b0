import type { Alignment } from '../core/content.js';
import { strings } from '../core/strings.js';
import type { EditorWidget } from './editors.js';
import { enter, entryText, validateText } from './internals.js';
import { TableItem } from './item.js';
import type { Table } from './table.js';

const YES = /^\s*(true|yes|1|x)\s*$/i;
const NO = /^\s*(false|no|0|)\s*$/i;

/** A check box with a label. It is copied and pasted as `true` or `false`. */
export class CheckTableItem<T = unknown> extends TableItem<T> {
  #checked = false;

  constructor(table: Table<T>, text = '') {
    super(table, 'on-typing', text);
    this.setReplaceable(false);
  }

  isChecked(): boolean {
    return this.#checked;
  }

  setChecked(checked: boolean): void {
    this.#checked = Boolean(checked);
    this.update();
  }

  override rtti(): number {
    return 2;
  }

  /** Unchecked items come first, and then the label decides. */
  override key(): string | number {
    return `${+this.#checked} ${this.text()}`;
  }

  override alignment(): Alignment {
    return this.text() ? 'left' : 'center';
  }

  /** The box itself is the editor. */
  override createEditor(): EditorWidget | null {
    return null;
  }

  override [entryText](): string {
    return String(this.#checked);
  }

  override [validateText](text: string): string | null {
    return YES.test(text) || NO.test(text) ? null : strings.notAChoice(text);
  }

  override [enter](text: string): void {
    this.setChecked(YES.test(text));
  }
}
