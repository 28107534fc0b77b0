// A value keeps its macros by name, joined to its text by "#", as in Tellico: `10 #jan`.

import type { Parts } from '../model/parts.js';
import type { SourcePiece } from '../model/sources.js';

export type Macros = Parts['macros'];

/** Text, plain or LaTeX, with macros in it. */
export type Pieces = readonly SourcePiece[];

const MONTH_NAMES =
  'January February March April May June July August September October November December';

/** The macros that every BibTeX style defines. */
export const MONTHS = new Map(
  MONTH_NAMES.split(' ').map((month) => [month.slice(0, 3).toLowerCase(), month]),
);

/** Macros that repeat each other double at every level. */
const LONGEST_EXPANSION = 1_000_000;

export function isText(piece: SourcePiece | undefined): piece is string {
  return typeof piece === 'string';
}

export function mapText(pieces: Pieces, convert: (text: string) => string): Pieces {
  return pieces.map((piece) => (isText(piece) ? convert(piece) : piece));
}

export function textOrName(piece: SourcePiece): string {
  return isText(piece) ? piece : piece.macro;
}

export function isSameLatex(a: Pieces, b: Pieces): boolean {
  const isSame = (piece: SourcePiece, at: number) =>
    isText(piece) ? piece === b[at] : !isText(b[at]) && piece.macro === b[at].macro;
  return a.length === b.length && a.every(isSame);
}

/** Cuts a value into macros and text. A "#" with no macro beside it is text, as in "C#". */
export function piecesOf(value: string, macros: Macros, isMonth = false): Pieces {
  const parts = value.split('#');
  const pieces: SourcePiece[] = [];
  for (const part of parts) {
    const name = part.trim();
    // A title can be the word "may".
    const isMacro =
      Object.hasOwn(macros, name) || (MONTHS.has(name) && (isMonth || parts.length > 1));
    if (isMacro) pieces.push({ macro: name });
    else if (isText(pieces.at(-1))) pieces[pieces.length - 1] += `#${part}`;
    else pieces.push(part);
  }
  return pieces;
}

/** Makes one piece of each run of text, and leaves out empty ones. */
export function joinText(pieces: Pieces): Pieces {
  const joined: SourcePiece[] = [];
  for (const piece of pieces) {
    if (isText(piece) && isText(joined.at(-1))) joined[joined.length - 1] += piece;
    else if (piece) joined.push(piece);
  }
  return joined;
}

/** Returns the function that replaces macros by their text. One that has none stays a macro. */
export function expander(definitions: Iterable<[string, Pieces]>): (pieces: Pieces) => Pieces {
  const expansions = new Map<string, Pieces>();
  const expand = (pieces: Pieces) =>
    joinText(pieces.flatMap((piece) => (!isText(piece) && expansions.get(piece.macro)) || piece));
  for (const [name, text] of MONTHS) expansions.set(name, [text]);
  // As in BibTeX, a macro can use only those before it, so none can be circular.
  for (const [name, definition] of definitions) {
    const pieces = expand(definition);
    if (pieces.reduce((sum, piece) => sum + textOrName(piece).length, 0) > LONGEST_EXPANSION) {
      throw new RangeError(
        `The macro "${name}" expands to more than ${LONGEST_EXPANSION} characters`,
      );
    }
    expansions.set(name, pieces);
  }
  return expand;
}
