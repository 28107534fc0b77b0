import { expectSize } from '../core/expect.js';

export type ScrollBarMode = 'auto' | 'always-on' | 'always-off';

export const SCROLL_BAR_MODES: readonly ScrollBarMode[] = ['auto', 'always-on', 'always-off'];

interface ScrollAxis {
  position(): number;
  moveTo(position: number): void;
  contentsLength(): number;
  visibleLength(): number;
  isShown(): boolean;
}

/** One scroll bar of a ScrollView, in contents pixels. */
export class ScrollBar {
  readonly #axis: ScrollAxis;
  #lineStep = 20;
  #pageStep: number | null = null;

  constructor(axis: ScrollAxis) {
    this.#axis = axis;
  }

  value(): number {
    return this.#axis.position();
  }

  setValue(value: number): void {
    this.#axis.moveTo(value);
  }

  minValue(): number {
    return 0;
  }

  maxValue(): number {
    return Math.max(0, this.#axis.contentsLength() - this.#axis.visibleLength());
  }

  isVisible(): boolean {
    return this.#axis.isShown();
  }

  lineStep(): number {
    return this.#lineStep;
  }

  /** The visible length, unless it has been set. */
  pageStep(): number {
    return this.#pageStep ?? this.#axis.visibleLength();
  }

  /** Sets how far the arrow keys and the page keys scroll. */
  setSteps(lineStep: number, pageStep = this.pageStep()): void {
    expectSize('lineStep', lineStep);
    this.#pageStep =
      expectSize('pageStep', pageStep) === this.#axis.visibleLength() ? null : pageStep;
    this.#lineStep = lineStep;
  }
}

/** Decides on both bars together, since each takes room from the other's axis. */
export function barsNeeded(
  horizontal: { mode: ScrollBarMode; overflow: number },
  vertical: { mode: ScrollBarMode; overflow: number },
  thickness: number,
): { horizontal: boolean; vertical: boolean } {
  const needs = ({ mode, overflow }: typeof vertical, hasOtherBar: boolean) =>
    mode === 'auto' ? overflow + (hasOtherBar ? thickness : 0) > 0 : mode === 'always-on';
  return {
    horizontal: needs(horizontal, needs(vertical, false)),
    vertical: needs(vertical, needs(horizontal, false)),
  };
}
