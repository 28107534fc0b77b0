import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { engine } from '../../../src/dataview/model-view.js';
import { selectionToCopy } from '../../../src/table/clipboard/copy.js';
import { paste } from '../../../src/table/clipboard/paste.js';
import { toHtmlTable } from '../../../src/table/clipboard/write-html.js';
import { fill } from '../../../src/table/fill.js';
import { range } from '../support.js';
import { column, recordTable, select } from '../table/support.js';
import { by, idle, numbered, recordsOf, texts, viewNamed, views } from './views.js';

const ownZone = process.env.TZ;
const inZone = (zone) => (process.env.TZ = zone);
const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;

afterEach(() => {
  if (ownZone) inZone(ownZone);
  else delete process.env.TZ;
  vi.restoreAllMocks();
});

const REFUSED = Symbol('refused');
const USD = { style: 'currency', currency: 'USD' };
const PERCENT = { style: 'percent', maximumFractionDigits: 1 };
const [number, date, datetime, checkbox] = ['number', 'date', 'datetime', 'checkbox'].map(
  (type) => ({ type }),
);

describe.each(views)('a $name', ({ viewOf, edit, textAt, shown, rowCount }) => {
  const viewOfValues = (values, definition, locale = 'en') => {
    const records = values.map((text, id) => ({ id, text }));
    const view = viewOf(records, [{ key: 'text', editable: true, ...definition }]);
    view.setLocale(locale);
    return { view, records };
  };

  // The first value is edited. The others are what else the column holds.
  it.each([
    [{}, [new Date('2024-03-01')], '2025-04-02', new Date('2025-04-02')],
    [{}, [new Date('2024-03-01')], 'soon', REFUSED],
    [{}, [null, new Date('2024-03-01')], '2025-04-02', new Date('2025-04-02')],
    [{}, [false], 'TRUE', true],
    [{}, [false], 'perhaps', REFUSED],
    [{}, [{ id: 7, name: 'Lee' }], 'Kim', REFUSED],
    [{}, [[1, 2]], '3; 4', [3, 4]],
    [{}, [['a;b', 'c']], 'a;b; c; d', ['a;b', 'c', 'd']],
    [number, [{ amount: 5 }], '7', REFUSED],
    [date, [{ seconds: 5 }], '2024-03-01', REFUSED],
    [{ numberFormat: PERCENT }, [0.5], '$5', REFUSED],
    [{}, [12], 'twelve', REFUSED],
    [{}, [12, '7b'], '12a', '12a'],
    [{}, [12, '7b'], '007', '007'],
    [{}, ['12'], '13', '13'],
    [{}, [5n], '12345678901234567890', 12345678901234567890n],
    [number, [1], '1234567890123456789', REFUSED],
    [number, [1], '1e-400', REFUSED],
    [number, [1n], '1.5', REFUSED],
    [number, [null, 1n], '1e21', 10n ** 21n],
    [number, ['19.90'], '1,234.50', '1234.50'],
    [number, [undefined, '19.90'], '0.123456789012345678901', '0.123456789012345678901'],
    [number, ['n/a', 'n/a', 2], '3', 3],
    [number, [1], '$1,234.50', 1234.5],
    [number, [1], '9.50 €', 9.5],
    [number, [1], '(42)', -42],
    [number, [1], '-US$ 12', -12],
    [number, [1], '12 CHF', 12],
    [number, [1], '7%', 0.07],
    [number, [1], '12 PCS', REFUSED],
    [number, [1], '1.2K', REFUSED],
    [number, [1], '--5', REFUSED],
    [number, [1], '2024-03', REFUSED],
    [{ numberFormat: PERCENT }, [0.5], '25', 0.25],
    [{ numberFormat: PERCENT }, [0.5], '5.7%', 0.057],
    [{ numberFormat: { style: 'unit', unit: 'kilogram' } }, [1], '2.5 kg', 2.5],
    [checkbox, [0], 'yes', 1],
    [checkbox, [null, 'N'], 'true', 'Y'],
    [checkbox, [null], 'x', true],
    [date, ['2024-01-15T08:00:00Z'], '2025-01-15', '2025-01-15T08:00:00Z'],
    [date, ['2024-01-15 08:00:00.123456+00'], '2025-01-15', '2025-01-15 08:00:00.123456+00'],
    [date, ['2024-06-01'], 'Mar 5, 2024', '2024-03-05'],
    [date, ['2024-06-01'], '2024-03-05 00:00', '2024-03-05'],
    [date, ['2024-06-01'], '2024-03-05 14:30', REFUSED],
    [date, ['2024-06-01'], '2023-02-29', REFUSED],
    [date, [new Date('2024-06-01')], '2024', REFUSED],
    [date, [null, Date.UTC(2024, 0, 1)], '2025-01-01', Date.UTC(2025, 0, 1)],
    [date, [1851], '1852', 1852],
    [date, [null], '1851', '1851'],
    [datetime, ['2024-01-15T08:00'], '1/16/2024 2:30 PM', '2024-01-16T14:30'],
    [datetime, ['2024-01-15T08:00:00+02:00'], '2024-01-15 12:00Z', '2024-01-15T14:00:00+02:00'],
    [datetime, [null], '2024-01-15T12:00Z', '2024-01-15T12:00:00.000Z'],
    [datetime, [new Date(5000)], '2024-01-15 25:00', REFUSED],
  ])('with %o over %o takes %s as %o', (definition, values, text, expected) => {
    const { view, records } = viewOfValues(values, definition);
    edit(view, 0, text);
    expect(records[0].text).toStrictEqual(expected === REFUSED ? values[0] : expected);
  });

  it.each([
    [number, 1.1 * 3, 'en', '3.3'],
    [number, 6.022e23, 'de', '6,022e+23'],
    [number, '1.500', 'de', '1,500'],
    [{ numberFormat: USD }, '12345678901234567890.1', 'en', '$12,345,678,901,234,567,890.10'],
    [{ numberFormat: PERCENT }, 0.256, 'de', '25,6\u00a0%'],
    [{ dateFormat: { dateStyle: 'long' } }, '2024-03-01', 'de', '1. März 2024'],
    [{ ...datetime, dateFormat: { timeZone: 'Asia/Kolkata' } }, 1e12, 'en', '2001-09-09 07:16'],
    [date, 'unknown', 'en', 'unknown'],
  ])('with %o shows %o under %s as %s', (definition, value, locale, expected) => {
    expect(textAt(viewOfValues([value], definition, locale).view, 0)).toBe(expected);
  });

  it('refuses an exponent after grouped digits', () => {
    const { view, records } = viewOfValues([1], number, 'de');
    edit(view, 0, '6.022e23');
    expect(records[0].text).toBe(1);
  });

  it.each(['America/Los_Angeles', 'Pacific/Auckland'])('never moves a date alone in %s', (zone) => {
    inZone(zone);
    const kinds = (day) => [
      `2024-03-0${day}`,
      new Date(`2024-03-0${day}`),
      new Date(2024, 2, day),
      `2024-03-0${day}T00:00:00.000Z`,
    ];
    const { view, records } = viewOfValues(kinds(1), date);
    expect(shown(view)).toBe(Array(4).fill('2024-03-01').join(' '));
    for (const row of range(4)) edit(view, row, '2024-03-02');
    expect(records.map(({ text }) => text)).toEqual(kinds(2));
    const formatted = viewOfValues(kinds(1), { dateFormat: { day: 'numeric' } });
    expect(shown(formatted.view)).toBe('1 1 1 1');
  });

  it('refuses a time that the clocks skip', () => {
    inZone('Europe/Berlin');
    const { view, records } = viewOfValues([new Date(5000)], datetime);
    edit(view, 0, '2024-03-31 02:30');
    expect(+records[0].text).toBe(5000);
  });

  it.each([
    [number, [2n ** 53n, 2n ** 53n + 1n, '9007199254740993.5', 2n ** 53n + 2n]],
    [{}, [-(2n ** 70n) - 1n, -(2n ** 70n), 3, 2n ** 70n, 2n ** 70n + 1n]],
    [date, ['1851', '2024-01-15T08:00:00Z', new Date('2024-03-01'), '2024-06-01', 'unknown']],
  ])('with %o sorts %o by value', (definition, values) => {
    for (const copies of [1, 700]) {
      const given = range(copies).flatMap(() => values.toReversed());
      const { view, records } = viewOfValues(given, definition);
      view.setSortKeys(by('text'));
      const expected = viewOfValues(values, definition).view;
      expect(range(values.length).map((nth) => textAt(view, nth * copies))).toEqual(
        range(values.length).map((nth) => textAt(expected, nth)),
      );
      expect(rowCount(view)).toBe(records.length);
    }
  });

  it('reads and writes a path, unless the record has that very key', () => {
    const records = [{ a: { b: 'x', c: 1 } }, { 'a.b': 'y' }, { a: null }];
    const view = viewOf(records, [{ key: 'a.b', editable: true }]);
    expect(shown(view)).toBe('x y ');
    for (const row of range(3)) edit(view, row, 'z');
    expect(records).toEqual([{ a: { b: 'z', c: 1 } }, { 'a.b': 'z' }, { a: { b: 'z' } }]);
  });

  it.each(['__proto__.polluted', 'constructor.prototype.polluted'])(
    'keeps %s in the record',
    (key) => {
      const view = viewOf([{ id: 1 }], [{ key, editable: true }]);
      edit(view, 0, 'yes');
      expect([shown(view), {}.polluted]).toEqual(['yes', undefined]);
    },
  );

  it('writes a computed column through setValue, and otherwise says what is missing', () => {
    const warned = warnings();
    const definition = { value: ({ text }) => text.name };
    const refusing = viewOfValues([{ name: 'Lee' }], definition);
    edit(refusing.view, 0, 'Kim');
    expect(refusing.records[0].text).toEqual({ name: 'Lee' });
    expect(warned).toEqual([[expect.stringMatching(/`setValue` or the view's `save`/)]]);

    const setValue = ({ text }, name) => (text.name = name);
    const { view, records } = viewOfValues([{ name: 'Lee' }], { ...definition, setValue });
    edit(view, 0, 'Kim');
    expect(records[0].text).toEqual({ name: 'Kim' });
  });

  it('writes a computed column to its key, if that is where it reads', () => {
    const { view, records } = viewOfValues(['a', null], {
      value: ({ text }) => text?.toUpperCase() ?? '-',
    });
    view.setUndoable?.(true);
    for (const row of range(2)) edit(view, row, 'b');
    expect(texts(records)).toBe('b b');
    while (view.undo());
    expect(records.map(({ text }) => text)).toEqual(['a', null]);
  });

  it('does not write another kind to the key of a computed column', () => {
    warnings();
    const { view, records } = viewOfValues(['5'], { value: ({ text }) => Number(text) });
    edit(view, 0, '7');
    expect(records[0].text).toBe('5');
  });

  it('undoes only a cell that still holds what the edit wrote', () => {
    const view = viewOf(recordsOf('a b'));
    view.setUndoable?.(true);
    edit(view, 0, 'x');
    view.setItems([{ id: 'a', text: 'newer' }]);
    view.undo();
    expect(shown(view)).toBe('newer');
  });

  it('names a format that Intl does not take', () => {
    expect(() => viewOfValues([], { numberFormat: { style: 'currency' } })).toThrow(
      /^columns\[0\]\.numberFormat: Currency code/,
    );
  });

  describe.each([5, 5000])('over %i records that are spliced in place', (count) => {
    it.each([
      ['nothing', () => {}],
      ['a frame', (view) => (view.update(), view.flush())],
      ['the same items', (view, data) => view.refreshItems(data) || view.setItems(data)],
    ])('keeps the selection after %s', (_, follow) => {
      const data = numbered(count);
      const view = viewOf(data);
      view.setSelectedRecords([count - 2]);
      data.splice(0, 1);
      follow(view, data);
      expect(texts(view.selectedRecords())).toBe(`r${count - 2}`);
    });

    it('edits the record that a row shows', () => {
      const data = numbered(count);
      const view = viewOf(data);
      data.splice(0, 1);
      const before = textAt(view, 3);
      edit(view, 3, 'edited');
      expect(`r${data.find(({ text }) => text === 'edited').id}`).toBe(before);
    });
  });

  it('takes an array that makes up its records for one that has not changed', () => {
    const get = (target, key) => (/^\d+$/.test(String(key)) ? { text: `r${key}` } : target[key]);
    const view = viewOf(new Proxy(new Array(1000), { get }));
    const { root } = view[engine].tree;
    view.update();
    view.flush();
    expect([view[engine].tree.root === root, textAt(view, 999)]).toEqual([true, 'r999']);
  });

  it('removes the twin that it was given, far down a long list', () => {
    warnings();
    const records = [...numbered(9000), { id: 0, text: 'twin' }];
    const view = viewOf(records);
    view.removeRecords([records[9000]]);
    expect([textAt(view, 0), rowCount(view)]).toEqual(['r0', 9000]);
  });

  it('keeps apart records that share an id, and warns once', () => {
    const warned = warnings();
    const records = [...numbered(300), { id: 0, text: 'twin' }];
    const view = viewOf(records);
    view.setUndoable?.(true);
    edit(view, 300, 'r0');
    view.setSelectedRecords([records[300]]);
    view.setItems(records.toReversed());
    expect(view.selectedRecords()[0]).toBe(records[300]);
    view.undo();
    expect([records[0].text, records[300].text]).toEqual(['r0', 'twin']);
    view.removeRecords([records[0]]);
    expect(view.updateRecords([{ id: 0, text: 'alone' }])).toBe(1);
    expect([textAt(view, 0), rowCount(view)]).toEqual(['alone', 300]);
    expect(warned).toEqual([[expect.stringContaining('several records have the id 0')]]);
  });
});

describe('columns', () => {
  it('are inferred with their types', () => {
    const table = recordTable([
      { a: '10.5', b: 5n, c: true, d: new Date('2024-03-01'), e: '2024-03-01T08:00Z', f: '01234' },
      { a: '-3', b: 1, c: null, d: '2024-03-02', e: '', f: '1.5' },
    ]);
    expect(table.columnDefinitions().map(({ type }) => type)).toEqual([
      'number',
      'number',
      'checkbox',
      'date',
      'datetime',
      undefined,
    ]);
  });

  it('warn once of a type that is unknown', () => {
    const warned = warnings();
    for (const { viewOf } of views) viewOf([], [{ key: 'text', type: 'numbr' }]);
    expect(warned).toEqual([[expect.stringContaining('"numbr" is unknown')]]);
  });

  it.each([
    [{ numberFormat: PERCENT }, [0.1, 0.2], [0.3, 0.4]],
    [number, [1n, 2n], [3n, 4n]],
    [number, ['1.5', '2'], ['2.5', '3']],
    [datetime, ['2024-01-01T08:00', '2024-01-01T08:30'], ['2024-01-01T09:00', '2024-01-01T09:30']],
    [datetime, ['2024-01-30T08:00', '2024-01-31T08:00'], ['2024-02-01T08:00', '2024-02-02T08:00']],
  ])('with %o continue %o', (definition, given, expected) => {
    const records = [...given, null, null].map((value) => ({ value }));
    const table = recordTable(records, [{ key: 'value', ...definition }]);
    const rows = (end) => ({ row: { start: 0, end }, col: { start: 0, end: 1 } });
    fill(table[engine], rows(2), rows(4), true);
    expect(records.slice(2).map(({ value }) => value)).toEqual(expected);
  });
});

describe('a long copy', () => {
  it('takes the rows that a list showed at its start', async () => {
    const view = viewNamed('ListView').viewOf(numbered(200_000));
    view.selectAll();
    const copying = view.copyText();
    view.setFilter('r7');
    view.rowCount();
    view.removeRecords([199_999]);
    const lines = (await copying).split('\n');
    expect([lines.length, lines.at(-1)]).toEqual([200_000, 'r199999\t199999']);
    await idle(view);
  });
});

describe('values of every kind, in every locale and zone', () => {
  const instants = fc
    .date({
      min: new Date('1800-01-01'),
      max: new Date('2200-01-01'),
      noInvalidDate: true,
    })
    // One at midnight UTC is a date alone, which leaves a timestamp's time as it is.
    .filter((instant) => +instant % 86_400_000 !== 0);
  const iso = instants.map((each) => each.toISOString());
  const autumn = fc
    .integer({ min: 1, max: 7200 })
    .map((seconds) => new Date(Date.UTC(2024, 9, 27, 0, 0, seconds)));
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const decimals = fc.stringMatching(/^-?[1-9]\d{0,24}(\.\d{1,12})?$/);
  const words = fc.stringMatching(/^[a-z]{1,5}$/);
  const awkward = fc
    .string({ unit: fc.constantFrom(...'a1 \t\n"\'=(<&é'), minLength: 1 })
    .filter((text) => text.trim());
  const kinds = fc.constantFrom(
    ...[number, {}, { numberFormat: USD }, { numberFormat: PERCENT }].flatMap((definition) => [
      [definition, doubles],
      [definition, fc.bigInt()],
    ]),
    [number, decimals],
    [{ numberFormat: USD }, decimals],
    ...[date, datetime, { ...datetime, dateFormat: { timeZone: 'Asia/Kathmandu' } }].flatMap(
      (definition) =>
        [
          instants,
          autumn,
          iso,
          instants.map(Number).filter((value) => Math.abs(value) > 9999),
          iso.map((text) => text.slice(0, 16)),
          iso.map((text) => `${text.slice(0, 23)}456+05:30`),
          iso.map((text) => text.slice(0, 10)),
        ].map((values) => [definition, values]),
    ),
    [{}, instants],
    [{}, fc.boolean()],
    [checkbox, fc.constantFrom(0, 1)],
    [checkbox, fc.constantFrom('Y', 'N')],
    [{}, awkward],
    [{}, decimals],
    [{}, fc.array(words, { minLength: 1 })],
    [{}, fc.array(fc.integer(), { minLength: 1 })],
  );
  const cases = fc.record({
    locale: fc.constantFrom('en', 'de', 'de-CH', 'de-AT', 'fr', 'sv', 'en-IN', 'ar-EG', 'fa', 'ja'),
    zone: fc.constantFrom('UTC', 'America/Los_Angeles', 'Pacific/Auckland', 'Europe/Berlin'),
    sample: kinds.chain(([definition, values]) =>
      fc.tuple(fc.constant(definition), values, values),
    ),
  });
  const holds = (check) =>
    fc.assert(
      fc.property(cases, ({ locale, zone, sample: [definition, first, second] }) => {
        inZone(zone);
        const records = [
          { id: 1, in: { value: first } },
          { id: 2, in: { value: second } },
          { id: 3 },
        ];
        const columns = [{ key: 'in.value', editable: true, ...definition }];
        const table = recordTable(records, columns);
        table.setLocale(locale);
        check({ table, records, columns, locale, before: structuredClone(records) });
      }),
      { numRuns: Number(process.env.RUNS ?? 600) },
    );

  function copyAndPaste(table, from, to, withHtml) {
    select(table, from, 0, from, 0);
    const text = table.copyText();
    const html = withHtml ? toHtmlTable([...selectionToCopy(table[engine]).cells()]) : '';
    select(table, to, 0, to, 0);
    expect(paste(table[engine], 'at-once', text, html).refused).toEqual([]);
  }

  it('stay as they are when an editor is opened and committed', () =>
    holds(({ table, records, columns, locale, before }) => {
      table.editCell(0, 0);
      table.endEdit(0, 0, true, false);
      const { viewOf } = viewNamed('ListView');
      const list = viewOf(records, columns);
      list.setLocale(locale);
      list.itemAtRow(0).startRename(0);
      expect([list.isRenaming(), list.commitRename()]).toEqual([true, true]);
      expect(records).toStrictEqual(before);
    }));

  it('stay as they are when they are pasted over themselves', () =>
    holds(({ table, records, before }) => {
      for (const withHtml of [false, true]) copyAndPaste(table, 0, 0, withHtml);
      expect(records).toStrictEqual(before);
    }));

  it('arrive equal in another cell, blank or not, and are as before after an undo', () =>
    holds(({ table, records, before }) => {
      for (const row of [1, 2]) copyAndPaste(table, 0, row, true);
      expect(records.map((record) => record.in)).toStrictEqual(Array(3).fill(before[0].in));
      while (table.undo());
      expect(records).toStrictEqual(before);
    }));

  it('read the same in another cell when they are pasted as text alone', () =>
    holds(({ table, records, columns, before }) => {
      copyAndPaste(table, 0, 1, false);
      // A day that is typed over a timestamp keeps that one's time.
      if (columns[0].type === 'date' || before[0].in.value instanceof Date)
        expect(column(table, 0)[1]).toBe(column(table, 0)[0]);
      else expect(records[1].in).toStrictEqual(before[0].in);
    }));
});
