// Adding, changing and deleting a field from the heading of a column.
import { button, column, details, entries, expect, test } from './manager/support.js';
import { expectAccessible, saved, showAs, start, textbox } from './manager/support.js';

const ADD = 'Add a field…';
const CHANGE = 'Change this field…';
const DELETE = 'Delete this field…';

const header = (page, name) => entries(page).getByRole('columnheader', { name, exact: true });
const menuItem = (page, name) => page.getByRole('menuitem', { name, exact: true });

async function chooseAt(page, heading, item) {
  await header(page, heading).click({ button: 'right' });
  await menuItem(page, item).click();
}

async function addAt(page, heading, title) {
  await chooseAt(page, heading, ADD);
  await expect(textbox(page, 'Display name')).toBeFocused();
  await page.keyboard.type(title);
  await button(page, 'Apply').click();
}

async function setType(page, type) {
  await page.getByRole('combobox', { name: 'Type' }).click();
  await page.getByRole('option', { name: type, exact: true }).click();
}

/** The first headings, in the order in which they are seen. */
async function expectHeadings(page, expected) {
  const seen = () =>
    entries(page)
      .getByRole('columnheader')
      .evaluateAll((all) =>
        all
          .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
          .map(({ textContent }) => textContent.trim())
          .filter((text) => text !== 'Select all'),
      );
  await expect.poll(async () => (await seen()).slice(0, expected.length)).toEqual(expected);
}

