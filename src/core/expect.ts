// Argument checks. Each names the property, and is called before any state changes.

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return String(value);
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind === 'Object' || kind === 'Array') return `an ${kind.toLowerCase()}`;
  return `an object of the kind ${kind}`;
}

export function refuse(name: string, expected: string, value: unknown, Kind = TypeError): never {
  throw new Kind(`${name} must be ${expected}, not ${describe(value)}`);
}

export function expectOneOf<V extends string>(
  name: string,
  value: V,
  allowed: readonly NoInfer<V>[],
): V {
  if (allowed.includes(value)) return value;
  return refuse(name, `one of ${allowed.map(describe).join(', ')}`, value);
}

export function expectNumber(name: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(name, 'a finite number', value);
}

export function expectSize(name: string, value: number, least = 0): number {
  if (expectNumber(name, value) >= least) return value;
  return refuse(name, `${least} or more`, value, RangeError);
}

/** The most rows or sections that anything holds: their indexes have to fit 32 bits. */
export const MAX_COUNT = 2_000_000_000;

export function expectCount(name: string, value: number, least = 0, most = MAX_COUNT): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  return refuse(name, `a whole number from ${least} to ${most}`, value, RangeError);
}

export function expectArray<A extends readonly unknown[]>(name: string, value: A): A {
  return Array.isArray(value) ? value : refuse(name, 'an array', value);
}

export function isIndex(value: number, count: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < count;
}

/** Intl's own errors do not say whose options were wrong. */
export function expectFormats(name: string, owner: Partial<Record<FormatKey, object>>): void {
  for (const key of ['numberFormat', 'dateFormat'] as const) {
    const options = owner[key] ?? null;
    if (typeof options !== 'object') refuse(`${name}.${key}`, 'an object of Intl options', options);
    try {
      if (options && key === 'dateFormat') new Intl.DateTimeFormat(undefined, options);
      else if (options) new Intl.NumberFormat(undefined, options);
    } catch (error) {
      throw new TypeError(`${name}.${key}: ${(error as Error).message}`, { cause: error });
    }
  }
}

type FormatKey = 'numberFormat' | 'dateFormat';
