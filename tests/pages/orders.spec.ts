// Against the development server, since only there does StrictMode act and React warn.
import { readFile } from 'node:fs/promises';
import { createServer } from 'vite';
import { button, downloaded, expect, expectAccessible, test } from './manager/support.js';
import { expectReachable, ZOOMED } from './reach.js';

let server;
let warnings;

test.beforeAll(async () => {
  server = await createServer({
    configFile: 'examples/vite.config.js',
    cacheDir: 'node_modules/.cache/orders-dev',
    logLevel: 'error',
    server: { port: 0, watch: null },
  });
  await server.listen();
});

test.afterAll(() => server.close());

test.beforeEach(async ({ page }) => {
  test.slow();
  warnings = [];
  page.on(
    'console',
    (message) => /warning|error/.test(message.type()) && warnings.push(message.text()),
  );
  await page.goto(`${server.resolvedUrls.local[0]}orders/`);
  await expect(cellOf(page, 15_000, 'id')).toBeVisible({ timeout: 90_000 });
});

test.afterEach(() => expect(warnings).toEqual([]));

const rowOf = (page, id) => page.getByRole('row').filter({ hasText: `#${id}` });
const cellOf = (page, id, key) => rowOf(page, id).locator(`[part~=cell-${key}]`);
const statusOf = (page, id) =>
  cellOf(page, id, 'status').evaluate(
    (cell) => cell.querySelector('slot').assignedElements()[0].textContent,
  );
const expectStatus = (page, id, status) => expect.poll(() => statusOf(page, id)).toBe(status);

async function rename(page, id, name) {
  await cellOf(page, id, 'customer-name').click();
  await page.keyboard.press('F2');
  await page.getByRole('textbox', { name: 'Edit Customer' }).fill(name);
  await page.keyboard.press('Enter');
}

test('orders are searched, filtered, added up and exported', async ({ page }) => {
  await page.getByRole('searchbox', { name: 'Search' }).fill('quebec bakery');
  await page.getByRole('button', { name: 'Filter Status' }).click();
  await page.getByRole('option', { name: 'Shipped' }).click();
  await page.keyboard.press('Escape');
  await expect(page.locator('.badge:not(.shipped)')).toHaveCount(0);

  const { buffer } = await downloaded(page, () => button(page, 'Export CSV').click());
  const [headings, ...rows] = buffer
    .toString()
    .replaceAll('"', '')
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  expect(headings).toEqual(['Order', 'Customer', 'City', 'Placed', 'Due', 'Status', 'Total']);
  expect(new Set(rows.map((row) => `${row[2]} ${row[5]}`))).toEqual(new Set(['Québec Shipped']));
  await expect(page.getByText(`${rows.length} of 5,000 orders`)).toBeVisible();
  const sum = rows.reduce((all, row) => all + Number(row[6]), 0);
  await expect(page.locator('[part~=total-total]')).toHaveText(
    sum.toLocaleString('en', { style: 'currency', currency: 'USD' }),
  );
  const workbook = await downloaded(page, () => button(page, 'Export Excel').click());
  expect([workbook.name, workbook.buffer.toString('latin1', 0, 2)]).toEqual(['orders.xlsx', 'PK']);
});

test("a row's menu and the bulk action change orders", async ({ page }) => {
  await cellOf(page, 14_999, 'id').click();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(button(page, 'Actions for order 14999')).toBeFocused();
  await page.keyboard.press('Enter');
  await button(page, 'Cancel order').click();
  await expectStatus(page, 14_999, 'Cancelled');

  await page.getByRole('checkbox', { name: 'Select all' }).click();
  await expect(page.getByText('5,000 selected')).toBeVisible();
  await button(page, 'Mark as paid').click();
  await expect(page.getByText('5,000 orders marked as paid')).toBeVisible();
  await page.mouse.move(500, 400);
  await page.mouse.wheel(0, 90_000);
  await expect(rowOf(page, 14_990)).toHaveCount(0);
  await expect(page.locator('.badge:not(.paid), [part~=overdue]')).toHaveCount(0);
});

test('edits are saved slowly, and one that fails is not lost', async ({ page }) => {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await cellOf(page, 14_998, 'status').click();
  await page.keyboard.press('F2');
  await page.getByRole('combobox', { name: 'Edit Status' }).selectOption('Shipped');
  await page.keyboard.press('Enter');
  await expect(cellOf(page, 14_998, 'status')).toHaveAttribute('part', /pending-cell/);
  await expectStatus(page, 14_998, 'Shipped');
  await page.clock.resume();
  await rename(page, 14_997, 'First Name');
  await expect(page.locator('[part~=pending-cell]')).toHaveCount(0);

  const before = await cellOf(page, 14_996, 'customer-name').textContent();
  await rename(page, 14_996, 'Second Name');
  await expect(page.locator('[part=save-problem]')).toContainText('The server is busy');
  await expect(cellOf(page, 14_996, 'customer-name')).toHaveText(before);
  await button(page, 'Retry').click();
  await expect(page.locator('[part~=pending-cell], [part~=failed-cell]')).toHaveCount(0);

  await button(rowOf(page, 14_996), 'Details').click();
  await expect(page.locator('.order-details')).toContainText('Second Name');
  await expect(cellOf(page, 14_997, 'customer-name')).toHaveText('First Name');
  await expectStatus(page, 14_998, 'Shipped');
});

test('overdue rows are red, and the page is accessible', async ({ page }) => {
  const late = page.locator('[part~=overdue]');
  await expect(late.first().locator('[part~=cell-id]')).toHaveCSS('color', 'rgb(192, 38, 38)');
  await expect(page.locator('.badge.late')).toHaveCount(await late.count());
  await button(rowOf(page, 14_999), 'Details').click();
  await expect(page.getByRole('table')).toBeVisible();
  await expectAccessible(page, 'orders');
  await page.setViewportSize(ZOOMED);
  await expectReachable(page, 'orders');
});

test('the grid is short, and needs no cast and no shadow root', async () => {
  const source = await readFile('examples/orders/orders-grid.tsx', 'utf8');
  expect(source.split('\n').length).toBeLessThan(120);
  expect(source).not.toMatch(/\bas\b|\bany\b|shadowRoot|@ts-/);
});
