// Numbers as plain text, such as "-1234.50" or "6.022e23". Unlike a double, text holds any digits.

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A double keeps any number that has no more significant digits than this. */
export const SAFE_DIGITS = 15;

/** Writing out a larger exponent would make text without end. */
const MOST_WHOLE_DIGITS = 1000;

/** Leaves out the binary noise in the last digits of 1.1 × 3, as spreadsheets do. */
export function withoutNoise(value: number): number {
  // Most amounts are whole hundredths, which is far quicker to see.
  const isClean = Number.isInteger(value) || Math.round(value * 100) / 100 === value;
  return isClean ? value : Number(value.toPrecision(SAFE_DIGITS));
}

export function isDecimal(value: unknown): value is string {
  return typeof value === 'string' && DECIMAL.test(value);
}

/** The number is `sign` × 0.`digits` × 10 to the `power`. The digits have no zeros at their ends. */
function normalized(decimal: string): { sign: number; digits: string; power: number } {
  const [mantissa, exponent = 0] = decimal.replace(/^[+-]/, '').split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: '', power: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const power = whole.length - first + Number(exponent);
  return { sign: decimal.startsWith('-') ? -1 : 1, digits: all.slice(first, end), power };
}

/** Without an exponent or needless zeros, so that equal numbers are equal text. */
export function canonicalDecimal(decimal: string): string {
  const { sign, digits, power } = normalized(decimal);
  const minus = sign < 0 ? '-' : '';
  if (Math.abs(power) > MOST_WHOLE_DIGITS) return `${minus}0.${digits}e${power}`;
  return shiftPoint(`${minus}0.${digits}`, power).replace(/(\.\d*[1-9])0+$/, '$1');
}

export function compareDecimals(first: string, second: string): number {
  const [a, b] = [normalized(first), normalized(second)];
  const bySize = a.power - b.power || (a.digits < b.digits ? -1 : +(a.digits > b.digits));
  return a.sign - b.sign || a.sign * bySize;
}

/** Whether a double can stand for it with no digit changed. */
export function fitsDouble(decimal: string): boolean {
  if (decimal.length <= SAFE_DIGITS && !/e/i.test(decimal)) return true;
  const number = Number(decimal);
  return Number.isFinite(number) && compareDecimals(decimal, String(number)) === 0;
}

/** Null unless it is a whole number. */
export function bigIntOf(decimal: string): bigint | null {
  const { sign, digits, power } = normalized(decimal);
  if (digits.length > power || power > MOST_WHOLE_DIGITS) return null;
  return BigInt(sign) * BigInt(digits.padEnd(power, '0'));
}

/** Multiplies by a power of ten. In binary, 0.07 × 100 would be 7.000000000000001. */
export function shiftPoint(decimal: string, places: number): string {
  const [, sign, whole, fraction, exponent] = /^([+-]?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(decimal)!;
  if (exponent) return decimal.replace(/e.+/i, `e${Number(exponent) + places}`);
  const padding = '0'.repeat(Math.abs(places));
  const digits = padding + whole + fraction.padEnd(places, '0');
  const point = padding.length + whole.length + places;
  const [before, after] = [digits.slice(0, point).replace(/^0+/, '') || '0', digits.slice(point)];
  return after ? `${sign}${before}.${after}` : sign + before;
}
