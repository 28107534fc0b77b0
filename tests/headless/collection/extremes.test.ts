import { Collection, writeCollection } from 'coll-widgets/collection';
import { expect, test } from 'vitest';
import { read, tellico, textOf } from './support.js';

const MILLION = 1_000_000;
const title = { name: 'title', title: 'Title', type: 'text' };

test('a million entries are added in one step, exported and taken back', async () => {
  const collection = new Collection({ fields: [title] });
  collection.addEntries(Array(MILLION).fill({ title: 'a' }));
  const csv = textOf(await writeCollection(collection, 'csv'));
  expect(csv === `title\n${'a\n'.repeat(MILLION)}`).toBe(true);
  expect(collection.snapshotHeader().order).toEqual([[1, MILLION]]);
  collection.undo();
  expect(collection.entries).toEqual([]);
}, 300_000);

// A call takes about 120,000 arguments, so this many show up a list that is spread into one.
test.each(['xml', 'bibtex'])(
  'a list longer than the stack is exported as %s',
  async (format) => {
    const fields = [{ ...title, properties: { bibtex: 'title' } }];
    const entries = Array(150_000).fill({ values: { title: 'a' } });
    const text = textOf(await writeCollection(new Collection({ fields, entries }), format));
    expect(text.match(/<entry |@misc/g).length).toBe(entries.length);
  },
  300_000,
);

test('a file that nests 20,000 deep is refused by name', async () => {
  const xml = tellico('<entry>'.repeat(20_000) + '</entry>'.repeat(20_000));
  const bibtex = `@book{a, title=${'{'.repeat(20_000)}x${'}'.repeat(20_000)}}`;
  for (const file of [xml, bibtex]) await expect(read(file)).rejects.toThrow(/limits\.nesting/);
});

test('a value that contains itself is refused by name', () => {
  const circle = ['a'];
  circle.push(circle);
  const collection = new Collection({ fields: [title] });
  expect(() => collection.addEntry({ title: circle })).toThrow(/^values\.title must be/);
  circle.shift();
  expect(() => collection.addEntry({ title: circle })).toThrow(/^values\.title must be/);
  expect(collection.entries).toEqual([]);
});
