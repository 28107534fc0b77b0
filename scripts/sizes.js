// Prints the minified and gzipped size of each entry with its libraries, and fails past a budget.
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** In kB, for what loads at first. */
const BUDGETS = {
  scrollview: 23,
  header: 27,
  listview: 143,
  iconview: 110,
  listbox: 104,
  table: 164,
  fields: 252,
  collection: 147,
  export: 34,
};

/** What a React component may cost on top of its element's entry, without React. */
const REACT_BUDGET = 5;
const COMPONENTS = {
  scrollview: 'CollScrollView',
  header: 'CollHeader',
  listview: 'CollListView',
  iconview: 'CollIconView',
  listbox: 'CollListBox',
  table: 'CollTable',
  fields: 'CollEntryForm',
};

const kilobytes = (chunks) =>
  chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000;

/** The size at first and in all, of a program that takes `names` from a file of `dist`. */
async function measure(file, names) {
  const program = `export ${names} from ${JSON.stringify(resolve('dist', file))};`;
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        resolveId: (id) => (id === 'program' ? id : null),
        load: (id) => (id === 'program' ? program : null),
      },
    ],
    build: {
      write: false,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: {
        input: 'program',
        external: /^react/,
        checks: { moduleLevelDirective: false },
        preserveEntrySignatures: 'exports-only',
      },
    },
  });
  const first = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of first) {
    for (const chunk of output) if (imports.includes(chunk.fileName)) first.add(chunk);
  }
  return { first: kilobytes([...first]), all: kilobytes(output) };
}

console.log(
  '| Entry | At first, kB | With what loads on first use, kB | Budget | Its React component adds, kB |',
);
console.log('|---|---|---|---|---|');
for (const [name, budget] of Object.entries(BUDGETS)) {
  const { first, all } = await measure(`${name}/index.js`, '*');
  const component = COMPONENTS[name] && (await measure('react.js', `{ ${COMPONENTS[name]} }`));
  const added = component && component.first - first;
  console.log(
    `| \`coll-widgets/${name}\` | ${first.toFixed(1)} | ${all.toFixed(1)} | ${budget} | ${added?.toFixed(1) ?? ''} |`,
  );
  if (first > budget || added > REACT_BUDGET) process.exitCode = 1;
}
