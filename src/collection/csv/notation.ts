// How a file writes numbers and dates. What one column leaves open, the others may settle.

import { type Evidence, onlyOf } from './conventions.js';
import type { ColumnProfile } from './profile.js';
import type { DateOrder, DecimalMark } from './spellings.js';

export interface CsvNotationOptions {
  /** CSV: settles whether 1,234 is above a thousand. */
  decimal?: DecimalMark;
  /** CSV: settles whether 01/02/2024 is in February. */
  dateOrder?: DateOrder;
}

const CODE_HEADING = /isbn|issn|barcode|phone|\b(ean|upc|zip|post(al )?code|version|dewey)/i;

/** Whether a column's digits name something, and are no amount. */
export function holdsCodes(heading: string, profile: ColumnProfile): boolean {
  return profile.hasCodes || CODE_HEADING.test(heading);
}

export class Notation {
  readonly #options: CsvNotationOptions;
  readonly #delimiter: string;
  readonly #hasPoints: boolean;
  readonly #decimals: DecimalMark[];
  readonly #dateOrders: DateOrder[];

  constructor(
    headings: string[],
    profiles: ColumnProfile[],
    delimiter: string,
    options: CsvNotationOptions,
  ) {
    this.#options = options;
    this.#delimiter = delimiter;
    const numeric = profiles.filter(
      (profile, column) =>
        profile.isMostly(profile.counts.number + profile.counts.numberList) &&
        !holdsCodes(headings[column], profile),
    );
    const dated = profiles.filter((profile) => profile.isMostly(profile.counts.date));
    this.#hasPoints = numeric.some(({ numbers }) => numbers.ways.has('.'));
    const trusted = numeric.filter((profile) => !this.doubtsCommas(profile));
    this.#decimals = trusted.flatMap(({ numbers }) => [...numbers.ways]);
    this.#dateOrders = dated.flatMap(({ dates }) => [...dates.ways]);
  }

  /** Whether the commas of a column are more likely to part numbers than to be decimal marks. */
  doubtsCommas({ first, commasMayPart, hasUnevenCommas }: ColumnProfile): boolean {
    const { decimal } = this.#options;
    if (!first.decimalComma || decimal === ',') return false;
    if (decimal === '.') return true;
    return commasMayPart && (this.#hasPoints || (hasUnevenCommas && this.#delimiter === ','));
  }

  /** Whether nothing in the file speaks for a column's decimal commas, or against them. */
  guessesCommas({ first, commasMayPart }: ColumnProfile): boolean {
    const isAlone = this.#decimals.filter((mark) => mark === ',').length === 1;
    const isOpen = !this.#options.decimal && this.#delimiter === ',' && isAlone;
    return isOpen && first.decimalComma > 0 && commasMayPart;
  }

  decimalOf(numbers: Evidence<DecimalMark>): DecimalMark | undefined {
    return this.#options.decimal ?? numbers.way((cell) => this.#decimalElsewhere(cell));
  }

  dateOrderOf(dates: Evidence<DateOrder>): DateOrder | undefined {
    return this.#options.dateOrder ?? dates.way(() => onlyOf(this.#dateOrders));
  }

  #decimalElsewhere(cell: string): DecimalMark | undefined {
    if (this.#decimals.length > 0) return onlyOf(this.#decimals);
    // Where commas are the decimal mark, spreadsheets do not use them between cells.
    return this.#delimiter === ',' && cell.includes('.') ? '.' : undefined;
  }
}
