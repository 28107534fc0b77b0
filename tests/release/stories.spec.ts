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
