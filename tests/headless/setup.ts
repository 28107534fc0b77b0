import fc from 'fast-check';
import { afterEach, expect } from 'vitest';

// SEED and RUNS widen the search by hand; the default run is the same every time.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 150),
});

/** What the library reported instead of throwing. A test that expects some takes them out. */
globalThis.reported = [];
globalThis.reportError = (error) => globalThis.reported.push(error);

afterEach(() => expect(globalThis.reported.splice(0)).toEqual([]));
