// An application's own tests, in testing/, run on the packed package by Vitest with no configuration.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { installFixture } from './fixture.js';
import { run } from './support.js';

let folder: string;

test.beforeAll(async () => {
  test.setTimeout(600_000);
  folder = await installFixture('testing');
});

test.afterAll(() => rmSync(folder, { recursive: true }));

for (const environment of ['jsdom', 'happy-dom']) {
  test(`screens are tested in ${environment}`, () => {
    const reports = '--reporter default --reporter json --outputFile results.json';
    run(`npx vitest run --environment ${environment} --testTimeout 60000 ${reports}`, folder);
    const results = JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));
    expect(results.numPassedTests).toBeGreaterThan(100);
    expect(results.numPassedTests).toBe(results.numTotalTests);
  });
}

test('the import may be a setup file', () => {
  const project = join(folder, 'with-setup');
  mkdirSync(project);
  const settings = { environment: 'jsdom', globals: true, setupFiles: ['coll-widgets/testing'] };
  writeFileSync(
    join(project, 'vitest.config.js'),
    `export default ${JSON.stringify({ test: settings })}`,
  );
  writeFileSync(
    join(project, 'list.test.js'),
    `import 'coll-widgets/listview';
    import { screen } from '@testing-library/dom';
    test('a row shows', async () => {
      document.body.innerHTML = '<coll-listview><ul><li>Venus</li></ul></coll-listview>';
      await screen.findByRole('gridcell', { name: 'Venus' });
    });`,
  );
  expect(run('npx vitest run --no-color', project)).toContain('1 passed');
});
