// node bench/csv.js [--rows 1000000] [--runs 3], after a build.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import Papa from 'papaparse';
import { readCollection } from '../dist/collection/index.js';
import { csvFile } from './csv-file.js';
import { median, rounded, table } from './report.js';

const MOST_TIMES_PAPA = 2.5;
const MOST_REFUSAL_SECONDS = 2;
const OVER_THE_LIMIT = 2_000_001;

/** Each gives the work to time, which tells how many rows it read. */
const ENTRANTS = {
  // Papa is handed text, while ours also has to decode the bytes.
  papa(bytes) {
    const text = String(bytes).trimEnd();
    return () => Papa.parse(text).data.length - 1;
  },
  ours: (bytes) => async () => (await readCollection(bytes)).collection.entries.length,
  refusal: (bytes) => () =>
    readCollection(bytes).catch((error) => {
      if (!error.message.includes('limits.entries')) throw error;
      return 0;
    }),
};

const text = { type: 'string' };
const { values: options } = parseArgs({
  options: {
    rows: { ...text, default: '1000000' },
    runs: { ...text, default: '3' },
    entrant: text,
    file: text,
  },
});

async function measure(entrant, file) {
  const work = ENTRANTS[entrant](readFileSync(file));
  const before = process.cpuUsage();
  const rows = await work();
  const { user, system } = process.cpuUsage(before);
  return { rows, seconds: (user + system) / 1e6 };
}

/** In a process of its own, so that no run inherits a heap or compiled code. */
function secondsOf(entrant, file, expectedRows) {
  const script = fileURLToPath(import.meta.url);
  const args = ['--max-old-space-size=4096', script, '--entrant', entrant, '--file', file];
  const { rows, seconds } = JSON.parse(execFileSync(process.execPath, args));
  if (rows !== expectedRows) throw new Error(`${entrant} read ${rows} rows of ${expectedRows}`);
  console.error('readCsv', entrant, seconds.toFixed(2));
  return seconds;
}

function compare(file) {
  const rows = Number(options.rows);
  const repeat = (run) => Array.from({ length: Number(options.runs) }, run);
  writeFileSync(file, csvFile(rows));
  const pairs = repeat(() => ['ours', 'papa'].map((entrant) => secondsOf(entrant, file, rows)));
  const [ours, papa] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  writeFileSync(file, csvFile(OVER_THE_LIMIT));
  const refusal = median(repeat(() => secondsOf('refusal', file, 0)));
  const verdict = (isMet) => (isMet ? 'met' : 'missed');
  return table([
    ['Work', 'Ours', 'Papa Parse', 'At most', 'Result'],
    [
      `read ${rows.toLocaleString('en')} x 20 from CSV, CPU s`,
      rounded(ours),
      rounded(papa),
      `${MOST_TIMES_PAPA} x Papa`,
      `${rounded(ours / papa)}, ${verdict(ours / papa <= MOST_TIMES_PAPA)}`,
    ],
    [
      `refuse ${OVER_THE_LIMIT.toLocaleString('en')} x 20, CPU s`,
      rounded(refusal),
      '',
      MOST_REFUSAL_SECONDS,
      verdict(refusal <= MOST_REFUSAL_SECONDS),
    ],
  ]);
}

if (options.entrant) {
  console.log(JSON.stringify(await measure(options.entrant, options.file)));
} else {
  const folder = mkdtempSync(join(tmpdir(), 'bench-csv-'));
  try {
    const figures = compare(join(folder, 'books.csv'));
    const machine = `${cpus().length} cores of ${cpus()[0].model}`;
    console.log(`Node ${process.versions.node}, ${machine}, medians of ${options.runs}\n`);
    console.log(figures);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
