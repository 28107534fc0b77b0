import type { Draft } from '../core/editor.js';
import { inStrides, JobRunner, runToEnd, SHORT_STRIDE, STRIDE, type Work } from '../core/job.js';
import { strings } from '../core/strings.js';
import type { Cell } from './block.js';
import type { Address, Sheet } from './sheet.js';
import type { EditCause, WriteReport } from './signals.js';
import { textOf } from './writer.js';

/** The cells to change, and what goes in them. */
export type Entries = Iterable<readonly [Cell, Draft]>;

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

  /** Does long work on the cells. Nothing else changes them, or moves them, until it is over. */
  run(work: Work): void {
    this.finish();
    // A listener that pastes in the middle of a batch must not take the place of that batch.
    if (this.#sheet.isForUser && !this.isBusy) this.#jobs.start(work);
    else runToEnd(work);
  }

  write(cause: EditCause, entries: Entries): WriteReport {
    const report = emptyReport();
    this.run(this.writing(cause, entries, report));
    return report;
  }

  *writing(cause: EditCause, entries: Entries, report = emptyReport()): Work {
    const sheet = this.#sheet;
    const { history, writer } = sheet;
    const step = history.group((open) => open);
    // The cells are pinned down first, since a listener may sort the rows between two writes.
    const addresses: Address<T>[] = [];
    const drafts: Draft[] = [];
    for (const [cell, draft] of entries) {
      if (!sheet.has(cell)) {
        if (textOf(draft) !== '') refuse(report, cell, draft, strings.noRoom);
        continue;
      }
      addresses.push(sheet.addressOf(cell));
      if (drafts.push(draft) % STRIDE === 0) yield;
    }
    yield* inStrides(
      addresses.length,
      (start, end) =>
        history.group(() => {
          for (let nth = start; nth < end; nth++) {
            const outcome = writer.enter(addresses[nth], drafts[nth], cause);
            if (typeof outcome !== 'string') report.changed += +outcome;
            else refuse(report, sheet.cellOf(addresses[nth]), drafts[nth], outcome);
          }
        }, step),
      SHORT_STRIDE,
    );
    const [first] = report.refused.sort((a, b) => a.row - b.row || a.col - b.col);
    const message = first
      ? strings.refused(report.refusedCount, sheet.nameOf(first), first.reason)
      : strings.cellsChanged(report.changed);
    sheet.announce(message, report.refusedCount > 0);
    sheet.signals.emit('cellsWritten', { ...report, cause });
  }
}

export function emptyReport(): WriteReport {
  return { changed: 0, refusedCount: 0, refused: [] };
}

function refuse(report: WriteReport, cell: Cell, draft: Draft, reason: string): void {
  if (++report.refusedCount > MOST_REPORTED) return;
  report.refused.push({ ...cell, text: textOf(draft), reason });
}
