// A value keeps its macros by name, joined to its text by "#", as in Tellico: `10 #jan`.

import type { Parts } from '../model/parts.js';

export type Macros = Parts['macros'];

const MONTH_NAMES =
  'January February March April May June July August September October November December';

/** The macros that every BibTeX style defines. */
export const MONTHS = new Map(
  MONTH_NAMES.split(' ').map((month) => [month.slice(0, 3).toLowerCase(), month]),
);

/** Macros that repeat each other double at every level. */
const LONGEST_EXPANSION = 1_000_000;

export interface Segment {
  text: string;
  isMacro: boolean;
}

/** Cuts a value into macros and text. A "#" with no macro beside it is text, as in "C#". */
export function segmentsOf(value: string, macros: Macros, isMonth = false): Segment[] {
  const pieces = value.split('#');
  const segments: Segment[] = [];
  for (const piece of pieces) {
    const name = piece.trim();
    // A title can be the word "may".
    const isMacro =
      Object.hasOwn(macros, name) || (MONTHS.has(name) && (isMonth || pieces.length > 1));
    const last = segments.at(-1);
    if (isMacro) segments.push({ text: name, isMacro });
    else if (last && !last.isMacro) last.text += `#${piece}`;
    else segments.push({ text: piece, isMacro });
  }
  return segments;
}

/** Returns the function that replaces macros by their text. One that has none stays a macro. */
export function expander(macros: Macros): (segments: Segment[]) => Segment[] {
  const expansions = new Map<string, Segment[]>();
  const expand = (segments: Segment[]) =>
    joinText(
      segments.flatMap((segment) => (segment.isMacro && expansions.get(segment.text)) || segment),
    );
  for (const [name, text] of MONTHS) expansions.set(name, [{ text, isMacro: false }]);
  // As in BibTeX, a macro can use only those before it, so none can be circular.
  for (const [name, value] of Object.entries(macros)) {
    if (!value) continue;
    const segments = expand(segmentsOf(value, macros));
    if (segments.reduce((sum, { text }) => sum + text.length, 0) > LONGEST_EXPANSION) {
      throw new RangeError(
        `The macro "${name}" expands to more than ${LONGEST_EXPANSION} characters`,
      );
    }
    expansions.set(name, segments);
  }
  return expand;
}

/** Makes one segment of each run of text. */
export function joinText(segments: Segment[]): Segment[] {
  const joined: Segment[] = [];
  for (const segment of segments) {
    const last = joined.at(-1);
    if (last && !last.isMacro && !segment.isMacro) last.text += segment.text;
    else joined.push({ ...segment });
  }
  return joined;
}
