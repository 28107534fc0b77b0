import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npmInstall } from '../../scripts/npm-install.js';
import { run } from './support.js';

/** Copies a project to a temporary folder, and installs the packed library in it. */
export async function installedCopyOf(project: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'coll-widgets-'));
  cpSync(project, folder, { recursive: true });
  const packed = run(`npm pack --silent --pack-destination ${folder}`).trim().split('\n').at(-1)!;
  await npmInstall(`install ${join(folder, packed)}`, folder);
  return folder;
}
