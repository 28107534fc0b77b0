import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Locale } from '../../../src/core/locale.js';
import { Calendar } from '../../../src/fields/calendar.js';
import { Completion } from '../../../src/fields/completion.js';
import { replacePart } from '../../../src/fields/typed-parts.js';
import { dateText, isInCalendar } from '../../../src/core/dates.js';
import { Field } from '../../../src/fields/headless.js';
import { OptionList } from '../../../src/fields/option-list.js';
import { RowsTable } from '../../../src/fields/rows-table.js';
import { press } from '../support.js';
import { define } from './support.js';

describe('Calendar', () => {
  it('starts its weeks as the language does', () => {
    const firstDay = (tag) => dateText(new Calendar(new Locale(tag), '2024-03').weeks()[0][0]);
    expect([firstDay('en-US'), firstDay('de')]).toEqual(['2024-02-25', '2024-02-26']);
  });

  it('stops at the end of a shorter month', () => {
    const calendar = new Calendar(new Locale('en'), '2024-01-31');
    calendar.keyPressed({ key: 'PageDown' });
    expect(dateText(calendar.cursor)).toBe('2024-02-29');
    calendar.keyPressed({ key: 'PageDown', shiftKey: true });
    expect(dateText(calendar.cursor)).toBe('2025-02-28');
  });

  it('keeps its cursor on a real day that is on show', () => {
    const keys = [
      'ArrowLeft',
      'ArrowRight',
      'ArrowUp',
      'ArrowDown',
      'PageUp',
      'PageDown',
      'Home',
      'End',
    ];
    const input = fc.record({ key: fc.constantFrom(...keys), shiftKey: fc.boolean() });
    fc.assert(
      fc.property(
        fc.constantFrom('0001', '0099-12-31', '9999-12'),
        fc.array(input),
        (start, inputs) => {
          const calendar = new Calendar(new Locale('en'), start);
          for (const key of inputs) calendar.keyPressed(key);
          expect(isInCalendar(calendar.cursor) && calendar.cursor.year < 10_000).toBe(true);
          expect(calendar.weeks().flat()).toContainEqual(calendar.cursor);
        },
      ),
    );
  });
});

describe('completion', () => {
  const known = [['Zola', 'Émile'], 'Hemingway', 'Emerson', undefined, 'Zola'];
  const field = new Field(define('a', 'text', { multiple: true }), 'en', {
    completions: () => known,
  });

  it('offers beginnings first, blind to accents, and nothing that is there already', () => {
    expect(new Completion(field).suggest('em', 2)).toEqual(['Emerson', 'Émile', 'Hemingway']);
    expect(new Completion(field).suggest('Emerson; em', 11)).toEqual(['Émile', 'Hemingway']);
  });

  it('replaces only the value at the caret', () => {
    expect(replacePart(field, 'a;zo; b', 3, 'Zola')).toEqual({ text: 'a; Zola; b', caret: 7 });
  });
});

describe('OptionList', () => {
  it('stops at its ends, and steps through the options of a repeated letter', () => {
    const list = new OptionList();
    list.open(['Red', 'White', 'Rosé']);
    const after = (act) => (act(), list.active);
    expect([after(() => list.move('ArrowUp')), after(() => list.move('PageDown'))]).toEqual([2, 2]);
    expect([after(() => list.type('r')), after(() => list.type('r'))]).toEqual([0, 2]);
  });
});

describe('RowsTable', () => {
  const load = (rows) => {
    const table = new RowsTable();
    table.resize(400, 300);
    table.load(rows, ['', '']);
    return table;
  };

  it('adds a row when the last is entered, which is no part of the value', () => {
    const table = load([['a'], ['b', 'c']]);
    press(table, 'ArrowDown', 'ArrowDown');
    expect([table.numRows(), table.rows()]).toEqual([4, [['a'], ['b', 'c']]]);
  });

  it('moves rows by key, and undoes that', () => {
    const table = load([['a'], ['b']]);
    press(table, 'Alt+ArrowUp', 'Alt+ArrowDown');
    expect(table.rows()).toEqual([['b'], ['a']]);
    press(table, 'Ctrl+z');
    expect(table.rows()).toEqual([['a'], ['b']]);
  });

  it('shows cells beyond its headings rather than dropping them', () => {
    expect(load([['a', 'b', 'c']]).rows()).toEqual([['a', 'b', 'c']]);
  });
});
