import {
  button,
  choose,
  collectionNames,
  column,
  counts,
  details,
  entries,
} from './manager/support.js';
import { expect, groups, heading, saved, showAs, start, test, textbox } from './manager/support.js';

const selectedIn = (view) => view.locator('[aria-selected=true]:visible');

test.beforeEach(({ page }) => start(page));

test('the views and the tree share the search, the group and the selection', async ({ page }) => {
  await page.getByRole('searchbox').fill('austen');
  await expect(entries(page).getByRole('option')).toHaveText([
    'Pride and Prejudice',
    'Emma',
    'Persuasion',
  ]);
  await expect(groups(page).getByText('Dickens')).toBeHidden();
  await entries(page).getByRole('option', { name: 'Emma' }).click();

  await showAs(page, 'List');
  await expect(column(page, 'title')).toHaveCount(3);
  await expect(selectedIn(entries(page))).toContainText(['Emma']);
  await column(page, 'title').getByText('Persuasion').click();

  await showAs(page, 'Table');
  await expect(column(page, 'title').and(page.locator('[aria-selected=true]'))).toHaveText([
    'Persuasion',
  ]);

  await groups(page).getByText('Austen, Jane').click();
  await page.keyboard.press('ArrowRight');
  await groups(page).getByText('Emma').click();
  await expect(details(page).getByRole('heading')).toHaveText('Emma');
  await column(page, 'title').getByText('Persuasion').click();
  await expect(selectedIn(groups(page))).toHaveText(['Persuasion']);
});

test('one sort holds in all views', async ({ page }) => {
  await page.getByLabel('Sort by').selectOption('Publication Year');
  await button(page, 'Sort descending').click();
  await expect(entries(page).getByRole('option').first()).toHaveText('The Metamorphosis');
  await button(page, 'Sort ascending').click();
  await showAs(page, 'Table');
  await expect(column(page, 'pub_year').nth(1)).toHaveText('1815');
  await entries(page).getByRole('columnheader', { name: 'Author' }).click();
  await showAs(page, 'Covers');
  await expect(page.getByLabel('Sort by')).toHaveValue('author');
});

test('a column that the user shows stays through other views and a reload', async ({ page }) => {
  await showAs(page, 'List');
  await entries(page).getByRole('columnheader', { name: 'Author' }).click({ button: 'right' });
  await page.getByRole('menuitemcheckbox', { name: 'Subtitle' }).click();
  await page.keyboard.press('Escape');
  await showAs(page, 'Covers');
  await showAs(page, 'List');
  await page.getByRole('link', { name: /Music/ }).click();
  await expect(heading(page)).toHaveText('Music');
  await page.reload();
  await page.getByRole('link', { name: /Books/ }).click();
  await expect(entries(page).getByRole('columnheader', { name: 'Subtitle' })).toBeAttached();
});

test('a cell edit and a fill are one step each in the collection’s history', async ({ page }) => {
  await showAs(page, 'Table');
  const years = column(page, 'pub_year');
  const expectYears = (...texts) =>
    expect.poll(async () => (await years.allInnerTexts()).slice(0, 3)).toEqual(texts);
  await years.first().click();
  await page.keyboard.type('1999\n');
  await expectYears('1999', '1818', '1851');
  await years.first().click();
  await years.nth(2).click({ modifiers: ['Shift'] });
  await page.keyboard.press('Control+d');
  await expectYears('1999', '1999', '1999');
  await expect(entries(page).getByText('2 cells changed')).toBeAttached();

  await page.keyboard.press('Control+z');
  await expectYears('1999', '1818', '1851');
  await button(page, 'Undo').click();
  await expectYears('1813', '1818', '1851');
  await button(page, 'Redo').click();
  await saved(page);
  await page.reload();
  await expectYears('1999', '1818', '1851');
});

