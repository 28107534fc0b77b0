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
  #numbers?: NumberSyntax;

  constructor(tag?: string) {
    if (tag && !isLanguageTag(tag)) refuse('locale', 'a language tag such as "de-AT"', tag);
    this.tag = tag || undefined;
    this.#writesPoint = WRITE_A_POINT.test(tag ?? '');
  }

  /** Natural order: "item 9" comes before "item 10". */
  get collate(): Compare<string> {
    return (this.#collate ??= new Intl.Collator(this.tag, { numeric: true }).compare);
  }

  /** Every digit and no grouping, which suits years and identifiers as well as amounts. */
  formatNumber(value: number): string {
    const text = String(value);
    return this.#writesPoint || Number.isInteger(value)
      ? text
      : text.replace('.', this.#syntax.decimal);
  }

  /** Reads a number as this language writes it. Anything else is null, never a guess. */
  parseNumber(text: string): number | null {
    const { pattern, digits } = this.#syntax;
    const plain = text
      .trim()
      .replace(/[\u200e\u200f\u061c]/g, '')
      .replace('\u2212', '-')
      .replace(/\p{Nd}/gu, (digit) =>
        digits.includes(digit) ? `${digits.indexOf(digit)}` : digit,
      );
    const [, sign, whole = '', fraction = '', exponent = ''] = pattern.exec(plain) ?? [];
    if (!whole && !fraction) return null;
    const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}0${exponent}`);
    return Number.isFinite(value) ? value : null;
  }

  get #syntax(): NumberSyntax {
    return (this.#numbers ??= numberSyntaxOf(this.tag));
  }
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

function numberSyntaxOf(tag: string | undefined): NumberSyntax {
  const format = new Intl.NumberFormat(tag);
  const parts = format.formatToParts(123456789.5);
  const part = (type: string) => parts.find((candidate) => candidate.type === type)?.value ?? '';
  const decimal = part('decimal');
  // Nobody types the narrow space or the curly apostrophe that Intl groups with.
  const group = `[${part('group').replace(/\s/, '\\s').replace(/['’]/, "'’")}]`;
  // India groups the higher digits in twos.
  const width = parts.filter(({ type }) => type === 'integer').at(-2)?.value.length ?? 3;
  const grouped = `[1-9]\\d{0,2}(?:${group}\\d{${width}})*${group}\\d{3}`;
  return {
    decimal,
    digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
    pattern: new RegExp(`^([+-]?)(${grouped}|\\d*)(?:[${decimal}](\\d*))?(e[+-]?\\d+)?$`, 'i'),
  };
}
