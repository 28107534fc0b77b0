import {
  banners,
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
import { retitle, test, textbox, textFile, typeAhead } from './manager/support.js';
import { expectReachable, ZOOMED } from './reach.js';

/** What opens each menu and dialog, while an entry is selected under a saved filter. */
function openersOn(page, showPane = async (_name) => {}) {
  const from = (pane, open) => async () => {
    await showPane(pane);
    await open();
  };
  const command = (item) => from('Entries', () => choose(page, 'Collection', item));
  return Object.entries({
    menu: from('Entries', () => button(page, 'Collection actions').click()),
    filter: from('Entries', () => button(page, 'Edit filter').click()),
    fields: command('Manage fields…'),
    export: command('Export…'),
    deletion: command('Delete collection…'),
    editor: from('Details', () => button(page, 'Edit').click()),
    loan: from('Details', () => choose(page, 'Entry', 'Lend…')),
    templates: from('Collections', () => button(page, 'New collection').click()),
    csv: from('Collections', async () => {
      await pickFile(page, textFile('trips.csv', 'Title,Visited\nOslo,01/02/2024\n'));
      await page.getByRole('grid', { name: 'Preview' }).waitFor();
    }),
  });
}

async function visit(page, openers, check) {
  const overlay = page.locator('dialog[open], [role=menu]:popover-open');
  for (const [name, open] of openers) {
    await open();
    await expect(overlay).toBeVisible();
    await check(page, name);
    await page.keyboard.press('Escape');
    await expect(overlay).toHaveCount(0);
  }
}

test('axe finds nothing in any view or dialog, light or dark', async ({ page }) => {
  test.slow();
  await start(page);
  await pickFile(page, textFile('scan.pdf', '%PDF-1.7'));
  await expect(banners(page)).toContainText('scan.pdf');
  for (const view of ['Covers', 'List', 'Table']) {
    await showAs(page, view);
    await expectAccessible(page, view);
  }
  await groups(page).getByText('Favorites').click();
  await showAs(page, 'List');
  await entries(page).getByText('Frankenstein').click();
  await expectAccessible(page, 'saved filter');
  await visit(page, openersOn(page), expectAccessible);
});

test.describe('at 200% zoom', () => {
  test.use({ viewport: ZOOMED });

  test('everything in each pane and dialog can be reached', async ({ page }) => {
    const showPane = (name) => button(page, name).click();
    await start(page);
    await expectReachable(page, 'covers');
    await showPane('Collections');
    await groups(page).getByText('Favorites').click();
    await expectReachable(page, 'collections');
    await showPane('Entries');
    for (const view of ['Table', 'List']) {
      await showAs(page, view);
      await expectReachable(page, view);
    }
    await entries(page).getByText('Frankenstein').click();
    await expectReachable(page, 'details');
    await visit(page, openersOn(page, showPane), expectReachable);
  });

  test('so can the settings of a new field, each tab of the form, and their popups', async ({
    page,
  }) => {
    await start(page);
    await choose(page, 'Collection', 'Manage fields…');
    await button(page, 'Add').click();
    await page.keyboard.type('Finished');
    await page.getByRole('combobox', { name: 'Type' }).click();
    await expectReachable(page, 'types');
    await page.getByRole('option', { name: 'Date', exact: true }).click();
    await expectReachable(page, 'settings');
    await button(page, 'Apply').click();

    await button(page, 'New entry').click();
    await button(page, 'Choose a date').click();
    await expect(button(page, 'Year only')).toBeInViewport({ ratio: 1 });
    await expectReachable(page, 'calendar');
    await button(page, 'Year only').click();
    await expect(textbox(page, 'Finished')).toHaveValue(/^\d{4}$/);
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      await expectReachable(page, `tab ${await tab.innerText()}`);
    }
  });
});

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
  await typeAhead(page, 'board');
  await press('Enter');
  await expect(heading(page)).toHaveText('Board Games');
  await expect(entries(page)).toBeFocused();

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
