// No HTML parser is involved, so this runs in Node, and under Trusted Types.

import { inStrides, SHORT_STRIDE, type Work } from '../../core/job.js';
import { restoreFormula } from '../../core/tabular-text.js';
import type { SheetText } from '../../model/sheet-value.js';
import { decodeEntities } from './entities.js';
import { restoreCall, valueInAttributes } from './sheet-cells.js';
import type { SizeCheck } from './text.js';
import { GENERATOR } from './write-html.js';

/** A cell that has no value behind its text is just the text. */
export type PastedGrid = readonly (readonly (string | SheetText)[])[];

interface OpenCell {
  readonly col: number;
  readonly attributes: string;
  text: string;
}

const TOKEN = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][^\s<>/]*)((?:"[^"]*"|'[^']*'|[^<>"'])*)>|[^<]+|</gi;
const ATTRIBUTE = /\s([\w:-]+)=(?:"([^"]*)"|'([^']*)'|(\S+))/g;
/** Calc puts a cell's note in a `comment`. */
const UNSEEN = ['script', 'style', 'comment'];
const CALC = /<meta name="generator" content="(LibreOffice|OpenOffice)/i;

/** The programs in whose tables every character of a cell is content. */
type ExactWriter = 'calc' | 'this-library';

export function exactWriterOf(html: string): ExactWriter | null {
  if (html.includes(`<table data-generator="${GENERATOR}"`)) return 'this-library';
  // Writer has the same generator. Its cells hold paragraphs, which are laid out like any HTML.
  return CALC.test(html) && !/<p[\s>]/i.test(html) ? 'calc' : null;
}

/** The cells of the first table, or no rows if there is none. A span leaves its other cells empty. */
export function* readingHtmlTable(
  html: string,
  checkSize: SizeCheck,
  writer = exactWriterOf(html),
): Work<PastedGrid> {
  const rows: (string | SheetText)[][] = [];
  let [row, depth, count, tokens] = [-1, 0, 0, 0];
  let cell: OpenCell | null = null;
  let isUnseen = false;
  const closeCell = () => {
    if (cell) rows[row][cell.col] = contentOf(cell, writer);
    cell = null;
  };
  for (const [token, closing, tag, attributes] of html.matchAll(TOKEN)) {
    if (++tokens % SHORT_STRIDE === 0) yield;
    const name = tag?.toLowerCase();
    if (UNSEEN.includes(name)) isUnseen = !closing;
    else if (isUnseen || token.startsWith('<!--')) continue;
    else if (name === 'table') {
      depth += closing ? -1 : 1;
      if (depth === 0) break;
    } else if (depth === 1 && (name === 'tr' || name === 'td' || name === 'th')) {
      closeCell();
      if (closing) continue;
      if (name === 'tr' || row < 0) rows[++row] ??= [];
      if (name === 'tr') continue;
      const [height, width] = [spanOf(attributes, 'rowspan'), spanOf(attributes, 'colspan')];
      checkSize((count += height * width));
      cell = { col: reserve(rows, row, height, width), attributes, text: '' };
    } else if (cell && name === 'br') cell.text += '\n';
    else if (cell && !name)
      cell.text += writer || keepsSpaces(cell) ? token : token.replace(/\s+/g, ' ');
  }
  closeCell();
  yield* inStrides(rows.length, (start, end) => {
    for (let nth = start; nth < end; nth++) rows[nth] = Array.from(rows[nth], (text) => text ?? '');
  });
  return rows;
}

function keepsSpaces({ attributes }: OpenCell): boolean {
  return /white-space:\s*pre/.test(attributes);
}

function laidOutText(cell: OpenCell): string {
  const text = keepsSpaces(cell) ? cell.text : cell.text.replace(/ ?\n ?/g, '\n').trim();
  return text.replaceAll('&nbsp;', ' ');
}

function contentOf(cell: OpenCell, writer: ExactWriter | null): string | SheetText {
  // Calc writes an empty cell as one line break.
  const text = writer
    ? restoreCall(decodeEntities(writer === 'calc' && cell.text === '\n' ? '' : cell.text))
    : restoreFormula(decodeEntities(laidOutText(cell)));
  if (!/sdval|data-sheets-value/.test(cell.attributes)) return text;
  const found = attributesIn(cell.attributes);
  return { text, exact: valueInAttributes((name) => found.get(name)) };
}

function attributesIn(markup: string): Map<string, string> {
  const found = new Map<string, string>();
  for (const [, name, ...values] of markup.matchAll(ATTRIBUTE))
    found.set(name.toLowerCase(), decodeEntities(values.join('')));
  return found;
}

function spanOf(attributes: string, name: string): number {
  const size = /span=/i.test(attributes) ? parseInt(attributesIn(attributes).get(name)!) : 1;
  return size > 0 ? size : 1;
}

/** Takes the first free cells of a row, and as many below. Returns their first column. */
function reserve(rows: unknown[][], row: number, height: number, width: number): number {
  const gap = rows[row].findIndex((text) => text === undefined);
  const col = gap < 0 ? rows[row].length : gap;
  for (let down = 0; down < height; down++) {
    for (let along = 0; along < width; along++) (rows[row + down] ??= [])[col + along] = '';
  }
  return col;
}
