import type { Draft } from '../core/editor.js';
import { inStrides, JobRunner, runToEnd, type Work } from '../core/job.js';
import { strings } from '../core/strings.js';
import type { Cell } from './block.js';
import type { Address, Sheet } from './sheet.js';
import type { EditCause, WriteReport } from './signals.js';
import { textOf } from './writer.js';

/** Names one of the cells to change, and what goes in it. */
export type Enter = (cell: Cell, draft: Draft) => void;

const MOST_REPORTED = 1000;

/** Changes many cells as one step. For the user it does so in slices, so that the page stays live. */
export class Batch<T> {
  readonly #sheet: Sheet<T>;
  readonly #jobs = new JobRunner(() => this.#sheet.repaint());

  constructor(sheet: Sheet<T>) {
    this.#sheet = sheet;
  }

  get isBusy(): boolean {
    return this.#jobs.isBusy;
  }

  /** Completes the change that is under way. Whatever makes or replays a step calls this first. */
  finish(): void {
    this.#jobs.finish();
  }

  write(cause: EditCause, list: (enter: Enter) => void): WriteReport {
    const sheet = this.#sheet;
    this.finish();
    const report: WriteReport = { changed: 0, refusedCount: 0, refused: [] };
    // The cells are pinned down first, since the rows may be sorted between two writes.
    const addresses: Address<T>[] = [];
    const drafts: Draft[] = [];
    list((cell, draft) => {
      if (sheet.has(cell)) {
        addresses.push(sheet.addressOf(cell));
        drafts.push(draft);
      } else if (textOf(draft) !== '') {
        refuse(report, cell, draft, strings.noRoom);
      }
    });
    const work = this.#enterAll(cause, addresses, drafts, report);
    // A listener that pastes in the middle of a batch must not take the place of that batch.
    if (sheet.isForUser && !this.isBusy) this.#jobs.start(work);
    else sheet.history.group(() => runToEnd(work));
    return report;
  }

  *#enterAll(
    cause: EditCause,
    addresses: Address<T>[],
    drafts: Draft[],
    report: WriteReport,
  ): Work {
    const sheet = this.#sheet;
    const { history, writer } = sheet;
    const step = history.group((open) => open);
    yield* inStrides(addresses.length, (start, end) =>
      history.group(() => {
        for (let nth = start; nth < end; nth++) {
          const outcome = writer.enter(addresses[nth], drafts[nth], cause);
          if (typeof outcome !== 'string') report.changed += +outcome;
          else refuse(report, sheet.cellOf(addresses[nth]), drafts[nth], outcome);
        }
      }, step),
    );
    const [first] = report.refused.sort((a, b) => a.row - b.row || a.col - b.col);
    const message = first
      ? strings.refused(report.refusedCount, sheet.nameOf(first), first.reason)
      : strings.cellsChanged(report.changed);
    sheet.announce(message, report.refusedCount > 0);
    sheet.signals.emit('cellsWritten', { ...report, cause });
  }
}

function refuse(report: WriteReport, cell: Cell, draft: Draft, reason: string): void {
  if (++report.refusedCount > MOST_REPORTED) return;
  report.refused.push({ ...cell, text: textOf(draft), reason });
}
