import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { alias } from '../scripts/entries.js';

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  resolve: { alias },
  server: { host: '127.0.0.1' },
});
