import { createServer } from 'vite';
import { expect, heading, test } from './manager/support.js';

// The other tests use a build, which resolves the dependencies in another way.
test('the development server of `npm start` serves the manager', async ({ page }, testInfo) => {
  test.slow();
  const server = await createServer({
    configFile: 'examples/vite.config.js',
    cacheDir: testInfo.outputPath('node_modules/.vite'),
    logLevel: 'error',
    server: { port: 0, watch: null },
  });
  try {
    await server.listen();
    await page.goto(server.resolvedUrls.local[0]);
    await expect(heading(page)).toHaveText('Books');
  } finally {
    await page.close();
    await server.close();
  }
});
