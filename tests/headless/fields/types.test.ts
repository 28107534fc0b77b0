import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import { Field, FieldSet } from '../../../src/fields/headless.js';
import { setFieldStrings, setFormattingRules } from '../../../src/fields/headless.js';
import { relativeTo, safeImage, safeLink } from '../../../src/fields/links.js';
import { ratingForKey, stepNumber } from '../../../src/fields/types/number.js';
import { define, fieldOf } from './support.js';

const sorted = (field, values) => values.sort((a, b) => field.compare(a, b));

afterEach(() => {
  setFormattingRules({});
  setFieldStrings({});
});

describe('text', () => {
  it.each([
    ['title', 'the lord of the rings', 'Lord of the Rings, The'],
    ['title', 'a tale,of two', 'A Tale, of Two'],
    ['title', 'spider-man: far from home', 'Spider-Man: Far from Home'],
    ['title', '20,000 leagues', '20,000 Leagues'],
    ['title', 'theory of the eBook', 'Theory of the EBook'],
    ['title', 'the', 'The'],
    ['name', 'J.R.R. Tolkien', 'Tolkien, J. R. R.'],
    ['name', 'jan van der berg', 'van der Berg, Jan'],
    ['name', 'tom swift, jr.', 'Swift, Jr., Tom'],
    ['name', 'Swift, Tom Jr.', 'Swift, Tom Jr.'],
    ['name', 'Swift,Tom', 'Swift, Tom'],
    ['name', 'homer', 'Homer'],
    ['name', 'Van Morrison', 'Van Morrison'],
    ['capitalized', 'the house of émile', 'The House of Émile'],
    ['date', '2020-5', '2020-05-01'],
    ['date', 'last spring', 'last spring'],
    ['none', 'the end', 'the end'],
  ])('formats as a %s: %s', (formatting, stored, shown) => {
    const field = fieldOf('text', { formatting });
    expect(field.format(stored)).toBe(shown);
    expect(field.parse(stored)).toEqual({ value: stored });
  });

  it('follows other word lists and switches', () => {
    const title = fieldOf('text', { formatting: 'title' });
    setFormattingRules({ articles: ['le', "l'"] });
    expect(title.format("l'étranger")).toBe("Étranger, L'");
    setFormattingRules({ capitalize: false, reorder: false });
    expect(title.format('the end')).toBe('the end');
  });

  it('sorts titles without their article, and names by surname', () => {
    const titles = ['Walden', 'The Odyssey', 'emma'];
    expect(sorted(fieldOf('text', { formatting: 'title' }), titles)).toEqual([
      'emma',
      'The Odyssey',
      'Walden',
    ]);
    const names = ['Anne Zed', 'Zoe Abel'];
    expect(sorted(fieldOf('text', { formatting: 'name' }), names)).toEqual([
      'Zoe Abel',
      'Anne Zed',
    ]);
  });

  it('splits, formats and groups several values one by one', () => {
    const field = fieldOf('text', { multiple: true, formatting: 'name' });
    const { value } = field.parse(' Mark Twain ;; mark twain;C. Warner; ');
    expect(value).toEqual(['Mark Twain', 'mark twain', 'C. Warner']);
    expect(field.groups(value)).toEqual(['Twain, Mark', 'Warner, C.']);
    expect(fieldOf('text').parse('a; b')).toEqual({ value: 'a; b' });
  });

  it('counts characters rather than code units against a limit', () => {
    const field = fieldOf('text', { maxLength: 2 });
    expect(field.validate('📚📚')).toBeNull();
    expect(field.validate('abc')).toBe('Use at most 2 characters; this has 3');
  });
});

