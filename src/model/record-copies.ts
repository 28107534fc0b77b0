// Changed copies of records, for applications whose state must not be written to.

import { quietly } from '../core/report.js';
import { isSameValue } from '../core/same-value.js';

type Holder = Record<string, unknown>;

/** Links between records could otherwise lead a copy through all the data. */
const DEEPEST = 8;

export function isPlain(value: object): boolean {
  return [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value));
}

/** One level deep, of the same class, and not frozen. */
export function shallowCopy<Value extends object>(value: Value): Value {
  if (Array.isArray(value)) return value.slice() as Value;
  if (value instanceof Date) return new Date(value) as Value;
  if (value instanceof Map) return new Map(value) as Value;
  if (value instanceof Set) return new Set(value) as Value;
  const copy = Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value)) as Holder;
  // Private fields cannot be copied, so the getters that need them become plain properties.
  for (let owner: object = value; !isPlain(owner);) {
    owner = Object.getPrototypeOf(owner);
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (!get || quietly(() => [copy[name]], null)) continue;
      const held = quietly(() => (value as Holder)[name], undefined);
      Object.defineProperty(copy, name, {
        value: held,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
  }
  return copy as Value;
}

/**
 * Lets `change` write anywhere in a deep copy of a record. In the result, whatever it left alone is
 * the record's own again. The property `sharedKey` is never copied.
 */
export function changedCopy<T extends object>(
  record: T,
  change: (copy: T) => void,
  sharedKey: string,
): T {
  const copies = new Map<object, object>();
  const originals = new Map<unknown, object>();
  const copyOf = (value: unknown, depth: number): unknown => {
    if (!isCopyable(value) || depth > DEEPEST) return value;
    if (copies.has(value)) return copies.get(value);
    const copy = shallowCopy(value) as Holder;
    copies.set(value, copy);
    originals.set(copy, value);
    for (const key of Object.keys(copy))
      if (depth > 0 || key !== sharedKey) copy[key] = copyOf(copy[key], depth + 1);
    return copy;
  };

  const results = new Map<unknown, unknown>();
  const resultOf = (value: unknown): unknown => {
    const original = originals.get(value) as Holder | undefined;
    if (!original || results.has(value)) return results.get(value) ?? value;
    const copy = value as Holder;
    results.set(copy, copy);
    const keys = Object.keys(copy);
    for (const key of keys) copy[key] = resultOf(copy[key]);
    const isUntouched =
      copy instanceof Date || copy instanceof Map || copy instanceof Set
        ? isSameValue(copy, original)
        : keys.length === Object.keys(original).length &&
          keys.every((key) => Object.is(copy[key], original[key]));
    if (isUntouched) results.set(copy, original);
    return results.get(copy);
  };

  const copy = copyOf(record, 0) as T;
  change(copy);
  return resultOf(copy) as T;
}

/** Files and the like keep their content where a copy would not get it. */
function isCopyable(value: unknown): value is object {
  return /^\[object (Object|Array|Date|Map|Set)]$/.test(Object.prototype.toString.call(value));
}
