// node bench/run.js [--works show,scroll] [--only coll-listview,floor] [--runs 3] [--profile]
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { chromiumOptions } from '../scripts/find-browser.js';
import { PLAN } from './plan.js';
import { report } from './report.js';

const PATIENCE_MS = Number(process.env.PATIENCE_S ?? 180) * 1000;

const text = { type: 'string' };
const { values: options } = parseArgs({
  options: {
    works: text,
    only: text,
    runs: { ...text, default: '3' },
    profile: { type: 'boolean' },
  },
});
const isChosen = (list, name) => list?.split(',').includes(name) ?? true;

const root = fileURLToPath(new URL('.', import.meta.url));
const config = { root, configFile: false, logLevel: 'error' };
await build({ ...config, build: { minify: !options.profile } });
const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 5185 } });
const browser = await chromium.launch(await chromiumOptions());

async function measure(page, work, entrant) {
  const [name, tenth] = entrant.split('@');
  const cdp = await page.context().newCDPSession(page);
  const cpu = async () =>
    (await cdp.send('Performance.getMetrics')).metrics.find(
      (metric) => metric.name === 'TaskDuration',
    ).value;
  const heap = async () => {
    await cdp.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await cdp.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  };
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(server.resolvedUrls.local[0]);
  await page.evaluate(
    (args) => globalThis.prepare(...args),
    [name, work, tenth ? 100_000 : 1_000_000],
  );
  if (options.profile) await cdp.send('Profiler.enable');
  if (options.profile) await cdp.send('Profiler.setSamplingInterval', { interval: 200 });
  const before = { heap: await heap(), cpu: await cpu() };
  if (options.profile) await cdp.send('Profiler.start');
  const figures = await page.evaluate(() => globalThis.measured());
  figures.cpu = (1000 * ((await cpu()) - before.cpu)) / (figures.per ?? 1);
  if (options.profile) {
    const { profile } = await cdp.send('Profiler.stop');
    writeFileSync(`${root}dist/${work}-${entrant}.cpuprofile`, JSON.stringify(profile));
  }
  return { ...figures, heap: (await heap()) - before.heap };
}

async function runOnce(work, entrant) {
  const page = await browser.newPage({
    viewport: { width: 1200, height: 800 },
    locale: 'en',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await page.route(
    (url) => url.protocol !== 'data:' && url.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  const tooSlow = new Promise((resolve) =>
    setTimeout(resolve, PATIENCE_MS, { error: `over ${PATIENCE_MS / 1000} s` }).unref(),
  );
  const failed = (error) => ({ error: 'failed', cause: error.message.split('\n')[0] });
  const figures = await Promise.race([measure(page, work, entrant).catch(failed), tooSlow]);
  await page.context().close();
  return figures;
}

const results = {};
for (const [work, entrants] of Object.entries(PLAN).filter(([name]) =>
  isChosen(options.works, name),
)) {
  for (let run = 0; run < Number(options.runs); run++) {
    for (const entrant of entrants.filter((name) => isChosen(options.only, name))) {
      const runs = ((results[work] ??= {})[entrant] ??= []);
      if (runs[0]?.error) continue;
      runs.push(await runOnce(work, entrant));
      console.error(
        work,
        entrant,
        JSON.stringify(runs.at(-1), (_, value) =>
          typeof value === 'number' ? +value.toFixed(2) : value,
        ),
      );
    }
  }
}

console.log(
  `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${options.runs}\n`,
);
console.log(report(results));
await browser.close();
await server.close();

if (isChosen(options.works, 'readCsv') && !options.only) {
  console.log();
  execFileSync(process.execPath, [`${root}csv.js`, '--runs', options.runs], { stdio: 'inherit' });
}
