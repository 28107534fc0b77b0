import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { RestartableJob } from '../../../src/core/job.js';
import { tick } from '../support.js';

beforeEach(() => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
});
afterEach(() => vi.restoreAllMocks());

describe('a restartable job', () => {
  /** A job that has taken the first of two steps. */
  function begun() {
    const log = [];
    const job = new RestartableJob((result) => log.push(result));
    job.start(function* () {
      log.push('first');
      yield;
      log.push('second');
      return 'done';
    });
    return { job, log };
  }

  it('starts from the beginning when the last pause ends', async () => {
    const { job, log } = begun();
    job.pause();
    job.pause();
    job.resume();
    await tick(5);
    expect([log, job.isBusy]).toEqual([['first'], true]);
    job.resume();
    while (job.isBusy) await tick();
    expect(log).toEqual(['first', 'first', 'second', 'done']);
  });

  it('can be finished during a pause, and then does not run again', () => {
    const { job, log } = begun();
    job.pause();
    job.finish();
    job.resume();
    expect([log, job.isBusy]).toEqual([['first', 'first', 'second', 'done'], false]);
  });

  it('gives no result once it is cancelled', async () => {
    const { job, log } = begun();
    job.cancel();
    await tick(5);
    expect([log, job.isBusy]).toEqual([['first'], false]);
  });
});
