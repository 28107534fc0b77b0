import type { EditorContext } from '../core/editor.js';
import type { AggregateName } from './aggregate.js';
import type { ColumnDefinition } from './column.js';
import type { FieldTypeName } from './field-settings.js';
import type { CheckedKey, ValueAt } from './key-path.js';

/** Its keys are the names that the helper takes as `type`. An application adds those it registers. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only an interface can be added to.
export interface ColumnTypes extends Record<FieldTypeName, true> {}

/** An editor's context or state, with the types of `value` and of what sets it. */
type EditorOf<State, Value> = {
  [Name in keyof State]: Name extends 'value'
    ? Value | null
    : Name extends 'setValue'
      ? (value: Value | null) => void
      : State[Name];
};

/** A definition's callbacks take a cell's value as `unknown`. */
type WithValue<Parameters extends unknown[], Value> = {
  [Index in keyof Parameters]: unknown extends Parameters[Index]
    ? Value
    : Parameters[Index] extends EditorContext
      ? EditorOf<Parameters[Index], Value>
      : Parameters[Index];
};

type Callback<Given, Value> = Given extends (...parameters: infer Parameters) => infer Result
  ? (...parameters: WithValue<Parameters, Value>) => Result
  : Given;

/** Clearing a cell gives null, and blanks are never compared. */
type ValueFor<Name, Value> = Name extends 'validate' | 'setValue'
  ? Value | null
  : Name extends 'compare'
    ? NonNullable<Value>
    : Value;

/** All of a definition but where its value comes from. */
type Settings<Definition, T, Value> = {
  [Name in keyof Definition as Exclude<Name, 'key' | 'value' | 'type' | 'aggregate'>]: Callback<
    Definition[Name],
    ValueFor<Name, Value>
  >;
} & {
  /** A built-in type, a field type, or one that has been added to `ColumnTypes`. */
  type?: keyof ColumnTypes;
  /** What the totals row and the headings of groups show for the column. */
  aggregate?: AggregateName | ((values: NonNullable<Value>[], records: T[]) => unknown);
};

/** Makes columns whose keys and callbacks are checked against the record type `T`. */
export interface ColumnHelper<T, Definition = ColumnDefinition<T>> {
  /** A column that shows a property, or a path such as `customer.name`. */
  <Key extends string>(
    definition: { key: CheckedKey<T, Key> } & NoInfer<Settings<Definition, T, ValueAt<T, Key>>>,
  ): Definition;
  /** A column that shows what `value` returns. Write `value` before the callbacks that take it. */
  computed<Value>(
    definition: { key: string; value: (record: T) => Value } & NoInfer<
      Settings<Definition, T, Value>
    >,
  ): Definition;
  /** A column with no value, such as one of buttons. By default it is not sorted, filtered or exported. */
  display(definition: { key: string } & Settings<Definition, T, undefined>): Definition;
}

export function createColumnHelper<T>(): ColumnHelper<T> {
  const plain = (definition: object) => definition as ColumnDefinition<T>;
  return Object.assign(plain, {
    computed: plain,
    display: (definition: object) =>
      plain({ sortable: false, filterable: false, exportable: false, ...definition }),
  });
}
