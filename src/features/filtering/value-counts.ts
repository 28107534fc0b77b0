// The values of a column, each with the number of records that have it under the other filters.

import { expectArray } from '../../core/expect.js';
import { IndexList } from '../../core/index-list.js';
import { inStrides, type Work } from '../../core/job.js';
import { firstErrorReporter } from '../../core/report.js';
import { sortIndexes } from '../../core/sort/sort-indexes.js';
import { matcherFor } from '../../core/text-match.js';
import type { Column } from '../../model/column.js';
import type { RowModel } from '../../model/row-model.js';
import { visitEntries } from '../../model/shown-records.js';
import { withTermsFor } from '../../model/where/condition.js';
import type { ValueKind } from '../../model/where/meaning.js';
import type { Choice } from './column-filter.js';
import { operandOf, operandText } from './operands.js';

/** Dates are slow to read, and often repeat. */
const MOST_REMEMBERED = 50_000;
/** A label may take a call of Intl. */
const LABELS_PER_STRIDE = 1024;

/** In parallel arrays, since there may be a million. */
export interface ValueCounts {
  readonly choices: readonly Choice[];
  /** Undefined where a source has not said. */
  readonly counts: readonly (number | undefined)[];
}

export interface ValuesQuestion<T> {
  readonly model: RowModel<T>;
  readonly column: Column<T>;
  readonly kind: ValueKind;
  /** Values to list even if no record has them. */
  readonly listed: ReadonlySet<Choice>;
}

/** In the column's order, the blank first. `hasLists` tells whether some record has several values. */
export function* countingValues<T>(
  question: ValuesQuestion<T>,
): Work<ValueCounts & { hasLists: boolean }> {
  const { model, column, kind, listed } = question;
  const { query, tree } = model;
  const passes = query.testWith(withTermsFor(query.where, column.key, []));
  const counts = new Map<Choice, number>(Array.from(listed, (choice) => [choice, 0]));
  const known = new Map<unknown, Choice | undefined>();
  const choiceOf = (value: unknown) => {
    if (typeof value !== 'string' || !kind.startsWith('date'))
      return operandOf(column, kind, value);
    const choice = known.get(value) ?? operandOf(column, kind, value);
    if (known.size < MOST_REMEMBERED) known.set(value, choice);
    return choice;
  };
  const count = (choice: Choice | undefined) =>
    choice === undefined || counts.set(choice, (counts.get(choice) ?? 0) + 1);
  const fail = firstErrorReporter();
  let hasLists = false;
  yield* visitEntries(model, tree.root, 'natural', (branch, slot) => {
    try {
      if (passes && !passes(branch, slot)) return;
      const value = query.plainValueAt(branch, slot, column);
      if (!Array.isArray(value)) return void count(choiceOf(value));
      hasLists = true;
      new Set(value.length > 0 ? value.map(choiceOf) : [null]).forEach(count);
    } catch (error) {
      fail(error);
    }
  });
  const hasBlank = counts.has(null);
  const all = [...counts.keys()];
  const keyOf = (at: number) => {
    const choice = all[at];
    return kind === 'number' && choice !== null ? Number(choice) : (choice as string | null);
  };
  const ordering = { levels: [{ ascending: true, keyOf }], collate: column.locale.collate };
  const order = yield* sortIndexes(new IndexList(all.length).slice(), ordering);
  // The sort has put the blank last.
  const indexAt = (at: number) => order.at(hasBlank ? at - 1 : at)!;
  const [numbers, result] = [
    [...counts.values()],
    { choices: [] as Choice[], counts: [] as number[], hasLists },
  ];
  yield* inStrides(all.length, (start, end) => {
    for (let at = start; at < end; at++) {
      result.choices.push(all[indexAt(at)]);
      result.counts.push(numbers[indexAt(at)]);
    }
  });
  return result;
}

/** Those whose text contains `text`, whatever the case and accents. */
export function* searchingValues<T>(
  { column, kind }: ValuesQuestion<T>,
  all: ValueCounts,
  text: string,
): Work<ValueCounts> {
  if (!text) return all;
  const matches = matcherFor(text, 'contains');
  const found = { choices: [] as Choice[], counts: [] as (number | undefined)[] };
  const search = (start: number, end: number) => {
    for (let at = start; at < end; at++) {
      if (!matches(operandText(column, kind, all.choices[at]))) continue;
      found.choices.push(all.choices[at]);
      found.counts.push(all.counts[at]);
    }
  };
  yield* inStrides(all.choices.length, search, LABELS_PER_STRIDE);
  return found;
}

/** In the source's order. */
export async function fetchValues<T>(
  question: ValuesQuestion<T>,
  text: string,
  signal: AbortSignal,
): Promise<ValueCounts> {
  const { model, column, kind, listed } = question;
  const { where, filter } = model.query;
  const { key } = column;
  const answer = await model.source!.getValues!({
    key,
    text,
    where: withTermsFor(where, key, []),
    filter,
    signal,
  });
  const counts = new Map<Choice, number | undefined>();
  for (const entry of expectArray('The result of source.getValues', answer)) {
    // A bare value will do, where there is no count to go with it.
    const { value, count } =
      Object(entry) === entry && 'value' in entry ? entry : { value: entry, count: undefined };
    const choice = operandOf(column, kind, value);
    if (choice !== undefined) counts.set(choice, count && count + (counts.get(choice) ?? 0));
  }
  for (const choice of text ? [] : listed) if (!counts.has(choice)) counts.set(choice, undefined);
  return { choices: [...counts.keys()], counts: [...counts.values()] };
}
