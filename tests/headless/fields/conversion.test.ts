import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convertEntries, convertValue } from '../../../src/fields/conversion.js';
import { deriveFieldName } from '../../../src/fields/headless.js';
import { isBlank } from '../../../src/fields/field.js';
import { Field } from '../../../src/fields/headless.js';
import { SAMPLES } from './samples.js';
import { define, entriesOf, fieldOf } from './support.js';

const several = { multiple: true };

describe('converting a value', () => {
  it.each([
    [['text'], ['number'], '1,200', 1200],
    [['text'], ['number', {}, 'de'], '1.500', 1500],
    [['text'], ['number'], '007', '007'],
    [['number'], ['text'], 1.5, '1.5'],
    [['number'], ['date'], 1851, '1851'],
    [['text'], ['date'], '5 May 2020', '2020-05-05'],
    [['text'], ['text', several], 'a; b', ['a', 'b']],
    [['text', several], ['text'], ['a', 'b'], 'a; b'],
    [['text', several], ['table'], ['a', 'b'], [['a'], ['b']]],
    [['table'], ['paragraph'], [['a'], ['b']], 'a\nb'],
    [['text'], ['checkbox'], 'yes', true],
    [['text'], ['choice', { choices: ['New'] }], 'new', 'New'],
  ])('from %j to %j keeps %j', (from, to, old, value) => {
    expect(convertValue(old, fieldOf(...from), fieldOf(...to))).toEqual({ value, isLossy: false });
  });

  it.each([
    [['text'], ['number'], 'many', null],
    [['number', several], ['number'], [1, 2], null],
    [['text', several], ['number', several], ['1', 'x'], [1]],
    [['rating'], ['rating', { maximum: 3 }], 5, null],
    [['table', { columns: ['', ''] }], ['table'], [['a', 'b']], [['a']]],
    [['text'], ['dependent'], 'a', null],
  ])('from %j to %j reports the loss of %j', (from, to, old, value) => {
    expect(convertValue(old, fieldOf(...from), fieldOf(...to))).toEqual({ value, isLossy: true });
  });

  it('between any two types gives a valid value or admits a loss', () => {
    for (const from of SAMPLES) {
      for (const to of SAMPLES) {
        const target = new Field(to.field);
        const { value, isLossy } = convertValue(from.high, new Field(from.field), target);
        expect(target.validate(value)).toBeNull();
        expect(isLossy || !isBlank(value), `${from.type} to ${to.type}`).toBe(true);
      }
    }
  });
});

describe('converting entries', () => {
  it('counts the losses of each field, and changes nothing itself', () => {
    const entries = entriesOf({ pages: '12', note: 'a' }, { pages: 'many' }, {});
    const copy = structuredClone(entries);
    const before = [define('pages'), define('note'), define('unused')];
    const { updates, losses } = convertEntries(before, [define('pages', 'number')], entries);
    expect(losses).toEqual([
      { field: before[0], isDeleted: false, count: 1 },
      { field: before[1], isDeleted: true, count: 1 },
    ]);
    expect(updates).toEqual([
      { entry: entries[0], values: { pages: 12, note: null } },
      { entry: entries[1], values: { pages: null } },
    ]);
    expect(entries).toEqual(copy);
  });

  it('stores what a dependent field showed when it becomes an ordinary one', () => {
    const before = [define('label', 'dependent', { template: 'No. %{id}' })];
    const { updates } = convertEntries(before, [define('label')], entriesOf({}));
    expect(updates[0].values).toEqual({ label: 'No. 1' });
  });
});

describe('a derived name', () => {
  it.each([
    ['Date Eaten', [], 'date-eaten'],
    ['ISBN#', [], 'isbn'],
    ['Director’s Café', [], 'directors-cafe'],
    ['2nd owner', [], 'field-2nd-owner'],
    ['著者', [], '著者'],
    ['???', [], 'field'],
    ['ID', [], 'id-2'],
    ['Title', ['title', 'title-2'], 'title-3'],
    ['Authors', ['author'], 'authors-2'],
  ])('of "%s" beside %j is %s', (title, taken, name) => {
    expect(deriveFieldName(title, taken)).toBe(name);
  });

  it('is always new, and starts with a letter', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (title) => {
        const name = deriveFieldName(title);
        expect(name).toMatch(/^\p{L}[\p{L}\p{M}\p{Nd}-]*$/u);
        expect(deriveFieldName(title, [name])).not.toBe(name);
      }),
    );
  });
});
