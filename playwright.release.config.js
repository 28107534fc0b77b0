import { defineConfig } from '@playwright/test';
import pages from './playwright.config.js';

/** Checks what gets shipped: the packed package, the bundle and the catalogue. Build them first. */
export default defineConfig({
  ...pages,
  testDir: 'tests/release',
  // The .test files in there are a fixture's own, for Vitest.
  testMatch: '*.spec.ts',
  outputDir: 'test-results/release',
  timeout: 600_000,
  webServer: undefined,
});
