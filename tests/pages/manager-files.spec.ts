import {
  banners,
  button,
  choose,
  collectionNames,
  column,
  counts,
  details,
} from './manager/support.js';
import {
  downloaded,
  expect,
  exportAs,
  groups,
  heading,
  fixturePath,
  pickFile,
  samplePath,
} from './manager/support.js';
import { saved, start, test, textFile } from './manager/support.js';

test.beforeEach(({ page }) => start(page));

const importHere = (page, file) =>
  pickFile(page, file, () => choose(page, 'Collection', 'Import into'));

test('CSV columns are mapped by hand, with a preview, and the import is one step to undo', async ({
  page,
}) => {
  await importHere(
    page,
    textFile('more.csv', 'Title;Writer;Shelf\nKim;Rudyard Kipling;A1\nNostromo;Joseph Conrad;B2\n'),
  );
  await expect(page.getByText('2 columns left out')).toBeVisible();
  await page.getByLabel('Field for Writer').selectOption('Author');
  await expect(page.getByRole('grid', { name: 'Preview' })).toContainText('Kipling, Rudyard');
  await page.getByLabel('Field for Shelf').selectOption('New text field');
  await expect(page.getByRole('grid', { name: 'Preview' })).toContainText('B2');
  await button(page, 'Import 2 entries').click();

  await expect(counts(page)).toHaveText('26 entries · 2 selected');
  await groups(page).getByText('Conrad, Joseph').click();
  await page.getByRole('option', { name: 'Nostromo' }).click();
  await expect(details(page).getByRole('group', { name: 'Shelf' })).toHaveText('B2');
  await button(page, 'Undo').click();
  await expect(counts(page)).toHaveText('24 entries');
});

test("another program's export is recognised, unless that is turned off", async ({ page }) => {
  const csv =
    'Date,Name,Year,Letterboxd URI,Rating\n2022-01-02,Salt Road,1988,https://example.org/a,3.5\n';
  await pickFile(page, textFile('ratings.csv', csv));
  const recognized = page.getByRole('checkbox', { name: 'Read as an export from Letterboxd' });
  await expect(page.getByLabel('Field for Year')).toHaveValue('year');
  await recognized.uncheck();
  await expect(page.getByLabel('Field for Year')).toHaveValue('new field');
  await recognized.check();
  await expect(page.getByLabel('Field for Year')).toHaveValue('year');
  await button(page, 'Import 1 entry').click();
  await expect(column(page, 'title')).toHaveText(['Salt Road']);
  await expect(column(page, 'rating')).toHaveText(['3.5']);
});

test('an ambiguous date is asked about, not guessed', async ({ page }) => {
  await pickFile(page, textFile('trips.csv', 'Title,Visited\nOslo,01/02/2024\nRome,03/04/2024\n'));
  const question = page.getByRole('group', { name: /What does “01\/02\/2024”/ });
  await expect(question).toBeVisible();
  await expect(button(page, 'Import 2 entries')).toBeDisabled();
  await question.getByRole('radio').first().check();
  await button(page, 'Import 2 entries').click();
  await expect(heading(page)).toHaveText('trips');
  expect((await exportAs(page, 'CSV')).buffer.toString()).toContain('Oslo,2024-02-01');
});

test('a dropped file opens', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['@book{a, title={On Liberty}, year=1859}'], 'mill.bib'));
    return data;
  });
  await page.dispatchEvent('.view', 'drop', { dataTransfer });
  await expect(heading(page)).toHaveText('mill');
  await expect(column(page, 'title')).toHaveText(['On Liberty']);
});

test('a cut-off or foreign file is named with the cause, and changes nothing', async ({ page }) => {
  const whole = await exportAs(page, 'Tellico XML');
  await importHere(page, { ...whole, buffer: whole.buffer.subarray(0, whole.buffer.length / 2) });
  await expect(banners(page)).toContainText(/Could not open Books\.xml, line \d+/);
  await pickFile(page, textFile('scan.tc', '%PDF-1.7'));
  await expect(banners(page)).toContainText(/scan\.tc.*PDF/);
  await expect(counts(page)).toHaveText('24 entries');
  await expect(collectionNames(page)).toHaveCount(3);
});

test('an export can be limited to what is shown', async ({ page }) => {
  await page.getByRole('searchbox').fill('jules verne');
  await choose(page, 'Collection', 'Export…');
  await page.getByRole('radio', { name: 'BibTeX' }).check();
  await page.getByRole('radio', { name: 'The 2 shown' }).check();
  const { buffer } = await downloaded(page, () => button(page, 'Export').click());
  expect(buffer.toString().match(/^@book/gm)).toHaveLength(2);
});

test('a long read shows its progress and can be canceled', async ({ page }) => {
  // The read is held at its first step, so the test does not depend on the machine's speed.
  await page.evaluate(() => {
    const held = new Promise((resolve) => Object.assign(window, { release: resolve }));
    File.prototype.arrayBuffer = async function () {
      await held;
      return Blob.prototype.arrayBuffer.call(this);
    };
  });
  await pickFile(page, textFile('slow.bib', '@book{a, title={On Liberty}}'));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await page.evaluate('release()');
  await expect(page.getByText('Canceled.')).toBeVisible();
  await expect(collectionNames(page)).toHaveCount(3);
});

test('10,000 real books are imported, stored, and fetch nothing', async ({ page, baseURL }) => {
  const file = samplePath('csv/goodbooks-10k.csv');
  const foreign = [];
  page.on(
    'request',
    (request) =>
      /^http/.test(request.url()) &&
      !request.url().startsWith(baseURL) &&
      foreign.push(request.url()),
  );
  await pickFile(page, file);
  await button(page, 'Import 10,000 entries').click();
  await expect(counts(page)).toHaveText('10,000 entries');
  await saved(page);
  await page.reload();
  await page.getByRole('searchbox').fill('hobbit tolkien 1937');
  await expect(column(page, 'title').first()).toContainText('Hobbit');
  expect(foreign).toEqual([]);
});

for (const [kind, path] of [
  ['a real Tellico file', () => samplePath('tellico/with-image.tc')],
  ['a file of the first release', () => fixturePath('released/records.tc')],
])
  test(`the picture in ${kind} is shown, also after a reload`, async ({ page }) => {
    await pickFile(page, path());
    await expect(collectionNames(page)).toHaveCount(4);
    await saved(page);
    await page.reload();
    const cover = details(page).locator('img').first();
    await expect(cover).toHaveAttribute('src', /^blob:/);
    await expect.poll(() => cover.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  });

test('BibTeX is exported as it came, also after a reload', async ({ page }) => {
  await pickFile(page, fixturePath('tides.bib'));
  await expect(counts(page)).toHaveText('4 entries');
  await saved(page);
  await page.reload();
  await expect(counts(page)).toHaveText('4 entries');
  const text = String((await exportAs(page, 'BibTeX')).buffer);
  expect(text).toContain(String.raw`{Why {Skerry Point} floods: a 2$\times$2 model`);
  expect(text).toContain(String.raw`@string{fjord = {Fj{\o}rd and {E}stuary {N}otes}}`);
});
