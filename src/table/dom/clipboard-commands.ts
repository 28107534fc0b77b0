import type { ClipboardHandlers } from '../../core/dom/clipboard-events.js';
import { windowOf } from '../../core/dom/realm.js';
import type { Work } from '../../core/job.js';
import { messageOf, reasonFor } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import type { Entries } from '../batch.js';
import { toText, writingText } from '../clipboard/text.js';
import { blanksForTargets, selectionToCopy } from '../clipboard/copy.js';
import { toHtmlTable } from '../clipboard/write-html.js';
import type { TableEngine } from '../engine.js';
import { paste } from '../clipboard/paste.js';

/** Only the window that has the focus may write to the clipboard. */
type Page = Pick<Window, 'navigator'>;

const COPIED_AT_ONCE = 50_000;

/** Copy, cut and paste for a table. What cannot be done is explained to the user. */
export function clipboardCommands<T>(engineOf: () => TableEngine<T>): ClipboardHandlers {
  const command =
    (run: (engine: TableEngine<T>, data: DataTransfer, page: Page) => void) =>
    (event: ClipboardEvent) => {
      const { clipboardData } = event;
      event.preventDefault();
      const page = windowOf(event.target as Node);
      if (clipboardData) engineOf().attempt(() => run(engineOf(), clipboardData, page));
    };
  return {
    copy: command((engine, data, page) => copy(engine, data, page, null)),
    cut: command((engine, data, page) => copy(engine, data, page, blanksForTargets(engine))),
    paste: command((engine, data) =>
      paste(engine, 'sliced', data.getData('text/plain'), data.getData('text/html')),
    ),
  };
}

/** Copies the selection, and then writes `blanks` if there are any. */
function copy<T>(
  engine: TableEngine<T>,
  data: DataTransfer,
  page: Page,
  blanks: Entries | null,
): void {
  const { cellCount, texts, cells } = selectionToCopy(engine);
  if (cellCount === 0) return;
  const takesLong = cellCount > COPIED_AT_ONCE || engine.batch.isBusy;
  if (takesLong && 'clipboard' in navigator) return copyInSlices(engine, page, texts(), blanks);
  engine.batch.finish();
  const grid = [...cells()];
  data.setData('text/plain', toText(grid.map((row) => row.map((cell) => cell?.text ?? ''))));
  data.setData('text/html', toHtmlTable(grid));
  if (blanks) engine.batch.write('clear', blanks);
}

/**
 * The event wants its data at once, but the asynchronous clipboard takes a promise.
 * It gets no HTML, which the browser would take seconds to parse. A cut clears nothing until the
 * clipboard has the text.
 */
function copyInSlices<T>(
  engine: TableEngine<T>,
  { navigator }: Page,
  rows: Iterable<string[]>,
  blanks: Entries | null,
): void {
  let clearing: Work | null = null;
  const encoded = new Promise<Blob>((resolve, reject) => {
    function* copying(): Work {
      const pieces: Blob[] = [];
      try {
        yield* writingText(rows, (piece) => pieces.push(new Blob([piece])));
        clearing = blanks && (yield* engine.batch.preparing('clear', blanks));
        resolve(new Blob(pieces, { type: 'text/plain' }));
      } catch (error) {
        // A fault is reported here. What the clipboard refuses later is the browser's doing.
        reject(new Error(reasonFor(error)));
      }
    }
    engine.batch.run(copying(), 'sliced');
  });
  const write = async () =>
    navigator.clipboard.write([new ClipboardItem({ 'text/plain': encoded })]);
  Promise.all([encoded, write()]).then(
    () => clearing && engine.batch.run(clearing, 'sliced'),
    (error) => engine.announce(strings.notCopied(messageOf(error)), true),
  );
}
