import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/find-browser.js';

// Not the port of `npm start`, which may be running.
const port = Number(process.env.PORT ?? 5184);
const site = `--config examples/vite.config.js --outDir ../node_modules/.cache/pages-${port}`;

const DISABLED_FEATURES = [
  // Each test has a window of its own, and loading these for its address bar costs as much as the app.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // Chromium takes only the last such list, so this repeats Playwright's: first what it needs to
  // drive a page, then what keeps the browser off the network.
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding,LensOverlay',
  'HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,ThirdPartyStoragePartitioning',
  'AvoidCorsURLLoaderRestartOnRedirect,SuppressFullscreenFromUnfocusedView,TcpPortRandomizationWin',
  'MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch',
];
const browser = await chromiumOptions();
const args = [...browser.args, `--disable-features=${DISABLED_FEATURES.join()}`];

export default defineConfig({
  testDir: 'tests/pages',
  outputDir: `test-results/${port}`,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  reporter: 'list',
  use: { baseURL: `http://127.0.0.1:${port}`, launchOptions: { ...browser, args } },
  webServer: {
    // The development server would hand each test's fresh browser hundreds of modules, one by one.
    command: `npx vite build ${site} --emptyOutDir --logLevel error && npx vite preview ${site} --port ${port} --strictPort`,
    port,
    timeout: 180_000,
  },
});
