// Between one field's values and its LaTeX.

import type { FieldDefinition } from '../../fields/headless.js';
import { isUnedited, type LatexSource, type Source, type SourcePiece } from '../model/sources.js';
import { fromLatex, fromVerbatim, isBalanced, splitOutsideBraces } from './latex.js';
import { ownLatex, toLatex, toVerbatim } from './latex.js';
import { isText, joinText, type Macros, mapText, MONTHS, type Pieces } from './macros.js';
import { isSameLatex, piecesOf, textOrName } from './macros.js';
import { bibtexName, holdsKeys, isAddress, isVerbatim, separatorOf } from './mapping.js';

/** Styles put titles in lower case, which words such as "DNA" and "McCoy" must be spared. */
const INNER_CAPITAL = /(?<![^\s(])\p{L}[\p{L}\d]*\p{Lu}[\p{L}\d]*/gu;

/** Braces could change the meaning of commands and mathematics. */
const HAS_MARKUP = /\\[a-z(]|\$.*\$/i;

const HTML_BREAK = /<\/?(br|p|div|li|[uo]l)\b[^<>]*>/gi;
const HTML_MARKUP = /<\/?(a|b|i|u|em|strong|span|su[bp])(\s[^<>]*)?>/gi;

/** Stands for a macro while a list is cut up. */
const MACRO_MARK = '\0';

/** What a macro's text is read and written as. */
export const MACRO_FIELD: FieldDefinition = { name: 'macro', title: 'Macro', type: 'text' };

export class Codec {
  readonly #field: FieldDefinition;
  readonly #name: string | undefined;
  readonly #macros: Macros;
  readonly #isVerbatim: boolean;
  readonly #separator: ReturnType<typeof separatorOf> | null;

  constructor(field: FieldDefinition, macros: Macros) {
    this.#field = field;
    this.#name = bibtexName(field);
    this.#macros = macros;
    this.#isVerbatim = isVerbatim(field);
    this.#separator = field.multiple ? separatorOf(field) : null;
  }

  /** The plain text of each value. */
  read(latex: Pieces): string[] {
    return this.#split(latex)
      .map((part) => this.#textOf(part))
      .filter(Boolean);
  }

  /** What has to be kept beside values so that they are written as they were read, if anything. */
  sourceFor(texts: readonly string[], latex: Pieces): LatexSource | undefined {
    const isImplied = texts.length > 0 && isSameLatex(this.write(texts) ?? [], latex);
    return isImplied ? undefined : { texts, latex };
  }

  /** Null if there is nothing to write. */
  write(texts: readonly string[], source?: Source): Pieces | null {
    const latex = typeof source === 'object' && this.#isUsable(source) ? source : null;
    if (latex && isUnedited(latex, [...texts])) return latex.latex;
    const known =
      latex && new Map(this.#split(latex.latex).map((part) => [this.#textOf(part), part]));
    const between = this.#separator?.text ?? ', ';
    const parts: SourcePiece[] = [];
    for (const text of texts) {
      const part = known?.get(text) ?? this.#latexOf(text, source === 'self');
      if (parts.length > 0 && part.some(Boolean)) parts.push(between);
      for (const piece of part) if (piece) parts.push(piece);
    }
    const pieces = joinText(parts);
    return pieces.length > 0 ? pieces : null;
  }

  /** A value's text as pieces, without the HTML that a paragraph may hold. */
  plainPieces(text: string): Pieces {
    const { type } = this.#field;
    const bare =
      type === 'paragraph' ? text.replace(HTML_BREAK, ' ').replace(HTML_MARKUP, '') : text;
    return piecesOf(this.#trimmed(bare), this.#macros, this.#name === 'month');
  }

  /** A macro may have been removed since, and a stored source may have been tampered with. */
  #isUsable({ latex }: LatexSource): boolean {
    return latex.every((piece) =>
      isText(piece)
        ? isBalanced(piece)
        : Object.hasOwn(this.#macros, piece.macro) || MONTHS.has(piece.macro),
    );
  }

  #split(latex: Pieces): Pieces[] {
    if (!this.#separator) return [latex];
    if (latex.every(isText))
      return splitOutsideBraces(latex.join(''), this.#separator.pattern).map((part) =>
        trimEnds([part]),
      );
    const macros = latex.filter((piece) => !isText(piece)).values();
    const marked = latex
      .map((piece) => (isText(piece) ? piece.replaceAll(MACRO_MARK, '') : MACRO_MARK))
      .join('');
    return splitOutsideBraces(marked, this.#separator.pattern).map((part) =>
      trimEnds(
        part
          .split(MACRO_MARK)
          .flatMap((text, index): SourcePiece[] =>
            index > 0 ? [macros.next().value!, text] : [text],
          ),
      ),
    );
  }

  #textOf(latex: Pieces): string {
    const plain = mapText(latex, (text) => this.#plainOf(text));
    return this.#trimmed(plain.filter(Boolean).map(textOrName).join('#'));
  }

  #plainOf(latex: string): string {
    if (this.#isVerbatim) return holdsKeys(this.#field) ? latex : fromVerbatim(latex);
    if (this.#field === MACRO_FIELD && isAddress(latex)) return fromVerbatim(latex);
    return this.#name === 'pages' ? fromLatex(latex).replace(/[–—]/g, '-') : fromLatex(latex);
  }

  /** A macro may be " and ". */
  #trimmed(text: string): string {
    return this.#field === MACRO_FIELD ? text : text.trim();
  }

  #latexOf(text: string, isLatex: boolean): Pieces {
    return mapText(this.plainPieces(text), (piece) => {
      const isOwn = isLatex && isBalanced(piece);
      const latex = this.#encode(piece, isOwn ? ownLatex : toLatex);
      if (!this.#separator) return latex;
      // Braces keep "Barnes and Noble" one author.
      const { pattern } = this.#separator;
      return pattern.test(latex) && splitOutsideBraces(latex, pattern).length > 1
        ? `{${latex}}`
        : latex;
    });
  }

  #encode(text: string, convert: (text: string) => string): string {
    if (this.#isVerbatim) return toVerbatim(text);
    if (this.#name === 'pages')
      return text
        .split(/[-–—]+/)
        .map(convert)
        .join('--');
    const guardsCapitals = this.#name === 'title' && !HAS_MARKUP.test(text);
    return guardsCapitals ? convert(text).replace(INNER_CAPITAL, '{$&}') : convert(text);
  }
}

/** BibTeX drops the space around a value. One behind a backslash is a command. */
export function trimEnds(latex: Pieces): Pieces {
  return joinText(
    latex.map((piece, index) => {
      if (!isText(piece)) return piece;
      const rest = index === 0 && piece.startsWith(' ') ? piece.slice(1) : piece;
      const isPadded = index === latex.length - 1 && rest.endsWith(' ') && !rest.endsWith('\\ ');
      return isPadded ? rest.slice(0, -1) : rest;
    }),
  );
}
