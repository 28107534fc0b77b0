// A production build of an app with Next's app router.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { collectComplaints, installFixture } from './fixture.js';
import { run } from './support.js';

// prettier-ignore
const SAMPLES = [
  'list', 'table', 'icons', 'box', 'height-by-class', 'height-by-style', 'auto-list', 'auto-table',
  'auto-capped', 'auto-roomy', 'auto-totals', 'auto-pages', 'auto-components',
];

let folder, server, site;

function addressOf({ stdout, stderr }) {
  return new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [stdout, stderr]) stream.on('data', (text) => (output += text));
    stdout.on('data', () => output.includes('Ready') && resolve(/http:[\d/.:]+/.exec(output)[0]));
    stdout.on('end', () => reject(new Error(`Next has stopped:\n${output}`)));
  });
}

test.beforeAll(async () => {
  test.setTimeout(600_000);
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  folder = await installFixture('next');
  run('npx next build', folder);
  const start = 'node_modules/next/dist/bin/next start --hostname 127.0.0.1 --port 0';
  server = spawn(process.execPath, start.split(' '), { cwd: folder });
  site = await addressOf(server);
});

test.afterAll(async () => {
  if (server?.kill('SIGKILL')) await once(server, 'exit');
  rmSync(folder, { recursive: true });
});

/** Notes where the footer is in each frame, and what the browser counts as a shift. */
function watchLayout() {
  const seen = (window.seen = { tops: [], shifts: [] });
  const note = () => {
    const { top } = document.querySelector('footer').getBoundingClientRect();
    if (top !== seen.tops.at(-1)) seen.tops.push(top);
    requestAnimationFrame(note);
  };
  note();
  new PerformanceObserver((list) =>
    seen.shifts.push(...list.getEntries().map(({ value }) => value)),
  ).observe({ type: 'layout-shift' });
}

async function expectNoShift(page, sample) {
  const complaints = collectComplaints(page);
  let letScriptsIn;
  const scriptsMayCome = new Promise((resolve) => (letScriptsIn = resolve));
  await page.route('**/*.js*', (route) => scriptsMayCome.then(() => route.continue()));
  await page.goto(`${site}/${sample}`, { waitUntil: 'commit' });
  await expect(page.locator('footer')).toBeVisible();
  await page.waitForFunction(() => document.styleSheets.length > 0);

  const view = page.locator('main > :first-child');
  expect(await view.evaluate((element) => element.matches(':defined'))).toBe(false);
  const box = () => view.evaluate((element) => element.getBoundingClientRect().toJSON());
  const fromServer = await box();
  expect(fromServer.height).toBeGreaterThan(100);
  await page.evaluate(watchLayout);

  letScriptsIn();
  await expect(page.getByText('Book 1')).toBeVisible();
  await page.waitForLoadState('networkidle');
  expect.soft(await box(), sample).toEqual(fromServer);
  expect
    .soft(await page.evaluate(() => seen), sample)
    .toEqual({ tops: [fromServer.bottom], shifts: [] });
  expect.soft(complaints, sample).toEqual([]);
}

// One test, since Playwright would build the app again after each failure.
test("each view has its final height in the server's HTML", async ({ context }) => {
  for (const sample of SAMPLES) {
    const page = await context.newPage();
    await test.step(sample, () => expectNoShift(page, sample));
    await page.close();
  }
});

test('a view from a server component has its props, and can be used', async ({ page }) => {
  const complaints = collectComplaints(page);
  await page.goto(`${site}/list`);
  await expect(page.getByRole('gridcell').first()).toHaveText('Book 6');
  await page.getByRole('columnheader', { name: 'Title' }).click();
  await expect(page.getByRole('gridcell').first()).toHaveText('Book 0');
  await page.getByText('Book 3').click();
  await expect(page.getByRole('row', { selected: true })).toContainText('Book 3');
  expect(complaints).toEqual([]);
});
