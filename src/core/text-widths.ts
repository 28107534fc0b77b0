/** Room for a style that the page gives to cells, such as a bolder weight. */
const ALLOWANCE = 1.12;

/**
 * Tells cheaply whether a text is sure to fit, from the widths of its characters.
 *
 * Every cell that clips is a chunk of its own for the browser to composite on each frame of a
 * scroll, which is a quarter of the cost of that frame. So only the cells that may need to, clip.
 */
export class TextWidths {
  readonly #widths = new Float32Array(0x530).fill(-1);
  readonly #measure: (text: string) => number;

  constructor(measure: (text: string) => number) {
    this.#measure = measure;
  }

  /** Call when the font may have changed. */
  forget(): void {
    this.#widths.fill(-1);
  }

  fits(text: string, room: number): boolean {
    let left = room / ALLOWANCE;
    for (let at = 0; at < text.length && left >= 0; at++) {
      const code = text.charCodeAt(at);
      // Line breaks and tabs, and scripts whose letters change shape, cannot be added up.
      if (code < 0x20 || code >= this.#widths.length) return false;
      if (this.#widths[code] < 0) this.#widths[code] = this.#measure(text[at]);
      left -= this.#widths[code];
    }
    return left >= 0;
  }
}
