import { defineConfig } from 'vitest/config';
import { alias } from './scripts/entries.js';

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['tests/headless/**/*.test.ts'],
    reporters: ['default', './scripts/skip-reporter.js'],
    setupFiles: ['tests/headless/setup.ts'],
    testTimeout: 60_000,
    // By default one core is left idle, which on two halves the speed.
    maxWorkers: '100%',
  },
});
