// A slow and unreliable server of rows, on the test runner's own loopback port.
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * `/rows?start&end` answers after `delay` ms. With `failures=N`, the first N requests of a `run`
 * get a 503. `/rows/log?run` lists that run's requests.
 */
export function rowServer() {
  const logs = new Map();
  return async (context, next) => {
    if (!context.path.startsWith('/rows')) return next();
    const { run, start, end, order, count = 1e7, delay = 0, failures = 0 } = context.query;
    if (!logs.has(run)) logs.set(run, []);
    const log = logs.get(run);
    context.set('cache-control', 'no-store');
    if (context.path === '/rows/log') return void (context.body = log);

    const fails = log.push({ start: +start, order }) <= failures;
    await sleep(+delay);
    if (fails) return void (context.status = 503);
    const rows = Array.from({ length: Math.min(end, count) - start }, (_, nth) => {
      const id = order === 'descending' ? count - 1 - start - nth : +start + nth;
      return { id, text: `Row ${id}` };
    });
    context.body = { rows, count: +count };
  };
}