/** The heading that the keys act on, if the view has the focus. */
async function expectFocusOn(page, heading) {
  await expect(entries(page)).toBeFocused();
  const current = () =>
    entries(page).evaluate(({ shadowRoot }) => {
      const id = shadowRoot.activeElement.getAttribute('aria-activedescendant');
      const element = shadowRoot.getElementById(id);
      return `${element?.role} ${element?.textContent.trim()}`;
    });
  await expect.poll(current).toBe(`columnheader ${heading}`);
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function goToAuthorHeading(page) {
  await column(page, 'title').first().click();
  await press(page, 'ArrowUp', 'ArrowRight');
  await expectFocusOn(page, 'Author');
}

async function chooseByKeys(page, opener, item) {
  await press(page, opener);
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  const steps = (await page.getByRole('menuitem').allTextContents()).indexOf(item);
  await press(page, ...Array(steps).fill('ArrowDown'), 'Enter');
}

const YEAR = 'Publication Year';

for (const view of ['List', 'Table']) {
  test.describe(view, () => {
    test.beforeEach(async ({ page }) => {
      await start(page);
      await showAs(page, view);
    });

    test('a new field is beside the heading, through undo, redo and a reload', async ({ page }) => {
      await addAt(page, 'Author', 'Shelf');
      await expectHeadings(page, ['Title', 'Author', 'Shelf', YEAR]);
      await button(page, 'Undo').click();
      await expectHeadings(page, ['Title', 'Author', YEAR]);
      await button(page, 'Redo').click();
      await expectHeadings(page, ['Title', 'Author', 'Shelf', YEAR]);

      await button(page, 'Edit').click();
      await textbox(page, 'Shelf').fill('B7');
      await button(page, 'Save').click();
      await saved(page);
      await page.reload();
      await expectHeadings(page, ['Title', 'Author', 'Shelf', YEAR]);
      await expect(column(page, 'shelf').first()).toHaveText('B7');
    });

    test('a new column is scrolled to, whatever its type', async ({ page }) => {
      await page.setViewportSize({ width: 1100, height: 720 });
      await chooseAt(page, YEAR, ADD);
      await textbox(page, 'Display name').fill('First sentence');
      await setType(page, 'Paragraph');
      await button(page, 'Apply').click();
      await expect(header(page, 'First sentence')).toBeInViewport({ ratio: 0.95 });
    });

    test('a change starts on the column’s field, and is stored', async ({ page }) => {
      await chooseAt(page, 'Author', CHANGE);
      await expect(textbox(page, 'Display name')).toHaveValue('Author');
      await textbox(page, 'Display name').fill('Writer');
      await button(page, 'Apply').click();
      await expectHeadings(page, ['Title', 'Writer', YEAR]);
      await chooseAt(page, YEAR, CHANGE);
      await setType(page, 'Paragraph');
      await button(page, 'Apply').click();
      await saved(page);
      await page.reload();
      await expectHeadings(page, ['Title', 'Writer', YEAR]);
      await expect(column(page, 'author').first()).toHaveText('Austen, Jane');
    });

    test('deleting says what is lost, and undo brings back values and sort', async ({ page }) => {
      await header(page, YEAR).click();
      await expect(header(page, YEAR)).toHaveAttribute('aria-sort', 'ascending');
      const earliest = await column(page, 'pub_year').first().textContent();
      const total = parseInt(await page.locator('.counts').textContent());
      await chooseAt(page, YEAR, DELETE);
      const question = page.getByRole('dialog', { name: `Delete the field “${YEAR}”?` });
      await expect(question).toContainText(`${total} entries will lose their value in it.`);
      await button(question, 'Cancel').click();
      await expect(button(page, 'Undo')).toBeDisabled();

      await chooseAt(page, YEAR, DELETE);
      await button(question, 'Delete').click();
      await expectHeadings(page, ['Title', 'Author', 'Rating']);
      await press(page, 'Control+z');
      await expect(header(page, YEAR)).toHaveAttribute('aria-sort', 'ascending');
      await expect(column(page, 'pub_year').first()).toHaveText(earliest);

      await press(page, 'Control+y');
      await expect(header(page, YEAR)).toHaveCount(0);
      await saved(page);
      await page.reload();
      await expectHeadings(page, ['Title', 'Author', 'Rating']);
      await column(page, 'title').first().click();
      await expect(details(page)).toContainText('Author');
      await expect(details(page)).not.toContainText(YEAR);
    });

    test('groups outlast a new field, and go with their own field', async ({ page }) => {
      const openable = entries(page).locator('[role=row][aria-expanded]');
      await chooseAt(page, YEAR, `Group by ${YEAR}`);
      await addAt(page, 'Author', 'Shelf');
      await expectHeadings(page, ['Title', 'Author', 'Shelf']);
      await expect(openable.first()).toContainText('18');
      await chooseAt(page, 'Shelf', 'Group by Shelf');
      await chooseAt(page, 'Shelf', DELETE);
      await button(page.getByRole('dialog'), 'Delete').click();
      await expect(header(page, 'Shelf')).toHaveCount(0);
      await expect(openable).toHaveCount(0);
      await expect(column(page, 'title').first()).toHaveText('Pride and Prejudice');
    });

    test('the title cannot be deleted', async ({ page }) => {
      await header(page, 'Title').click({ button: 'right' });
      await expect(menuItem(page, DELETE)).toBeDisabled();
      await expect(menuItem(page, CHANGE)).toBeEnabled();
      await expect(menuItem(page, DELETE)).toBeInViewport();
    });

    test('the keyboard does it all, and comes back to the header', async ({ page }) => {
      await goToAuthorHeading(page);
      await chooseByKeys(page, 'Alt+ArrowDown', ADD);
      await expect(textbox(page, 'Display name')).toBeFocused();
      await press(page, 'Escape');
      await expectFocusOn(page, 'Author');
      await expect(button(page, 'Undo')).toBeDisabled();

      await chooseByKeys(page, 'Alt+ArrowDown', ADD);
      await page.keyboard.type('Shelf');
      await button(page, 'Apply').press('Enter');
      await expectHeadings(page, ['Title', 'Author', 'Shelf', YEAR]);
      await expectFocusOn(page, 'Author');

      await press(page, 'ArrowRight');
      await chooseByKeys(page, 'ContextMenu', CHANGE);
      await expect(textbox(page, 'Display name')).toHaveValue('Shelf');
      await textbox(page, 'Display name').fill('Room');
      await button(page, 'Apply').press('Enter');
      await expectFocusOn(page, 'Room');

      await chooseByKeys(page, 'Shift+F10', DELETE);
      await expect(page.getByRole('dialog')).toContainText('No entry has a value in it.');
      await press(page, 'Tab', 'Enter');
      await expectHeadings(page, ['Title', 'Author', YEAR]);
      await expectFocusOn(page, YEAR);
    });
  });
}

test('the user’s order of columns outlasts adding, deleting and undoing', async ({ page }) => {
  await start(page);
  await showAs(page, 'List');
  await goToAuthorHeading(page);
  await press(page, 'Shift+ArrowRight');
  await addAt(page, YEAR, 'Shelf');
  await expectHeadings(page, ['Title', YEAR, 'Shelf', 'Author', 'Rating']);
  await chooseAt(page, 'Author', DELETE);
  await button(page.getByRole('dialog'), 'Delete').click();
  await expectHeadings(page, ['Title', YEAR, 'Shelf', 'Rating']);
  await showAs(page, 'Table');
  await button(page, 'Undo').click();
  await showAs(page, 'List');
  await expectHeadings(page, ['Title', YEAR, 'Shelf', 'Author', 'Rating']);
});

test('reordering the fields still reorders the columns', async ({ page }) => {
  await start(page);
  await showAs(page, 'List');
  await addAt(page, 'Rating', 'Shelf');
  await addAt(page, 'Shelf', 'Room');
  await chooseAt(page, 'Room', CHANGE);
  await button(page, 'Move up').click();
  await button(page, 'Apply').click();
  await expectHeadings(page, ['Title', 'Author', YEAR, 'Rating', 'Room', 'Shelf']);
});

test('the question before deleting passes axe', async ({ page }) => {
  await start(page);
  await showAs(page, 'List');
  await chooseAt(page, 'Author', DELETE);
  await expectAccessible(page, 'the question');
});
