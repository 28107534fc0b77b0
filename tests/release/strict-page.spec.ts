// The built bundle on a page with a strict content security policy.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { collectErrors, serve } from './support.js';

const VIEWS = ['coll-listview', 'coll-iconview', 'coll-listbox', 'coll-table'];
const TYPES = 'text number url paragraph choice checkbox date table image rating'.split(' ');

let errors;

test.beforeEach(async ({ page }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  cpSync('dist/coll-widgets.min.js', `${outputDir}/all.js`);
  writeFileSync(`${outputDir}/favicon.ico`, '');
  writeFileSync(
    `${outputDir}/index.html`,
    '<!doctype html><html lang="en"><script type="module" src="all.js"></script><body>',
  );
  errors = collectErrors(page);
  await page.goto(
    await serve(outputDir, {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    }),
  );
  await page.evaluate(() => {
    window.add = (tag, properties) =>
      document.body.appendChild(Object.assign(document.createElement(tag), properties));
    window.rows = (count) => Array.from({ length: count }, (_, id) => ({ id, text: `Row ${id}` }));
    window.painted = () =>
      new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
});

test.afterEach(() => expect(errors).toEqual([]));

for (const tag of VIEWS) {
  test(`<${tag}> is scrolled and edited with no violation`, async ({ page }) => {
    await page.evaluate(
      (tag) => void add(tag, { columns: [{ key: 'text', editable: true }], items: rows(1000) }),
      tag,
    );
    await page.getByText('Row 1', { exact: true }).click();
    for (const key of ['Control+End', 'F2', 'Control+a', 'x', 'Enter'])
      await page.keyboard.press(key);
    await expect(page.getByText('x', { exact: true })).toBeInViewport();
  });
}

test('checks and expanders show their state in forced colours', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
  await page.evaluate(() => {
    const items = [{ text: 'Parent', children: rows(2) }];
    add('coll-listview', { items, checkable: true, selectionMode: 'none' });
  });
  const [check, expander] = ['check', 'expander'].map((part) =>
    page.locator(`[part~=${part}]`).first(),
  );
  const looks = new Set();
  const look = async (part) => {
    await page.mouse.move(0, 0);
    looks.add((await part.screenshot()).toString('base64'));
  };
  await page.getByText('Parent').click();
  for (const part of [expander, check]) {
    await look(part);
    await part.click();
    await look(part);
  }
  await page.getByRole('checkbox', { name: 'Row 1' }).click();
  await page.keyboard.press('Home');
  await expect(check).toHaveAttribute('aria-checked', 'mixed');
  await look(check);
  expect(looks.size).toBe(5);
});

test('the entry form and the fields dialog work with no violation', async ({ page }) => {
  await page.evaluate((types) => {
    const fields = types.map((type) => ({
      name: type === 'text' ? 'title' : type,
      title: `My ${type}`,
      type,
      choices: ['a'],
    }));
    add('coll-entry-form', { fields, entries: [{ id: 1, values: {} }] });
    window.dialog = add('coll-fields-dialog', { fields, entries: [] });
  }, TYPES);
  await page.getByLabel('My text').first().fill('Emma');
  for (const tab of await page.getByRole('tab').all()) await tab.click();
  await page.evaluate(() => window.dialog.show());
  await expect(page.getByRole('dialog')).toBeVisible();
});

for (const tag of [...VIEWS, 'coll-header', 'coll-scrollview', 'coll-field']) {
  test(`200 removed <${tag}> are collected`, async ({ page }) => {
    const cdp = await page.context().newCDPSession(page);
    const churn = async () => {
      await page.evaluate(async (tag) => {
        for (let round = 0; round < 10; round++) {
          const batch = Array.from({ length: 10 }, () =>
            add(tag, { items: rows(100), label: 'Test' }),
          );
          await painted();
          for (const element of batch) element.focus();
          (window.refs ??= []).push(...batch.map((element) => new WeakRef(element)));
          document.body.replaceChildren();
        }
        await painted();
      }, tag);
      for (let pass = 0; pass < 3; pass++) await cdp.send('HeapProfiler.collectGarbage');
      return cdp.send('Memory.getDOMCounters');
    };
    const [first, second] = [await churn(), await churn()];
    // The browser itself holds on to what last had the focus.
    expect(await page.evaluate(() => window.refs.filter((ref) => ref.deref()).length)).toBeLessThan(
      3,
    );
    expect(second.jsEventListeners - first.jsEventListeners).toBeLessThan(100);
    expect(second.nodes - first.nodes).toBeLessThan(500);
  });
}

for (const tag of VIEWS) {
  test(`<${tag}> stays bounded through a million rows`, async ({ page }) => {
    const cdp = await page.context().newCDPSession(page);
    await page.evaluate((tag) => void (window.view = add(tag, { items: rows(1e6) }).view), tag);
    const scroll = async (from) => {
      await page.evaluate(async (from) => {
        for (let step = from; step < from + 100; step++) {
          window.view.setContentsPos(0, (window.view.contentsHeight() * step) / 200);
          await new Promise(requestAnimationFrame);
        }
      }, from);
      await cdp.send('HeapProfiler.collectGarbage');
      return cdp.send('Memory.getDOMCounters');
    };
    const [first, second] = [await scroll(0), await scroll(100)];
    expect(second.nodes - first.nodes).toBeLessThan(100);
    expect(second.jsEventListeners).toBe(first.jsEventListeners);
  });

  test(`<${tag}> shows selection and focus in forced colours, and holds still`, async ({
    page,
  }) => {
    await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
    await page.evaluate(
      (tag) => void add(tag, { items: rows(5), loading: true, selectionMode: 'multi' }),
      tag,
    );
    const look = () => page.locator(tag).screenshot();
    const looks = [await look()];
    for (const key of ['Tab', 'Control+a', 'End']) {
      await page.keyboard.press(key);
      await page.evaluate(() => painted());
      looks.push(await look());
    }
    expect(new Set(looks.map((picture) => picture.toString('base64'))).size).toBe(4);
    expect(
      await page.locator(tag).evaluate(({ shadowRoot }) => shadowRoot.getAnimations().length),
    ).toBe(0);
  });
}

test('the bundle loads in a sandbox, where storage is denied', async ({ page }, { outputDir }) => {
  const headers = {
    'content-security-policy': 'sandbox allow-scripts',
    'access-control-allow-origin': '*',
  };
  await page.goto(await serve(outputDir, headers));
  await expect
    .poll(() => page.evaluate(() => Boolean(customElements.get('coll-table'))))
    .toBe(true);
});
