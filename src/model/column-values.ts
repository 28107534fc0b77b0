import { quietly, refusal, warn } from '../core/report.js';
import { isAlike, isSameValue } from '../core/same-value.js';
import { isBlankValue } from './column-type.js';
import type { ColumnDefinition } from './column.js';
import { changedCopy, isPlain, shallowCopy } from './record-copies.js';
import { capture, presentValue, readPath, readProperty, writePath } from './record-paths.js';
import type { Path } from './record-paths.js';

const MOST_EXAMPLES = 20;
/** How far the search for further examples goes on past the first. */
const LOOK_AHEAD = 200;

export interface ValueContext<T> {
  /** The records that are in memory. They are read only as far as needed. */
  records(): Iterable<T>;
  /** Changes when other records have come. */
  generation(): number;
  childrenKey(): string;
}

/** Where the records hold a column's values: in a property, down a path, or behind `value`. */
export class ColumnValues<T> {
  readonly #context: ValueContext<T>;
  #definition!: ColumnDefinition<T>;
  /** Null for a key that cannot be a path. */
  #steps: Path | null = null;
  #found = { generation: NaN, examples: [] as readonly unknown[], hasVeryKey: false };
  #hasWarned = false;

  constructor(context: ValueContext<T>) {
    this.#context = context;
  }

  define(definition: ColumnDefinition<T>): void {
    if (definition.key !== this.#definition?.key)
      this.#found = { generation: NaN, examples: [], hasVeryKey: false };
    this.#definition = definition;
    const steps = definition.key.split('.');
    this.#steps = steps.length > 1 && steps.every(Boolean) ? steps : null;
  }

  /** A few values that are not blank. A column that has been emptied remembers its last ones. */
  get examples(): readonly unknown[] {
    return this.#survey().examples;
  }

  /** A record that is a plain string or number is its own value. */
  read(record: T): unknown {
    if (record === null || record === undefined) return undefined;
    const definition = this.#definition;
    if (definition.value) return definition.value(record);
    if (typeof record !== 'object') return record;
    const value = (record as Record<string, unknown>)[definition.key];
    // A filter reads millions of these.
    if (typeof value === 'string' || typeof value === 'number') return value;
    const steps = this.#steps;
    return steps && !(definition.key in record)
      ? readPath(record, steps)
      : readProperty(record, definition.key);
  }

  /** What has to be written to bring the value back. That tells a missing property from a blank one. */
  capture(record: T): unknown {
    const { value: computed, setValue } = this.#definition;
    const isAtKey = isObject(record) && !setValue && (!computed || this.#showsKey(record));
    return isAtKey ? capture(record, this.#pathIn(record)) : this.read(record);
  }

  isAbsentFrom(record: T): boolean {
    const { key, value } = this.#definition;
    return !value && ![key, this.#steps?.[0] ?? key].some((name) => name in Object(record));
  }

  /** Writes into the record itself. What stands in the way is a mistake of the developer's. */
  write(record: T & object, value: unknown): void {
    const { key, setValue } = this.#definition;
    // Once a value is gone, it can no longer tell what kind the column holds.
    this.#survey();
    if (!setValue && !this.canWrite(record, value)) {
      // A listener to `edit` may have stored it.
      if (isSameValue(this.read(record), presentValue(value))) return;
      this.#fail(
        `The column "${key}" has \`value\`, so it needs \`setValue\` or the view's \`save\``,
      );
    }
    if (this.#tryToWrite(record, value)) return;
    this.#fail(
      `"${key}" cannot be written: the record is frozen or read only. ` +
        'Set `save` on the view to store edits yourself',
    );
  }

  /** A copy of the record that has the value, or just a copy if there is no way to write it. */
  copyWith(record: T, value: unknown): T {
    if (!isObject(record)) return value as T;
    this.#survey();
    const definition = this.#definition;
    if (!definition.setValue)
      return this.canWrite(record, value) ? this.#copyByKey(record, value) : shallowCopy(record);
    const change = (copy: T) => definition.setValue!(copy, presentValue(value));
    return changedCopy(record, change, this.#context.childrenKey());
  }

  /**
   * Without `setValue`, a computed column is written to its key only if it shows what is there, and
   * then reads what was written. Otherwise the key holds something else, or nothing.
   */
  canWrite(record: T, value: unknown): boolean {
    const { value: computed, setValue } = this.#definition;
    if (!computed || setValue || !isObject(record)) return true;
    const readsBack = () => isAlike(this.read(this.#copyByKey(record, value)), value);
    return (
      this.#showsKey(record) && (isBlankValue(presentValue(value)) || quietly(readsBack, false))
    );
  }

  /** Returns false if something is frozen or read-only. */
  #tryToWrite(record: T & object, value: unknown): boolean {
    const definition = this.#definition;
    if (!definition.setValue) return writePath(record, this.#pathIn(record), value);
    try {
      definition.setValue(record, presentValue(value));
      return true;
    } catch (error) {
      if (error instanceof TypeError && Object.isFrozen(record)) return false;
      throw error;
    }
  }

  /** Whether `value` reads the key, and gives what is there, or something in place of a blank. */
  #showsKey(record: T & object): boolean {
    const path = this.#pathIn(record);
    let isRead = false;
    const get = () => {
      isRead = true;
      return readProperty(record, path[0]);
    };
    const probe = () =>
      this.read(Object.defineProperty(shallowCopy(record), path[0], { get, enumerable: true }));
    const [shown, held] = [quietly(probe, null), readPath(record, path)];
    return isRead && (isBlankValue(held) || isAlike(held, shown));
  }

  #copyByKey(record: T & object, value: unknown): T {
    const path = this.#pathIn(record);
    const write = (copy: T & object) => void writePath(copy, path, value, shallowCopy);
    // The setter of a class may write to any of its objects.
    if (!isPlain(record)) return changedCopy(record, write, this.#context.childrenKey());
    const copy = shallowCopy(record);
    write(copy);
    return copy;
  }

  /** A record that has neither the very key nor the path's start follows the other records. */
  #pathIn(record: object): Path {
    const [{ key }, steps] = [this.#definition, this.#steps];
    if (!steps || key in record) return [key];
    return steps[0] in record || !this.#survey().hasVeryKey ? steps : [key];
  }

  #survey() {
    const generation = this.#context.generation();
    if (generation === this.#found.generation) return this.#found;
    const examples: unknown[] = [];
    let [hasVeryKey, further] = [false, 0];
    for (const record of this.#context.records()) {
      const value = quietly(() => this.read(record), null);
      hasVeryKey ||= this.#steps !== null && this.#definition.key in Object(record);
      if (!isBlankValue(value)) examples.push(value);
      if (examples.length > 0 && (examples.length === MOST_EXAMPLES || ++further > LOOK_AHEAD))
        break;
    }
    const last = this.#found.examples;
    return (this.#found = {
      generation,
      examples: examples.length > 0 ? examples : last,
      hasVeryKey,
    });
  }

  /** The user is shown the message too, since the edit has to be refused with some reason. */
  #fail(message: string): never {
    if (!this.#hasWarned) warn(message);
    this.#hasWarned = true;
    throw refusal(new TypeError(message));
  }
}

function isObject<T>(record: T): record is T & object {
  return typeof record === 'object' && record !== null;
}