test('several entries are edited, deleted and brought back together', async ({ page }) => {
  await entries(page).getByRole('option', { name: 'Pride' }).click();
  await entries(page)
    .getByRole('option', { name: 'Moby' })
    .click({ modifiers: ['Shift'] });
  await button(page, 'Edit').click();
  await textbox(page, 'Editor').fill('Unknown');
  await button(page, 'Save').click();
  await page.getByRole('searchbox').fill('unknown');
  await expect(entries(page).getByRole('option')).toHaveText([
    'Pride and Prejudice',
    'Frankenstein',
    'Moby-Dick',
  ]);

  await choose(page, 'Entry', 'Delete');
  await expect(counts(page)).toHaveText('0 of 21 entries');
  await expect(page.getByText('No entries match.')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(counts(page)).toHaveText('3 of 24 entries · 3 selected');
});

test('the editor asks before it drops a draft, and refuses a bad value', async ({ page }) => {
  await button(page, 'Edit').click();
  await page.getByRole('tab', { name: 'Publishing' }).click();
  await textbox(page, 'Pages').fill('many');
  await button(page, 'Save').click();
  await expect(textbox(page, 'Pages')).toHaveAttribute('aria-invalid', 'true');
  for (let round = 0; round < 2; round++) {
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog', { name: 'Discard changes?' })).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(textbox(page, 'Pages')).toHaveValue('many');
  }
  await button(page, 'Cancel').click();
  await button(page, 'Discard').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a filter is made, refused while it is faulty, changed and deleted', async ({ page }) => {
  await button(page, 'New filter').click();
  await textbox(page, 'Name').fill('Early');
  await page.getByLabel('Field', { exact: true }).selectOption('Publication Year');
  await page.getByLabel('Comparison').selectOption('is less than');
  await textbox(page, 'Value').fill('soon');
  await expect(page.getByText('"soon" is not a number')).toBeVisible();
  await expect(button(page, 'Save')).toBeDisabled();
  await textbox(page, 'Value').fill('1820');
  await button(page, 'Save').click();
  await expect(counts(page)).toHaveText('4 of 24 entries');

  await button(page, 'Edit filter').click();
  await button(page, 'Add rule').click();
  await textbox(page, 'Value').last().fill('austen');
  await button(page, 'Save').click();
  await expect(counts(page)).toHaveText('3 of 24 entries');

  await button(page, 'Edit filter').click();
  await button(page, 'Delete').click();
  await expect(counts(page)).toHaveText('24 entries');
  await expect(groups(page).getByText('Early')).toBeHidden();
});

test('an entry is lent, cited and returned', async ({ page, context }) => {
  await choose(page, 'Entry', 'Lend…');
  await textbox(page, 'Borrower').fill('The book club');
  await textbox(page, 'Due date (optional)').fill('2001-02-03');
  await button(page, 'Lend').click();
  await expect(details(page)).toContainText(/Lent to The book club on .*Overdue since/);
  await expect(groups(page).getByText('Lent to The book club')).toBeVisible();

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await choose(page, 'Entry', 'Copy reference');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('Jane Austen (1813). Pride and Prejudice.');

  await choose(page, 'Entry', 'Mark as returned');
  await expect(groups(page).getByText('Lent to')).toBeHidden();
});

test('every template makes a collection that takes an entry', async ({ page }) => {
  for (let nth = 0; nth < 13; nth++) {
    await button(page, 'New collection').click();
    const template = page.getByRole('listbox', { name: 'Template' }).getByRole('option').nth(nth);
    await template.click();
    await button(page, 'Create').click();
    await button(page, 'Add the first entry').click();
    await page.keyboard.type(`Thing ${nth}\n`);
    await expect(counts(page)).toHaveText('1 entry');
    await expect(details(page).getByRole('heading')).toContainText(`Thing ${nth}`);
  }
  await expect(collectionNames(page)).toHaveCount(16);
});

test('collections are renamed, converted and deleted, and the samples do not return', async ({
  page,
}) => {
  await choose(page, 'Collection', 'Rename…');
  await page.keyboard.type('Novels\n');
  await choose(page, 'Collection', 'Copy as a bibliography');
  await expect(collectionNames(page)).toHaveText([
    'Novels',
    'Music',
    'Wines',
    'Novels (bibliography)',
  ]);
  await expect(details(page).getByRole('group', { name: 'Entry Type' })).toHaveText('book');

  for (const name of ['Novels (bibliography)', 'Novels', 'Music', 'Wines']) {
    await expect(heading(page)).toHaveText(name);
    await choose(page, 'Collection', 'Delete collection…');
    await button(page, 'Delete').click();
  }
  await expect(page.getByText('Start a collection')).toBeVisible();
  await page.reload();
  await expect(page.getByText('Start a collection')).toBeVisible();
  await expect(collectionNames(page)).toHaveCount(0);
});
