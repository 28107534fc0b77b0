import { quoted } from '../io/read-error.js';
import { type DateOrder, type DecimalMark, readMoment, readNumber } from './spellings.js';

/** Something that a file leaves open, and the option that settles it. */
export interface CsvQuestion {
  option: 'decimal' | 'dateOrder';
  /** The option's values, each with what `cell` would then mean. */
  choices: { value: string; meaning: string }[];
  heading: string;
  line: number;
  cell: string;
  message: string;
}

/** A thing that is written in one of two ways, which a single cell may not tell apart. */
export interface Convention<Way extends string> {
  option: CsvQuestion['option'];
  ways: readonly [Way, Way];
  read(text: string, way: Way): string | null;
  /** Text that does not match this is the same either way, and is read only once. */
  mayDiffer: RegExp;
}

export const NUMBERS: Convention<DecimalMark> = {
  option: 'decimal',
  ways: ['.', ','],
  read: readNumber,
  mayDiffer: /[.,]/,
};

export const DATES: Convention<DateOrder> = {
  option: 'dateOrder',
  ways: ['day-first', 'month-first'],
  read: readMoment,
  mayDiffer: /^\d\d?[-/]/,
};

/** Gives a number or a date as fields store it, or null. */
export type Respell = (cell: string) => string | null;

/** What the cells of one column show of a convention. */
export class Evidence<Way extends string> {
  /** The ways that some cell can only be read in. */
  readonly ways = new Set<Way>();
  /** The first cell that has two meanings. */
  ambiguous: { cell: string; code: number } | null = null;
  readonly #convention: Convention<Way>;

  constructor(convention: Convention<Way>) {
    this.#convention = convention;
  }

  /** Returns a meaning of the cell, or null if it has none. */
  add(cell: string, code: number): string | null {
    const { ways, read } = this.#convention;
    const [first, second] = this.#bothWays(cell, read);
    if (first === second) return first;
    if (first === null || second === null) this.ways.add(ways[first === null ? 1 : 0]);
    else this.ambiguous ??= { cell, code };
    return first ?? second;
  }

  /** The way that the column's own cells show, or if they show none, what `hint` says. */
  way(hint: (cell: string) => Way | undefined): Way | undefined {
    return this.ways.size === 0 && this.ambiguous ? hint(this.ambiguous.cell) : onlyOf(this.ways);
  }

  /** With no `way`, a cell that has two meanings gives null. */
  respeller(way: Way | undefined, read = this.#convention.read): Respell {
    if (way) return (cell) => read(cell, way);
    return (cell) => {
      const [first, second] = this.#bothWays(cell, read);
      return first && second && first !== second ? null : (first ?? second);
    };
  }

  question(heading: string, lineOf: (code: number) => number): CsvQuestion | null {
    if (!this.ambiguous) return null;
    const { cell, code } = this.ambiguous;
    const { option, ways, read } = this.#convention;
    // Midnight is no part of what the user is asked.
    const meaningOf = (way: Way) => read(cell, way)!.replace(/T00:00[:0]*$/, '');
    const choices = ways.map((value) => ({ value, meaning: meaningOf(value) }));
    const meanings = choices.map(({ meaning }) => meaning).join(' or ');
    const values = ways.map(quoted).join(' or ');
    const message = `${quoted(cell)} in the column ${quoted(heading)} is ambiguous: it could be ${meanings}. Set the ${option} option to ${values}`;
    return { option, choices, heading, line: lineOf(code), cell, message };
  }

  #bothWays(cell: string, read: Convention<Way>['read']) {
    const { ways, mayDiffer } = this.#convention;
    const first = read(cell, ways[0]);
    return [first, mayDiffer.test(cell) ? read(cell, ways[1]) : first];
  }
}

export function onlyOf<Item>(items: Iterable<Item>): Item | undefined {
  const distinct = [...new Set(items)];
  return distinct.length === 1 ? distinct[0] : undefined;
}
