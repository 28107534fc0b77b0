// BibTeX's syntax. As in BibTeX itself, a flaw ends its block: what came before it counts, and
// reading goes on at the next "@".

import { checkLimit, type Limits } from '../io/limits.js';
import { countLineBreaks, quoted } from '../io/read-error.js';

/** Text in braces or quotes, or a bare word, which is a number or a macro's name. */
export type Token = string | { word: string };

export interface Assignment {
  /** As written. The preamble's is empty. */
  name: string;
  value: Token[];
}

export interface Flaw {
  reason: string;
  line: number;
  column?: number;
}

/** One `@…{…}`. */
export interface Block {
  /** In lower case. */
  type: string;
  key: string;
  assignments: Assignment[];
  line: number;
  flaw?: Flaw;
  /** The share of the file that has been read. */
  progress: number;
}

/** Everything between blocks is a comment, and so is a block behind a per cent sign. */
const OPENING = /%.*|@\s*([a-z][\w:-]*)\s*([{(])|@(?<=^[ \t]*@)(?!comment)(?:[a-z]+|\s*(?![^]))/gim;
const NEXT_LINE_OF_BLOCK = /^[ \t]*@\s*[a-z][\w:-]*\s*[{(]/gim;
const GAP = /\s+|%.*/y;
const WORD = /[^\s"#%(),={}@]+/y;
const FIELD_IN_PLACE_OF_KEY = /[^\s"#%(),={}@]+(?:\s+=|=[\s{"])/y;
const ENDS_VALUE = /\s*[,#})]/y;
/** Spaces and braces are not BibTeX's, but programs that make keys from names write them. */
const KEYS = {
  '}': /[^,{}=\r\n]*(?:\{[^,{}\s]*\}[^,{}=\r\n]*){0,9}(?=(?:[\r\n]\s*)?[,}])|[^,}\s]*/y,
  ')': /[^,\s]*(?=\s*,)|[^,\s]*(?=\s*\))|[^,\s]*/y,
};

/** Ends a block. It is no `Error`, since a stack trace for each flaw would be slow. */
class Stop {
  readonly reason: string;
  readonly at: number;

  constructor(reason: string, at: number) {
    this.reason = reason;
    this.at = at;
  }
}

export class BibtexParser {
  readonly #text: string;
  readonly #limits: Limits;
  #at = 0;
  /** Where the present block starts, and on which line. */
  #start = 0;
  #line = 1;

  constructor(text: string, limits: Limits) {
    this.#text = text;
    this.#limits = limits;
  }

  *blocks(): Generator<Block> {
    for (let match; (match = this.#match(OPENING));) {
      if (match[0].startsWith('%')) continue;
      this.#line += countLineBreaks(this.#text, this.#start, match.index);
      this.#start = match.index;
      const [, type = '', opener] = match;
      if (type.toLowerCase() === 'comment') this.#skipComment(opener);
      else yield this.#block(type.toLowerCase(), opener);
    }
  }

  #block(type: string, opener: string | undefined): Block {
    const block: Block = { type, key: '', assignments: [], line: this.#line, progress: 0 };
    try {
      if (!opener) throw this.#unexpected('an opening brace');
      this.#readBody(block, opener === '{' ? '}' : ')');
    } catch (stop) {
      if (!(stop instanceof Stop)) throw stop;
      block.flaw = this.#flawOf(stop);
    }
    checkLimit(this.#limits, 'valueLength', this.#at - this.#start, { line: this.#line });
    block.progress = this.#at / this.#text.length;
    return block;
  }

  #readBody(block: Block, closer: '}' | ')'): void {
    if (block.type === 'preamble') {
      if (this.#accept(closer)) return;
      block.assignments.push({ name: '', value: this.#value() });
      if (!this.#accept(closer)) throw this.#unexpected('a quote or brace');
      return;
    }
    this.#match(/\s*/y);
    const hasKey = block.type !== 'string' && !this.#sees(FIELD_IN_PLACE_OF_KEY);
    if (hasKey) block.key = this.#match(KEYS[closer])![0].trim();
    for (let needsComma = hasKey; ; needsComma = true) {
      while (this.#accept(',')) needsComma = false;
      if (this.#accept(closer)) return;
      if (needsComma) throw this.#unexpected('a comma, quote or brace');
      const name = this.#match(WORD)?.[0];
      if (!name) throw this.#unexpected("a field's name or a closing brace");
      if (!this.#accept('=')) throw this.#unexpected('an equals sign');
      block.assignments.push({ name, value: this.#value() });
    }
  }

  #value(): Token[] {
    const tokens = [this.#token()];
    while (this.#accept('#')) tokens.push(this.#token());
    return tokens;
  }

  #token(): Token {
    const closer = (this.#accept('{') && '}') || (this.#accept('"') && '"');
    if (closer) return this.#textUpTo(closer);
    const word = this.#match(WORD)?.[0];
    if (!word) throw this.#unexpected('a value');
    return { word };
  }

  /** BibTeX counts every brace, even one behind a backslash. */
  #textUpTo(closer: string): string {
    const [text, start] = [this.#text, this.#at];
    for (let at = start, depth = 0; at < text.length; at++) {
      const unit = text[at];
      if (unit === '{') {
        checkLimit(this.#limits, 'nesting', ++depth + Number(closer === '}'), { line: this.#line });
      } else if (depth === 0 && unit === closer) {
        this.#at = at + 1;
        // People write K\"orper between quotes, and mean an accent.
        const isAccent = unit === '"' && text[at - 1] === '\\' && !this.#sees(ENDS_VALUE);
        if (!isAccent) return text.slice(start, at);
      } else if (unit === '}' && --depth < 0) {
        this.#at = at;
        throw this.#unexpected('a quote or an opening brace');
      }
    }
    // BibTeX loses the rest of the file to such a value. The entries in it are still good.
    this.#at = start;
    this.#at = this.#match(NEXT_LINE_OF_BLOCK)?.index ?? text.length;
    throw this.#neverClosed();
  }

  /** One that is never closed hides nothing, since BibTeX skips only the word. */
  #skipComment(opener: string): void {
    const text = this.#text;
    const closer = opener === '{' ? '}' : ')';
    for (let at = this.#at, depth = 1; at < text.length; at++) {
      if (text[at] === opener) checkLimit(this.#limits, 'nesting', depth++, { line: this.#line });
      else if (text[at] === closer && --depth === 0) return void (this.#at = at + 1);
    }
  }

  #accept(mark: string): boolean {
    while (this.#text[this.#at] !== mark && this.#sees(GAP)) this.#at = GAP.lastIndex;
    if (this.#text[this.#at] !== mark) return false;
    this.#at++;
    return true;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #sees(sticky: RegExp): boolean {
    sticky.lastIndex = this.#at;
    return sticky.test(this.#text);
  }

  #unexpected(wanted: string): Stop {
    if (this.#sees(/\s*$/y)) return this.#neverClosed();
    const found = this.#excerpt(this.#at);
    return new Stop(
      `the BibTeX is not well formed at ${found}: ${wanted} is missing in ${this.#excerpt(this.#start)}`,
      this.#at,
    );
  }

  #neverClosed(): Stop {
    const reason = `${this.#excerpt(this.#start)} is never closed: a brace is missing or the file is cut short`;
    return new Stop(reason, this.#start);
  }

  #excerpt(at: number): string {
    return quoted(
      this.#text
        .slice(at, at + 61)
        .split(/[\r\n]/)[0]
        .trim(),
    );
  }

  #flawOf({ reason, at }: Stop): Flaw {
    const breaks = countLineBreaks(this.#text, this.#start, at);
    const before = this.#text.slice(this.#start, at);
    const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r'));
    const column = breaks > 0 ? before.length - lineStart : undefined;
    return { reason, line: this.#line + breaks, column };
  }
}
