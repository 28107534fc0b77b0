import type { ClipboardHandlers } from '../../core/dom/clipboard-events.js';
import type { Work } from '../../core/job.js';
import { messageOf } from '../../core/report.js';
import type { Entries } from '../batch.js';
import { toHtmlTable, toText, writingText } from '../clipboard-formats.js';
import { blanksForTargets, rowsToCopy } from '../clipboard.js';
import { paste } from '../paste.js';
import type { TableEngine } from '../engine.js';

const COPIED_AT_ONCE = 50_000;

/** Copy, cut and paste for a table. What cannot be done is explained to the user. */
export function clipboardCommands<T>(sheetOf: () => TableEngine<T>): ClipboardHandlers {
  const command =
    (run: (sheet: TableEngine<T>, data: DataTransfer) => void) => (event: ClipboardEvent) => {
      const { clipboardData } = event;
      event.preventDefault();
      if (clipboardData) sheetOf().attempt(() => run(sheetOf(), clipboardData));
    };
  return {
    copy: command((sheet, data) => copy(sheet, data, null)),
    cut: command((sheet, data) => copy(sheet, data, blanksForTargets(sheet))),
    paste: command((sheet, data) =>
      paste(sheet, data.getData('text/plain'), data.getData('text/html')),
    ),
  };
}

/** Copies the selection, and then writes `blanks` if there are any. */
function copy<T>(sheet: TableEngine<T>, data: DataTransfer, blanks: Entries | null): void {
  const { cellCount, rows } = rowsToCopy(sheet);
  if (cellCount === 0) return;
  const takesLong = cellCount > COPIED_AT_ONCE || sheet.batch.isBusy;
  if (takesLong && 'clipboard' in navigator) return copyInSlices(sheet, rows, blanks);
  sheet.batch.finish();
  const grid = [...rows];
  data.setData('text/plain', toText(grid));
  data.setData('text/html', toHtmlTable(grid));
  if (blanks) sheet.batch.write('clear', blanks);
}

/**
 * The event wants its data at once, but the asynchronous clipboard takes a promise.
 * It gets no HTML, which the browser would take seconds to parse.
 */
function copyInSlices<T>(
  sheet: TableEngine<T>,
  rows: Iterable<string[]>,
  blanks: Entries | null,
): void {
  const encoded = new Promise<Blob>((resolve, reject) => {
    function* copying(): Work {
      const pieces: Blob[] = [];
      try {
        yield* writingText(rows, (piece) => pieces.push(new Blob([piece])));
        resolve(new Blob(pieces, { type: 'text/plain' }));
      } catch (error) {
        return reject(error);
      }
      if (blanks) yield* sheet.batch.writing('clear', blanks);
    }
    sheet.batch.run(copying());
  });
  const item = new ClipboardItem({ 'text/plain': encoded });
  Promise.all([encoded, navigator.clipboard.write([item])]).catch((error) =>
    sheet.announce(messageOf(error), true),
  );
}
