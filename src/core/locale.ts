import { refuse } from './expect.js';
import type { Compare } from './sort/order.js';

/** The first Intl.NumberFormat on a page takes about 20 ms, which these can do without. */
const WRITE_A_POINT = /^(en(-(US|GB|AU|CA|IN))?|ja(-JP)?|ko(-KR)?|zh(-(CN|TW))?)$/;

/** How one language sorts text and writes numbers. Intl objects are made on first use. */
export class Locale {
  /** Undefined stands for the runtime's own language. */
  readonly tag: string | undefined;
  readonly #writesPoint: boolean;
  #collate?: Compare<string>;
  readonly #syntaxes = new Map<Intl.NumberFormat, NumberSyntax>();
  readonly #numberFormats = new Map<string, Intl.NumberFormat>();
  readonly #dateFormats = new Map<string, Intl.DateTimeFormat>();
  #plainSyntax?: NumberSyntax;

  constructor(tag?: string) {
    if (tag && !isLanguageTag(tag)) refuse('locale', 'a language tag such as "de-AT"', tag);
    this.tag = tag || undefined;
    this.#writesPoint = WRITE_A_POINT.test(tag ?? '');
  }

  /** Natural order: "item 9" comes before "item 10". */
  get collate(): Compare<string> {
    return (this.#collate ??= new Intl.Collator(this.tag, { numeric: true }).compare);
  }

  numberFormat(options: Intl.NumberFormatOptions): Intl.NumberFormat {
    const create = () => new Intl.NumberFormat(this.tag, options);
    return cached(this.#numberFormats, JSON.stringify(options), create);
  }

  dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const create = () => new Intl.DateTimeFormat(this.tag, options);
    return cached(this.#dateFormats, JSON.stringify(options), create);
  }

  /** Every digit and no grouping, which suits years and identifiers as well as amounts. */
  formatNumber(value: number | bigint | string): string {
    const text = String(value);
    return this.#writesPoint || !text.includes('.')
      ? text
      : text.replace('.', this.#syntax.decimal);
  }

  /** A number of things, with its digits grouped. */
  formatCount(count: number): string {
    return count < 1000 ? String(count) : this.numberFormat({}).format(count);
  }

  /** Reads a number as this language writes it. Anything else is null, never a guess. */
  parseNumber(text: string): number | null {
    const value = Number(this.parseDecimal(text) ?? NaN);
    return Number.isFinite(value) ? value : null;
  }

  /**
   * Like `parseNumber`, but gives plain text with all the digits. Some languages write money with
   * other separators, which are read if its `format` is given.
   */
  parseDecimal(text: string, format?: Intl.NumberFormat): string | null {
    const { pattern, digits } = format
      ? cached(this.#syntaxes, format, () => numberSyntaxOf(format))
      : this.#syntax;
    const plain = withPlainSigns(text)
      .trim()
      .replace(/(?!\d)\p{Nd}/gu, (digit) =>
        digits.includes(digit) ? `${digits.indexOf(digit)}` : digit,
      );
    const [, sign, grouped = '', fraction = '', exponent = ''] = pattern.exec(plain) ?? [];
    const whole = grouped.replace(/\D/g, '');
    // Nobody groups digits before an exponent, so to a German "6.022e23" is not 6022e23.
    if (!(whole || fraction) || (exponent && whole !== grouped)) return null;
    return `${sign === '-' ? sign : ''}${whole || 0}${fraction && `.${fraction}`}${exponent}`;
  }

  get #syntax(): NumberSyntax {
    return (this.#plainSyntax ??= numberSyntaxOf(this.numberFormat({})));
  }
}

/** Takes out the marks of writing direction that Intl puts in, and turns its minus into a hyphen. */
export function withPlainSigns(text: string): string {
  return text.replace(/[\u200e\u200f\u061c]/g, '').replace('\u2212', '-');
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, create: () => Value): Value {
  if (!cache.has(key)) cache.set(key, create());
  return cache.get(key)!;
}

export function isLanguageTag(tag: string): boolean {
  try {
    return typeof tag === 'string' && Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

interface NumberSyntax {
  decimal: string;
  digits: string[];
  pattern: RegExp;
}

function numberSyntaxOf(format: Intl.NumberFormat): NumberSyntax {
  const parts = format.formatToParts(123456789.5);
  const part = (type: string) => parts.find((candidate) => candidate.type === type)?.value ?? '';
  const decimal = part('decimal');
  const digitFor = (digit: number) =>
    format.formatToParts(digit).find(({ type }) => type === 'integer')!.value;
  // Nobody types the narrow space or the curly apostrophe that Intl groups with.
  const group = `[${part('group').replace(/\s/, '\\s').replace(/['’]/, "'’")}]`;
  // India groups the higher digits in twos.
  const width = parts.filter(({ type }) => type === 'integer').at(-2)?.value.length ?? 3;
  const grouped = `[1-9]\\d{0,2}(?:${group}\\d{${width}})*${group}\\d{3}`;
  return {
    decimal,
    digits: Array.from({ length: 10 }, (_, digit) => digitFor(digit)),
    pattern: new RegExp(`^([+-]?)(${grouped}|\\d*)(?:[${decimal}](\\d*))?(e[+-]?\\d+)?$`, 'i'),
  };
}
