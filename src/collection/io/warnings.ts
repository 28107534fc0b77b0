import { located } from './read-error.js';

const MOST_KINDS = 200;

/** What a reader changed or left out. Repeats of one kind are counted, so the list stays short. */
export class Warnings {
  readonly #byKind = new Map<string, { first: string; repeats: number }>();
  #unlisted = 0;

  add(text: string, { line, kind = text }: { line?: number; kind?: string } = {}): void {
    const known = this.#byKind.get(kind);
    if (known) known.repeats++;
    else if (this.#byKind.size >= MOST_KINDS) this.#unlisted++;
    else this.#byKind.set(kind, { first: located(text, { line }), repeats: 0 });
  }

  list(): string[] {
    const listed = Array.from(this.#byKind.values(), ({ first, repeats }) =>
      repeats ? `${first} (and ${repeats} more like it)` : first,
    );
    return this.#unlisted ? [...listed, `${this.#unlisted} more warnings are not listed`] : listed;
  }
}
