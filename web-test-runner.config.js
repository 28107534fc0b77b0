import { esbuildPlugin } from '@web/dev-server-esbuild';
import { commonJsPlugin } from './tests/support/common-js-plugin.js';
import { launcherFor } from './tests/support/launchers.js';
import { inputPlugin } from './tests/support/input-plugin.js';
import { reactPlugin } from './tests/support/react-plugin.js';
import { rowServer } from './tests/support/row-server.js';

const engines = (process.env.ENGINES ?? 'chromium').split(',');

export default {
  files: 'tests/elements/**/*.test.{ts,tsx}',
  // Any other spelling of loopback makes the runner listen on every interface.
  hostname: '127.1',
  nodeResolve: { browser: true },
  browsers: await Promise.all(engines.map(launcherFor)),
  concurrentBrowsers: 1,
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 30_000, grep: process.env.GREP } },
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  middleware: [rowServer()],
  plugins: [
    commonJsPlugin('isbn3'),
    reactPlugin(),
    esbuildPlugin({ ts: true, tsx: true, tsconfig: 'tsconfig.json' }),
    inputPlugin(),
  ],
};
