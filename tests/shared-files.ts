// Other people's files, which may not be copied into the repository and so lie beside it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = process.env.SHARED_FILES ?? fileURLToPath(new URL('../../shared', import.meta.url));

export const sharedPath = (path) => join(folder, path);
export const hasShared = existsSync(sharedPath('samples/expected.json'));

/** The reason to give for skipping a test that needs them. */
export const NO_SHARED = `the tests of third-party files, which are not in ${folder} (SHARED_FILES names another folder)`;
