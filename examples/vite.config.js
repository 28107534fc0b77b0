import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { alias } from '../scripts/entries.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here('.'),
  // A mistyped address is a 404, and not the collection manager with broken links.
  appType: 'mpa',
  // Lit's development build warns of itself on every page. React's does not depend on this.
  resolve: { alias, conditions: ['module', 'browser', 'production'] },
  server: { host: '127.0.0.1', port: 5183 },
  build: {
    rollupOptions: {
      // 'use client' matters only to a server.
      checks: { moduleLevelDirective: false },
      input: ['index.html', 'catalog/index.html', 'million/index.html', 'orders/index.html'].map(
        here,
      ),
    },
  },
});
