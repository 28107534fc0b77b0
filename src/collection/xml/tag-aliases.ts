/** A tag that is longer than this is not waited for. */
const LONGEST_TAG = 2000;

/** Renames elements in text that has yet to be parsed, so that their names need not be valid. */
export class TagAliases {
  readonly #aliases = new Map<string, string>();
  #held = '';

  add(name: string, alias: string): void {
    this.#aliases.set(name, alias);
  }

  /** The text so far, less a tag that the next chunk has to finish. */
  wholeTags(chunk: string): string {
    const text = this.#held + chunk;
    const start = text.lastIndexOf('<');
    const isOpen = start >= 0 && text.length - start < LONGEST_TAG && !text.includes('>', start);
    this.#held = isOpen ? text.slice(start) : '';
    return isOpen ? text.slice(0, start) : text;
  }

  get rest(): string {
    return this.#held;
  }

  apply(text: string): string {
    if (this.#aliases.size === 0) return text;
    return text.replace(/(?<=<\/?)[^<>/]+(?=\/?>)/g, (tag) => {
      // The name may have a space in it, or attributes after it.
      const name = this.#aliases.has(tag) ? tag : tag.replace(/\s+(\S+=[^]*)?$/, '');
      return (this.#aliases.get(name) ?? name) + tag.slice(name.length);
    });
  }
}
