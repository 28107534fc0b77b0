// Finds the program that exported a table, and what is known of its columns.

import { APP_EXPORTS, type AppColumn, type AppExport } from './app-exports.js';

/** Punctuation counts, so that the field names in our own exports are nobody's headings. */
const keyOf = (heading: string) =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^'(.*)'$/, '$1');

export function recognizeApp(headings: readonly string[]): AppExport | null {
  const keys = new Set(headings.map(keyOf));
  const isPresent = (signature: string[]) => signature.every((heading) => keys.has(keyOf(heading)));
  return APP_EXPORTS.find(({ signatures }) => signatures.some(isPresent)) ?? null;
}

export function knownColumn({ columns }: AppExport, heading: string): AppColumn | undefined {
  return Object.entries(columns).find(([known]) => keyOf(known) === keyOf(heading))?.[1];
}

/** The index of the column that has this heading, or -1. */
export function columnHeaded(headings: readonly string[], heading: string): number {
  return headings.findIndex((each) => keyOf(each) === keyOf(heading));
}

/** A cell without the program's own marks, and empty if it stands for no value. */
export function cleaner(app: AppExport, { clean, none }: AppColumn = {}) {
  if (!app.clean && !clean && !none) return null;
  return (cell: string) => {
    const bare = app.clean?.(cell) ?? cell;
    const text = (clean?.(bare) ?? bare).trim();
    return none?.test(text) ? '' : text;
  };
}
