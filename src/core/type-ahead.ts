const PAUSE_MS = 1000;

export interface TypeAheadSearch {
  prefix: string;
  /** Whether the current item is a candidate, or the search starts after it. */
  includesCurrent: boolean;
}

/** Collects typed characters into a prefix, which a pause ends. */
export class TypeAhead {
  #typed = '';
  #lastTime = -Infinity;

  /** While this holds, a space belongs to the prefix. */
  get isTyping(): boolean {
    return this.#typed !== '' && Date.now() - this.#lastTime < PAUSE_MS;
  }

  /** Returns the searches to try in turn. Repeating one letter steps through its items. */
  type(character: string): TypeAheadSearch[] {
    this.#typed = this.isTyping ? this.#typed + character : character;
    this.#lastTime = Date.now();
    const searches =
      this.#typed === character ? [] : [{ prefix: this.#typed, includesCurrent: true }];
    if (this.#typed.replaceAll(character, '') === '')
      searches.push({ prefix: character, includesCurrent: false });
    return searches;
  }

  reset(): void {
    this.#typed = '';
  }
}
