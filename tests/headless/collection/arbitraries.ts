import { Collection } from 'coll-widgets/collection';
import fc from 'fast-check';

const AWKWARD = [...'ab1 ,;:|\\"\'=+-@<>&#%{}~$_^é😀\n\t', '::', ']]>', '&amp;', ' and ', '--'];

export const awkwardText = fc
  .string({ unit: fc.constantFrom(...AWKWARD), minLength: 1, maxLength: 8 })
  .map((text) => text.trim() || 'x');

const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const number = fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1000);
const field = (name, type, settings) => ({ name, title: name.toUpperCase(), type, ...settings });

const FIELDS = [
  [field('title', 'text', { required: true, maxLength: 80 }), awkwardText],
  [field('tag', 'text', { multiple: true }), some(awkwardText)],
  [field('constructor', 'paragraph'), awkwardText],
  [field('größe', 'number', { multiple: true, minimum: -1000 }), some(number)],
  [
    field('price', 'number', { default: 5 }),
    fc.oneof(number, fc.constantFrom('1.50', 'S2', '007')),
  ],
  [field('owned', 'checkbox'), fc.constant(true)],
  [field('seen', 'date'), fc.constantFrom('1999', '0975-06', '2024-02-29', '-05-03', 'spring')],
  [field('stars', 'rating', { maximum: 10 }), fc.integer({ min: 1, max: 10 })],
  [field('kind', 'choice', { choices: ['a', 'b;c'] }), fc.constantFrom('a', 'b;c')],
  [field('part', 'table', { columns: ['A', '', 'C'] }), some(some(awkwardText))],
  [field('link', 'url', { relative: true, properties: { unknown: 'kept' } }), awkwardText],
];

/** A field of nearly every type, and values full of every format's special characters. */
export const awkwardCollection = fc
  .array(
    fc.record(Object.fromEntries(FIELDS.map(([{ name }, value]) => [name, value])), {
      requiredKeys: ['title'],
    }),
    { maxLength: 4 },
  )
  .map(
    (list) =>
      new Collection({
        fields: FIELDS.map(([definition]) => definition),
        entries: list.map((values) => ({ values })),
      }),
  );
