import { quoted } from '../io/read-error.js';
import type { Warnings } from '../io/warnings.js';
import { freeMacroName } from '../model/merge-macros.js';
import type { SourcePiece } from '../model/sources.js';
import { collapseSpace } from './latex.js';
import { isSameLatex, joinText, mapText, MONTHS, type Pieces } from './macros.js';
import type { Token } from './parser.js';

interface Macro {
  /** The name in the collection, where each has one meaning. */
  name: string;
  /** Null if the file does not define it. */
  latex: Pieces | null;
  isUsed: boolean;
}

/** The macros of a file as it is read. A file may change a macro's meaning on the way. */
export class MacroTable {
  readonly #warnings: Warnings;
  /** Both by lower-case name, since BibTeX ignores case: the file's, and the collection's. */
  readonly #inForce = new Map<string, Macro>();
  readonly #kept = new Map<string, Macro>();
  /** How many times each name has changed its meaning. */
  readonly #changes = new Map<string, number>();

  constructor(warnings: Warnings) {
    this.#warnings = warnings;
    for (const name of MONTHS.keys()) this.#inForce.set(name, { name, latex: null, isUsed: false });
  }

  get all(): Macro[] {
    return [...this.#kept.values()];
  }

  define(name: string, tokens: Token[], line: number): void {
    const latex = this.resolve(tokens, line);
    const key = name.toLowerCase();
    const old = this.#inForce.get(key);
    if (old?.latex && isSameLatex(old.latex, latex)) return;
    if (!old?.isUsed) {
      if (old) this.#kept.delete(old.name.toLowerCase());
      this.#keep(key, name, latex);
      return;
    }
    const count = (this.#changes.get(key) ?? 1) + 1;
    this.#changes.set(key, count);
    const macro = this.#keep(key, `${name}-${count}`, latex);
    this.#warnings.add(
      `the macro ${quoted(name)} gets a new text after it has been used, and is named ${quoted(macro.name)} from here on`,
      { line, kind: 'macro again' },
    );
  }

  /** A value's LaTeX, with the macros that are in force. */
  resolve(tokens: Token[], line: number): Pieces {
    const pieces = tokens.map((token) =>
      typeof token === 'string' ? token : this.#meaningOf(token.word, line),
    );
    return mapText(joinText(pieces), collapseSpace);
  }

  #meaningOf(word: string, line: number): SourcePiece {
    const key = word.toLowerCase();
    if (/^\d+$/.test(word)) return word;
    let macro = this.#inForce.get(key);
    if (!macro && /^\d/.test(word)) {
      const warning = `the value ${quoted(word)} has no braces around it, and was read as text`;
      this.#warnings.add(warning, { line, kind: 'bare value' });
      return word;
    }
    if (!macro) {
      const warning = `the macro ${quoted(word)} is not defined before it is used, and stays a name`;
      this.#warnings.add(warning, { line, kind: 'macro' });
      macro = this.#keep(key, word, null);
    }
    macro.isUsed = true;
    return { macro: macro.name };
  }

  #keep(key: string, wanted: string, latex: Pieces | null): Macro {
    const name = freeMacroName(wanted, (each) => this.#kept.has(each));
    const macro = { name, latex, isUsed: false };
    this.#inForce.set(key, macro);
    this.#kept.set(name.toLowerCase(), macro);
    return macro;
  }
}
