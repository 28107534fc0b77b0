// An application's own tests, in testing/, run on the packed package by Vitest with no configuration.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { npmInstall } from '../../scripts/npm-install.js';
import { run } from './support.js';

let folder: string;

test.beforeAll(async () => {
  test.setTimeout(600_000);
  folder = mkdtempSync(join(tmpdir(), 'coll-widgets-'));
  cpSync('tests/release/testing', folder, { recursive: true });
  const packed = run(`npm pack --silent --pack-destination ${folder}`).trim().split('\n').at(-1)!;
  await npmInstall(`install ${join(folder, packed)}`, folder);
});

test.afterAll(() => rmSync(folder, { recursive: true }));

for (const environment of ['jsdom', 'happy-dom']) {
  test(`screens are tested in ${environment}`, () => {
    const reports = '--reporter default --reporter json --outputFile results.json';
    run(`npx vitest run --environment ${environment} --testTimeout 60000 ${reports}`, folder);
    const results = JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));
    expect(results.numPassedTests).toBeGreaterThan(80);
    expect(results.numPassedTests).toBe(results.numTotalTests);
  });
}
