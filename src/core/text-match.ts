import type { Range } from './geometry.js';

const ACCENTS = /[\u0300-\u036f]/g;
/** Letters that Unicode does not split into a base and an accent, and what people type for them. */
const STROKED: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ħ: 'h', ı: 'i', ς: 'σ' };
const LIGATURES: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe' };

/** Lower case with no accents. */
export function fold(text: string): string {
  const bare = text.toLowerCase().normalize('NFD').replace(ACCENTS, '').normalize();
  return bare.replace(/[øłđħıςßæœ]/g, (letter) => STROKED[letter] ?? LIGATURES[letter]);
}

let spellings: Map<string, string> | undefined;

/** Every Latin, Greek and Cyrillic letter that folds to `base`. */
function spellingsOf(base: string): string {
  if (!spellings) {
    spellings = new Map();
    for (let code = 0xc0; code < 0x2000; code = code === 0x4ff ? 0x1e00 : code + 1) {
      const letter = String.fromCharCode(code);
      const folded = fold(letter);
      spellings.set(folded, (spellings.get(folded) ?? '') + letter);
    }
  }
  return spellings.get(base) ?? '';
}

/** Widening the pattern instead of folding each text keeps a scan fast and its positions true. */
function patternFor(text: string): string {
  const anyOf = (letters: string) => `[${letters}][\\u0300-\\u036f]*`;
  const letter = (base: string) => anyOf(base.replace(/[\\\]^-]/, '\\$&') + spellingsOf(base));
  return fold(text).replace(/(ss|ae|oe)|[^]/gu, (unit, pair?: string) =>
    pair ? `(?:${letter(pair[0])}${letter(pair[1])}|${anyOf(spellingsOf(pair))})` : letter(unit),
  );
}

export type MatchMode = 'exact' | 'begins-with' | 'ends-with' | 'contains';

export const MATCH_MODES: readonly MatchMode[] = ['exact', 'begins-with', 'ends-with', 'contains'];

/** A test for texts. Unless `caseSensitive`, it is blind to case and accents. */
export function matcherFor(
  query: string,
  mode: MatchMode,
  caseSensitive = false,
): (text: string) => boolean {
  const body = caseSensitive ? query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : patternFor(query);
  const start = mode === 'exact' || mode === 'begins-with' ? '^' : '';
  const end = mode === 'exact' || mode === 'ends-with' ? '$' : '';
  const pattern = new RegExp(start + body + end, caseSensitive ? 'u' : 'iu');
  return (text) => pattern.test(text);
}

/** What a user typed into a search box: words, each of which has to occur somewhere in a row. */
export class TextQuery {
  readonly #words: ((text: string) => boolean)[];
  readonly #anyWord: RegExp;

  readonly hasLettersOnly: boolean;

  private constructor(words: string[]) {
    this.hasLettersOnly = words.every((word) => /^\p{L}*$/u.test(word));
    this.#words = words.map((word) => matcherFor(word, 'contains'));
    const longestFirst = words.sort((a, b) => b.length - a.length);
    this.#anyWord = new RegExp(longestFirst.map(patternFor).join('|'), 'giu');
  }

  /** Null if there is no word in the text. */
  static parse(text: string): TextQuery | null {
    const words = text.split(/\s+/).filter(fold);
    return words.length > 0 ? new TextQuery(words) : null;
  }

  matches<F>(fields: readonly F[], textOf: (field: F) => string): boolean {
    for (const occursIn of this.#words) {
      let at = 0;
      for (let text; at < fields.length; at++)
        if ((text = textOf(fields[at])) && occursIn(text)) break;
      if (at === fields.length) return false;
    }
    return true;
  }

  rangesIn(text: string): Range[] {
    return Array.from(text.matchAll(this.#anyWord), ({ index, 0: found }) => ({
      start: index,
      end: index + found.length,
    }));
  }
}
