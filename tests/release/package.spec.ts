import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { build } from 'vite';
import { entries } from '../../scripts/entries.js';
import { npmInstall } from '../../scripts/npm-install.js';
import { collectErrors, run, serve } from './support.js';

const bin = (name) => resolve('node_modules/.bin', name);
const inNode = (code, folder) => run(`node --input-type=module -e "${code}"`, folder).trim();

let folder, tarball, site;

test.beforeAll(async () => {
  test.setTimeout(600_000);
  folder = mkdtempSync(join(tmpdir(), 'coll-widgets-'));
  cpSync('tests/release/apps', folder, { recursive: true });
  tarball = join(
    folder,
    run(`npm pack --silent --pack-destination ${folder}`).trim().split('\n').at(-1),
  );
  await npmInstall(`install ${tarball}`, folder);
  site = await serve(folder);
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test('one script tag shows a list, and a second copy does no harm', async ({ page }) => {
  const errors = collectErrors(page);
  await page.route('**/favicon.ico', (route) => route.fulfill());
  await page.goto(`${site}/plain/`);
  await page.addScriptTag({
    type: 'module',
    url: '/node_modules/coll-widgets/dist/coll-widgets.min.js?again',
  });
  await page.getByRole('gridcell', { name: 'Zadig' }).click();
  await expect(page.getByRole('row', { selected: true })).toHaveText('Zadig');
  expect(errors).toEqual([]);
});

for (const framework of ['react', 'vue']) {
  test(`an app in ${framework} is built and used`, async ({ page }) => {
    const errors = collectErrors(page);
    await page.route('**/favicon.ico', (route) => route.fulfill());
    await build({
      root: join(folder, framework),
      base: './',
      configFile: false,
      logLevel: 'error',
    });
    await page.goto(`${site}/${framework}/dist/`);
    await page.getByRole('gridcell', { name: 'Zadig' }).click();
    await expect(page.locator('output')).toHaveText('Zadig');
    await page.getByRole('textbox', { name: 'Filter' }).fill('emm');
    await expect(page.getByRole('gridcell')).toHaveText(['Emma']);
    expect(errors).toEqual([]);
  });
}

test('tags, events and records are typed', () => {
  expect(run(`${bin('tsc')} --project .`, folder)).toBe('');
});

test('every entry imports in Node, and React renders on a server', () => {
  const onlyTypes = ['coll-widgets/react/tags', 'coll-widgets/vue'];
  for (const specifier of onlyTypes) expect(inNode(`import '${specifier}'`, folder)).toBe('');
  for (const specifier of [
    ...entries.map((entry) => entry.specifier).filter((each) => !onlyTypes.includes(each)),
    'coll-widgets/dist/coll-widgets.min.js',
  ]) {
    expect(
      Number(
        inNode(`console.log(String(Object.keys(await import('${specifier}')).length))`, folder),
      ),
    ).toBeGreaterThan(0);
  }
  const render = `const [{ CollListView }, React, server] = await Promise.all(['coll-widgets/react', 'react', 'react-dom/server'].map((name) => import(name)));
    console.log(server.renderToString(React.createElement(CollListView, { items: [] })))`;
  expect(inNode(render, folder)).toContain('<coll-listview');
});

test('an entry brings only the libraries that it needs', async () => {
  const librariesIn = async (entry) => {
    const input = join(folder, 'entry.js');
    writeFileSync(input, `import * as all from 'coll-widgets${entry}'; console.log(all);`);
    const { output } = await build({
      root: folder,
      configFile: false,
      logLevel: 'error',
      build: { write: false, rolldownOptions: { input } },
    });
    const names = output.flatMap(({ moduleIds = [] }) =>
      moduleIds.map((id) => /.*node_modules\/([^/]+)/.exec(id)?.[1]),
    );
    return [...new Set(names)]
      .filter((name) => name && name !== 'coll-widgets')
      .map((name) => name.replace(/^@?lit.*/, 'lit'));
  };
  expect(new Set(await librariesIn('/listview'))).toEqual(new Set(['lit', '@floating-ui']));
  expect(new Set(await librariesIn(''))).toEqual(
    new Set(['lit', '@floating-ui', 'isbn3', 'rbush', 'quickselect']),
  );
  expect(await librariesIn('/headless')).not.toContain('lit');
  expect(await librariesIn('/collection')).not.toContain('lit');
  expect(await librariesIn('/sql')).toEqual([]);
  expect(await librariesIn('/export')).toEqual(['hucre']);
});

test('publint and attw find nothing, and the manifest ships', () => {
  expect(run(`${bin('publint')} run ${tarball} --strict`)).toContain('All good');
  run(`${bin('attw')} ${tarball} --profile esm-only`);
  const { modules } = JSON.parse(
    readFileSync(join(folder, 'node_modules/coll-widgets/custom-elements.json')),
  );
  expect(modules.flatMap(({ declarations }) => declarations.map(({ tagName }) => tagName))).toEqual(
    expect.arrayContaining(
      'scrollview header listview iconview listbox table column field entry-form fields-dialog'
        .split(' ')
        .map((name) => `coll-${name}`),
    ),
  );
});

test('it installs from a git URL', async () => {
  test.skip(!existsSync('.git'), 'this is not a git checkout');
  const project = mkdtempSync(join(folder, 'git-'));
  writeFileSync(join(project, 'package.json'), '{}');
  await npmInstall(`install git+file://${resolve('.')}`, project);
  expect(
    inNode("console.log(new (await import('coll-widgets/headless')).Header(3).label(2))", project),
  ).toBe('3');
});
