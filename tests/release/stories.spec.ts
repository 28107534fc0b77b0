import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { collectErrors, serve } from './support.js';

const { entries } = JSON.parse(readFileSync('storybook-static/index.json'));
const site = await serve('storybook-static');

/** These rules are about a whole page, which a story is not. */
const PAGE_RULES = ['landmark-one-main', 'page-has-heading-one', 'region'];

/** axe maps each visible box onto a grid, and runs out of memory on one that is huge both ways. */
function hideFromAxe(sizers) {
  for (const sizer of sizers) {
    sizer.style.visibility = 'hidden';
    sizer.firstElementChild.style.visibility = 'visible';
  }
}

test('a docs page lists the whole API, and its controls work', async ({ page }) => {
  await page.goto(`${site}/iframe.html?id=listview--docs&viewMode=docs`);
  const expected = {
    Properties: 'selection-mode',
    Events: 'coll-edit',
    Slots: 'loading',
    Parts: 'row',
  };
  for (const [name, text] of Object.entries(expected))
    await expect(page.getByRole('table', { name }).first()).toContainText(text);
  await page.getByRole('switch', { name: 'loading' }).press('Space');
  await expect(page.locator('coll-listview').first()).toHaveJSProperty('loading', true);
});

test('the theming story applies a token and gives its CSS', async ({ page }) => {
  await page.goto(`${site}/iframe.html?id=theming--tokens&args=row-height:40`);
  await expect(page.locator('#storybook-root pre')).toContainText('--coll-row-height: 40px;');
  await expect(page.locator('coll-listview [part~=row]').first()).toHaveCSS('height', '40px');
});

for (const { id, type } of Object.values(entries)) {
  test(`${id} shows with no error${type === 'story' ? ', and axe finds nothing' : ''}`, async ({
    page,
  }) => {
    const errors = collectErrors(page);
    await page.route('**/favicon.*', (route) => route.fulfill());
    for (const scheme of type === 'story' ? ['light', 'dark'] : ['light']) {
      await page.goto(
        `${site}/iframe.html?id=${id}&viewMode=${type}&globals=scheme:${scheme};a11y.manual:!true`,
      );
      await expect(
        page.locator(`#storybook-${type === 'story' ? 'root' : 'docs'} > *`).first(),
      ).toBeAttached();
      await page.waitForFunction(() =>
        ['finished', 'completed', undefined].includes(
          window.__STORYBOOK_PREVIEW__.currentRender.phase,
        ),
      );
      if (type !== 'story') continue;
      await page.locator('.sizer').evaluateAll(hideFromAxe);
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .disableRules(PAGE_RULES)
        .analyze();
      expect(
        violations.flatMap(
          ({ id, nodes }) => `${scheme} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
        ),
      ).toEqual([]);
    }
    expect(errors).toEqual([]);
  });
}
