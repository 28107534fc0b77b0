import { expect, test } from 'vitest';
import { catalogOf, sizeText, treeOf } from '../../../examples/catalog/files.js';

function fileAt(path, size) {
  const options = { type: 'text/plain', lastModified: Date.UTC(2024, 2, 1, 9) };
  const file = new File(['x'.repeat(size)], path.split('/').at(-1), options);
  return Object.assign(file, { webkitRelativePath: path });
}

const dump = ({ name, size, children }) =>
  `${name} ${size}${children ? ` [${children.map(dump).join(', ')}]` : ''}`;

test('folders come first, names are in natural order, and sizes add up', () => {
  const files = [fileAt('Top/a10', 1), fileAt('Top/z/y/deep', 4), fileAt('Top/a9', 2)];
  expect(dump(treeOf(files))).toBe('Top 7 [z 4 [y 4 [deep 4]], a9 2, a10 1]');
});

test('a file becomes an entry of the file catalog template', () => {
  expect(catalogOf([fileAt('Top/a/b/#1.txt', 1200)]).entries[0].values).toEqual({
    title: '#1.txt',
    url: 'Top/a/b/%231.txt',
    volume: 'Top',
    folder: 'a/b',
    mimetype: 'text/plain',
    size: '1.2 kB',
    modified: '2024-03-01T09:00:00Z',
  });
});

test('sizes are given in the largest unit that fits', () => {
  expect([0, 999, 1000, 2_500_000].map(sizeText)).toEqual(['0 B', '999 B', '1 kB', '2.5 MB']);
});
