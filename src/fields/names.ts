import { fold } from '../core/text-match.js';

/** Names that applications keep up themselves. */
const RESERVED = ['id', 'cdate', 'mdate'];

/**
 * A name for a new field: "Date Eaten" gives `date-eaten`. It is a valid XML name, and differs from
 * each name taken by more than a final "s", since Tellico's files wrap several `x` in an `xs`.
 */
export function deriveFieldName(title: string, taken: Iterable<string> = []): string {
  const words = fold(title.normalize('NFKC'))
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{M}\p{Nd}]+/gu);
  const joined = words?.join('-') ?? 'field';
  const stem = /^(?!xml)\p{L}/u.test(joined) ? joined : `field-${joined}`;
  const names = new Set([...RESERVED, ...taken]);
  const clashes = (name: string) =>
    names.has(name) || names.has(`${name}s`) || names.has(name.replace(/s$/, ''));
  let name = stem;
  for (let count = 2; clashes(name); count++) name = `${stem}-${count}`;
  return name;
}
