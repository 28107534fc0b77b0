import { expect, samplePath, test } from './manager/support.js';
import { expectReachable, ZOOMED } from './reach.js';

const rowAt = (page, index) => page.locator(`[role=row][aria-rowindex="${index + 2}"]`);
const choose = (page, name, buffer) =>
  page.locator('[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer });

test.beforeEach(async ({ page }) => {
  await page.goto('/million/');
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '1000002');
});

test('a million records are selected, sorted and scrolled', async ({ page }) => {
  await rowAt(page, 2).click();
  await page.keyboard.press('Shift+End');
  await expect(page.getByText('999,998 selected')).toBeVisible();
  await expect(rowAt(page, 999_999)).toBeInViewport();
  await page.keyboard.press('Home');
  await page.getByRole('columnheader', { name: 'Year' }).click();
  await expect(rowAt(page, 0).getByRole('gridcell').nth(3)).toHaveText('1850');
  await page.setViewportSize(ZOOMED);
  await expectReachable(page, 'million');
});

test('a million records are filtered, grouped and added up', async ({ page }) => {
  await page.getByLabel('Grouping').selectOption({ label: 'By Genre, then Language' });
  await expect(rowAt(page, 1)).toContainText(/English[\d,]+.*€[\d,]+\.\d\d$/);
  await page.getByRole('button', { name: 'Filter Genre' }).click();
  const poetry = page.getByRole('option', { name: 'Poetry' });
  const count = await poetry.locator('.count').textContent();
  await poetry.click();
  await expect(page.getByText(`${count} of 1,000,000`)).toBeVisible();
  await expect(rowAt(page, 0)).toContainText(`Poetry${count}`);
  const sumIn = (row) => row.locator('[part~=total-price]').textContent();
  await expect
    .poll(
      async () => (await sumIn(rowAt(page, 0))) === (await sumIn(page.locator('[part=totals]'))),
    )
    .toBe(true);
  await page.getByRole('searchbox', { name: 'Filter', exact: true }).fill('harbour');
  await page.getByRole('button', { name: 'Clear all' }).click();
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await expect(rowAt(page, 0)).toContainText('Biography');
});

test('files open by picker and by drop, and a bad one changes nothing', async ({ page }) => {
  await choose(
    page,
    'a.csv',
    Buffer.from('\ufeffMy books\r\nTitle;Year\r\nÉmile;1762\r\n', 'utf16le'),
  );
  await expect(rowAt(page, 0).getByRole('gridcell')).toHaveText(['Émile', '1762']);

  await choose(page, 'trips.csv', Buffer.from('Town,Seen\nOslo,01/02/2024\n'));
  await expect(rowAt(page, 0).getByRole('gridcell')).toHaveText(['Oslo', '2024-02-01']);
  await expect(page.getByText('read with the day first')).toBeVisible();

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['{"books": [{"title": "Zadig"}]}'], 'b.json'));
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(rowAt(page, 0)).toHaveText('Zadig');

  await choose(page, 'c.json', Buffer.from('[{"title": "Cand'));
  await expect(page.getByText('Could not open c.json')).toBeVisible();
  await expect(rowAt(page, 0)).toHaveText('Zadig');
});

test('a real CSV file opens', async ({ page }) => {
  await page.locator('[type=file]').setInputFiles(samplePath('csv/goodbooks-10k.csv'));
  await expect(page.getByText('10,000 records')).toBeVisible();
  await page.getByRole('searchbox').fill('hunger games collins');
  await expect(rowAt(page, 0)).toContainText('Suzanne Collins');
});
