import { createRequire } from 'node:module';
import { build } from 'esbuild';

const NAMES = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client', 'react-dom/server'];
const PATH = '/__react__/';

// Read now, since React cannot load under the console that the runner puts in later.
const EXPORTS = NAMES.map((name) => Object.keys(createRequire(import.meta.url)(name)));

async function bundle() {
  const contents = NAMES.map((name, nth) => `export * as m${nth} from '${name}';`).join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** Serves React's development build, which is CommonJS, as ES modules that share one copy. */
export function reactPlugin() {
  let all;
  return {
    name: 'react',
    resolveImport: ({ source }) => (NAMES.includes(source) ? `${PATH}${source}.js` : undefined),
    serve({ path }) {
      if (!path.startsWith(PATH)) return undefined;
      const name = path.slice(PATH.length, -'.js'.length);
      if (name === 'all') return (all ??= bundle());
      return `import { m${NAMES.indexOf(name)} as whole } from './${'../'.repeat(name.split('/').length - 1)}all.js';
        export const { ${EXPORTS[NAMES.indexOf(name)]} } = whole;`;
    },
  };
}
