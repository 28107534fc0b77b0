// Presses real keys in a real browser, and checks what the Orca screen reader says.
//
//   npm run test:orca [-- firefox table tree]
//
// Arguments choose among the browsers and the scenes.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { alias } from '../../scripts/entries.js';
import { BROWSERS, Desktop, until, versionOf } from './desktop.js';
import { STEPS } from './steps.js';

const given = process.argv.slice(2);
const unknown = given.find((name) => !(name in BROWSERS || name in STEPS));
if (unknown) throw new Error(`${unknown} is none of ${Object.keys({ ...BROWSERS, ...STEPS })}`);

function chosenAmong(all) {
  const chosen = given.filter((name) => name in all);
  return chosen.length > 0 ? chosen : Object.keys(all);
}

/** The page asks which scene to show, and says with each question which one it has. */
const scene = { wanted: '', shown: null };

function answerPage(request, response, next) {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  if (pathname !== '/scene') return next();
  scene.shown = searchParams.get('shown');
  response.end(scene.wanted);
}

/** Each phrase has to be heard exactly once, or after a `!` never. */
function faultsIn(heard, phrases) {
  return phrases.flatMap((phrase) => {
    const [text, wanted] = phrase.startsWith('!') ? [phrase.slice(1), 0] : [phrase, 1];
    const times = heard.match(new RegExp(`\\b(?:${text})\\b`, 'g'))?.length ?? 0;
    return times === wanted ? [] : [`“${text}” was heard ${times} times, not ${wanted}`];
  });
}

async function play(desktop, name) {
  scene.wanted = name;
  await until(`the scene ${name}`, () => scene.shown === name);
  await desktop.listen();
  console.log(`\n${name}`);
  let failures = 0;
  for (const [key, ...phrases] of STEPS[name]) {
    desktop.press(key);
    const { heard, cutOff } = await desktop.listen();
    const faults = faultsIn(heard, phrases);
    const start = `${faults.length > 0 ? '✗' : ' '} ${key.padEnd(14)}`;
    console.log(`${start} ${cutOff && `(cut off: ${cutOff}) `}${heard || '(silence)'}`);
    for (const fault of faults) console.log(`${' '.repeat(17)}${fault}`);
    if (faults.length > 0) failures++;
  }
  return failures;
}

async function listenIn(browser, url) {
  console.log(`\nOrca ${versionOf('orca')}, ${browser} ${versionOf(BROWSERS[browser].program)}`);
  const desktop = new Desktop();
  const interrupt = () => desktop.close().then(() => process.exit(130));
  process.once('SIGINT', interrupt);
  Object.assign(scene, { wanted: '', shown: null });
  let failures = 0;
  try {
    await desktop.open(browser, url);
    await until('the page', () => scene.shown !== null);
    await desktop.listen();
    for (const name of chosenAmong(STEPS)) failures += await play(desktop, name);
  } finally {
    process.off('SIGINT', interrupt);
    await desktop.close();
  }
  return failures;
}

const outDir = mkdtempSync(join(tmpdir(), 'coll-scenes-'));
const config = {
  configFile: false,
  root: fileURLToPath(new URL('.', import.meta.url)),
  logLevel: 'error',
  resolve: { alias },
  build: { outDir },
  preview: { host: '127.0.0.1', port: 0 },
  plugins: [{ configurePreviewServer: ({ middlewares }) => void middlewares.use(answerPage) }],
};
await build(config);
const server = await preview(config);
try {
  let failures = 0;
  for (const browser of chosenAmong(BROWSERS))
    failures += await listenIn(browser, server.resolvedUrls.local[0]);
  console.log(failures > 0 ? `\n${failures} steps sounded wrong.` : '\nEvery step sounded right.');
  process.exitCode = failures > 0 ? 1 : 0;
} finally {
  await server.close();
  rmSync(outDir, { recursive: true });
}
