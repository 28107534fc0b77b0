import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { compactStyles } from './scripts/compact-styles.js';
import { entries, manifest } from './scripts/entries.js';

const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** One module per source file, so that applications can drop what they do not use. */
const modules = {
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: entries.map(({ source }) => source), formats: ['es'] },
    rolldownOptions: {
      external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
      // Each module stays a file, and so keeps its 'use client'.
      checks: { moduleLevelDirective: false },
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
};

/** Everything in one file, for a script tag. Lit's Node build also runs where there is no DOM. */
const bundle = {
  resolve: {
    conditions: ['node', 'module', 'import'],
    alias: {
      '@lit-labs/ssr-dom-shim': fileURLToPath(new URL('scripts/dom-stand-in.js', import.meta.url)),
    },
  },
  build: {
    target: 'es2022',
    emptyOutDir: false,
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: () => 'coll-widgets.min.js' },
    rolldownOptions: { output: { codeSplitting: false, minify: true } },
  },
};

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  plugins: [compactStyles()],
  ...(mode === 'bundle' ? bundle : modules),
}));
