import {
  banners,
  button,
  choose,
  collectionNames,
  counts,
  details,
  entries,
} from './manager/support.js';
import {
  expect,
  exportAs,
  groups,
  heading,
  retitle,
  saved,
  start,
  test,
  textbox,
} from './manager/support.js';
import { writeVersion1 } from './manager/version-1.js';

const option = (page, name) => entries(page).getByRole('option', { name });

/** A page of the same origin that does not open the manager's database. */
const goBeside = (page) => page.goto('/catalog/');

test('a version-1 database opens whole', async ({ page }) => {
  await goBeside(page);
  await page.evaluate(writeVersion1);
  await page.goto('/');
  await expect(collectionNames(page)).toHaveText(['Attic']);
  await expect(entries(page).getByRole('option')).toHaveText(['The Gilded Age', 'Kim', 'Nostromo']);
  await expect(groups(page).getByRole('row', { name: /Victorian/ })).toContainText('1');
  await expect(details(page)).toContainText('For a display');
  await expect(details(page).locator('img')).toHaveJSProperty('naturalWidth', 1);

  await choose(page, 'Entry', 'Duplicate');
  await saved(page);
  await page.reload();
  const [, first, , , added] = (await exportAs(page, 'CSV')).buffer.toString().split(/\r?\n/);
  expect(first).toBe(
    'The Gilded Age,"Mark Twain; Charles Dudley Warner",1873,Calf,true,2019-04,4,https://example.org/gilded,Foxed.,Preface:5,dot.gif,Calf/1873',
  );
  expect(added).toBe(first);
  const xml = (await exportAs(page, 'Tellico XML')).buffer.toString();
  for (const kept of ['id="305"', 'name="origin">mine', 'London', '\\relax', 'The library'])
    expect(xml).toContain(kept);
});

test('a database of a later release is left alone, and the user is told', async ({ page }) => {
  await goBeside(page);
  await page.evaluate(() =>
    new Promise(
      (resolve) => (indexedDB.open('coll-widgets-manager', 999).onsuccess = resolve),
    ).then(() => {}),
  );
  await page.goto('/');
  await expect(banners(page)).toContainText('A later release');
  await button(page, 'New collection').click();
  await button(page, 'Create').click();
  await expect(banners(page)).toContainText('“Books” is not saved.');
});

test('a second tab follows the first, and its open editor keeps the first’s edit', async ({
  page,
  context,
}) => {
  await start(page);
  const other = await context.newPage();
  await start(other);
  await button(other, 'Edit').click();
  await textbox(other, 'Subtitle').fill('A Novel');

  await retitle(page, 'First Impressions');
  await expect(other.locator('.hero h2')).toHaveText('First Impressions');
  await button(other, 'Save').click();
  await expect(details(page)).toContainText('A Novel');
  await expect(details(page).getByRole('heading')).toHaveText('First Impressions');
  await expect(collectionNames(page)).toHaveCount(3);
});

test('a tab that missed a change saves a copy, and overwrites nothing', async ({
  page,
  context,
}) => {
  await start(page);
  const deaf = await context.newPage();
  await deaf.addInitScript(() => (BroadcastChannel.prototype.addEventListener = () => {}));
  await start(deaf);
  await retitle(page, 'From the first tab');
  await saved(page);
  await retitle(deaf, 'From the second tab');
  await expect(banners(deaf)).toContainText('changed in another tab');
  await saved(deaf);

  await Promise.all([page.reload(), deaf.reload()]);
  await expect(collectionNames(page)).toHaveText(['Books', 'Music', 'Wines', 'Books (copy)']);
  await expect(option(page, 'From the first tab')).toBeVisible();
  await expect(option(deaf, 'From the second tab')).toBeVisible();
});

test('a collection that is deleted in another tab closes', async ({ page, context }) => {
  await start(page);
  const other = await context.newPage();
  await start(other);
  await choose(other, 'Collection', 'Delete collection…');
  await button(other, 'Delete').click();
  await expect(banners(page)).toContainText('“Books” was deleted in another tab.');
  await expect(heading(page)).toHaveText('Music');
});

test('a failed save is shown, guards the tab, and is made up for', async ({ page }) => {
  await start(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    Object.assign(window, { freeSpace: () => (IDBObjectStore.prototype.put = put) });
    IDBObjectStore.prototype.put = function (...args) {
      if (this.name === 'pages') throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, args);
    };
  });
  await retitle(page, 'First Impressions');
  await choose(page, 'Entry', 'Duplicate');
  await expect(banners(page)).toContainText(
    '“Books” is not saved. The browser has no storage space left.',
  );

  const prompt = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await prompt).dismiss();

  await page.evaluate('freeSpace()');
  await button(page, 'Try again').click();
  await saved(page);
  await expect(banners(page)).toHaveText('');
  await page.reload();
  await page.getByRole('searchbox').fill('first impressions');
  await expect(counts(page)).toHaveText('2 of 25 entries');
});
