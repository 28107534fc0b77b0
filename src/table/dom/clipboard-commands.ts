import type { ClipboardHandlers } from '../../core/dom/clipboard-events.js';
import { parseHtmlTable, parseTabSeparated, toHtmlTable } from '../clipboard-formats.js';
import { clearTargets, copyGrid, expectFewEnough, gridToText, pasteGrid } from '../clipboard.js';
import type { Sheet } from '../sheet.js';

/** Copy, cut and paste for a table. What cannot be done is explained to the user. */
export function clipboardCommands<T>(sheetOf: () => Sheet<T>): ClipboardHandlers {
  const command =
    (run: (sheet: Sheet<T>, data: DataTransfer) => void) => (event: ClipboardEvent) => {
      const { clipboardData } = event;
      event.preventDefault();
      if (clipboardData) sheetOf().attempt(() => run(sheetOf(), clipboardData));
    };
  return {
    copy: command(copy),
    cut: command((sheet, data) => {
      copy(sheet, data);
      clearTargets(sheet);
    }),
    paste: command(paste),
  };
}

function copy<T>(sheet: Sheet<T>, data: DataTransfer): void {
  const grid = copyGrid(sheet);
  if (grid.length === 0) return;
  data.setData('text/plain', gridToText(grid));
  data.setData('text/html', toHtmlTable(grid));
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
