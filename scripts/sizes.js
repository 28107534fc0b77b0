// Prints the minified and gzipped size of each entry with its libraries, and fails past a budget.
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** In kB, for what loads at first. */
const BUDGETS = {
  scrollview: 22,
  header: 25,
  listview: 137,
  iconview: 106,
  listbox: 99,
  table: 160,
  fields: 246,
  collection: 132,
  export: 34,
};

const kilobytes = (chunks) =>
  chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000;

console.log(
  '| Entry | At first, kB | With what loads on first use, kB | Budget |\n|---|---|---|---|',
);
for (const [name, budget] of Object.entries(BUDGETS)) {
  const rolldownOptions = {
    input: `dist/${name}/index.js`,
    preserveEntrySignatures: 'exports-only',
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, target: 'es2022', modulePreload: false, rolldownOptions },
  });
  const first = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of first) {
    for (const chunk of output) if (imports.includes(chunk.fileName)) first.add(chunk);
  }
  const size = kilobytes([...first]);
  console.log(
    `| \`coll-widgets/${name}\` | ${size.toFixed(1)} | ${kilobytes(output).toFixed(1)} | ${budget} |`,
  );
  if (size > budget) process.exitCode = 1;
}
