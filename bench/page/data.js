import { makeBooks } from '../../examples/shared/books.js';

export { makeBooks };

/** The id comes second, clear of any expander or row number. */
export const KEYS = [
  'title',
  'id',
  'author',
  'year',
  'genre',
  'pages',
  'rating',
  'price',
  'publisher',
  'language',
];
export const isNumeric = (key) => ['id', 'year', 'pages', 'rating', 'price'].includes(key);

const collate = new Intl.Collator('en', { numeric: true }).compare;

export const compareValues = (key) => (isNumeric(key) ? (a, b) => a - b : collate);

export function compareBy(key) {
  const compare = compareValues(key);
  return (a, b) => compare(a[key], b[key]);
}

/** The ids of the first records of a stable sort. */
export function firstIds(records, compare, count) {
  let best = [];
  for (const record of records) {
    if (best.length === count && compare(record, best.at(-1)) >= 0) continue;
    best = [...best, record].sort(compare).slice(0, count);
  }
  return best.map(({ id }) => id);
}

/** 100 branches of 100 branches of 10 leaves, numbered in pre-order. */
export function makeTree() {
  const books = makeBooks(110_100).values();
  const level = ([count, ...below]) =>
    Array.from({ length: count }, () =>
      Object.assign(books.next().value, below.length > 0 && { children: level(below) }),
    );
  return level([100, 100, 10]);
}

/** Sixteen small pictures, which the tiles share. */
export const PICTURES = Array.from({ length: 16 }, (_, nth) => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  Object.assign(canvas.getContext('2d'), { fillStyle: `hsl(${nth * 22} 60% 60%)` }).fillRect(
    0,
    0,
    64,
    64,
  );
  return canvas.toDataURL();
});
