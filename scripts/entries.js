// The package's entries, read from its `exports`, with the source file behind each.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../', import.meta.url);
export const manifest = JSON.parse(readFileSync(new URL('package.json', root)));
const { name, exports } = manifest;

export const entries = Object.entries(exports)
  .filter(([subpath]) => !/\.js(on)?$/.test(subpath))
  .map(([subpath, target]) => ({
    specifier: name + subpath.slice(1),
    source: fileURLToPath(new URL(target.default.replace(/dist(.*)js$/, 'src$1ts'), root)),
  }));

/** Lets examples, stories and tests import the library by its public names. */
export const alias = [
  [/^coll-widgets$/, 'src/index.ts'],
  [/^coll-widgets\/(headless|react|react\/tags|vue)$/, 'src/$1.ts'],
  [/^coll-widgets\/(\w+)$/, 'src/$1/index.ts'],
].map(([find, path]) => ({ find, replacement: fileURLToPath(new URL(path, root)) }));
