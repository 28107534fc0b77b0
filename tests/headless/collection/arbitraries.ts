import { Collection } from 'coll-widgets/collection';
import fc from 'fast-check';

const AWKWARD = [...'ab1 ,;:|\\"\'=+-@<>&#%{}~$_^é😀\n\t', '::', ']]>', '&amp;', ' and ', '--'];

export const awkwardText = fc
  .string({ unit: fc.constantFrom(...AWKWARD), minLength: 1, maxLength: 8 })
  .map((text) => text.trim() || 'x');

const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const number = fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1000);
const field = (name, type, settings) => ({ name, title: name.toUpperCase(), type, ...settings });

const FIELDS = [
  [field('title', 'text', { required: true, maxLength: 80 }), awkwardText],
  [field('tag', 'text', { multiple: true }), some(awkwardText)],
  [field('constructor', 'paragraph'), awkwardText],
  [field('größe', 'number', { multiple: true, minimum: -1000 }), some(number)],
  [
    field('price', 'number', { default: 5 }),
    fc.oneof(number, fc.constantFrom('1.50', 'S2', '007')),
  ],
  [field('owned', 'checkbox'), fc.constant(true)],
  [field('seen', 'date'), fc.constantFrom('1999', '0975-06', '2024-02-29', '-05-03', 'spring')],
  [field('stars', 'rating', { maximum: 10 }), fc.integer({ min: 1, max: 10 })],
  [field('kind', 'choice', { choices: ['a', 'b;c'] }), fc.constantFrom('a', 'b;c')],
  [field('part', 'table', { columns: ['A', '', 'C'] }), some(some(awkwardText))],
  [field('link', 'url', { relative: true, properties: { unknown: 'kept' } }), awkwardText],
];

/** A field of nearly every type, and values full of every format's special characters. */
export const awkwardCollection = fc
  .array(
    fc.record(Object.fromEntries(FIELDS.map(([{ name }, value]) => [name, value])), {
      requiredKeys: ['title'],
    }),
    { maxLength: 4 },
  )
  .map(
    (list) =>
      new Collection({
        fields: FIELDS.map(([definition]) => definition),
        entries: list.map((values) => ({ values })),
      }),
  );

// prettier-ignore
const LATEX = [
  'tide', 'DNA', 'McCoy', '7', ' ', ' ', ', ', '; ', ' and ', '-', '--', '---', '~', "''", '``', '{"}',
  'é', 'e\u0301', '<b>', '#', '%', '&', '_', '@x', '=', ')', 'jan', 'press', '\\&', '\\%', '{\\_}',
  '\\$', '\\,', '\\ x', '\\\\x', "\\'e", '{\\"o}', '\\~{}', '\\~{\\^e}', '\\ss{}', '\\LaTeX\\ x',
  '\\emph{a}', '\\textit{a}', '{\\em a}', '{\\textless}', '\\{a\\}', '$x^2$', '3$\\times$3',
  '\\(\\pi\\)', '\\url{a~b}', '{}',
];

const { latex } = fc.letrec((tie) => ({
  latex: fc
    .array(
      fc.oneof(
        { maxDepth: 2 },
        { weight: 6, arbitrary: fc.constantFrom(...LATEX) },
        { weight: 1, arbitrary: tie('latex').map((inner) => `{${inner}}`) },
      ),
      { minLength: 1, maxLength: 5 },
    )
    .map((parts) => parts.join('').replace(/ +/g, ' ')),
}));

/** A value as an export spells it, so that one can be looked for in the other. */
const expression = (macros) => {
  const text = latex
    .map((each) => each.trim())
    .filter((each) => !/^\d*$/.test(each))
    .map((each) => `{${each}}`);
  const macro = fc.constantFrom(...macros);
  return fc.oneof(
    { weight: 5, arbitrary: text },
    macro,
    fc.tuple(text, macro, text).map((parts) => parts.join(' # ')),
  );
};

// prettier-ignore
const BIBTEX_FIELDS = [
  'title', 'author', 'journal', 'pages', 'year', 'month', 'keywords', 'abstract', 'url', 'doi', 'file',
  'key', 'related', 'translator', 'school',
];

/** `lines` are the file's macros and fields. */
export const latexLibrary = fc
  .record({
    press: expression(['feb']),
    entries: fc.array(
      fc.dictionary(fc.constantFrom(...BIBTEX_FIELDS), expression(['press', 'jan']), {
        minKeys: 1,
      }),
      { minLength: 1, maxLength: 3 },
    ),
  })
  .map(({ press, entries }) => {
    const macro = `@string{press = ${press}}`;
    const fields = entries.map((entry) =>
      Object.entries(entry).map(([name, value]) => `  ${name} = ${value},`),
    );
    const blocks = fields.map((lines, at) => `@misc{k(${at}),\n${lines.join('\n')}\n}`);
    return { text: [macro, ...blocks].join('\n'), lines: [macro, ...fields.flat()] };
  });
