import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { button, column, counts, downloaded, expect, expectAccessible } from './manager/support.js';
import { expectNoSidewaysScroll, heading, pickFile, start, test } from './manager/support.js';
import { expectReachable, ZOOMED } from './reach.js';

const FILES = {
  'read me.txt': 'Hello',
  'letters/10.txt': 'x'.repeat(1500),
  'letters/9 <b>.txt': 'x',
  'letters/old/1.txt': 'x',
};

const tree = (page) => page.locator('coll-listview');
const icons = (page) => page.locator('coll-iconview').getByRole('option');

test.beforeEach(async ({ page }, testInfo) => {
  const folder = testInfo.outputPath('Papers');
  for (const [name, text] of Object.entries(FILES)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), text);
  }
  await page.goto('/catalog/');
  await pickFile(page, folder, () => button(page, 'Choose a folder…').click());
  await expect(icons(page)).toHaveText(['letters', 'read me.txt']);
});

test('the tree and the icons follow each other', async ({ page }) => {
  await expect(tree(page).getByRole('row', { name: /letters/ })).toContainText('1.5 kB');
  await icons(page).first().dblclick();
  await expect(icons(page)).toHaveText(['old', '9 <b>.txt', '10.txt']);
  await expect(tree(page).getByRole('row', { selected: true })).toContainText('letters');

  await page.keyboard.press('Home');
  await page.keyboard.press('Enter');
  await expect(icons(page)).toHaveText(['1.txt']);
  await page.keyboard.press('Backspace');
  await expect(icons(page)).toHaveCount(3);

  await tree(page).getByText('read me.txt').click();
  await expect(page.getByRole('option', { selected: true })).toHaveText('read me.txt');
});

test('the listing is saved for the collection manager', async ({ page }) => {
  await button(page, 'Save as a collection').click();
  await page.getByRole('link', { name: /Open “Papers”/ }).click();
  await expect(heading(page)).toHaveText('Papers');
  await expect(counts(page)).toHaveText('4 entries');
  await expect(column(page, 'folder').getByText('letters/old')).toBeVisible();
});

test('the listing is downloaded as a Tellico file', async ({ page }) => {
  const file = await downloaded(page, () => button(page, 'Download .tc').click());
  await start(page);
  await pickFile(page, file);
  await expect(heading(page)).toHaveText('Papers');
  await expect(counts(page)).toHaveText('4 entries');
});

test('it is accessible in light and dark, and fits a phone and 200% zoom', async ({ page }) => {
  await expectAccessible(page, 'catalog');
  await page.setViewportSize(ZOOMED);
  await expectReachable(page, 'catalog');
  await page.setViewportSize({ width: 360, height: 680 });
  await expectNoSidewaysScroll(page);
});
