import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EntryDraft } from '../../../src/fields/entry-draft.js';
import { FieldDraft } from '../../../src/fields/field-draft.js';
import { FieldsDraft } from '../../../src/fields/fields-draft.js';
import { FieldSet } from '../../../src/fields/headless.js';
import { define, entriesOf, fieldOf } from './support.js';

describe('FieldDraft', () => {
  it('keeps unreadable text, and shows its problem only once the typing is over', () => {
    const draft = new FieldDraft(fieldOf('date'), '2020');
    draft.setText('20');
    expect([draft.value, draft.problemKind, draft.shownProblem]).toEqual(['20', 'badInput', null]);
    draft.finish();
    draft.setText('2');
    expect(draft.shownProblem).toMatch('“2” is not a date');
    draft.setText('2021-1');
    expect([draft.shownProblem, draft.text]).toEqual([null, '2021-1']);
    draft.finish();
    expect(draft.text).toBe('2021-01');
  });

  it('restores its state, bad text included, and takes plain text from autofill', () => {
    const restored = (state) => {
      const draft = new FieldDraft(fieldOf('number', {}, 'de'));
      draft.restore(state);
      return draft;
    };
    const [good, bad] = [restored('1,5'), restored('1.5')];
    expect(restored(good.state).value).toBe(1.5);
    expect(restored(bad.state).problem).toBe('“1.5” is not a number');
  });

  it('carries a number into another language', () => {
    const draft = new FieldDraft(fieldOf('number'));
    draft.setText('1.234');
    const german = draft.rebased(fieldOf('number', {}, 'de'));
    expect([german.value, german.text]).toEqual([1.234, '1,234']);
  });
});

describe('EntryDraft', () => {
  const fields = [
    define('title', 'text', { required: true }),
    define('year', 'number', { default: 2000 }),
    define('label', 'dependent', { template: '%{title} %{year}' }),
  ];
  const open = (entries, definitions = fields) => {
    const draft = new EntryDraft();
    draft.setFields(new FieldSet(definitions, 'en'));
    draft.setEntries(entries);
    return draft;
  };
  const namesOf = (list) => list.map(({ name }) => name);

  it('lays out tabs and lines', () => {
    const draft = open(
      [],
      [
        define('notes', 'paragraph', { category: 'General' }),
        define('series', 'text', { group: 's' }),
        define('price', 'number', { category: 'Personal' }),
        define('secret', 'text', { hidden: true, category: 'Hidden' }),
        define('volume', 'number', { group: 's' }),
        define('title', 'text', { position: 1 }),
      ],
    );
    expect(
      draft.sections().map(({ title, lines }) => `${title}: ${lines.map(namesOf).join(' / ')}`),
    ).toEqual(['General: title / series,volume', 'Notes: notes', 'Personal: price']);
  });

  it('starts a new entry from the defaults, clean, and asks for what is required', () => {
    const draft = open([]);
    expect([draft.isDirty, draft.changes()]).toEqual([false, { year: 2000 }]);
    expect(namesOf(draft.check())).toEqual(['title']);
  });

  it('lets a bad stored value stand until it is touched', () => {
    const draft = open(entriesOf({ title: 'a', year: 'S2' }));
    expect(draft.check()).toEqual([]);
    draft.draft('year').setText('S3');
    expect(namesOf(draft.check())).toEqual(['year']);
  });

  it('keeps edits for the same entries and fields, and drops them for other entries', () => {
    const draft = open(entriesOf({ title: 'a' }));
    draft.draft('title').setText('b');
    draft.setEntries(entriesOf({ title: 'a', year: 5 }));
    draft.setFields(new FieldSet([...fields, define('more')]));
    expect([draft.changes(), draft.draft('label').value]).toEqual([{ title: 'b' }, 'b 5']);
    draft.setEntries([{ id: 2, values: { title: 'c' } }]);
    expect(draft.isDirty).toBe(false);
  });

  it('is clean again once the entry agrees with it', () => {
    const draft = open(entriesOf({ title: 'a' }));
    draft.draft('title').setText('b');
    draft.setEntries(entriesOf({ title: 'b' }));
    expect(draft.isDirty).toBe(false);
  });

  it('writes to several entries exactly the fields that were edited', () => {
    const value = fc.constantFrom('a', 'b', undefined);
    const names = ['x', 'y', '__proto__'];
    const stored = fc
      .tuple(value, value, value)
      .map((list) => new Map(names.map((name, at) => [name, list[at]]).filter(([, text]) => text)));
    const edit = fc.tuple(fc.constantFrom(...names), fc.constantFrom('a', 'c', '', 'revert'));
    fc.assert(
      fc.property(
        fc.array(stored, { minLength: 1, maxLength: 3 }),
        fc.array(edit),
        (maps, edits) => {
          const entries = entriesOf(...maps.map((map) => Object.fromEntries(map)));
          const draft = open(
            entries,
            names.map((name) => define(name)),
          );
          const wanted = new Map(edits);
          for (const [name, text] of edits) {
            if (text === 'revert') draft.revert(name);
            else draft.draft(name).setText(text);
          }
          draft.write();
          for (const [name, text] of wanted) {
            if (text !== 'revert') for (const map of maps) map[text ? 'set' : 'delete'](name, text);
          }
          expect(entries.map(({ values }) => new Map(Object.entries(values)))).toEqual(maps);
          expect(draft.isDirty).toBe(false);
        },
      ),
    );
  });
});

