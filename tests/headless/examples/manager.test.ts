import { Collection, readCollection, templates } from 'coll-widgets/collection';
import { FieldSet } from 'coll-widgets/headless';
import { describe, expect, test } from 'vitest';
import { CsvPlan } from '../../../examples/manager/model/csv-plan.js';
import { lend, loanOf, takeBack } from '../../../examples/manager/model/loans.js';
import { coverOf, listColumns } from '../../../examples/manager/model/presentation.js';
import { Session } from '../../../examples/manager/model/session.js';
import { sampleCollections } from '../../../examples/manager/samples/index.js';

function bookSession() {
  const collection = new Collection({ type: 'book' });
  collection.addEntries([
    { title: 'Emma', author: ['Jane Austen'] },
    { title: 'The Gilded Age', author: ['Mark Twain', 'Charles Warner'] },
    { title: 'Beowulf' },
  ]);
  return new Session(collection);
}

const titles = (entries) => entries.map(({ values }) => values.title);
const dump = ({ outline }) => outline.map(({ label, entries }) => `${label} ${entries.length}`);

describe('a session', () => {
  test('outlines what the search finds, under filters, borrowers and groups', () => {
    const session = bookSession();
    const { collection } = session;
    const rules = [{ field: 'title', operator: 'contains', pattern: 'm' }];
    collection.saveFilter({ name: 'With m', match: 'all', rules });
    lend(collection, [collection.entries[2]], 'The school');
    expect(dump(session)).toEqual([
      'All entries 3',
      'With m 1',
      'Lent to The school 1',
      'Austen, Jane 1',
      'Twain, Mark 1',
      'Warner, Charles 1',
      '(None) 1',
    ]);
    session.setSearch('emma');
    expect(dump(session)).toEqual([
      'All entries 1',
      'With m 1',
      'Lent to The school 0',
      'Austen, Jane 1',
    ]);
  });

  test('counts as selected only what is shown', () => {
    const session = bookSession();
    session.select(session.shown);
    session.setBranch(session.outline[1].id);
    expect(titles(session.selected)).toEqual(['Emma']);
  });

  test('widens the view to show what an undo has changed', () => {
    const session = bookSession();
    session.collection.updateEntry(3, { title: 'Grendel' });
    session.setBranch(session.outline[1].id);
    session.setSearch('emma');
    session.collection.undo();
    expect([session.search, session.branch.kind, titles(session.selected)]).toEqual([
      '',
      'all',
      ['Beowulf'],
    ]);
  });

  test('stops grouping by a field that is deleted, and resumes on undo', () => {
    const session = bookSession();
    session.collection.removeField('author');
    expect(dump(session)).toEqual(['All entries 3']);
    session.collection.undo();
    expect(session.groupBy).toBe('author');
  });
});

test('an entry is with one borrower at a time, and its check box follows', () => {
  const { collection } = bookSession();
  const state = () => [
    loanOf(collection, collection.entry(1))?.name,
    collection.entry(1).values.loaned,
  ];
  lend(collection, [collection.entry(1)], 'The school');
  lend(collection, [collection.entry(1)], 'The club');
  expect([...state(), collection.borrowers.length]).toEqual(['The club', true, 1]);
  takeBack(collection, [collection.entry(1)]);
  expect(state()).toEqual([undefined, undefined]);
  collection.undo();
  expect(state()).toEqual(['The club', true]);
});

test('sending a CSV column to a field takes that field from any other column', async () => {
  const plan = new CsvPlan(
    new Blob(['Title,Original\nThe Trial,Der Process\n']),
    new Collection({ type: 'book' }),
  );
  await plan.refresh();
  plan.map(1, 'title');
  const { collection, unusedColumns } = await readCollection(plan.file, plan.options);
  expect([titles(collection.entries), unusedColumns]).toEqual([['Der Process'], ['Title']]);
});

test.each(Object.keys(templates).filter((type) => type !== 'custom'))(
  'the list of a %s collection starts with the title and key fields',
  (type) => {
    const shown = listColumns(new Collection({ type })).filter(({ hidden }) => !hidden);
    expect(shown[0].key).toBe('title');
    expect(shown.length).toBeGreaterThan(3);
  },
);

test('any title makes a cover', () => {
  const collection = new Collection({ type: 'book' });
  const entry = collection.addEntry({ title: '<b>\u0001\ud800 &' });
  expect(decodeURIComponent(coverOf(collection, entry))).toContain('&#60;b&#62;   &#38;');
});

test('every value in the samples suits its field, and every entry has a picture', () => {
  for (const collection of sampleCollections()) {
    const { fields } = new FieldSet(collection.fields);
    const problems = collection.entries.flatMap(({ values }) =>
      fields.flatMap((field) => field.validate(values[field.name]) ?? []),
    );
    expect(problems).toEqual([]);
    expect(collection.usedImages()).toHaveLength(collection.entries.length);
  }
});
