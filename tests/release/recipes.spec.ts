// The manual's pages on Vue and Svelte. Their samples are written into an app as they stand.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { collectComplaints, installFixture } from './fixture.js';
import { run, serve } from './support.js';

const CHECKERS = { vue: 'vue-tsc', svelte: 'svelte-check --fail-on-warnings' };

/** A sample whose first line is a comment with the name of its file. */
const NAMED_SAMPLE = /^```\w+\n((?:\/\/|<!--) ([\w.-]+)(?: -->)?\n[^]*?)^```/gm;

/** Lit says this in every development build. */
const isNews = (complaint) => !complaint.startsWith('Lit is in dev mode');

for (const [framework, checker] of Object.entries(CHECKERS)) {
  test.describe(framework, () => {
    let folder, site, complaints;

    test.beforeAll(async () => {
      test.setTimeout(600_000);
      folder = await installFixture('recipes', framework);
      const manual = readFileSync(`docs/${framework}.md`, 'utf8');
      for (const [, code, file] of manual.matchAll(NAMED_SAMPLE))
        writeFileSync(join(folder, file), code);
      // Only a development build has the framework's warnings.
      writeFileSync(join(folder, '.env'), 'NODE_ENV=development');
      run('npx vite build --mode development', folder);
      site = await serve(join(folder, 'dist'));
    });

    test.afterAll(() => rmSync(folder, { recursive: true }));
    test.beforeEach(({ page }) => void (complaints = collectComplaints(page)));
    test.afterEach(() => expect(complaints.filter(isNews)).toEqual([]));

    test('the samples pass the type checker', () => {
      expect(() => run(`npx ${checker}`, folder)).not.toThrow();
    });

    test('properties arrive and events come back', async ({ page }) => {
      await page.goto(`${site}/#books`);
      await expect(page.getByRole('gridcell')).toHaveText(['Zadig', 'Emma']);
      await expect(page.getByRole('checkbox', { name: 'Emma' })).toBeChecked();
      await page.getByRole('checkbox', { name: 'Zadig' }).click();
      await page.getByText('Emma').click();
      await expect(page.locator('output')).toHaveText('Emma');
      await expect(page.getByRole('checkbox', { name: 'Zadig' })).toBeChecked();
    });

    test.describe('a reactive array', () => {
      const expectRows = (page, text) =>
        expect(page.locator('[part~=cell]').filter({ visible: true })).toHaveText(text.split(' '));

      test.beforeEach(async ({ page }) => {
        await page.goto(`${site}/#stock`);
        await expectRows(page, 'Bolt 1 Nut 2');
      });

      test('is followed through push, splice and assignment', async ({ page }) => {
        const totals = page.locator('[part~=totals]');
        await page.evaluate(() => stock.push({ name: 'Cog', count: 4 }));
        await expectRows(page, 'Bolt 1 Cog 4 Nut 2');
        await expect(totals).toContainText('7');
        await page.evaluate(() => void stock.splice(1, 1, { name: 'Axle', count: 10 }));
        await expectRows(page, 'Axle 10 Bolt 1 Cog 4');
        await page.evaluate(() => (stock[0].name = 'Washer'));
        await expectRows(page, 'Axle 10 Cog 4 Washer 1');
        await page.evaluate(() => (stock[2].count = 30));
        await expectRows(page, 'Axle 10 Cog 30 Washer 1');
        await expect(totals).toContainText('41');
        await page.locator('coll-table').evaluate((table) => (table.filter = 'cog'));
        await expectRows(page, 'Cog 30');
        await page.evaluate(() => (stock[1].name = 'Big-cog'));
        await expectRows(page, 'Big-cog 10 Cog 30');
        await page.evaluate(() => void stock.splice(0));
        await expect(page.getByRole('gridcell', { name: 'Cog' })).toHaveCount(0);
      });

      test('takes an edit and its undo, and keeps the editor through a change', async ({
        page,
      }) => {
        const names = () => page.evaluate(() => stock.map(({ name }) => name));
        await page.getByRole('gridcell', { name: 'Nut' }).dblclick();
        await page.getByRole('textbox', { name: /^Edit / }).fill('Rivet');
        await page.evaluate(() => stock.unshift({ name: 'Axle', count: 5 }));
        await expect(page.getByRole('gridcell', { name: 'Axle' })).toBeVisible();
        await page.keyboard.press('Enter');
        await expectRows(page, 'Axle 5 Bolt 1 Rivet 2');
        expect(await names()).toEqual(['Axle', 'Bolt', 'Rivet']);
        await page.keyboard.press('Control+z');
        await expectRows(page, 'Axle 5 Bolt 1 Nut 2');
        expect(await names()).toEqual(['Axle', 'Bolt', 'Nut']);
      });
    });

    test.describe('components', () => {
      const badges = (page) => page.locator('coll-listview .badge');
      const censusOf = (page) => page.evaluate(() => census);
      const expectAlive = (page, count) =>
        expect.poll(async () => (await censusOf(page)).alive).toBe(count);

      /** A component is a child of the element, so its row is found by where it shows. */
      async function badgeOf(page, text) {
        const { y, height } = await page.getByText(text, { exact: true }).boundingBox();
        const index = await badges(page).evaluateAll(
          (all, middle) =>
            all
              .map((badge) => badge.getBoundingClientRect())
              .findIndex(({ top, bottom }) => top < middle && middle < bottom),
          y + height / 2,
        );
        expect(index).toBeGreaterThanOrEqual(0);
        return badges(page).nth(index);
      }

      test.beforeEach(async ({ page }) => {
        await page.goto(`${site}/#orders`);
        await expect(badges(page)).toHaveCount(4);
      });

      test('in cells and headings have context, state and styles', async ({ page }) => {
        for (const [beside, status] of [
          ['Customer 1', 'open'],
          ['Customer', 'Status'],
        ]) {
          const badge = await badgeOf(page, beside);
          await expect(badge).toHaveCSS('color', 'rgb(0, 100, 0)');
          await expect(badge).toHaveCSS('font-style', 'italic');
          await badge.click();
          await expect(badge).toHaveText(`${status} light 1`);
        }
        await page.evaluate(() => (theme.name = 'dark'));
        await expect(badges(page).filter({ hasText: 'dark' })).toHaveCount(4);
      });

      test('stay mounted through new columns and new items', async ({ page }) => {
        await (await badgeOf(page, 'Customer 1')).click();
        await page.getByRole('button', { name: 'Details' }).last().click();
        await expect(page.locator('.lines')).toBeVisible();
        const { mounts } = await censusOf(page);
        await page.evaluate(() => (state.heading = 'Buyer'));
        await expect(page.getByRole('columnheader', { name: 'Buyer' })).toBeVisible();
        await page.evaluate(() => {
          state.orders = state.orders.map((order) => ({ ...order, status: 'paid' })).reverse();
        });
        await expect(badges(page).filter({ hasText: 'paid' })).toHaveCount(3);
        await expect(await badgeOf(page, 'Customer 1')).toHaveText('paid light 1');
        expect(await censusOf(page)).toEqual({ mounts, alive: 5 });
      });

      test('are unmounted with their row, and with the view', async ({ page }) => {
        await (await badgeOf(page, 'Customer 0')).click();
        await page.evaluate(() => (state.orders = state.orders.slice(1)));
        await expectAlive(page, 3);
        await expect(badges(page).filter({ hasText: 'light 0' })).toHaveCount(3);
        await page.evaluate(() => (state.sample = 'none'));
        await expectAlive(page, 0);
      });

      test('fill each frame of a scroll, and do not pile up', async ({ page }) => {
        await page.evaluate(() => {
          state.orders = makeOrders(5000).map((order) => ({ ...order, status: `s${order.id}` }));
        });
        await expect(page.getByText('s5 light')).toBeVisible();
        const frames = await page.locator('coll-listview').evaluate(async (list) => {
          const numbersIn = (nodes, pattern) =>
            [...nodes].flatMap(({ textContent }) => pattern.exec(textContent)?.[1] ?? []).sort();
          const seen = [];
          for (let step = 1; step <= 20; step++) {
            list.view.setContentsPos(0, step * 900);
            // This callback follows the view's own, in the same frame.
            await new Promise(requestAnimationFrame);
            seen.push({
              rows: numbersIn(list.shadowRoot.querySelectorAll('[role=row]'), /Customer (\d+)/),
              badges: numbersIn(list.querySelectorAll('.badge'), /^s(\d+)/),
            });
          }
          return seen;
        });
        expect(new Set(frames.map(({ rows }) => rows[0])).size).toBe(20);
        for (const { rows, badges } of frames) expect(badges).toEqual(rows);
        await expectAlive(page, frames.at(-1).rows.length + 1);
      });

      test('in a detail get the room they need, and go when it closes', async ({ page }) => {
        const button = page.getByRole('button', { name: 'Details' }).first();
        await button.click();
        await expect(page.locator('.lines')).toHaveText('Lines of 0 in light');
        await expect(page.locator('.lines')).toHaveCSS('font-style', 'italic');
        const lines = await page.locator('.lines').boundingBox();
        const below = await page.getByText('Customer 1').boundingBox();
        expect(below.y).toBeGreaterThanOrEqual(lines.y + lines.height);
        await button.click();
        await expectAlive(page, 4);
      });

      test('edit a value, through new columns, and can be cancelled', async ({ page }) => {
        const select = page.getByRole('combobox', { name: 'Status in light' });
        const statuses = () => page.evaluate(() => state.orders.map(({ status }) => status));
        const choosePaid = async (customer) => {
          await page.getByText(customer).click();
          await page.keyboard.press('F2');
          await expect(select).toBeFocused();
          await expect(select).toHaveValue('open');
          await page.keyboard.press('ArrowDown');
        };
        await choosePaid('Customer 1');
        await page.evaluate(() => (state.heading = 'Buyer'));
        await expect(page.getByRole('columnheader', { name: 'Buyer' })).toBeVisible();
        await expect(select).toBeFocused();
        await expect(select).toHaveValue('paid');
        await page.keyboard.press('Enter');
        await expect(await badgeOf(page, 'Customer 1')).toHaveText('paid light 0');
        await choosePaid('Customer 2');
        await page.keyboard.press('Escape');
        await expectAlive(page, 4);
        expect(await statuses()).toEqual(['open', 'paid', 'open']);
      });
    });
  });
}
