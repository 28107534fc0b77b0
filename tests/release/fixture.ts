import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npmInstall } from '../../scripts/npm-install.js';
import { run } from './support.js';

/** Copies an app's folders out of the repository into one, and installs the built package in it. Returns the folder. */
export async function installFixture(...names) {
  const folder = mkdtempSync(join(tmpdir(), 'coll-widgets-'));
  for (const name of names) cpSync(`tests/release/${name}`, folder, { recursive: true });
  const packed = run(`npm pack --silent --ignore-scripts --pack-destination ${folder}`);
  await npmInstall(`install ./${packed.trim().split('\n').at(-1)}`, folder);
  return folder;
}

/** Like `collectErrors`, with warnings too. */
export function collectComplaints(page) {
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
  });
  return complaints;
}
