import type { Draft } from '../core/editor.js';
import { JobRunner, runToEnd, SHORT_STRIDE, type Work } from '../core/job.js';
import { messageOf } from '../core/report.js';
import { strings } from '../core/strings.js';
import { AddressList } from './address.js';
import type { Cell } from './block.js';
import type { Direction } from '../model/value-changes.js';
import type { Step } from '../model/history.js';
import type { TableEngine } from './engine.js';
import type { EditCause, WriteReport } from './signals.js';
import { textOf } from './writer.js';

/** The cells to change, and what goes in them. */
export type Entries = Iterable<readonly [Cell, Draft]>;

/** As many cells as are written without a pause. */
interface Stride<T> {
  addresses: AddressList<T>;
  drafts: Draft[];
}

const MOST_REPORTED = 1000;

/**
 * Long work on the cells. For the user it is done in slices, so that the page stays live, and what
 * the user asks for meanwhile waits its turn.
 */
export class Batch<T> {
  readonly #sheet: TableEngine<T>;
  readonly #jobs = new JobRunner(() => this.#ended());
  readonly #waiting: Work[] = [];

  constructor(sheet: TableEngine<T>) {
    this.#sheet = sheet;
  }

  get isBusy(): boolean {
    return this.#jobs.isBusy;
  }

  /** Completes all the work. Whatever else changes or moves cells calls this first. */
  finish(): void {
    this.#jobs.finish();
  }

  run(work: Work): void {
    const sheet = this.#sheet;
    if (!sheet.isForUser) {
      this.finish();
      return runToEnd(work);
    }
    // What listeners do in the first slice is the application's doing, as it is in the later ones.
    sheet.isForUser = false;
    this.#waiting.push(work);
    if (this.isBusy) return;
    sheet.sorter.interrupt();
    this.#jobs.start(this.#inTurn());
  }

  write(cause: EditCause, entries: Entries): void {
    this.run(this.writing(cause, entries));
  }

  /** Changes many cells as one step, or as the rest of `step`. */
  *writing(cause: EditCause, entries: Entries, report = emptyReport(), step: Step<T> = []): Work {
    const sheet = this.#sheet;
    // The cells are pinned down first, since a listener may sort the rows between two writes.
    const strides = yield* this.#pinning(entries, report);
    while (strides.length > 0) {
      sheet.history.group(() => this.#enter(strides.shift()!, cause, report), step);
      if (strides.length > 0) yield;
    }
    const [first] = report.refused.sort((a, b) => a.row - b.row || a.col - b.col);
    const message = first
      ? strings.refused(report.refusedCount, sheet.nameOf(first), first.reason)
      : strings.cellsChanged(report.changed);
    sheet.announce(message, report.refusedCount > 0);
    sheet.signals.emit('cellsWritten', { ...report, cause });
  }

  /** Undoes or redoes a step. Returns false if there is known to be none. */
  replay(direction: Direction): boolean {
    const { editing, history, isForUser } = this.#sheet;
    editing.cancel();
    if (!isForUser) this.finish();
    const isQueued = isForUser && this.isBusy;
    if (history.isInStep || !(isQueued || history.has(direction))) return false;
    this.run(this.#replaying(direction));
    return true;
  }

  *#replaying(direction: Direction): Work {
    const sheet = this.#sheet;
    if (!sheet.history.has(direction)) return;
    const address = yield* sheet.history.replaying(direction);
    const cell = address && sheet.cellOf(address);
    if (cell && sheet.has(cell)) sheet.keyboard.goTo(cell);
    sheet.announce(direction === 'undo' ? strings.undone : strings.redone);
  }

  *#inTurn(): Work {
    while (this.#waiting.length > 0) {
      try {
        yield* this.#waiting.shift()!;
      } catch (error) {
        this.#sheet.announce(messageOf(error), true);
      }
    }
  }

  #ended(): void {
    this.#sheet.repaint();
    // Whoever called `finish` is about to use indexes that a sort would spoil.
    queueMicrotask(() => this.#sheet.sorter.resume());
  }

  *#pinning(entries: Entries, report: WriteReport): Work<Stride<T>[]> {
    const sheet = this.#sheet;
    const strides: Stride<T>[] = [];
    let stride: Stride<T> | undefined;
    let count = 0;
    for (const [cell, draft] of entries) {
      if (count++ % SHORT_STRIDE === 0) {
        if (stride) yield;
        strides.push((stride = { addresses: new AddressList(), drafts: [] }));
      }
      if (sheet.has(cell)) {
        stride!.addresses.push(sheet.addressOf(cell));
        stride!.drafts.push(draft);
      } else if (textOf(draft) !== '') refuse(report, cell, draft, strings.noRoom);
    }
    return strides;
  }

  #enter({ addresses, drafts }: Stride<T>, cause: EditCause, report: WriteReport): void {
    const sheet = this.#sheet;
    drafts.forEach((draft, nth) => {
      const address = addresses.at(nth);
      const outcome = sheet.writer.enter(address, draft, cause);
      if (typeof outcome === 'string') refuse(report, sheet.cellOf(address), draft, outcome);
      else if (outcome) report.changed++;
    });
  }
}

export function emptyReport(): WriteReport {
  return { changed: 0, refusedCount: 0, refused: [] };
}

function refuse(report: WriteReport, cell: Cell, draft: Draft, reason: string): void {
  if (++report.refusedCount > MOST_REPORTED) return;
  report.refused.push({ ...cell, text: textOf(draft), reason });
}