describe('the field named isbn', () => {
  const isbn = new Field(define('isbn'));

  it.each([
    ['014027076', '0-14-027076-0'],
    ['978014023666', '978-0-14-023666-8'],
    ['ISBN 080442957x', '0-8044-2957-X'],
    ['979 10 91146 13 5', '979-10-91146-13-5'],
  ])('completes and hyphenates %s', (typed, value) => {
    expect(isbn.parse(typed)).toEqual({ value });
  });

  it('takes a wrong check digit as typed, with a warning that names the right one', () => {
    expect(isbn.parse('0140270769')).toEqual({ value: '0140270769' });
    expect(isbn.warning('0140270769')).toMatch(/should be 0/);
    expect(isbn.warning('9780140236661')).toMatch(/should be 8/);
    expect(isbn.warning('9780140236668')).toBeNull();
  });

  it.each(['12345', '9780140236', '97801402366681', 'unknown'])('refuses %s', (typed) => {
    expect(isbn.parse(typed).problem).toMatch(/10 or 13 digits/);
  });

  it('compares the two forms as equal', () => {
    expect(isbn.compare('0-14-023666-X', '9780140236668')).toBe(0);
  });

  it('keeps every digit that it is given', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^(97[89])?\d{9}$/), (digits) => {
        expect(isbn.parse(digits).value.replaceAll('-', '').slice(0, -1)).toBe(digits);
      }),
    );
  });
});

describe('number', () => {
  it('is read in the language of the user, and never guessed', () => {
    expect(fieldOf('number', {}, 'en').parse('1,234')).toEqual({ value: 1234 });
    expect(fieldOf('number', {}, 'de').parse('1,234')).toEqual({ value: 1.234 });
    expect(fieldOf('number', {}, 'de').parse('1.5')).toEqual({ problem: '“1.5” is not a number' });
  });

  it('names the limit that a value breaks', () => {
    const field = fieldOf('number', { minimum: 1, maximum: 9, integer: true });
    expect(['0', '10', '1.5', '9'].map((text) => field.parse(text).problem)).toEqual([
      '0 is below the minimum, 1',
      '10 is above the maximum, 9',
      '1.5 is not a whole number',
      undefined,
    ]);
  });

  it('refuses digits that it would round away', () => {
    expect(fieldOf('number').parse('9007199254740993').problem).toMatch(/too many digits/);
    expect(fieldOf('number').parse('0.30000000000000004')).toEqual({ value: 0.1 + 0.2 });
  });

  it('keeps the spelling of a file, and still sorts it as a number', () => {
    const field = fieldOf('number', {}, 'de');
    const values = ['12', 'S2', '1.50', '007'].map((text) => field.fromText(text));
    expect(values).toEqual([12, 'S2', '1.50', '007']);
    expect(sorted(field, values)).toEqual(['1.50', '007', 12, 'S2']);
    expect(field.editText('1.50')).toBe('1,50');
  });

  it('sorts several values one by one', () => {
    const values = [[2, 10], [10], [2, 9], [2]];
    expect(sorted(fieldOf('number', { multiple: true }), values)).toEqual([
      [2],
      [2, 9],
      [2, 10],
      [10],
    ]);
  });

  it('steps within its limits and without rounding noise', () => {
    expect(stepNumber(1.1, -1, {})).toBe(0.1);
    expect(stepNumber(null, 1, { minimum: 1900 })).toBe(1900);
    expect(stepNumber(8, 10, { maximum: 9.5, integer: true })).toBe(9);
    expect(stepNumber(1.5, 1, { integer: true })).toBe(2);
  });
});

