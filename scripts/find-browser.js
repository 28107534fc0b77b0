// Finds a Chromium for the tests, or unpacks one. Needs neither root nor a download.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync'];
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

export function findOnPath(names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Playwright's launch options. `CHROME_PATH=bundled` passes over the installed browsers. */
export async function chromiumOptions() {
  const wanted = process.env.CHROME_PATH;
  if (wanted && wanted !== 'bundled' && !existsSync(wanted)) {
    throw new Error(`CHROME_PATH names no file: ${wanted}`);
  }
  const found =
    wanted || findOnPath(NAMES) || [...PLACES, chromium.executablePath()].find(existsSync);
  return {
    ...(found && found !== 'bundled' ? { executablePath: found } : await unpackBundled()),
    args: [...OFFLINE, `--disable-features=${DISABLED_FEATURES.join()}`],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  };
}

async function unpackBundled() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  }
  const modules = fileURLToPath(new URL('../node_modules/', import.meta.url));
  const home = join(modules, '.cache/chromium');
  mkdirSync(home, { recursive: true });
  // The package unpacks into the temporary folder, so a child process gives it one of its own.
  const unpack = `
    import chromium from '@sparticuz/chromium';
    process.stdout.write(await chromium.executablePath());`;
  const executablePath = execFileSync(process.execPath, ['--input-type=module', '-e', unpack], {
    cwd: modules,
    // It unpacks the libraries that a bare machine lacks only where it takes that for a Lambda.
    env: { ...process.env, TMPDIR: home, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' },
    encoding: 'utf8',
  });
  // A bare machine has no fonts, and the package's own configuration looks for them elsewhere.
  const fontConfig = join(home, 'fonts.conf');
  const folders = `<dir>${home}/fonts</dir><dir>/usr/share/fonts</dir>`;
  writeFileSync(fontConfig, `<fontconfig>${folders}<cachedir>${home}</cachedir></fontconfig>`);
  const env = { LD_LIBRARY_PATH: join(home, 'al2023/lib'), FONTCONFIG_FILE: fontConfig };
  return { executablePath, env: { ...process.env, ...env } };
}
