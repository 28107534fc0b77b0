import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/find-browser.js';

const port = Number(process.env.PORT ?? 5183);

export default defineConfig({
  testDir: 'tests/pages',
  outputDir: `test-results/${port}`,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  reporter: 'list',
  use: { baseURL: `http://127.0.0.1:${port}`, launchOptions: await chromiumOptions() },
  webServer: {
    command: `npm start -- --port ${port} --strictPort`,
    port,
    env: { NO_WATCH: '1' },
    // Vite runs one server a project, so a running `npm start` has to be shared.
    reuseExistingServer: !process.env.CI,
  },
});
