import fc from 'fast-check';
import { expect, it } from 'vitest';
import { makeBooks } from '../../../examples/shared/books.js';
import { runToEnd } from '../../../src/core/job.js';
import { Locale } from '../../../src/core/locale.js';
import { sortKeyOf } from '../../../src/core/sort/order.js';
import { sortIndexes } from '../../../src/core/sort/sort-indexes.js';
import { range } from '../support.js';

/** The order as the manual states it, by `Array.sort`. */
function plainOrder(columns, locale) {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const kind = (key) => (key === null ? 2 : typeof key === 'string' ? 1 : 0);
  const byColumn = ({ keys, ascending }, i, j) => {
    const [a, b] = [keys[i], keys[j]];
    if (a === null || b === null) return +(a === null) - +(b === null);
    return (
      (kind(a) - kind(b) || (kind(a) ? compare(a, b) : a === b ? 0 : a - b)) * (ascending ? 1 : -1)
    );
  };
  return range(columns[0].keys.length).sort((i, j) =>
    columns.reduce((order, column) => order || byColumn(column, i, j), 0),
  );
}

function ourOrder(columns, locale) {
  const levels = columns.map(({ keys, ascending }) => ({
    ascending,
    keyOf: (index) => keys[index],
  }));
  const indexes = Int32Array.from(columns[0].keys.keys());
  return [...runToEnd(sortIndexes(indexes, { levels, collate: new Locale(locale).collate }))];
}

// Arabic digits are left out: under Czech rules ICU's numeric order of them is not transitive.
const ALPHABETS = [
  'abAB éÉ-019',
  'aåäæAÅchCHzZßs ',
  'iIıİyYñnlL·',
  'аеёЕЁйи αάσς',
  'あアかが漢字가각ー',
  'เแกขา אב اب3',
  'e\u0301\u0327\u200d😀\0_.,',
];
const word = fc
  .subarray(ALPHABETS, { minLength: 1, maxLength: 2 })
  .map((some) => [...some.join('')]);
const values = fc.oneof(
  word.map((units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 14 })),
  fc.constant(fc.oneof(fc.double(), fc.integer({ min: -5, max: 5 }), fc.constant(null))),
  fc.constant(fc.oneof(fc.integer(), fc.string())),
  fc.constant(fc.oneof(fc.integer({ min: -900, max: 3000 }), fc.constant(null))),
  fc.constant(
    fc.oneof(
      fc.nat(6000).map((cents) => cents / 100),
      fc.constant(null),
    ),
  ),
  fc.constantFrom(null, 7, 0.5, Infinity, 'a').map((only) => fc.constant(only)),
);

it('every way of sorting gives the plain order, in many languages and scripts', () => {
  const locale = fc.constantFrom(
    'en',
    'de',
    'sv',
    'da',
    'cs',
    'tr',
    'fr-CA',
    'ja',
    'th',
    'ru',
    'de-u-co-phonebk',
  );
  const column = fc.record({ values, ascending: fc.boolean(), seed: fc.nat() });
  fc.assert(
    fc.property(
      fc.array(column, { minLength: 1, maxLength: 2 }),
      fc.constantFrom(40, 4000),
      locale,
      (kinds, numRuns, tag) => {
        const columns = kinds.map(({ values, ascending, seed }) => ({
          ascending,
          keys: fc.sample(values, { numRuns, seed }).map(sortKeyOf),
        }));
        expect(ourOrder(columns, tag)).toEqual(plainOrder(columns, tag));
      },
    ),
    { endOnFailure: true },
  );
});

it('gives the plain order where most of many texts are distinct', () => {
  const keys = makeBooks(60_000).map(({ title }) => title);
  for (const ascending of [true, false]) {
    expect(ourOrder([{ keys, ascending }], 'sv')).toEqual(plainOrder([{ keys, ascending }], 'sv'));
  }
});

it('asks the collator about once for each of many texts', () => {
  const keys = makeBooks(60_000).map(({ title }) => title);
  const { collate } = new Locale('en');
  let calls = 0;
  const ordering = {
    levels: [{ ascending: true, keyOf: (index) => keys[index] }],
    collate: (a, b) => (calls++, collate(a, b)),
  };
  runToEnd(sortIndexes(Int32Array.from(keys.keys()), ordering));
  expect(calls).toBeLessThan(1.1 * keys.length);
});

it.each([
  ['en', '1,234', 1234],
  ['de', '1,234', 1.234],
  ['de', '1.234,5', 1234.5],
  ['fr', '1 234,5', 1234.5],
  ['en', '1,23', null],
  ['en', '12abc', null],
])('under %s, %s reads as %s', (tag, text, value) => {
  expect(new Locale(tag).parseNumber(text)).toBe(value);
});
