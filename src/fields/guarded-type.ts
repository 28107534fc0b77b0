import { messageOf, report } from '../core/report.js';
import type { FieldValue } from './definition.js';
import { textOf, type FieldType } from './field-type.js';

/** What stands in for a method that has thrown. A value that could not be checked is not accepted. */
const FALLBACKS: Partial<Record<keyof FieldType, (given: FieldValue, reason: string) => unknown>> =
  {
    parse: (_, problem) => ({ problem }),
    validate: (_, problem) => problem,
    warning: () => null,
    format: textOf,
    editText: textOf,
    toText: textOf,
    fromText: (text) => text,
    sortKey: () => null,
    groups: (value) => [textOf(value)],
    render: () => undefined,
  };

/** An application's type, changed so that an error over one value is reported and spares the rest. */
export function guardedType(parts: Partial<FieldType>): Partial<FieldType> {
  const guarded = { ...parts };
  for (const [name, fallback] of Object.entries(FALLBACKS)) {
    const method: unknown = parts[name as keyof FieldType];
    if (typeof method !== 'function') continue;
    let hasReported = false;
    Reflect.set(guarded, name, function (this: FieldType, given: FieldValue, ...rest: unknown[]) {
      try {
        return method.call(this, given, ...rest);
      } catch (error) {
        // A sort may meet the same fault a million times, so one run of code reports it once.
        if (!hasReported) {
          report(error);
          queueMicrotask(() => (hasReported = false));
        }
        hasReported = true;
        return fallback(given, messageOf(error));
      }
    });
  }
  return guarded;
}
