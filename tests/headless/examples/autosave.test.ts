import { Collection } from 'coll-widgets/collection';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Autosave } from '../../../examples/manager/storage/autosave.js';
import { ConflictError } from '../../../examples/manager/storage/store.js';

/** The store's contract, in memory. */
class MemoryStore {
  records = new Map();
  writes = [];
  isFull = false;

  async write(update) {
    const { id, baseRevision, header, pages, images } = structuredClone(update);
    await Promise.resolve();
    if (this.isFull || images.some(({ bytes }) => bytes.length > 1000)) throw new Error('full');
    const old = this.records.get(id) ?? { revision: 0, pages: {}, images: [] };
    if (old.revision !== baseRevision) throw new ConflictError();
    for (const { number, entries } of pages) old.pages[number] = entries;
    old.images.push(...images);
    this.records.set(id, { ...old, revision: baseRevision + 1, header });
    this.writes.push(update);
  }

  read(id) {
    const { header, pages, images } = this.records.get(id);
    return Collection.fromSnapshot({ ...header, entries: Object.values(pages).flat(), images });
  }
}

const quiet = { stateChanged() {}, forked() {} };
const titled = (count) => Array.from({ length: count }, (_, nth) => ({ title: `No. ${nth}` }));

async function stored(count) {
  const [store, collection] = [new MemoryStore(), new Collection({ type: 'book' })];
  collection.addEntries(titled(count));
  const autosave = new Autosave(store, collection, quiet);
  await autosave.save();
  return { store, collection, autosave };
}

test('an edit writes only the page of its entry', async () => {
  const { store, collection, autosave } = await stored(1000);
  collection.updateEntry(600, { title: 'Kim' });
  await autosave.save();
  expect(store.writes.map(({ pages }) => pages.map(({ number }) => number))).toEqual([
    [0, 1, 2, 3],
    [2],
  ]);
});

test.each(['after it has failed', 'while it is under way'])(
  'a save that an image is too large for recovers on an undo %s',
  async (when) => {
    const { store, collection, autosave } = await stored(3);
    const gif = (size) => collection.images.add(new TextEncoder().encode('GIF89a'.padEnd(size)));
    collection.updateEntry(1, { cover: gif(2000) });
    if (when === 'after it has failed') {
      await autosave.save();
      expect(autosave.state).toBe('failed');
    }
    collection.undo();
    const small = gif(10);
    collection.updateEntry(2, { cover: small });
    await autosave.save();
    expect(autosave.state).toBe('saved');
    expect(
      store
        .read(autosave.id)
        .usedImages()
        .map(({ id }) => id),
    ).toEqual([small]);
  },
);

test('after any edits, undos and failed saves, the store ends up with the collection', async () => {
  const steps = {
    add: ({ collection }, n) => collection.addEntries(titled(n)),
    edit: ({ collection }, n) => collection.entry(n) && collection.updateEntry(n, { pages: n }),
    picture: ({ collection }, n) =>
      collection.addEntry({ cover: collection.images.add(new TextEncoder().encode(`GIF89a${n}`)) }),
    remove: ({ collection }, n) =>
      collection.removeEntries(collection.entries.slice(n, 2 * n).map(({ id }) => id)),
    addField: ({ collection }) =>
      collection.addField({ name: `f${collection.fields.length}`, title: 'F', type: 'text' }),
    undo: ({ collection }) => collection.undo(),
    redo: ({ collection }) => collection.redo(),
    toggleFull: ({ store }) => (store.isFull = !store.isFull),
    wait: ({ autosave }) => autosave.save(),
  };
  const step = fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(300));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (script) => {
      const state = await stored(300);
      const { store, collection, autosave } = state;
      for (const [name, n] of script) await steps[name](state, n);
      await autosave.save();
      store.isFull = false;
      await autosave.save();
      expect(autosave.state).toBe('saved');
      expect(JSON.stringify(store.read(autosave.id).toSnapshot())).toBe(
        JSON.stringify(collection.toSnapshot()),
      );
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('the later of two saves from one revision becomes a copy', async () => {
  const { store, collection, autosave } = await stored(2);
  const { id, revision } = autosave;
  const twin = store.read(id);
  const forks = [];
  const second = new Autosave(
    store,
    twin,
    { ...quiet, forked: (title) => forks.push(title) },
    { id, revision },
  );
  collection.updateEntry(1, { title: 'Mine' });
  twin.updateEntry(1, { title: 'Theirs' });
  await Promise.all([autosave.save(), second.save()]);

  const dump = (copy) => [copy.title, ...copy.entries.map(({ values }) => values.title)];
  expect(dump(store.read(id))).toEqual(['Books', 'Mine', 'No. 1']);
  expect(dump(store.read(second.id))).toEqual(['Books (copy)', 'Theirs', 'No. 1']);
  expect(forks).toEqual(['Books']);
});
