/** A Lit template, described here so that headless code need not import Lit. */
export interface Template {
  readonly strings: TemplateStringsArray;
  readonly values: readonly unknown[];
}

/** What a paint method returns. A string is always shown as text. */
export type Content = string | number | Node | Template | null | undefined;

/** A URL, or anything that a canvas can draw. */
export type Pixmap = string | CanvasImageSource;

export type Alignment = 'left' | 'center' | 'right';

export const ALIGNMENTS: readonly Alignment[] = ['left', 'center', 'right'];
