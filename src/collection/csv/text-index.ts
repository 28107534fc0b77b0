/** A text that is not found in this many slots is taken for new, so no input makes a search long. */
const MOST_PROBES = 16;

/**
 * Finds a text's place in a list, and adds it if it is new. A `Map` would do, but is slower
 * over strings that have just been cut out of a file.
 */
export class TextIndex {
  readonly #texts: string[];
  /** Pairs of a hash and a place. Place 0 marks a free slot, so the list must not be empty. */
  #slots = new Int32Array(2 * 16);

  constructor(texts: string[]) {
    this.#texts = texts;
  }

  codeOf(text: string): number {
    const texts = this.#texts;
    const slots = this.#slots;
    const hash = hashOf(text);
    let slot = (hash << 1) & (slots.length - 1);
    for (let probes = 0; slots[slot + 1] !== 0 && probes < MOST_PROBES; probes++) {
      if (slots[slot] === hash && texts[slots[slot + 1]] === text) return slots[slot + 1];
      slot = (slot + 2) & (slots.length - 1);
    }
    const code = texts.push(text) - 1;
    slots[slot] = hash;
    slots[slot + 1] = code;
    if (code * 4 > slots.length) this.#grow();
    return code;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & (slots.length - 1);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

/** FNV-1a, with its high bits folded into the low ones that choose the slot. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}
