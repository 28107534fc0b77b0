import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { XmlInputSource } from 'coll-widgets/collection';
import * as headless from 'coll-widgets/headless';
import { hasShared, NO_SHARED, sharedPath } from '../shared-files.js';

it('every member of the contract exists', ({ skip }) => {
  skip(!hasShared, NO_SHARED);
  const classes = { ...headless, XmlInputSource };
  // Signals have no form at run time, so they are looked up in the report that CI keeps true.
  const api = readFileSync('api.txt', 'utf8');

  const rows = readFileSync(sharedPath('members.tsv'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split('\t'));
  const exists = ([name, member, kind]) =>
    kind === 'signal'
      ? api.includes(`\n${name}Signals.${member}:`)
      : typeof classes[name]?.prototype[member] === 'function';
  expect(rows.length).toBeGreaterThan(500);
  expect(rows.filter((row) => !exists(row))).toEqual([]);
});
