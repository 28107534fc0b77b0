import { Collection } from 'coll-widgets/collection';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fixture, picture, read } from './support.js';

function shelf() {
  const entries = [
    { title: 'Emma', author: ['Jane Austen'], pub_year: 1815, pur_date: '2020-03-01', read: true },
    { title: 'the gilded age', author: ['Mark Twain', 'Charles Warner'], pub_year: 1873 },
    {
      title: 'Thérèse Raquin',
      author: ['Émile Zola'],
      isbn: '0-14-044944-2',
      pur_date: '2022-01-01',
    },
    { title: 'Beowulf', pub_year: 975, editor: ['Mark Twain'] },
  ];
  return new Collection({
    type: 'book',
    locale: 'en',
    entries: entries.map((values) => ({ values })),
  });
}

const ids = (entries) => entries.map(({ id }) => id);

afterEach(() => vi.useRealTimers());

describe('editing', () => {
  test('a new entry gets the defaults, an unused id and its dates', () => {
    vi.useFakeTimers({ now: new Date(2024, 1, 29) });
    const books = shelf();
    books.addField({ name: 'room', title: 'Room', type: 'text', default: 'Study' });
    books.removeEntries([4]);
    const entry = books.addEntry({ title: 'Kim' });
    expect(entry).toEqual({
      id: 5,
      values: { title: 'Kim', room: 'Study', cdate: '2024-02-29', mdate: '2024-02-29' },
    });
    vi.setSystemTime(new Date(2024, 2, 1));
    expect(books.updateEntry(5, { room: null }).values).toEqual({
      title: 'Kim',
      cdate: '2024-02-29',
      mdate: '2024-03-01',
    });
    expect(entry.values.room).toBe('Study');
  });

  test('an edit that changes nothing is no step', () => {
    const books = shelf();
    const { entries } = books;
    books.updateEntry(1, { title: 'Emma', gift: false });
    books.set({ title: books.title });
    books.setFields(books.fields);
    expect(books.undoLabel).toBeNull();
    expect(books.entries).toBe(entries);
  });

  test.each([
    [(books) => books.addEntries([{ title: 'Kim' }, { titel: 'Kim' }]), /"titel"/],
    [(books) => books.updateEntry(1, { id: 3 }), /values.id is computed/],
    [(books) => books.updateEntry(1, { title: new Date() }), /values.title must be/],
    [(books) => books.removeEntries([1, 99]), /not 99/],
    [(books) => books.removeField('title'), /permanent/],
    [(books) => books.addField({ name: 'my field', title: 'Mine', type: 'text' }), /"my field"/],
    [
      (books) => books.addField({ name: 'x', title: 'X', type: 'dependent', template: '%{x}' }),
      /X/,
    ],
    [
      (books) =>
        books.saveFilter({
          name: 'F',
          match: 'all',
          rules: [{ field: '', operator: 'regexp', pattern: '(' }],
        }),
      /not a regular expression/,
    ],
  ])('a bad call is refused and changes nothing: %#', (call, message) => {
    const books = shelf();
    const before = books.toSnapshot();
    expect(() => call(books)).toThrow(message);
    expect([books.toSnapshot(), books.undoLabel]).toEqual([before, null]);
  });

  test('changing fields converts values and reports what is lost', () => {
    const books = shelf();
    const fields = books.fields.map((field) =>
      field.name === 'pub_year' ? { ...field, type: 'text' } : field,
    );
    expect(books.setFields(fields)).toEqual([]);
    expect(books.entry(1).values.pub_year).toBe('1815');
    expect(books.removeField('author')).toMatchObject([{ isDeleted: true, count: 3 }]);
    expect(books.entry(1).values).not.toHaveProperty('author');
  });

  test('a dependent title is computed', () => {
    const wines = new Collection({ type: 'wine' });
    const entry = wines.addEntry({ vintage: 2015, producer: 'hillside', varietal: 'riesling' });
    expect([wines.value(entry, 'title'), wines.titleOf(entry)]).toEqual([
      '2015 hillside riesling',
      '2015 Hillside Riesling',
    ]);
  });

  test('append brings fields, images, loans and filters along, as one step', async () => {
    const [books, records] = [shelf(), await read(fixture('records.xml'))];
    const before = books.toSnapshot();
    books.images.put({ id: 'dot.png', format: 'png', bytes: picture(1) });
    const [first] = books.append(records);
    expect(first).toMatchObject({ id: 5, values: { title: 'Z nového světa', heard: '2019-04' } });
    expect(books.images.get(first.values.cover).bytes).toEqual(records.images.get('dot.png').bytes);
    expect([books.borrowers[0].loans[0].entryId, books.filters[0].name]).toEqual([5, 'Early']);
    books.undo();
    expect(books.toSnapshot()).toEqual({ ...before, nextId: 7 });
  });

  test('an entry takes its loans with it, and undo brings them back', async () => {
    const records = await read(fixture('records.xml'));
    records.removeEntries([0]);
    expect(records.borrowers).toEqual([]);
    records.undo();
    expect(records.borrowers[0].loans).toHaveLength(1);
  });
});

