import { ChromeLauncher } from '@web/test-runner-chrome';
import { playwrightLauncher } from '@web/test-runner-playwright';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, findOnPath } from '../../scripts/find-browser.js';
import { WebKitLauncher } from './webkit-launcher.js';

const viewport = { width: 1000, height: 700 };

const FIREFOX_OFFLINE = {
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
};

function program(...names) {
  const path = findOnPath(names);
  if (!path) throw new Error(`${names[0]} is not installed`);
  return path;
}

const launchers = {
  chromium: async () =>
    playwrightLauncher({
      launchOptions: await chromiumOptions(),
      createBrowserContext: ({ browser }) =>
        browser.newContext({ viewport, permissions: ['clipboard-read', 'clipboard-write'] }),
    }),
  firefox() {
    const options = {
      browser: 'firefox',
      executablePath: program('firefox-esr', 'firefox'),
      defaultViewport: viewport,
      extraPrefsFirefox: { ...FIREFOX_OFFLINE, 'general.smoothScroll': false },
    };
    const context = ({ browser }) => browser.defaultBrowserContext();
    const page = ({ context }) => context.newPage();
    return new ChromeLauncher(options, context, page, puppeteer, 1);
  },
  webkit: () => new WebKitLauncher(program('WebKitWebDriver'), viewport),
};

export function launcherFor(engine) {
  if (!launchers[engine])
    throw new Error(`ENGINES may name ${Object.keys(launchers)}, not ${engine}`);
  return launchers[engine]();
}
