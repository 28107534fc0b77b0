// The manual's code samples: scripts are type-checked, and markup is shown in a browser.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { entries } from '../../scripts/entries.js';
import { collectErrors, run, serve } from './support.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const samples = pages.flatMap((page) =>
  Array.from(
    readFileSync(page, 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm),
    ([, language, code], nth) => ({
      name: `${page.replace(/\W/g, '-')}-${nth + 1}`,
      language,
      code,
    }),
  ),
);

const widgets = "import('coll-widgets')";
const collection = "import('coll-widgets/collection')";

/** What a sample may take from the text around it. */
const GIVEN = {
  list: `${widgets}.ListViewElement`,
  view: `${widgets}.ListViewElement`,
  form: `${widgets}.EntryFormElement`,
  dialog: `${widgets}.FieldsDialogElement`,
  fields: `${widgets}.FieldDefinition[]`,
  books: `${collection}.Collection`,
  open: `${collection}.Collection`,
  header: `${collection}.SnapshotHeader`,
  entries: `${collection}.Entry[]`,
  images: `${collection}.CollectionImage[]`,
  records: 'object[]',
  file: 'File',
  db: 'IDBDatabase',
  askUser: '(question: object) => never',
  ...Object.fromEntries(
    ['Collection', 'previewCsv', 'readCollection'].map((name) => [
      name,
      `typeof ${collection}.${name}`,
    ]),
  ),
  Table: `typeof ${widgets}.Table`,
};

test('the scripts compile against the library', () => {
  const folder = resolve('test-results/manual');
  mkdirSync(folder, { recursive: true });
  const scripts = samples.filter(({ language }) => /^(js|tsx?)$/.test(language));
  const files = scripts.map(({ name, language, code }) => {
    const declares = (word) => new RegExp(`^(const|import) [^=;]*\\b${word}\\b`, 'm').test(code);
    const given = Object.entries(GIVEN).filter(([word]) => !declares(word));
    const file = `${name}.${language}`;
    const typed = ([word, type]) =>
      language === 'js'
        ? `const ${word} = /** @type {${type}} */ (undefined);`
        : `declare const ${word}: ${type};`;
    writeFileSync(join(folder, file), `${given.map(typed).join(' ')} export {};\n${code}`);
    return file;
  });
  const lenient = {
    allowJs: true,
    checkJs: true,
    noImplicitAny: false,
    strictNullChecks: false,
    noImplicitOverride: false,
    noUnusedLocals: false,
    jsx: 'react-jsx',
  };
  const paths = Object.fromEntries(
    entries.map(({ specifier, source }) => [
      specifier,
      [source.replace(/src(\/(\w+\/)?\w+)\.ts$/, 'dist$1.d.ts')],
    ]),
  );
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      extends: resolve('tsconfig.json'),
      compilerOptions: { ...lenient, paths },
      include: files,
    }),
  );
  expect(files.length).toBeGreaterThan(15);
  expect(run(`npx tsc --project ${folder}`)).toBe('');
});

/** Opens markup as a page that stands beside the bundle. */
async function show(page, code) {
  const bundle = `${await serve('dist', { 'access-control-allow-origin': '*' })}/coll-widgets.min.js`;
  const imports = Object.fromEntries(entries.map(({ specifier }) => [specifier, bundle]));
  await page.route('**/page', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<!doctype html><link rel="icon" href="data:,"><script type="importmap">${JSON.stringify({ imports })}</script>${code}`,
    }),
  );
  await page.goto(new URL('page', bundle).href);
}

for (const { name, code } of samples.filter(({ language }) => language === 'html')) {
  test(`${name} shows its widget`, async ({ page }) => {
    const errors = collectErrors(page);
    await show(page, code);
    await expect(
      page
        .locator('[role=gridcell], [role=option], [part~=section], coll-field input')
        .filter({ visible: true })
        .first(),
    ).toBeVisible();
    expect(errors).toEqual([]);
  });
}

test('a view has a width in a flex row, and gives way in a narrow one', async ({ page }) => {
  await show(
    page,
    `<script type="module" src="coll-widgets.min.js"></script>
    <div style="display: flex"><coll-listview></coll-listview></div>`,
  );
  await expect(page.locator('coll-listview')).toHaveJSProperty('clientWidth', 480);
  await page.setViewportSize({ width: 318, height: 600 });
  await expect(page.locator('coll-listview')).toHaveJSProperty('clientWidth', 300);
});

test('every link leads to a file, and to a heading in it', () => {
  const slugsIn = (file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)).flatMap(
      ([link, path, slug]) => {
        const file = path ? join(dirname(page), path) : page;
        return existsSync(file) && (!slug || slugsIn(file).includes(slug))
          ? []
          : `${page}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});