describe('signals and undo', () => {
  test('a transaction announces its net result once', () => {
    const books = shelf();
    const log = [];
    for (const name of ['entriesAdded', 'entriesChanged', 'entriesRemoved']) {
      books.on(name, ({ entries }) => log.push(`${name} ${ids(entries)}`));
    }
    books.on('changed', ({ cause }) => log.push(cause));
    books.transact('tidy', () => {
      books.removeEntries([books.addEntry().id, 2]);
      books.updateEntry(books.addEntry().id, { title: 'Kim' });
      books.updateEntry(1, { pages: 400 });
    });
    expect(log.splice(0)).toEqual([
      'entriesRemoved 2',
      'entriesAdded 6',
      'entriesChanged 1',
      'edit',
    ]);
    expect([books.undo(), books.redoLabel, ids(books.entries)]).toEqual([
      true,
      'tidy',
      [1, 2, 3, 4],
    ]);
    expect(log).toEqual(['entriesRemoved 6', 'entriesAdded 2', 'entriesChanged 1', 'undo']);
  });

  test('a transaction that throws leaves no trace', () => {
    const books = shelf();
    const listener = vi.fn();
    books.on('changed', listener);
    const failing = () => [
      books.removeEntries([2]),
      books.removeField('author'),
      books.updateEntry(2, {}),
    ];
    expect(() => books.transact('fail', failing)).toThrow(/not 2/);
    expect(books.toSnapshot()).toEqual(shelf().toSnapshot());
    expect(listener).not.toHaveBeenCalled();
  });

  test("a listener's own edit is announced after the one it heard", () => {
    const books = shelf();
    const log = [];
    books.on('entriesAdded', ({ entries }) => books.removeEntries(ids(entries)));
    books.on('changed', ({ added, removed }) => log.push([ids(added), ids(removed)]));
    books.addEntry();
    expect(log).toEqual([
      [[5], []],
      [[], [5]],
    ]);
  });

  const pick = (books, n) => ids(books.entries).filter((_, at) => (n >> (at % 8)) & 1);
  const ACTIONS = [
    (books, n) => books.addEntries([{ title: `${n}` }, { cover: books.images.add(picture(n)) }]),
    (books, n) => books.removeEntries(pick(books, n)),
    (books, n) =>
      books.updateEntries(
        pick(books, n).map((id) => ({ id, values: { cover: books.images.add(picture(n % 3)) } })),
      ),
    (books) =>
      books.field('author')
        ? books.removeField('author')
        : books.addField({ name: 'author', title: 'By', type: 'text' }),
    (books, n) =>
      books.saveFilter({
        name: `${n % 2}`,
        match: 'any',
        rules: [{ field: '', operator: 'equals', pattern: `${n}` }],
      }),
    (books, n) => books.transact('both', () => [ACTIONS[0](books, n), ACTIONS[1](books, n)]),
  ];
  const steps = (actions) =>
    fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(255)), { maxLength: 15 });

  test('undo and redo pass through every state again', () => {
    fc.assert(
      fc.property(steps(ACTIONS), (script) => {
        const books = shelf();
        const state = () => JSON.stringify({ ...books.toSnapshot(), nextId: 0 });
        const states = [state()];
        const stop = books.on('changed', () => states.push(state()));
        for (const [action, n] of script) action(books, n);
        stop();
        const [back, forth] = [[state()], []];
        while (books.undo()) back.unshift(state());
        do forth.push(state());
        while (books.redo());
        expect([back, forth]).toEqual([states, states]);
      }),
    );
  });

  test('a store that follows the changed signal can always restore the collection', () => {
    fc.assert(
      fc.property(
        steps([...ACTIONS, (books) => books.undo(), (books) => books.redo()]),
        (script) => {
          const books = shelf();
          let header = books.snapshotHeader();
          const [entries, images] = [
            new Map(books.entries.map((entry) => [entry.id, entry])),
            new Map(),
          ];
          books.on('changed', (change) => {
            header = books.snapshotHeader();
            for (const { id } of change.removed) entries.delete(id);
            for (const entry of [...change.added, ...change.updated]) entries.set(entry.id, entry);
            for (const image of change.images) images.set(image.id, image);
          });
          for (const [action, n] of script) action(books, n);
          const stored = structuredClone({
            ...header,
            entries: [...entries.values()],
            images: [...images.values()],
          });
          expect(Collection.fromSnapshot(stored).toSnapshot()).toEqual({
            ...books.toSnapshot(),
            nextId: header.nextId,
          });
        },
      ),
    );
  });
});

