import {
  button,
  choose,
  collectionNames,
  column,
  counts,
  details,
  entries,
} from './manager/support.js';
import {
  expect,
  exportAs,
  groups,
  heading,
  pickFile,
  samplePath,
  saved,
} from './manager/support.js';
import { showAs, start, test, textbox, typeAhead } from './manager/support.js';

/** Open, group, sort, edit, add a field, reload, export, reopen. */
async function walk(page, file, { total, groupBy, group, inGroup, last }) {
  await pickFile(page, file);
  await expect(collectionNames(page)).toHaveCount(4);
  await expect(counts(page)).toHaveText(`${total} entries`);
  await showAs(page, 'List');

  await page.getByLabel('Group by').selectOption({ label: groupBy });
  await groups(page).getByText('All entries').click();
  await typeAhead(page, group);
  await expect(counts(page)).toHaveText(`${inGroup} of ${total} entries`);

  const title = entries(page).getByRole('columnheader', { name: 'Title' });
  await title.click();
  await expect(title).toHaveAttribute('aria-sort', 'ascending');
  await title.click();
  await expect(column(page, 'title').first()).toHaveText(last);

  await column(page, 'title').first().dblclick();
  await textbox(page, 'Title').fill('Zzz <b>&amp; Ünïcode');
  await page.keyboard.press('Enter');
  await expect(column(page, 'title').first()).toHaveText(/^Zzz <b>&amp; Ünïcode$/i);

  await choose(page, 'Collection', 'Manage fields…');
  await button(page, 'Add').click();
  await textbox(page, 'Display name').fill('Shelf Mark');
  await button(page, 'Apply').click();
  await button(page, 'Edit').click();
  await textbox(page, 'Shelf Mark').fill('007');
  await button(page, 'Save').click();
  await expect(details(page)).toContainText('007');
  await saved(page);

  const expectEdits = async () => {
    await expect(counts(page)).toHaveText(`${total} entries`);
    await page.getByRole('searchbox').fill('zzz unicode');
    await showAs(page, 'List');
    await expect(column(page, 'title')).toHaveCount(1);
    await column(page, 'title').click();
    await expect(details(page).getByRole('heading')).toHaveText('Zzz <b>&amp; Ünïcode');
    await expect(details(page).getByRole('group', { name: 'Shelf Mark' })).toHaveText('007');
  };
  await page.reload();
  await expect(page.getByLabel('Group by').locator('option:checked')).toHaveText(groupBy);
  await expect(title).toHaveAttribute('aria-sort', 'descending');
  await expectEdits();

  await pickFile(page, await exportAs(page, 'Tellico (.tc)'));
  await expect(collectionNames(page)).toHaveCount(5);
  await expectEdits();
}

test('the journey, with a file written by Tellico', async ({ page }) => {
  const file = samplePath('tellico/movies-many.tc');
  await start(page);
  await walk(page, file, {
    total: 82,
    groupBy: 'Genre',
    group: 'Horror',
    inGroup: 8,
    last: 'Van Helsing',
  });
});

test('the journey, with a file of our own', async ({ page }) => {
  await start(page);
  const file = await exportAs(page, 'Tellico (.tc)');
  expect(file.name).toBe('Books.tc');
  const last = 'Wuthering Heights';
  await walk(page, file, { total: 24, groupBy: 'Genre', group: 'Gothic', inGroup: 6, last });
  await expect(details(page).locator('img')).toHaveAttribute('src', /^data:image\/svg\+xml;base64/);
});

for (const format of ['Tellico XML', 'CSV', 'BibTeX']) {
  test(`an export as ${format} opens again`, async ({ page }) => {
    await start(page);
    await pickFile(page, await exportAs(page, format));
    if (format === 'CSV') await button(page, 'Import 24 entries').click();
    await expect(collectionNames(page)).toHaveCount(4);
    await expect(counts(page)).toHaveText('24 entries');
    await expect(details(page).getByRole('heading')).toHaveText('Pride and Prejudice');
    await expect(details(page)).toContainText('Austen');
  });
}

test('the other sample apps are one click away, and lead back', async ({ page }) => {
  await start(page);
  for (const name of ['File catalog', 'A million rows']) {
    await page.getByRole('link', { name }).click();
    await expect(page).toHaveTitle(new RegExp(name));
    await page.getByRole('link', { name: 'Collections' }).click();
    await expect(heading(page)).toHaveText('Books');
  }
});
