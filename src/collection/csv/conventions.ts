import { quoted } from '../io/read-error.js';
import { type DateOrder, type DecimalMark, readDate, readNumber } from './spellings.js';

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
  read: readDate,
  mayDiffer: /^\d\d?[-/]/,
};

/** What the cells of one column show of a convention. */
export class Evidence<Way extends string> {
  /** The ways that some cell can only be read in. */
  readonly ways = new Set<Way>();
  readonly #convention: Convention<Way>;
  #firstAmbiguous: { cell: string; line: number } | null = null;

  constructor(convention: Convention<Way>) {
    this.#convention = convention;
  }

  /** Returns whether the cell can be read at all. */
  add(cell: string, line: number): boolean {
    const { ways } = this.#convention;
    const [first, second] = readBothWays(this.#convention, cell);
    if (first === second) return first !== null;
    if (first === null || second === null) this.ways.add(ways[first === null ? 1 : 0]);
    else this.#firstAmbiguous ??= { cell, line };
    return true;
  }

  /**
   * How to read the column: as `given`, else as its own cells show, else as `hint` says. If that
   * leaves a cell with two meanings, there is a question, and `read` gives null for such cells.
   */
  settle(heading: string, given: Way | undefined, hint: (cell: string) => Way | undefined) {
    const { read } = this.#convention;
    const ambiguous = this.#firstAmbiguous;
    const shown = this.ways.size === 0 && ambiguous ? hint(ambiguous.cell) : onlyOf(this.ways);
    const way = given ?? shown;
    if (way) return { read: (cell: string) => read(cell, way), question: null };
    const readEither = (cell: string) => {
      const [first, second] = readBothWays(this.#convention, cell);
      return first && second && first !== second ? null : (first ?? second);
    };
    return { read: readEither, question: ambiguous && this.#question(heading, ambiguous) };
  }

  #question(heading: string, { cell, line }: { cell: string; line: number }): CsvQuestion {
    const { option, ways, read } = this.#convention;
    const choices = ways.map((value) => ({ value, meaning: read(cell, value)! }));
    const meanings = choices.map(({ meaning }) => meaning).join(' or ');
    const values = ways.map(quoted).join(' or ');
    const message = `${quoted(cell)} in the column ${quoted(heading)} is ambiguous: it could be ${meanings}. Set the ${option} option to ${values}`;
    return { option, choices, heading, line, cell, message };
  }
}

function readBothWays<Way extends string>(
  { ways, read, mayDiffer }: Convention<Way>,
  cell: string,
) {
  const first = read(cell, ways[0]);
  return [first, mayDiffer.test(cell) ? read(cell, ways[1]) : first];
}

export function onlyOf<Item>(items: Iterable<Item>): Item | undefined {
  const distinct = [...new Set(items)];
  return distinct.length === 1 ? distinct[0] : undefined;
}
