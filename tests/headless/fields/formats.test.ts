import { Collection } from 'coll-widgets/collection';
import { columnsFor, Field } from 'coll-widgets/headless';
import { describe, expect, it } from 'vitest';
import { convertValue } from '../../../src/fields/conversion.js';
import { stepPart } from '../../../src/fields/typed-parts.js';
import { roundTrip, valuesOf, written } from '../collection/support.js';
import { edit, recordTable } from '../table/support.js';

const fields = [
  { name: 'title', title: 'Title', type: 'text' },
  { name: 'seen', title: 'Seen', type: 'datetime', dateFormat: { timeZone: 'Asia/Tokyo' } },
  {
    name: 'price',
    title: 'Price',
    type: 'number',
    numberFormat: { style: 'currency', currency: 'EUR' },
  },
  { name: 'share', title: 'Share', type: 'number', numberFormat: { style: 'percent' }, maximum: 1 },
  {
    name: 'moods',
    title: 'Moods',
    type: 'choice',
    multiple: true,
    choices: ['Calm', 'Dark; odd', 'Gay'],
    default: ['Calm'],
  },
];
const values = {
  title: 'Ran',
  seen: '2024-01-15T08:00:00.25+01:00',
  price: 1234.5,
  share: 0.07,
  moods: ['Dark; odd', 'Calm'],
};
const field = (name, locale = 'en') =>
  new Field(
    fields.find((each) => each.name === name),
    locale,
  );

describe('fields with formats', () => {
  it.each([
    ['seen', '2024-01-15 16:00', '2024-01-15 16:00:00.250'],
    ['price', '1.234,50\u00a0€', '1234,5'],
    ['share', '7\u00a0%', '7%'],
  ])('show %s as %s, and have it typed as %s', (name, shown, typed) => {
    const german = field(name, 'de');
    expect([german.format(values[name]), german.editText(values[name])]).toEqual([shown, typed]);
    expect(german.compare(german.read(typed, values[name]).value, values[name])).toBe(0);
  });

  it('step and limit a percentage in percent', () => {
    expect(stepPart(field('share'), '7%', 0, 1).text).toBe('8%');
    expect(field('share').parse('101')).toEqual({ problem: '101% is above the maximum, 100%' });
  });

  it('keep the day of a timestamp that becomes a date', () => {
    const day = new Field({ name: 'seen', title: 'Seen', type: 'date' });
    expect(convertValue('2024-01-15T08:00', field('seen'), day)).toEqual({
      value: '2024-01-15',
      isLossy: true,
    });
  });

  it('take several choices, each of which must be allowed', () => {
    expect(field('moods').parse('gay; calm')).toEqual({ value: ['Gay', 'Calm'] });
    expect(field('moods').parse('Calm; Loud')).toEqual({
      problem: '“Loud” is not one of the choices',
    });
  });
});

describe('a collection with those', () => {
  const collection = new Collection({ fields });
  collection.addEntry(values);

  it.each(['tc', 'xml'])('survives %s', async (format) => {
    const again = await roundTrip(collection, format);
    expect([again.fields, valuesOf(again)]).toEqual([fields, [values]]);
  });

  it('gives Tellico several choices as text, since it would drop them from a choice', async () => {
    expect(await written(collection, 'xml')).toMatch(/name="moods"[^>]* type="1" flags="1"/);
  });
});

describe('a column of a field type', () => {
  columnsFor([]);

  it.each([
    [{ type: 'date' }, new Date('2024-03-01'), '2025-03-01', new Date('2025-03-01')],
    [{ type: 'date' }, '2024-01-15T08:00:00Z', '2025-01-15', '2025-01-15T08:00:00Z'],
    [{ type: 'datetime' }, new Date(5000), '2024-01-15 08:00Z', new Date('2024-01-15T08:00Z')],
    [{ type: 'number', field: { minimum: 0 } }, 1n, '12345678901234567890', 12345678901234567890n],
    [{ type: 'number', field: { minimum: 0 } }, '1.50', '2.50', '2.50'],
    [{ type: 'number', field: { minimum: 0 } }, '1.50', '-2', '1.50'],
    [{ type: 'checkbox' }, 0, 'Yes', 1],
    [{ type: 'paragraph' }, { name: 'Lee' }, 'Kim', { name: 'Lee' }],
    [{ type: 'text', field: {} }, true, 'Kim', true],
    [{ type: 'choice', field: { choices: ['1', '2'] } }, 1, '2', 2],
    [{ type: 'rating' }, '3', '4', '4'],
    [{ type: 'number', field: { multiple: true } }, ['1.10', 2n], '1.10; 2; 3', ['1.10', 2n, '3']],
  ])('%o keeps the kind of %o when %s is typed', (definition, value, text, expected) => {
    const records = [{ value }];
    edit(recordTable(records, [{ key: 'value', ...definition }]), 0, 0, text);
    expect(records[0].value).toStrictEqual(expected);
  });
});
