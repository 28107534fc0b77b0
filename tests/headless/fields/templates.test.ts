import { describe, expect, it } from 'vitest';
import { FieldSet } from '../../../src/fields/headless.js';
import { define } from './support.js';

const dependent = (name, template, more) => define(name, 'dependent', { template, ...more });
const fields = [
  define('year', 'number', { title: 'Issue: Year' }),
  define('author', 'text', { multiple: true, formatting: 'name' }),
  define('track', 'table', { columns: ['', ''] }),
  define('constructor'),
];
const entry = {
  id: 7,
  values: { year: 1873, author: ['mark twain', 'C. Warner'], track: [['Air', '3:05'], ['Gigue']] },
};
const chain = (length, template) =>
  Array.from({ length }, (_, at) => dependent(`d${at}`, at ? template(`%{d${at - 1}}`) : 'ab'));

describe('a dependent field', () => {
  it.each([
    ['%{year} %{Issue: Year}', '1873 1873'],
    ['%{id}/%{@id}', '7/7'],
    ['%{author}', 'mark twain; C. Warner'],
    ['%{author:0}|%{author:2}|%{author:-1}', 'mark twain; C. Warner|C. Warner|C. Warner'],
    ['%{author:3}|%{author:-9}', '|mark twain'],
    ['%{author:1/u} %{author:/l}', 'MARK TWAIN mark twain; c. warner'],
    ['%{track:2}', 'Gigue'],
    ['100% %{nothing} %{year/u} %{', '100% %{nothing} %{year/u} %{'],
    ['  %{constructor}   %{year} ', '1873'],
  ])('computes %s', (template, value) => {
    expect(new FieldSet([...fields, dependent('x', template)]).value(entry, 'x')).toBe(value);
  });

  it('formats each part by its own field and then the whole', () => {
    const set = new FieldSet([
      ...fields,
      dependent('x', 'the %{author:1}', { formatting: 'title' }),
    ]);
    expect(set.format(entry, 'x')).toBe('Twain, Mark, The');
  });

  it('does not read a value as a template', () => {
    const set = new FieldSet([define('a'), dependent('x', '%{a}')]);
    expect(set.value({ values: { a: '%{x}' } }, 'x')).toBe('%{x}');
  });

  it('can be a number, and be referred to in turn', () => {
    const set = new FieldSet([
      dependent('id', '%{@id}', { resultType: 'number' }),
      dependent('x', 'No. %{id}'),
    ]);
    expect([set.value(entry, 'id'), set.value(entry, 'x')]).toEqual([7, 'No. 7']);
  });

  it('names a circle, and leaves the other fields working', () => {
    const set = new FieldSet([
      ...fields,
      dependent('a', '%{B}'),
      dependent('b', '%{a}'),
      dependent('c', '%{b}'),
    ]);
    expect(() => set.value(entry, 'a')).toThrow('The template refers to itself: A → B → A');
    expect(set.templateProblem('c')).toMatch('refers to itself');
    expect(set.value(entry, 'year')).toBe(1873);
  });

  it('is cut off when templates multiply each other', () => {
    const set = new FieldSet(chain(50, (inner) => inner + inner));
    expect(set.value(entry, 'd49')).toHaveLength(10_000);
  });

  it('refuses a chain that is too deep, in whatever order it is asked', () => {
    const set = new FieldSet(chain(20_000, (inner) => inner));
    expect(set.templateProblem('d19999')).toMatch('more than 50 deep');
    expect(set.templateProblem('d49')).toBeNull();
    expect(set.templateProblem('d50')).toMatch('more than 50 deep');
  });
});
