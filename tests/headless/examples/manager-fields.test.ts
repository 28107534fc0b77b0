import { Collection } from 'coll-widgets/collection';
import { describe, expect, test } from 'vitest';
import { gathered, rearranged } from '../../../examples/manager/model/column-order.js';
import { canDelete, describeDeletion } from '../../../examples/manager/model/field-deletion.js';

const columns = (keys: string) => [...keys].map((key) => ({ key, hidden: false }));
const keysOf = (list) => list.map(({ key }) => key).join('');

describe('the order of columns', () => {
  test.each([
    ['a new column follows its neighbour', 'abc', 'cab', 'abxc', 'cabx'],
    ['a deleted column leaves the rest', 'abc', 'cab', 'bc', 'cb'],
    ['a column comes back to its place', 'bc', 'cab', 'abc', 'cab'],
    ['reordered fields win', 'abc', 'cab', 'bac', 'bac'],
  ])('%s', (_, before, remembered, defined, expected) => {
    expect(keysOf(rearranged(columns(defined), [...before], columns(remembered)))).toBe(expected);
  });

  test('new columns gather at the heading, unless that has been deleted too', () => {
    expect(keysOf(gathered(columns('xabyc'), [...'axy'], []))).toBe('axybc');
    expect(keysOf(gathered(columns('bxcy'), [...'axy'], []))).toBe('bxyc');
  });
});

describe('deleting a field', () => {
  test('is not offered for a permanent field', () => {
    const collection = new Collection({ type: 'bibliography' });
    const kept = collection.fields.filter((field) => !canDelete(collection, field));
    expect(kept.map(({ name }) => name)).toEqual(['title', 'entry-type', 'bibtex-key']);
  });

  test('counts the values, and names what uses the field', () => {
    const collection = new Collection({ type: 'book' });
    collection.addEntries([{ title: 'Emma', author: ['Jane Austen'] }, { title: 'Beowulf' }]);
    collection.addField({ name: 'by', title: 'By', type: 'dependent', template: '%{Author:1}' });
    const rules = [{ field: 'author', operator: 'contains', pattern: 'Austen' }] as const;
    collection.saveFilter({ name: 'Austen', match: 'all', rules });
    expect(describeDeletion(collection, collection.field('author'))).toBe(
      '1 entry will lose its value in it. The field “By” is computed from it. ' +
        'The filter “Austen” depends on it. You can undo this.',
    );
    expect(describeDeletion(collection, collection.field('by'))).toContain('only its template');
  });
});
