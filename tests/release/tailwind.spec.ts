// The recipes for dark mode and Tailwind in the manual, on a page built with the manual's style sheet.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Locator, type Page } from '@playwright/test';
import { installFixture } from './fixture.js';
import { collectErrors, run, serve } from './support.js';

let folder: string, site: string, errors: string[];

test.use({ viewport: { width: 1000, height: 760 } });

test.beforeAll(async () => {
  test.setTimeout(600_000);
  folder = await installFixture('tailwind');
  const [sheet] = /@import 'tailwindcss'[^`]*/.exec(readFileSync('docs/theming.md', 'utf8'))!;
  writeFileSync(join(folder, 'page.css'), sheet);
  run('npx vite build', folder);
  site = await serve(join(folder, 'dist'));
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test.beforeEach(async ({ page }) => {
  errors = collectErrors(page);
  await page.goto(site);
  await expect(page.locator('#icons').getByRole('option')).toHaveCount(3);
});

test.afterEach(() => expect(errors).toEqual([]));

const setDark = (page: Page, isDark: boolean) =>
  page.locator('html').evaluate((root, isOn) => root.classList.toggle('dark', isOn), isDark);

/** By way of a canvas, since a computed colour may be in any space. */
function shadeOf(element: Locator, property = 'background-color'): Promise<string> {
  return element.evaluate((node, name) => {
    const canvas = document.createElement('canvas').getContext('2d')!;
    canvas.fillStyle = getComputedStyle(node).getPropertyValue(name);
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
    return alpha === 0 ? 'none' : red + green + blue > 384 ? 'light' : 'dark';
  }, property);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the class decides, on a ${colorScheme} system`, async ({ page }, info) => {
    await page.emulateMedia({ colorScheme });
    await page.locator('#styled').getByText('Oak Lane').click();
    await page.getByRole('button', { name: 'Filter Customer' }).click();
    const surfaces = [
      ...['#plain', '#styled', '#table', '#form', '#icons'].map((id) => page.locator(id)),
      page.getByRole('dialog', { name: 'Filter Customer' }),
      page.locator('#styled').getByText('Paid'),
    ];
    for (const shade of ['light', 'dark', 'light']) {
      await setDark(page, shade === 'dark');
      for (const surface of surfaces) await expect.poll(() => shadeOf(surface)).toBe(shade);
      expect(await shadeOf(page.locator('#field input'), 'color')).not.toBe(shade);
      expect(await shadeOf(page.locator('#island'))).toBe('dark');
      await page.screenshot({ path: info.outputPath(`${shade}.png`) });
    }
  });
}

test('text has enough contrast in both', async ({ page }) => {
  await page.locator('#styled').getByText('Elm Court').click();
  for (const isDark of [false, true]) {
    await setDark(page, isDark);
    const { violations } = await new AxeBuilder({ page }).withRules('color-contrast').analyze();
    expect(violations).toEqual([]);
  }
});

test('preflight leaves the frames, and border-none takes one away', async ({ page }) => {
  for (const id of ['#plain', '#table', '#form', '#icons'])
    await expect(page.locator(id)).toHaveCSS('border-top-width', '1px');
  await expect(page.locator('#island')).toHaveCSS('border-top-width', '0px');
});

test('classes on an element set its box, its font and its tokens', async ({ page }) => {
  const list = page.locator('#styled');
  await expect(list).toHaveCSS('height', '192px');
  await expect(list).toHaveCSS('border-top-width', '2px');
  await expect(list).toHaveCSS('border-top-left-radius', '16px');
  await expect(list.getByText('Oak Lane')).toHaveCSS('font-size', '16px');
  await expect(list.getByRole('row', { name: /Oak Lane/ })).toHaveCSS('height', '36px');
  await expect(page.locator('#field')).toHaveCSS('width', '192px');
});

test('a border class may come and go', async ({ page }) => {
  for (const element of [page.locator('#plain'), page.locator('#form')]) {
    await element.evaluate(({ classList }) => classList.add('border-2', 'border-emerald-600'));
    await expect(element).toHaveCSS('border-top-width', '2px');
    await element.evaluate(({ classList }) => classList.remove('border-2', 'border-emerald-600'));
    await expect(element).toHaveCSS('border-top-width', '1px');
  }
});

test('classes reach parts, also with a variant', async ({ page }) => {
  const list = page.locator('#styled');
  await expect(list.getByRole('gridcell', { name: '310' })).toHaveCSS('font-weight', '700');
  const late = list.getByText('Elm Court');
  await expect(late).toHaveCSS('color', /^oklch\(0\.505 /);
  await setDark(page, true);
  await expect(late).toHaveCSS('color', /^oklch\(0\.704 /);
});

test('classes reach slotted content, and its column fits it', async ({ page }) => {
  for (const id of ['#styled', '#table']) {
    const badge = page.locator(id).getByText('Open');
    await expect(badge).toHaveCSS('padding-left', '8px');
    const cell = page.locator(id).getByRole('gridcell', { name: 'Open' });
    const [inner, outer] = [(await badge.boundingBox())!, (await cell.boundingBox())!];
    expect(inner.x + inner.width).toBeLessThan(outer.x + outer.width);
  }
});