describe('snapshots and images', () => {
  test('a snapshot of version 1 opens', () => {
    const snapshot = JSON.parse(fixture('snapshot-1.json'));
    const collection = Collection.fromSnapshot(snapshot);
    expect(collection.entries.map((entry) => collection.titleOf(entry))).toEqual(['Kim', 'Emma']);
    expect(collection.addEntry().id).toBe(9);
    expect(() => Collection.fromSnapshot({ ...snapshot, version: 2 })).toThrow(/later release/);
    expect(() => Collection.fromSnapshot({ ...snapshot, entries: [] })).toThrow(/lacks the entry/);
  });

  test('images are stored once, and only local ones have an address', async () => {
    const { images } = new Collection();
    const id = images.add(picture(1));
    expect([id, await images.store(new Blob([picture(1)]))]).toEqual([
      expect.stringMatching(/^\w+\.png$/),
      id,
    ]);
    expect(images.add(picture(2))).not.toBe(id);
    images.put({ id: 'https://example.org/a.png', format: 'png', isLink: true });
    expect([images.url(id), images.url('https://example.org/a.png')]).toEqual([
      expect.stringMatching(/^blob:/),
      null,
    ]);
    images.releaseUrls();
    expect(() => images.add(Buffer.from('text'))).toThrow(/none of the formats/);
  });
});

describe('finding', () => {
  test.each([
    ['therese ZOLA', [3]],
    ['Twain, Mark', [2, 4]],
    ['0140449442', [3]],
    ['true', []],
    [' ', [1, 2, 3, 4]],
  ])('search for "%s"', (text, found) => expect(ids(shelf().search(text))).toEqual(found));

  test.each([
    ['author', 'contains', 'emile', [3]],
    ['author', 'not-contains', 'twain', [1, 3, 4]],
    ['author', 'equals', 'warner, charles', [2]],
    ['', 'equals', 'mark twain', [2, 4]],
    ['read', 'not-equals', 'true', [2, 3, 4]],
    ['title', 'regexp', ', the$', [2]],
    ['title', 'not-regexp', '^[be]', [2, 3]],
    ['pur_date', 'before', '2022-1-1', [1]],
    ['pur_date', 'after', '2020-03-01', [3]],
    ['pub_year', 'greater-than', '1815', [2]],
    ['pub_year', 'less-than', '1000', [4]],
  ])('the rule "%s" %s "%s"', (field, operator, pattern, found) => {
    const filter = { match: 'all', rules: [{ field, operator, pattern }] };
    expect(ids(shelf().search({ filter }))).toEqual(found);
  });

  test('rules combine with each other and with text', () => {
    const rules = ['emma', 'twain', ''].map((pattern) => ({
      field: '',
      operator: 'contains',
      pattern,
    }));
    expect(ids(shelf().search({ filter: { match: 'all', rules } }))).toEqual([]);
    expect(ids(shelf().search({ filter: { match: 'any', rules }, text: '18' }))).toEqual([1, 2]);
  });

  test('groups are formatted and sorted, with the blank one last', () => {
    const dump = (names) =>
      shelf()
        .groupBy(names)
        .map(({ label, entries }) => `${label}: ${ids(entries)}`);
    expect(dump('pub_year')).toEqual(['975: 4', '1815: 1', '1873: 2', 'null: 3']);
    expect(dump(['author', 'editor'])).toEqual([
      'Austen, Jane: 1',
      'Twain, Mark: 2,4',
      'Warner, Charles: 2',
      'Zola, Émile: 3',
    ]);
    expect(shelf().distinctValues('author')).toEqual([
      'Charles Warner',
      'Émile Zola',
      'Jane Austen',
      'Mark Twain',
    ]);
  });
});
