import { LINES } from './plan.js';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const rounded = (value) =>
  value === undefined ? '' : String(Number(value.toPrecision(value < 1 ? 2 : 3)));
export const table = (rows) =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');

/** `results[work][contender]` holds each run's figures, or an `error`. Returns Markdown. */
export function report(results) {
  const lines = LINES.filter(({ work, ours }) => results[work]?.[ours]);
  const valueOf = ({ work, figure = 'ms' }, name) => {
    const runs = results[work][name];
    return runs?.every((run) => !run.error) ? median(runs.map((run) => run[figure])) : undefined;
  };
  const isLate = ({ work }, name) => results[work][name].some(({ late }) => late > 0);
  const cell = (line, name) => {
    const runs = results[line.work][name];
    return runs
      ? (runs.find((run) => run.error)?.error ??
          rounded(valueOf(line, name)) + (isLate(line, name) ? ' †' : ''))
      : '';
  };
  const peersOf = ({ work }) =>
    Object.keys(results[work]).filter((name) => !/^(coll-|floor)/.test(name));

  const summary = lines.map((line) => {
    const ours = valueOf(line, line.ours);
    const [best] = peersOf(line)
      .filter((name) => valueOf(line, name) > 0)
      .sort((a, b) => valueOf(line, a) - valueOf(line, b));
    const base = line.most ? 1 : valueOf(line, line.floor ? 'floor' : best);
    const limit = line.most ?? line.floor ?? line.peer;
    const target = line.most ? `${line.most}` : `${limit} x ${line.floor ? 'floor' : 'peer'}`;
    const verdict = ours / base <= limit && !isLate(line, line.ours) ? 'met' : 'missed';
    const ratio = line.most ? '' : `${rounded(ours / base)}, `;
    const tenth = valueOf(line, `${line.ours}@100k`);
    return [
      `${line.ours}: ${line.title}`,
      cell(line, line.ours),
      best ? `${best} ${cell(line, best)}` : '',
      cell(line, 'floor'),
      limit ? target : '',
      limit ? ratio + verdict : '',
      tenth ? rounded(ours / tenth) : '',
    ];
  });

  const peers = [...new Set(lines.flatMap(peersOf))];
  const compared = lines.filter((line) => peersOf(line).length > 0 && line.ours !== 'coll-table');
  return [
    table([['Work', 'Ours', 'Best peer', 'Floor', 'At most', 'Result', '1M / 100k'], ...summary]),
    table([
      ['Work', ...peers],
      ...compared.map((line) => [line.title, ...peers.map((name) => cell(line, name))]),
    ]),
    '† Some frames were blank or stale.',
  ].join('\n\n');
}
