import type { ClipboardHandlers } from '../../core/dom/clipboard-events.js';
import type { Work } from '../../core/job.js';
import { messageOf } from '../../core/report.js';
import type { Entries } from '../batch.js';
import { parseHtmlTable, parseTabSeparated, toHtmlTable } from '../clipboard-formats.js';
import {
  blanksForTargets,
  expectFewEnough,
  gridToText,
  pasteGrid,
  rowsToCopy,
  rowsToText,
} from '../clipboard.js';
import type { Sheet } from '../sheet.js';

const COPIED_AT_ONCE = 50_000;

/** Copy, cut and paste for a table. What cannot be done is explained to the user. */
export function clipboardCommands<T>(sheetOf: () => Sheet<T>): ClipboardHandlers {
  const command =
    (run: (sheet: Sheet<T>, data: DataTransfer) => void) => (event: ClipboardEvent) => {
      const { clipboardData } = event;
      event.preventDefault();
      if (clipboardData) sheetOf().attempt(() => run(sheetOf(), clipboardData));
    };
  return {
    copy: command((sheet, data) => copy(sheet, data, null)),
    cut: command((sheet, data) => copy(sheet, data, blanksForTargets(sheet))),
    paste: command(paste),
  };
}

/** Copies the selection, and then writes `blanks` if there are any. */
function copy<T>(sheet: Sheet<T>, data: DataTransfer, blanks: Entries | null): void {
  const { cellCount, rows } = rowsToCopy(sheet);
  if (cellCount === 0) return;
  if (cellCount > COPIED_AT_ONCE && 'clipboard' in navigator)
    return copyInSlices(sheet, rows, blanks);
  const grid = [...rows];
  data.setData('text/plain', gridToText(grid));
  data.setData('text/html', toHtmlTable(grid));
  if (blanks) sheet.batch.write('clear', blanks);
}

/**
 * The event wants its data at once, but the asynchronous clipboard takes a promise.
 * It gets no HTML, which the browser would take seconds to parse.
 */
function copyInSlices<T>(sheet: Sheet<T>, rows: Iterable<string[]>, blanks: Entries | null): void {
  const encoded = new Promise<string>((resolve, reject) => {
    function* copying(): Work {
      try {
        resolve(yield* rowsToText(rows));
      } catch (error) {
        return reject(error);
      }
      if (blanks) yield* sheet.batch.writing('clear', blanks);
    }
    sheet.batch.run(copying());
  });
  const item = new ClipboardItem({
    'text/plain': encoded.then((text) => new Blob([text], { type: 'text/plain' })),
  });
  Promise.all([encoded, navigator.clipboard.write([item])]).catch((error) =>
    sheet.announce(messageOf(error), true),
  );
}

/**
 * The text comes first, since spreadsheets write it exactly. Some programs leave a cell's line
 * breaks unquoted there, or turn them into spaces; then the HTML table is the one to trust.
 */
function paste<T>(sheet: Sheet<T>, data: DataTransfer): void {
  const fromText = parseTabSeparated(data.getData('text/plain'), expectFewEnough);
  const html = data.getData('text/html');
  const mayKnowBetter = fromText.length === 0 || /<br\b/i.test(html);
  const fromHtml = mayKnowBetter ? parseHtmlTable(html, expectFewEnough) : [];
  const hasBreaks = (cells: readonly string[]) => cells.some((text) => text.includes('\n'));
  const isBetter = fromText.length === 0 || (fromHtml.some(hasBreaks) && !fromText.some(hasBreaks));
  pasteGrid(sheet, isBetter ? fromHtml : fromText);
}