describe('FieldsDraft', () => {
  const fields = [
    define('title', 'text', { formatting: 'title', properties: { bibtex: 'title' }, own: 1 }),
    define('shelf', 'text', { category: 'Personal', multiple: false, maxLength: 9 }),
    define('label', 'dependent', { template: '%{Shelf:1/u} %{Title}' }),
  ];
  const set = (draft, item, settings) => {
    for (const [key, value] of Object.entries(settings)) {
      item.setting(key).setValue(value);
      draft.update(item);
    }
  };
  const problemOf = (draft) => {
    const found = draft.check();
    return found && found.item.setting(found.key).problem;
  };

  it('hands back untouched fields as they were, even after showing them', () => {
    const draft = new FieldsDraft(fields);
    for (const item of draft.items) draft.update(item);
    expect(draft.isChanged).toBe(false);
    draft.fields().forEach((field, index) => expect(field).toBe(fields[index]));
  });

  it('changes only the setting that was edited, and never the name', () => {
    const draft = new FieldsDraft(fields);
    set(draft, draft.items[0], { title: 'Name' });
    expect(draft.fields()[0]).toEqual({ ...fields[0], title: 'Name' });
  });

  it('keeps templates working when a title that they use changes', () => {
    const draft = new FieldsDraft(fields);
    set(draft, draft.items[1], { title: 'Place' });
    expect(draft.fields()[2].template).toBe('%{shelf:1/u} %{Title}');
  });

  it('names a new field after its title, but not after a deleted field', () => {
    const draft = new FieldsDraft(fields);
    const item = draft.add(draft.items[1]);
    draft.delete(draft.items[1]);
    set(draft, item, { title: 'Shelf', type: 'Rating', maximum: 10 });
    expect(draft.fields()[1]).toEqual({
      name: 'shelf-2',
      title: 'Shelf',
      type: 'rating',
      category: 'Personal',
      maximum: 10,
    });
  });

  it('offers the values in use as choices, and forgets nothing on a change of mind', () => {
    const draft = new FieldsDraft(
      fields,
      entriesOf({ shelf: 'B' }, { shelf: 'A' }, { shelf: 'B' }),
    );
    set(draft, draft.items[1], { type: 'Choice' });
    expect(draft.fields()[1]).toEqual(
      define('shelf', 'choice', { category: 'Personal', choices: ['A', 'B'] }),
    );
    set(draft, draft.items[1], { type: 'Text' });
    expect(draft.fields()).toEqual(fields);
  });

  it('builds a number format from its style, currency and decimals', () => {
    const draft = new FieldsDraft([define('title'), define('price', 'number')]);
    const formatAfter = (settings) => (
      set(draft, draft.items[1], settings),
      draft.fields()[1].numberFormat
    );
    expect(formatAfter({ numberFormat: 'Currency' })).toEqual({
      style: 'currency',
      currency: 'USD',
    });
    const decimals = { minimumFractionDigits: 0, maximumFractionDigits: 0 };
    expect(formatAfter({ currency: 'EUR', decimals: 0 })).toEqual({
      style: 'currency',
      currency: 'EUR',
      ...decimals,
    });
    expect(formatAfter({ numberFormat: 'Percent' })).toEqual({ style: 'percent', ...decimals });
    expect(formatAfter({ numberFormat: null })).toBeUndefined();
  });

  it('never deletes the title, a permanent field or the last one', () => {
    const draft = new FieldsDraft([...fields, define('key', 'text', { permanent: true })]);
    expect([...draft.items].map((item) => draft.delete(item))).toEqual([false, true, true, false]);
    const lone = new FieldsDraft([define('a')]);
    expect(lone.delete(lone.items[0])).toBe(false);
  });

  it('renumbers positions when fields that have them are moved', () => {
    const draft = new FieldsDraft([define('a'), define('b', 'text', { position: 5 })]);
    draft.move(draft.items[0], 9);
    expect(draft.fields().map(({ name, position }) => name + position)).toEqual(['a1', 'b2']);
  });

  it.each([
    [{ title: ' ' }, 'This field is required'],
    [{ title: 'Title' }, 'Another field is called “Title”'],
    [{ type: 'Number', minimum: 5, maximum: 1 }, 'The maximum is below the minimum'],
    [{ type: 'Rating', maximum: 11 }, '11 is above the maximum, 10'],
    [{ type: 'Choice' }, 'This field is required'],
    [{ type: 'Choice', choices: 'A', default: 'B' }, '“B” is not one of the choices'],
    [{ type: 'Table', columns: [...'abcdefghijk'].join('\n') }, 'A table has at most 10 columns'],
    [
      { type: 'Dependent', template: '%{label}' },
      'The template refers to itself: Shelf → Label → Shelf',
    ],
    [
      {
        properties: [
          ['a', '1'],
          ['a', '2'],
        ],
      },
      '“a” is given twice',
    ],
    [{ properties: [['', '1']] }, 'The value “1” has no property name'],
  ])('objects to %j', (settings, problem) => {
    const draft = new FieldsDraft(fields);
    set(draft, draft.items[1], settings);
    expect(problemOf(draft)).toBe(problem);
  });

  it('takes any number of fields', () => {
    const draft = new FieldsDraft([define('title')]);
    for (let count = 0; count < 300; count++) draft.add();
    expect(problemOf(draft)).toBeNull();
    expect(new Set(draft.fields().map(({ name }) => name)).size).toBe(301);
  });
});
