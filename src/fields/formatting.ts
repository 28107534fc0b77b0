// Titles and personal names as a catalogue lists them. Stored values are never changed.

import { expectArray } from '../core/expect.js';

const defaults = {
  /** Raise the first letter of each word. */
  capitalize: true,
  /** Move a title's article to the end, and a surname to the front. */
  reorder: true,
  articles: ['the'],
  nameSuffixes: ['jr.', 'jr', 'iii', 'iv'],
  surnamePrefixes: ['de', 'van', 'der', 'van der', 'von'],
  /** Words that are not capitalised, except at the start. */
  smallWords:
    'a an and as at but by for from in into nor of off on onto or out over the to up with'.split(
      ' ',
    ),
};

export type FormattingRules = typeof defaults;

function compile(given: FormattingRules) {
  const words = (list: 'articles' | 'nameSuffixes' | 'surnamePrefixes' | 'smallWords') =>
    expectArray(list, given[list]).flatMap((entry) => entry.toLowerCase().match(/\S+/g) ?? []);
  return {
    capitalize: given.capitalize,
    reorder: given.reorder,
    articles: words('articles'),
    suffixes: new Set(words('nameSuffixes')),
    prefixes: new Set(words('surnamePrefixes')),
    keptLow: new Set([...words('smallWords'), ...words('surnamePrefixes')]),
  };
}

let rules = compile(defaults);

/** Changes how all titles and names are formatted. What is left out has its English default. */
export function setFormattingRules(changes: Partial<FormattingRules>): void {
  rules = compile({ ...defaults, ...changes });
}

const isElided = (article: string) => /['’]$/.test(article);
const raise = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

export function capitalize(text: string): string {
  if (!rules.capitalize) return text;
  return text.replace(/[^\s,.;-]+/g, (word, offset: number) => {
    const lower = word.toLowerCase();
    const elided = rules.articles.find((article) => isElided(article) && lower.startsWith(article));
    const cased = elided ? word.slice(0, elided.length) + raise(word.slice(elided.length)) : word;
    return offset > 0 && (elided || rules.keptLow.has(lower)) ? cased : raise(cased);
  });
}

/** A title's leading article, which may be empty, and the rest. */
export function splitArticle(title: string): [article: string, rest: string] {
  for (const article of rules.articles) {
    const start = isElided(article) ? article : `${article} `;
    if (title.slice(0, start.length).toLowerCase() !== start) continue;
    const rest = title.slice(start.length).trimStart();
    if (rest) return [title.slice(0, article.length), rest];
  }
  return ['', title];
}

/** One space after each comma, except within a number such as 20,000. */
function spaceCommas(text: string): string {
  return text.replace(/\d(?:,\d{3})+|,\s*/g, (found) => (found[0] === ',' ? ', ' : found)).trim();
}

export function formatTitle(text: string): string {
  const title = capitalize(spaceCommas(text));
  const [article, rest] = splitArticle(title);
  return article && rules.reorder ? `${capitalize(rest)}, ${article}` : title;
}

export function formatName(text: string): string {
  const spaced = spaceCommas(text.replace(/\.(?=[^\s,.-])/g, '. '));
  const name = rules.reorder ? surnameFirst(spaced) : spaced;
  // A surname prefix stays in lower case even at the start.
  const startsLow = rules.prefixes.has(name.split(' ', 1)[0].toLowerCase()) && name.includes(' ');
  return startsLow ? capitalize(` ${name}`).slice(1) : capitalize(name);
}

function surnameFirst(name: string): string {
  const words = name.split(/[\s,]+/).filter(Boolean);
  const hasSuffix = words.length > 1 && rules.suffixes.has(words.at(-1)!.toLowerCase());
  const commas = name.split(',').length - 1;
  if (commas > (hasSuffix ? 1 : 0)) return name;
  const suffix = hasSuffix ? words.pop() : '';
  if (name.includes(',') && !name.endsWith(`, ${suffix}`)) return name;
  let start = words.length - 1;
  while (start > 0 && rules.prefixes.has(words[start - 1].toLowerCase())) start--;
  if (start <= 0) return name;
  return [words.slice(start).join(' '), suffix, words.slice(0, start).join(' ')]
    .filter(Boolean)
    .join(', ');
}
