import { canonicalDecimal, fitsDouble, SAFE_DIGITS, shiftPoint, withoutNoise } from './decimal.js';

/** Most amounts are a whole number of millionths, and those add up in a double without error. */
const [PLACES, SCALE] = [6, 1e6];
const MOST_SCALED = 2 ** 52;
/** How far arithmetic such as 1.1 × 3 is likely to have left a double from the decimal that it means. */
const NOISE = 2 ** -51;

/** Adds numbers as the decimals that they stand for, so that 0.1 and 0.2 make 0.3. */
export class ExactSum {
  count = 0;
  #millionths = 0;
  /** What has too many digits for that, as `units` of 10 to the minus `places`. */
  #long = { units: 0n, places: PLACES };
  /** Doubles such as a third, which stand for no short decimal, and what adding them has lost. */
  #rough = 0;
  #lost = 0;

  /** Text has to be a decimal. */
  add(value: number | bigint | string): void {
    this.count++;
    const isShort = typeof value === 'number' || `${value}`.length <= SAFE_DIGITS;
    const number = Number(value);
    const scaled = Math.round(number * SCALE);
    const slack = typeof value === 'number' ? Math.abs(number) * NOISE : 0;
    if (isShort && Math.abs(scaled) < 1e15 && Math.abs(scaled / SCALE - number) <= slack) {
      if (Math.abs((this.#millionths += scaled)) > MOST_SCALED) this.#carry();
    } else if (typeof value !== 'number' || Math.abs(value) * SCALE >= 1e15) {
      this.#addLong(canonicalDecimal(`${value}`));
    } else {
      this.#addRough(value);
    }
  }

  /** A number, unless that would change a digit. Then it is a decimal as text. */
  get sum(): number | string {
    this.#carry();
    const { units, places } = this.#long;
    const decimal = canonicalDecimal(shiftPoint(`${units}`, -places));
    if (this.#rough !== 0) return withoutNoise(Number(decimal) + this.#rough + this.#lost);
    return fitsDouble(decimal) ? Number(decimal) : decimal;
  }

  get average(): number | null {
    return averageOf(this.sum, this.count);
  }

  #carry(): void {
    this.#long.units += BigInt(this.#millionths) * 10n ** BigInt(this.#long.places - PLACES);
    this.#millionths = 0;
  }

  #addLong(decimal: string): void {
    // Only a number of over a thousand digits keeps its exponent.
    if (decimal.includes('e')) return this.#addRough(Number(decimal));
    const [whole, fraction = ''] = decimal.split('.');
    const places = Math.max(this.#long.places, fraction.length);
    const units = this.#long.units * 10n ** BigInt(places - this.#long.places);
    this.#long = { units: units + BigInt(whole + fraction.padEnd(places, '0')), places };
  }

  #addRough(value: number): void {
    const [before, after] = [this.#rough, (this.#rough += value)];
    this.#lost +=
      Math.abs(before) >= Math.abs(value) ? before - after + value : value - after + before;
  }
}

export function averageOf(sum: number | string, count: number): number | null {
  return count > 0 ? withoutNoise(Number(sum) / count) : null;
}
