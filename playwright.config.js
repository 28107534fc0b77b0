import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/find-browser.js';

// Not the port of `npm start`, which may be running.
const port = Number(process.env.PORT ?? 5184);
const site = `--config examples/vite.config.js --outDir ../node_modules/.cache/pages-${port}`;

export default defineConfig({
  testDir: 'tests/pages',
  outputDir: `test-results/${port}`,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  reporter: [['list'], ['./scripts/skip-reporter.js']],
  use: { baseURL: `http://127.0.0.1:${port}`, launchOptions: await chromiumOptions() },
  webServer: {
    // The development server would hand each test's fresh browser hundreds of modules, one by one.
    command: `npx vite build ${site} --emptyOutDir --logLevel error && npx vite preview ${site} --port ${port} --strictPort`,
    port,
    timeout: 180_000,
  },
});
