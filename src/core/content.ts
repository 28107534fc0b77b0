/** A Lit template, described here so that headless code need not import Lit. */
export interface Template {
  readonly strings: TemplateStringsArray;
  readonly values: readonly unknown[];
}

/**
 * Content that a framework puts in and takes out. Each call gets the same empty element, and the
 * later ones what `mount` returned.
 */
export interface Mountable<State = unknown> {
  mount(container: HTMLElement): State;
  /** Called in place of `mount` when the same record is rendered again. Without it, it is mounted anew. */
  update?(container: HTMLElement, state: State): void;
  /** Called once, when the content has gone from the page. */
  release?(container: HTMLElement, state: State): void;
}

/** What every view can show. A string is always shown as text. */
export type OwnContent = string | number | Node | Template | Mountable | null | undefined;

/** `coll-widgets/react` adds JSX to these. */
export interface ContentKinds {
  own: OwnContent;
}

/** What a paint method returns. */
export type Content = ContentKinds[keyof ContentKinds];

/** A URL, or anything that a canvas can draw. */
export type Pixmap = string | CanvasImageSource;

export type Alignment = 'left' | 'center' | 'right';

export const ALIGNMENTS: readonly Alignment[] = ['left', 'center', 'right'];
