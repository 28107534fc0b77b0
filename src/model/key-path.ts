// What the compiler knows of a column's key. It reads a key as `record-paths.ts` does.

type Blank = null | undefined;

type Method = (...parameters: never[]) => unknown;

type IsUnknown<Holder> = unknown extends Holder ? true : false;

/** The names that can be read from a holder, or from any member if it is a union. */
type NamesIn<Holder> =
  IsUnknown<Holder> extends true
    ? string
    : Holder extends readonly unknown[]
      ? 'length' | (number extends Holder['length'] ? `${number}` : keyof Holder & `${number}`)
      : Holder extends object
        ? keyof { [Name in keyof Holder as NameOfData<Name, Holder[Name]>]: 0 } & string
        : never;

/** A view never reads a method. */
type NameOfData<Name, Value> = Name extends string | number
  ? IsUnknown<Value> extends true
    ? `${Name}`
    : [NonNullable<Value>] extends [Method]
      ? [Value] extends [Blank]
        ? `${Name}`
        : never
      : `${Name}`
  : never;

type PropertyOf<Holder, Name extends string> =
  IsUnknown<Holder> extends true
    ? Holder
    : Holder extends object
      ? Name extends keyof Holder
        ? Holder[Name]
        : Name extends `${infer Index extends keyof Holder & number}`
          ? Holder[Index] | (number extends keyof Holder ? undefined : never)
          : undefined
      : undefined;

/** An index signature has every name, but a key with dots most likely goes on below it. */
type IsOneStep<Holder, Key extends string> =
  Key extends NamesIn<Holder>
    ? Key extends `${string}.${string}`
      ? `.${Key}` extends NamesIn<Holder>
        ? false
        : true
      : true
    : false;

type ValueDown<Holder, Key extends string> =
  IsOneStep<Holder, Key> extends true
    ? PropertyOf<Holder, Key>
    : Key extends `${infer Name}.${infer Rest}`
      ? ValueDown<PropertyOf<Holder, Name>, Rest>
      : never;

/** The value at a key. A record that is a plain string or number is its own value. */
export type ValueAt<T, Key extends string> = [T] extends [string | number] ? T : ValueDown<T, Key>;

type KeyDown<Holder, Key extends string, Before extends string> =
  IsOneStep<Holder, Key> extends true
    ? `${Before}${Key}`
    : Key extends `${infer Name extends NamesIn<Holder>}.${infer Rest}`
      ? [NamesIn<PropertyOf<Holder, Name>>] extends [never]
        ? `${Before}${Name}`
        : KeyDown<PropertyOf<Holder, Name>, Rest, `${Before}${Name}.`>
      : `${Before}${NamesIn<Holder>}`;

type NearestKeys<T, Key extends string> = [T] extends [string | number] ? Key : KeyDown<T, Key, ''>;

/**
 * The key itself if records have it. Otherwise the keys that could stand where it goes wrong, which
 * an editor offers. Following one key, rather than listing all, suits records that refer to each other.
 */
export type CheckedKey<T, Key extends string> =
  Key extends NearestKeys<T, Key> ? Key : NearestKeys<T, Key>;
