import { unwrapped } from './cell-text.js';
import { TextIndex } from './text-index.js';

/** A column that has this many texts, and has hardly repeated one, is not searched for repeats. */
const MANY_TEXTS = 8192;

/**
 * The cells of one column. A row holds the code of its text, so that work on a text that repeats
 * is done once. Codes rise in the order of the rows, and a text may have more than one.
 */
export class ColumnCells {
  /** By code. Code 0 is the empty cell. */
  readonly texts = [''];
  /** An apostrophe marked some cell as text. */
  hasMarkedText = false;
  #codes = new Int32Array(16);
  #index: TextIndex | null = new TextIndex(this.texts);
  #filled = 0;

  /** Rows are set in order. Those that are passed over are empty. */
  set(row: number, cell: string): void {
    if (!cell) return;
    if (row >= this.#codes.length) {
      const codes = new Int32Array(row * 2);
      codes.set(this.#codes);
      this.#codes = codes;
    }
    this.#filled++;
    const text = unwrapped(cell);
    this.hasMarkedText ||= text !== cell && cell.startsWith("'");
    if (text) this.#codes[row] = this.#codeOf(text);
  }

  codeAt(row: number): number {
    return row < this.#codes.length ? this.#codes[row] : 0;
  }

  at(row: number): string {
    return this.texts[this.codeAt(row)];
  }

  firstRowOf(code: number): number {
    return this.#codes.indexOf(code);
  }

  /** How many rows have each code but 0. */
  counts(): Int32Array {
    const counts = new Int32Array(this.texts.length);
    for (let row = 0; row < this.#codes.length; row++) counts[this.#codes[row]]++;
    return counts.fill(0, 0, 1);
  }

  /** A finished column with each text changed. It shares the rows of this one. */
  map(change: (text: string) => string): ColumnCells {
    const changed = new ColumnCells();
    changed.#codes = this.#codes;
    changed.hasMarkedText = this.hasMarkedText;
    for (const text of this.texts.slice(1)) changed.texts.push(text && change(text));
    return changed;
  }

  #codeOf(text: string): number {
    if (!this.#index) return this.texts.push(text) - 1;
    const code = this.#index.codeOf(text);
    if (code > MANY_TEXTS && code > this.#filled * 0.9) this.#index = null;
    return code;
  }
}
