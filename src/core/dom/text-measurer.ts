import type { TextStyle } from '../widget.js';

let context: CanvasRenderingContext2D | null | undefined;

/** Measures text in an element's font without laying anything out. */
export class TextMeasurer {
  readonly #element: Element;
  #fonts: Record<TextStyle, string> | null = null;

  constructor(element: Element) {
    this.#element = element;
  }

  /** Reads the font again. Returns whether it differs from the one that was in use. */
  refresh(): boolean {
    const before = this.#fonts;
    this.#fonts = null;
    return before !== null && before.cell !== this.#font('cell');
  }

  measure(text: string, style: TextStyle): number {
    // jsdom has a canvas that prints an error when it is asked for a context.
    context ??=
      globalThis.CanvasRenderingContext2D && document.createElement('canvas').getContext('2d');
    if (!context) return text.length * 7;
    const font = this.#font(style);
    if (context.font !== font) context.font = font;
    // Cells use tabular figures, which a canvas cannot; a zero is the nearest in width.
    const digits = text.replace(/\D/g, '').length;
    return context.measureText(text.replace(/\d/g, '0')).width + digits * 0.4;
  }

  #font(style: TextStyle): string {
    if (!this.#fonts) {
      const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(this.#element);
      const font = (weight: string) => `${fontStyle} ${weight} ${fontSize} ${fontFamily}`;
      this.#fonts = { cell: font(fontWeight), header: font('600') };
    }
    return this.#fonts[style];
  }
}
