import { XmlInputSource } from 'coll-widgets/collection';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { utf16, windows1252 } from './support.js';

const { EndOfData, EndOfDocument } = XmlInputSource;
const declared = (encoding, body) => `<?xml version="1.0" encoding="${encoding}"?><a>${body}</a>`;

function drain(source) {
  let text = '';
  for (let next; (next = source.next()) !== EndOfDocument;) if (next !== EndOfData) text += next;
  return text;
}

const documents = [
  ['UTF-8 by default', '<a>é😀</a>', Buffer.from],
  [
    'a UTF-8 mark over the declaration',
    declared('ISO-8859-1', 'é'),
    (text) => Buffer.from(`\ufeff${text}`),
  ],
  ['UTF-16LE', declared('UTF-16', 'é😀'), utf16],
  ['UTF-16BE', '<a>é😀</a>', (text) => utf16(text).swap16()],
  ['UTF-16 with no mark', declared('UTF-16', 'é'), (text) => utf16(text, '')],
  ['a declared code page', declared('windows-1252', 'é €'), windows1252],
  ['UTF-8 that claims to be UTF-16', declared('UTF-16', 'é'), Buffer.from],
];

test.each(documents)('reads %s, however it is cut into chunks', (_, text, encode) => {
  const bytes = encode(text);
  expect(new XmlInputSource(bytes).data()).toBe(text);
  fc.assert(
    fc.property(fc.array(fc.nat(bytes.length)), (cuts) => {
      const edges = [0, ...cuts.sort((a, b) => a - b), bytes.length];
      const chunks = edges.slice(1).map((end, at) => bytes.subarray(edges[at], end));
      expect(drain(new XmlInputSource(chunks))).toBe(text);
    }),
  );
});

test('next() marks the end of each chunk and of the document, and reset() goes back', () => {
  const source = new XmlInputSource([Buffer.from('<ab>'), Buffer.from('😀')]);
  expect([source.next(), source.next()]).toEqual(['<', 'a']);
  source.reset();
  expect(Array.from({ length: 9 }, () => source.next())).toEqual([
    ...'<ab>',
    EndOfData,
    '😀',
    EndOfData,
    EndOfDocument,
    EndOfDocument,
  ]);
});

test('fetchData() and setData() replace the data', () => {
  const source = new XmlInputSource([Buffer.from('<ab>'), Buffer.from('</ab>')]);
  source.fetchData();
  expect(source.data()).toBe('</ab>');
  source.fetchData();
  expect(source.data()).toBeNull();
  source.setData('<text/>');
  expect(source.data()).toBe('<text/>');
  source.setData(utf16('<é/>'));
  expect(source.data()).toBe('<é/>');
  expect(new XmlInputSource().data()).toBeNull();
});

test('a subclass can decode for itself', () => {
  class Shouting extends XmlInputSource {
    beginnings = [];
    fromRawData(data, beginning) {
      this.beginnings.push(beginning);
      return super.fromRawData(data, beginning).toUpperCase();
    }
  }
  const source = new Shouting([Buffer.from('<ab>'), Buffer.from('c')]);
  expect([drain(source), source.beginnings]).toEqual(['<AB>C', [true, false]]);
});

test('names the line of bad bytes, a cut character and an unknown encoding', () => {
  expect(() => new XmlInputSource(windows1252('<a>\n\né</a>')).data()).toThrow(
    /line 3: .*not valid UTF-8/,
  );
  expect(() => drain(new XmlInputSource(Buffer.from('<ab>é').subarray(0, 5)))).toThrow(/cut short/);
  expect(() => new XmlInputSource(Buffer.from(declared('klingon', ''))).data()).toThrow(
    /"klingon"/,
  );
});
