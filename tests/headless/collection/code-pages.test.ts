import { previewCsv, readCollection } from 'coll-widgets/collection';
import { expect, test } from 'vitest';
import { valuesOf } from './support.js';

const decoded = (bytes, encoding) =>
  new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true });

/** The platform only decodes code pages, so each character's bytes are found by trying them all. */
function encoded(text, encoding) {
  const bytesOf = new Map();
  for (let byte = 0xff; byte >= 0; byte--) bytesOf.set(decoded([byte], encoding), [byte]);
  if ([...text].some((character) => !bytesOf.has(character))) {
    const decoder = new TextDecoder(encoding);
    for (let code = 0x8140; code < 0xfeff; code++) {
      const pair = [code >> 8, code & 0xff];
      const character = decoder.decode(Uint8Array.from(pair));
      if (!bytesOf.has(character)) bytesOf.set(character, pair);
    }
  }
  return Uint8Array.from([...text].flatMap((character) => bytesOf.get(character)));
}

const fileOf = (titles, encoding) => encoded(`title\n${titles.join('\n')}\n`, encoding);

const RUSSIAN = ['Война и мир', 'Мёртвые души', 'Отцы и дети'];
const JAPANESE = ['吾輩は猫である', 'こころ', '雪国'];

test.each([
  ['windows-1251', RUSSIAN],
  ['koi8-r', RUSSIAN],
  ['ibm866', RUSSIAN],
  ['windows-1253', ['Οδύσσεια', 'Βίος και πολιτεία']],
  ['windows-1250', ['Dvořák', 'Karel Čapek', 'Příliš hlučná samota']],
  ['windows-1250', ['Stanisław Lem', 'Ziemia obiecana', 'Chłopi', 'Łódź']],
  ['iso-8859-2', ['Książę', 'Świat', 'Stanisław Wyspiański', 'Miłość']],
  ['shift_jis', JAPANESE],
  ['euc-jp', JAPANESE],
  ['gb18030', ['红楼梦', '三国演义', '我们的中国']],
  ['big5', ['紅樓夢', '三國演義', '我們的時代']],
  ['euc-kr', ['소년이 온다', '채식주의자', '토지']],
  ['windows-1252', ['Søren Kierkegaard', 'García Márquez', 'Molière', 'Ærø', 'Niccolò']],
  ['windows-1252', ['Þórbergur Þórðarson', 'Väinö Linna', 'Tõde ja õigus', 'Põrgupõhja']],
  ['windows-1252', ['Ações', 'L’Été', '¿Qué?', '½ price', '£5', '20 m³', '2ª edição', 'créée']],
  ['windows-1252', ['It’s', 'Müller’s “Größe”', 'Rock – Pop', 'Acme™']],
])('%s is found: %j', async (encoding, titles) => {
  const file = fileOf(titles, encoding);
  const { collection, warnings } = await readCollection(file);
  expect(valuesOf(collection).map(({ title }) => title)).toEqual(titles);
  expect(warnings).toEqual([expect.stringMatching(new RegExp(`read as ${encoding};`, 'i'))]);
  expect((await previewCsv(file)).encoding).toBe(encoding);
});

test('one odd word is too little to go by, and the warning offers the encoding', async () => {
  const { warnings } = await readCollection(fileOf(['Wałęsa'], 'windows-1250'));
  expect(warnings).toEqual([
    'line 2: the file is not UTF-8 and was read as Windows-1252; if "Wa³êsa" should be "Wałęsa", set the encoding option to "windows-1250"',
  ]);
});

test('BibTeX is decoded in the same way', async () => {
  const { collection } = await readCollection(
    encoded('@book{a, title={Тихий Дон}}', 'windows-1251'),
  );
  expect(valuesOf(collection)[0].title).toBe('Тихий Дон');
});
