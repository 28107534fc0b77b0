import {
  button,
  choose,
  counts,
  details,
  entries,
  expect,
  expectAccessible,
} from './manager/support.js';
import {
  expectNoSidewaysScroll,
  groups,
  heading,
  pickFile,
  showAs,
  start,
} from './manager/support.js';
import { retitle, test, textFile } from './manager/support.js';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing in any view or dialog, ${colorScheme}`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await start(page);
    await pickFile(page, textFile('scan.pdf', '%PDF-1.7'));
    for (const view of ['Covers', 'List', 'Table']) {
      await showAs(page, view);
      await expectAccessible(page, view);
    }
    await groups(page).getByText('Favorites').click();
    await showAs(page, 'List');
    await entries(page).getByText('Frankenstein').click();
    const openers = {
      menu: () => button(page, 'Collection actions').click(),
      editor: () => button(page, 'Edit').click(),
      templates: () => button(page, 'New collection').click(),
      filter: () => button(page, 'Edit filter').click(),
      fields: () => choose(page, 'Collection', 'Manage fields…'),
      export: () => choose(page, 'Collection', 'Export…'),
      deletion: () => choose(page, 'Collection', 'Delete collection…'),
      loan: () => choose(page, 'Entry', 'Lend…'),
      csv: async () => {
        await pickFile(page, textFile('trips.csv', 'Title,Visited\nOslo,01/02/2024\n'));
        await page.getByRole('grid', { name: 'Preview' }).waitFor();
      },
    };
    for (const [name, open] of Object.entries(openers)) {
      await open();
      await expectAccessible(page, name);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toHaveCount(0);
    }
  });
}

test('a collection is made, filled, searched and mended by keyboard alone', async ({ page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (target, key = 'Tab') => {
    const hasFocus = () => target.evaluate((element) => element.matches(':focus-within'));
    for (let stops = 0; stops < 30 && !(await hasFocus()); stops++) await press(key);
    expect(await hasFocus()).toBe(true);
  };
  await start(page);
  await tabTo(button(page, 'New collection'));
  await press('Enter');
  await expect(page.getByRole('listbox', { name: 'Template' })).toBeFocused();
  await page.keyboard.type('board');
  await press('Enter');
  await expect(heading(page)).toHaveText('Board Games');

  await tabTo(button(page, 'Add the first entry'));
  await press('Enter');
  await page.keyboard.type('Chess\n');
  await expect(entries(page)).toBeFocused();
  await tabTo(button(page, 'New entry'), 'Shift+Tab');
  await press('Enter');
  await page.keyboard.type('Go\n');
  await expect(counts(page)).toHaveText('2 entries');

  await press('Control+f');
  await page.keyboard.type('chess');
  await tabTo(entries(page));
  await press('Home', 'Enter', 'End');
  await page.keyboard.type(' Set\n');
  await expect(details(page).getByRole('heading')).toHaveText('Chess Set');
  await expect(entries(page)).toBeFocused();
  await press('Delete');
  await expect(counts(page)).toHaveText('0 of 1 entry');
  await press('Control+z');
  await expect(counts(page)).toHaveText('1 of 2 entries');

  await tabTo(button(page, 'Collection actions'), 'Shift+Tab');
  await press('Enter', 'ArrowDown', 'ArrowDown', 'Enter');
  await page.keyboard.type('Games\n');
  await expect(heading(page)).toHaveText('Games');
  await expect(button(page, 'Collection actions')).toBeFocused();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 680 }, hasTouch: true });

  test('the panes take turns, and each fits', async ({ page }) => {
    const expectFit = async (pane) => {
      await expectNoSidewaysScroll(page);
      await expectAccessible(page, pane);
    };
    await start(page);
    await expectFit('entries');
    await button(page, 'Collections').tap();
    await groups(page).getByText('Austen, Jane').tap();
    await expectFit('collections');
    await button(page, 'Entries').tap();
    await entries(page).getByRole('option', { name: 'Emma' }).tap();
    await expect(details(page).getByRole('heading')).toHaveText('Emma');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expectFit('details');
    await retitle(page, 'Emma Woodhouse');
    await button(page, 'Entries').tap();
    await expect(entries(page).getByRole('option', { name: 'Emma Woodhouse' })).toBeVisible();
  });
});
