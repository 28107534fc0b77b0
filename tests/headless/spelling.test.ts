import { afterEach, expect, test, vi } from 'vitest';
import { Collection } from '../../src/collection/index.js';
import { Header, IconView, ListBox, ListView, ScrollView, Table } from '../../src/headless.js';
import { setFieldStrings, setStrings } from '../../src/headless.js';
import { strings } from '../../src/core/strings.js';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
const warnings = () => warn.mock.calls.map(([message]) => message);
const ignore = () => {};

afterEach(() => {
  warn.mockClear();
  setStrings({});
  setFieldStrings({});
});

test.each([
  [ListView, 'selectionChange', 'selectionChanged'],
  [ListView, 'coll-detail-toggled', 'detailToggled'],
  [IconView, 'move', 'moved'],
  [ListBox, 'doubleclicked', 'doubleClicked'],
  [Table, 'valuChanged', 'valueChanged'],
  [Header, 'sizeChanged', 'sizeChange'],
  [ScrollView, 'scroll', 'contentsMoving'],
  [Collection, 'entryAdded', 'entriesAdded'],
])('a misspelt signal is named once, with the nearest (%#)', (Class, wrong, right) => {
  const subject = new Class();
  subject.on(right, ignore);
  expect(warnings()).toEqual([]);
  subject.on(wrong, ignore);
  subject.on(wrong, ignore)();
  expect(warnings()).toEqual([
    `coll-widgets: There is no signal "${wrong}". The nearest is "${right}".`,
  ]);
});

test.each(['valueChanged', 'toString', '', undefined])('a list has no signal %j', (name) => {
  new ListView().on(name, ignore);
  expect(warnings()).toEqual([expect.stringContaining(`no signal "${name}"`)]);
});

test('an unknown key among strings is named, and the others apply', () => {
  setStrings({ emtpy: 'Leer', retry: 'Nochmal', nextPage: 'Weiter' });
  setFieldStrings({ requierd: 'Pflichtfeld', yes: 'Ja' });
  expect(warnings()).toEqual([
    'coll-widgets: There is no string "emtpy". The nearest is "empty".',
    'coll-widgets: There is no field string "requierd". The nearest is "required".',
  ]);
  expect([strings.retry, strings.nextPage]).toEqual(['Nochmal', 'Weiter']);
});
