import { describe, expect, it } from 'vitest';
import { columnType } from '../../../src/model/types/lookup.js';
import { RowModel } from '../../../src/model/row-model.js';
import { columnsFor, Field, registerFieldType } from '../../../src/fields/headless.js';
import { ListView, ListViewItemIterator } from '../../../src/listview/headless.js';
import { define, entriesOf } from './support.js';

const plainTypes = { text: columnType('text'), number: columnType('number') };

function listOf(columns, items) {
  const view = new ListView();
  view.resize(600, 400);
  view.setColumns(columns);
  view.setItems(items);
  return view;
}

const textsOf = (view, column = 0) =>
  Array.from(new ListViewItemIterator(view), (item) => item.text(column));

describe('field types as columns', () => {
  it('leave plain text and number columns with the very functions they had', () => {
    columnsFor([]);
    for (const [type, plain] of Object.entries(plainTypes)) {
      const column = new RowModel().columns.create({ key: 'isbn', type });
      expect(column.type).toEqual({ ...plain, forColumn: expect.any(Function) });
    }
  });

  it('format, sort and compute', () => {
    const fields = [
      define('title', 'text', { formatting: 'title' }),
      define('label', 'dependent', { template: '#%{id}' }),
    ];
    const entries = entriesOf({ title: 'walden' }, { title: 'the odyssey' });
    const view = listOf(
      columnsFor(fields, (entry) => entry),
      entries,
    );
    view.setSorting(0);
    expect(textsOf(view)).toEqual(['Odyssey, The', 'Walden']);
    expect(textsOf(view, 1)).toEqual(['#2', '#1']);
  });

  it('group under each value, and numbers in their own order', () => {
    const fields = [define('name'), define('at', 'number', { multiple: true })];
    const view = listOf(columnsFor(fields), [
      { name: 'a', at: [-1, 10] },
      { name: 'b', at: [-2] },
    ]);
    view.setGroupBy('at');
    expect(textsOf(view)).toEqual(['-2', 'b', '-1', 'a', '10', 'a']);
  });

  it('show a circular template as its error', () => {
    const view = listOf(columnsFor([define('a', 'dependent', { template: '%{a}' })]), [{}]);
    expect(textsOf(view)).toEqual(['The template refers to itself: A → A']);
  });

  it('include those of the application', () => {
    registerFieldType('minutes', {
      parse: (text) => (/^\d+$/.test(text) ? { value: +text } : { problem: 'Minutes, please' }),
      format: (value) => `${value} min`,
      sortKey: (value) => value,
    });
    expect(new Field(define('a', 'minutes')).parse('x')).toEqual({ problem: 'Minutes, please' });
    expect(textsOf(listOf([{ key: 'a', type: 'minutes' }], [{ a: 90 }]))).toEqual(['90 min']);
  });

  it('can be imported with their elements where there is no DOM', async () => {
    const { FieldElement } = await import('../../../src/fields/index.js');
    expect(Object.assign(new FieldElement(), { type: 'number', value: '12' }).value).toBe(12);
  });
});