describe('date', () => {
  it.each([
    ['en', '2024', '2024'],
    ['en', '2024-3', '2024-03'],
    ['de', '2024/3/1', '2024-03-01'],
    ['en-US', '3/1/2024', '2024-03-01'],
    ['en-GB', '3/1/2024', '2024-01-03'],
    ['de', '1. März 2024', '2024-03-01'],
    ['en', 'Sep 1851', '1851-09'],
    ['ja', '2024年3月1日', '2024-03-01'],
    ['en', '0079-08-24', '0079-08-24'],
    ['en', '2000-02-29', '2000-02-29'],
  ])('reads under %s: %s', (locale, text, value) => {
    expect(fieldOf('date', {}, locale).parse(text)).toEqual({ value });
  });

  it.each([
    '1/2/03',
    '1900-02-29',
    '2024-13',
    '2024-00',
    '2024--3',
    'Ju 2024',
    '20240301',
    'c. 1900',
    '1900?',
    '<1900',
  ])('refuses %s by name', (text) => expect(fieldOf('date').parse(text).problem).toContain(text));

  it('tidies the dates of a file and keeps those with gaps', () => {
    const field = fieldOf('date');
    expect(['2020--', '2020-1-2', '-05-03', 'soon'].map((text) => field.fromText(text))).toEqual([
      '2020',
      '2020-01-02',
      '-05-03',
      'soon',
    ]);
  });

  it('shows the day that a Date object was meant to be', () => {
    const dates = [new Date('2024-03-01'), new Date(2024, 2, 1, 23, 30)];
    expect(dates.map((date) => fieldOf('date').format(date))).toEqual(['2024-03-01', '2024-03-01']);
  });
});

describe('the other types', () => {
  it('matches a choice whatever its case, unless that is ambiguous', () => {
    const field = fieldOf('choice', { choices: ['Rosé', 'US', 'us'] });
    expect(['rose', 'us', 'Us'].map((text) => field.parse(text).value)).toEqual([
      'Rosé',
      'us',
      undefined,
    ]);
  });

  it('groups an absent checkbox with the unticked', () => {
    expect([true, false, undefined].flatMap((value) => fieldOf('checkbox').groups(value))).toEqual([
      'Yes',
      'No',
      'No',
    ]);
  });

  it('keeps empty table rows except at the end, and formats only the first column', () => {
    const field = fieldOf('table', { columns: ['', ''], formatting: 'name' });
    const rows = field.fromText('\u2028tom swift::the hero\u2028::\u2028');
    expect(rows).toEqual([[], ['tom swift', 'the hero']]);
    expect(field.format(rows)).toBe('Swift, Tom · the hero');
    expect(field.groups(rows)).toEqual(['Swift, Tom']);
  });

  it('keeps a rating within its range under any key', () => {
    const after = (key, value) => ratingForKey(key, value, { minimum: 2, maximum: 4 });
    expect([after('ArrowUp', null), after('ArrowDown', 2), after('9', 2), after('a', 2)]).toEqual([
      2,
      null,
      4,
      undefined,
    ]);
    expect(fieldOf('rating').parse('★★★☆☆')).toEqual({ value: 3 });
  });
});

describe('addresses', () => {
  const base = 'https://example.org/shelf/books.tc';

  it.each(['javascript:alert(1)', ' JaVa\tScript:alert(1)', 'data:text/html,x', 'vbscript:x', ''])(
    'never makes a link or a picture of "%s"',
    (address) => expect([safeLink(address, base), safeImage(address, base)]).toEqual([null, null]),
  );

  it('resolves against the base, and back', () => {
    expect(safeLink('scans/a.pdf', base)).toBe('https://example.org/shelf/scans/a.pdf');
    expect(safeLink('www.example.org', base)).toBe('https://www.example.org/');
    expect(relativeTo('https://example.org/shelf/scans/a.pdf', base)).toBe('scans/a.pdf');
    expect(relativeTo('https://example.org/a.pdf', base)).toBe('https://example.org/a.pdf');
  });
});

describe('definitions', () => {
  it('are refused with the place of the fault', () => {
    expect(() => new FieldSet([define('a'), define('a')])).toThrow('fields[1].name is a duplicate');
    expect(() => fieldOf('choice', { choices: 'a;b' })).toThrow('field.choices must be an array');
    expect(() => fieldOf('table', { columns: Array(11).fill('') })).toThrow('from 0 to 10');
  });

  it('give their problems in the language that is set', () => {
    setFieldStrings({ required: 'Pflichtfeld' });
    expect(fieldOf('text', { required: true }).validate('')).toBe('Pflichtfeld');
  });
});
