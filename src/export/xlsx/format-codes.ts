// Intl formats as the format codes of spreadsheets. Each is found by formatting a sample and taking it apart.

import { withPlainSigns } from '../../core/locale.js';

const NUMBER_PARTS = ['integer', 'group', 'decimal', 'fraction'];

/** Each part has one digit, so the length of its text tells whether it is padded. */
const SAMPLE_DATE = Date.UTC(2001, 8, 5, 4, 6, 7);

/** Undefined for what no code can say, such as "1.2K". */
export function numberCodeOf(format: Intl.NumberFormat, areWhole: boolean): string | undefined {
  const options = format.resolvedOptions();
  if (options.notation === 'compact') return undefined;
  const digits = digitsCodeOf(options, areWhole);
  const section = (sample: number) => {
    const parts = format.formatToParts(sample).filter(({ type }) => !type.startsWith('exponent'));
    const first = parts.findIndex(({ type }) => NUMBER_PARTS.includes(type));
    const codes = parts.map(({ type, value }, nth) => {
      if (NUMBER_PARTS.includes(type)) return nth === first ? digits : '';
      if (type === 'minusSign') return '-';
      // A bare percent sign multiplies by a hundred, which the unit "percent" does not.
      return type === 'percentSign' && options.style === 'percent' ? '%' : literal(value);
    });
    return codes.join('');
  };
  const [positive, negative, zero] = [2, -2, 0].map(section);
  if (options.signDisplay === 'exceptZero') return `${positive};${negative};${zero}`;
  return negative === `-${positive}` ? positive : `${positive};${negative}`;
}

/** The separators are those of the reader's own language, so the code always has a comma and a point. */
function digitsCodeOf(options: Intl.ResolvedNumberFormatOptions, areWhole: boolean): string {
  const { notation, useGrouping, minimumIntegerDigits, maximumSignificantDigits } = options;
  const { minimumFractionDigits: least = 0, maximumFractionDigits } = options;
  const most = maximumFractionDigits ?? maximumSignificantDigits ?? 0;
  // Excel writes "5." for a code whose decimals are all optional, so there is one at least, or none.
  const hasDecimals = most > 0 && (least > 0 || !areWhole || notation !== 'standard');
  const fraction = hasDecimals ? `.${'0'.repeat(least || 1).padEnd(most, '#')}` : '';
  if (notation === 'scientific') return `0${fraction}E+0`;
  if (notation === 'engineering') return `##0${fraction}E+0`;
  const whole = '0'.repeat(minimumIntegerDigits);
  return (useGrouping ? whole.padStart(4, '#').replace(/...$/, ',$&') : whole) + fraction;
}

/** Undefined for another calendar, or for parts that no code has. */
export function dateCodeOf(format: Intl.DateTimeFormat): string | undefined {
  const { calendar, locale } = format.resolvedOptions();
  if (calendar !== 'gregory') return undefined;
  const nameOf = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(SAMPLE_DATE);
  const isShort = (name: string, long: string) =>
    name.endsWith('.') || name.length < long.length - 1;
  const parts = format.formatToParts(SAMPLE_DATE);
  const codes = parts.map(({ type, value }) => {
    const repeated = (letter: string) => letter.repeat(value.length);
    const byType: Partial<Record<string, () => string>> = {
      literal: () => literal(value),
      year: () => repeated('y'),
      month: () => {
        if (/^\p{Nd}+$/u.test(value)) return repeated('m');
        return isShort(value, nameOf({ month: 'long' })) ? 'mmm' : 'mmmm';
      },
      day: () => repeated('d'),
      weekday: () => (isShort(value, nameOf({ weekday: 'long' })) ? 'ddd' : 'dddd'),
      hour: () => repeated('h'),
      minute: () => repeated('m'),
      second: () => repeated('s'),
      fractionalSecond: () => repeated('0'),
      dayPeriod: () => 'AM/PM',
    };
    return byType[type]?.();
  });
  if (codes.includes(undefined)) return undefined;
  // Fractions of a second have to follow a bare point.
  return codes.join('').replace(/s"[.,]"0/, 's.0');
}

function literal(text: string): string {
  const plain = withPlainSigns(text).replace(/\s/g, ' ').replaceAll('"', '');
  return /^[ :-]*$/.test(plain) ? plain : `"${plain}"`;
}
