import type { Work } from '../../core/job.js';
import type { SheetText } from '../../model/sheet-value.js';
import { exactWriterOf, readingHtmlTable, type PastedGrid } from './read-html.js';
import { readingTabSeparated, type SizeCheck } from './text.js';

/**
 * The cells on the clipboard, from its text and its HTML. Calc's text has neither quoting nor its
 * last blank rows, but its HTML is exact. With other programs, the text is the more exact, and the
 * HTML only settles what the text leaves in doubt.
 */
export function* readingClipboard(
  text: string,
  html: string,
  checkSize: SizeCheck,
): Work<PastedGrid> {
  const writer = exactWriterOf(html);
  const mayTellMore = !text || text.includes('"') || /<br\b|sdval|data-sheets-value/i.test(html);
  const fromHtml = mayTellMore || writer ? yield* readingHtmlTable(html, checkSize, writer) : [];
  if (fromHtml.length === 0) return yield* readingTabSeparated(text, checkSize);
  if (!text || writer) return fromHtml;

  // Text that has no more quotes than the cells do has none that were added to enclose a cell.
  const htmlTexts = fromHtml.flat().map(textOf);
  const isQuoted = quotesIn(text) !== htmlTexts.reduce((sum, cell) => sum + quotesIn(cell), 0);
  const fromText = yield* readingTabSeparated(text, checkSize, isQuoted);
  const hasBreak = (cell: string) => cell.includes('\n');
  if (htmlTexts.some(hasBreak) && !fromText.some((row) => row.some(hasBreak))) return fromHtml;
  const withValue = (own: string, cell: string | SheetText | undefined) =>
    typeof cell === 'object' && cell.text === own.trim() ? { ...cell, text: own } : own;
  return fromText.map((texts, row) =>
    texts.map((own, col) => withValue(own, fromHtml[row]?.[col])),
  );
}

function textOf(cell: string | SheetText): string {
  return typeof cell === 'string' ? cell : cell.text;
}

function quotesIn(text: string): number {
  return text.length - text.replaceAll('"', '').length;
}
