import { refuse } from '../../core/expect.js';
import { messageOf, warnOnce } from '../../core/report.js';
import type { Column } from '../column.js';

import type { EntryTest } from '../tree/arrangement.js';
import type { Branch, TreePlace } from '../tree/branch.js';
import { allOf, keysIn, termsOf, type Condition } from './condition.js';
import { conditionTest, valueTest, type Test } from './test.js';

export interface WhereContext<T> {
  columnFor(key: string): Column<T> | undefined;
  plainValueAt(branch: Branch<T>, slot: number, column: Column<T>): unknown;
}

/** A condition that is bound to the columns of a view. */
export class WhereFilter<T> {
  readonly passes: EntryTest<T>;
  readonly #context: WhereContext<T>;
  readonly #boundTo: unknown[];

  /** Throws if a key is no column's, or a comparison does not suit its column. */
  constructor(
    readonly condition: Condition,
    context: WhereContext<T>,
  ) {
    this.#context = context;
    const test = conditionTest(condition, (comparison): Test<TreePlace<T>> => {
      const { key } = comparison;
      const column = context.columnFor(key) ?? refuse('A key in where', "a column's key", key);
      const passes = valueTest(comparison, column);
      return ({ branch, slot }) => passes(context.plainValueAt(branch, slot, column));
    });
    this.passes = (branch, slot) => test({ branch, slot });
    this.#boundTo = this.#bindings();
  }

  /** Whether its columns are no longer those that it was made for. */
  get isOutdated(): boolean {
    return this.#bindings().some((binding, nth) => binding !== this.#boundTo[nth]);
  }

  #bindings(): unknown[] {
    return keysIn(this.condition).flatMap((key) => {
      const column = this.#context.columnFor(key);
      const { value, format, dateFormat } = column?.definition ?? {};
      return [column, column?.typeName, column?.locale, dateFormat?.timeZone, value, format];
    });
  }
}

/** Leaves out the terms that the columns cannot answer, as when one has gone. */
export function usablePartOf<T>(where: Condition | null, context: WhereContext<T>) {
  const terms = termsOf(where);
  const usable = terms.filter((term) => {
    try {
      return new WhereFilter(term, context);
    } catch (error) {
      return warnOnce(`A condition no longer applies, and is dropped. ${messageOf(error)}`);
    }
  });
  return usable.length === terms.length ? where : allOf(usable);
}
