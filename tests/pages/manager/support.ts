// The manager as a user meets it: by roles and names.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { hasShared, NO_SHARED, sharedPath } from '../../shared-files.js';

export { expect };

/** Any uncaught error on a page fails the test. */
export const test = base.extend({
  context: async ({ context }, use) => {
    const errors = [];
    context.on('weberror', (report) => errors.push(report.error().stack));
    await use(context);
    expect(errors).toEqual([]);
  },
});

/** A real file's path. The test is skipped where the samples are absent. */
export function samplePath(name) {
  test.skip(!hasShared, NO_SHARED);
  return sharedPath(`samples/${name}`);
}

export const fixturePath = (name) =>
  fileURLToPath(new URL(`../../fixtures/${name}`, import.meta.url));

export const textFile = (name, text) => ({ name, mimeType: '', buffer: Buffer.from(text) });

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const entries = (page) => page.locator('.view > :first-child');
export const groups = (page) => page.locator('.sidebar coll-listview');
export const details = (page) => page.getByRole('region', { name: 'Details' });
export const heading = (page) => page.locator('.entries h2');
export const counts = (page) => page.locator('.counts');
export const banners = (page) => page.locator('.banners');
export const collectionNames = (page) => page.locator('.collections .name');
export const column = (page, key) => entries(page).locator(`[part~="cell-${key}"]:visible`);
export const textbox = (page, name) =>
  page.getByRole('dialog').getByLabel(name, { exact: true }).and(page.locator('input, textarea'));

export async function start(page) {
  await page.goto('/');
  await expect(heading(page)).toHaveText('Books');
}

export async function showAs(page, view) {
  await page.getByRole('radio', { name: view }).check();
}

export async function choose(page, menu, item) {
  await button(page, `${menu} actions`).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function pickFile(page, file, trigger = () => button(page, 'Open a file').click()) {
  const chooser = page.waitForEvent('filechooser');
  await trigger();
  await (await chooser).setFiles(file);
}

export async function saved(page) {
  await expect(page.locator('.save-state')).toHaveText('Saved');
}

/** Edits the selected entry through the editor. */
export async function retitle(page, title) {
  await button(page, 'Edit').click();
  await textbox(page, 'Title').fill(title);
  await button(page, 'Save').click();
  await expect(details(page).getByRole('heading')).toHaveText(title);
}

/** Returns the file in the form that `pickFile` takes. */
export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
  const buffer = await readFile(await download.path());
  return { name: download.suggestedFilename(), mimeType: '', buffer };
}

export async function exportAs(page, format) {
  await choose(page, 'Collection', 'Export…');
  await page.getByRole('radio', { name: format }).check();
  return downloaded(page, () => button(page.getByRole('dialog'), 'Export').click());
}

/** Checks the open dialog or menu, or else the page. Only contrast can differ in the dark. */
export async function expectAccessible(page, state) {
  const overlay = ':is(body > dialog, body > coll-fields-dialog, [role=menu]:popover-open)';
  const hasOverlay = (await page.locator(overlay).count()) > 0;
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // The legacy mode opens no second page, which only frames need.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    if (hasOverlay) axe.include(overlay);
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target }) => `${id}: ${target}`),
    );
    expect.soft(found, `${state}, ${colorScheme}`).toEqual([]);
  }
}

export async function expectNoSidewaysScroll(page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
}

/** Types a name in a list. The clock stands still, since a pause between keys would start a new one. */
export async function typeAhead(page, text) {
  const clock = await page.evaluateHandle(() => {
    const { now } = Date;
    const time = now();
    Date.now = () => time;
    return now;
  });
  await page.keyboard.type(text);
  await clock.evaluate((now) => void (Date.now = now));
}
