// A semicolon parts several values, but prose, paths and HTML have it too.

import { isListHeading } from './headings.js';

const MOST_CELLS = 2000;

/** Too many words, the end of a sentence, an entity's name, a stray semicolon or a backslash. */
const NOT_AN_ITEM = /^$|^\s|\s$|(\S+\s+){6}|[!?]$|\p{Ll}{5}\.$|&#?\w+$|^[-)]|[;\\]/u;

/**
 * Whether the texts of a column are lists: their items are short, and either the heading agrees,
 * or lists are common in the column and their items repeat.
 */
export function holdsLists(heading: string, texts: readonly string[], isCommon: boolean): boolean {
  const isNamedSo = isListHeading(heading);
  if (!isNamedSo && !isCommon) return false;
  if (texts.some((text) => /\\|;(?! [^\s;])|\s;/.test(text))) return false;
  const cells = [...new Set(texts.slice(0, MOST_CELLS))].filter(Boolean);
  const rows = cells.map((cell) => cell.split('; '));
  const lists = rows.filter((items) => items.length > 1);
  const isDoubtful = (items: string[]) => items.some((item) => NOT_AN_ITEM.test(item));
  if (lists.length === 0 || lists.filter(isDoubtful).length > lists.length / 10) return false;
  if (isNamedSo) return true;
  if (lists.filter(readsAsSentence).length > lists.length / 3) return false;
  const items = rows.flatMap((each) => [...new Set(each)]);
  return new Set(items).size <= items.length * 0.8;
}

/** A sentence has its capital at the start only. The items of a list are written alike. */
function readsAsSentence([first, ...rest]: string[]): boolean {
  return /^\p{Lu}/u.test(first) && rest.some((item) => /^\p{Ll}/u.test(item));
}
