import { clamp } from '../core/geometry.js';
import { matcherFor } from '../core/text-match.js';
import { TypeAhead } from '../core/type-ahead.js';

const STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** A drop-down's state: its options, and which of them the keys are on. */
export class OptionList {
  /** None while it is closed. */
  options: readonly string[] = [];
  /** -1 for none. */
  active = -1;
  readonly #typeAhead = new TypeAhead();

  get isOpen(): boolean {
    return this.options.length > 0;
  }

  /** While this holds, a space belongs to what is being typed. */
  get isTyping(): boolean {
    return this.#typeAhead.isTyping;
  }

  open(options: readonly string[], active = -1): void {
    this.options = options;
    this.active = active;
  }

  close(): void {
    this.open([]);
    this.#typeAhead.reset();
  }

  /** Returns whether the key is one that moves. */
  move(key: string): boolean {
    const step = STEPS[key];
    if (step === undefined) return false;
    const from = this.active < 0 && step < 0 ? this.options.length : this.active;
    this.active = clamp(from + step, 0, this.options.length - 1);
    return true;
  }

  /** Goes to the next option that starts with what has been typed. */
  type(character: string): void {
    for (const { prefix, includesCurrent } of this.#typeAhead.type(character)) {
      const matches = matcherFor(prefix, 'begins-with');
      const start = this.active + (includesCurrent ? 0 : 1);
      const later = this.options.findIndex((option, index) => index >= start && matches(option));
      const found = later >= 0 ? later : this.options.findIndex(matches);
      if (found < 0) continue;
      this.active = found;
      return;
    }
  }
}
