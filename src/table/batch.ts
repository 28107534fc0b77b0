import type { Draft } from '../core/editor.js';
import { JobRunner, runToEnd, SHORT_STRIDE, STRIDE, type Work } from '../core/job.js';
import { firstErrorReporter, reasonFor } from '../core/report.js';
import { strings } from '../core/strings.js';
import { hasChanged, type EditCause } from '../model/edit-pipeline.js';
import type { Change, Direction, HistoryStep } from '../model/history.js';
import type { RecordRef } from '../model/record-index.js';
import { rowOf } from '../model/tree/rows.js';
import { ValueChanges } from '../model/value-changes.js';
import { AddressList } from './address.js';
import type { Cell } from './block.js';
import type { TableEngine } from './engine.js';
import { ItemChange } from './item-change.js';
import type { WriteReport } from './signals.js';
import { textOf } from './writer.js';

/** The cells to change, and what goes in them. */
export type Entries = Iterable<readonly [Cell, Draft]>;

/** A method finishes its work before it returns. The user's work is sliced, so the page stays live. */
export type Pace = 'at-once' | 'sliced';

/** As many cells as are written without a pause. */
interface Stride<T> {
  addresses: AddressList<T>;
  drafts: Draft[];
}

const MOST_REPORTED = 1000;

type BatchContext<T> = Pick<
  TableEngine<T>,
  | 'model'
  | 'signals'
  | 'writer'
  | 'editing'
  | 'keyboard'
  | 'sorter'
  | 'structure'
  | 'has'
  | 'addressOf'
  | 'cellOf'
  | 'nameOf'
  | 'asShown'
  | 'announce'
  | 'announceReplay'
  | 'repaintAll'
  | 'refileStrays'
>;

/**
 * Long work on the cells, one piece after another. It goes by row numbers, so a sort waits for it,
 * and whatever else moves rows calls `finish` first.
 */
export class Batch<T> {
  readonly #context: BatchContext<T>;
  readonly #jobs = new JobRunner(() => this.#ended());
  readonly #waiting: Work[] = [];

  constructor(context: BatchContext<T>) {
    this.#context = context;
  }

  get isBusy(): boolean {
    return this.#jobs.isBusy;
  }

  finish(): void {
    this.#jobs.finish();
  }

  run(work: Work, pace: Pace): void {
    if (pace === 'at-once') return this.#runAtOnce(work);
    this.#waiting.push(work);
    if (this.isBusy) return;
    this.#context.sorter.pause();
    this.#jobs.start(this.#inTurn());
  }

  /** For the user. */
  write(cause: EditCause, entries: Entries): void {
    this.run(this.writing(cause, entries), 'sliced');
  }

  /** Changes many cells as one step, or as the rest of `step`. */
  *writing(
    cause: EditCause,
    entries: Entries,
    report = emptyReport(),
    step: HistoryStep = [],
  ): Work {
    yield* yield* this.preparing(cause, entries, report, step);
  }

  /**
   * Pins the cells down, and returns the work that changes them. That finds them even if the rows
   * have moved meanwhile, as when a listener sorts between two writes.
   */
  *preparing(
    cause: EditCause,
    entries: Entries,
    report = emptyReport(),
    step: HistoryStep = [],
  ): Work<Work> {
    return this.#writingTo(yield* this.#pinning(entries, report), cause, report, step);
  }

  /** Undoes or redoes a step. Returns false if there is known to be none. */
  replay(direction: Direction, pace: Pace): boolean {
    const { editing, model } = this.#context;
    editing.cancel();
    if (pace === 'at-once') this.finish();
    // Work that is under way may yet make a step.
    const isQueued = pace === 'sliced' && this.isBusy;
    if (model.history.isInStep || !(isQueued || model.history.has(direction))) return false;
    this.run(this.#replaying(direction), pace);
    return true;
  }

  *#writingTo(
    strides: Stride<T>[],
    cause: EditCause,
    report: WriteReport,
    step: HistoryStep,
  ): Work {
    const context = this.#context;
    const { history, saves } = context.model;
    const onFault = firstErrorReporter();
    const endGesture = saves.begin(cause);
    try {
      while (strides.length > 0) {
        history.group(() => this.#enter(strides.shift()!, cause, report, onFault), step);
        if (strides.length > 0) yield;
      }
    } finally {
      endGesture();
    }
    const [first] = report.refused.sort((a, b) => a.row - b.row || a.col - b.col);
    const message = first
      ? strings.refused(report.refusedCount, context.nameOf(first), first.reason)
      : strings.cellsChanged(report.changed);
    context.announce(message, report.refusedCount > 0);
    context.signals.emit('cellsWritten', { ...report, cause });
  }

  #runAtOnce(work: Work): void {
    const context = this.#context;
    this.finish();
    context.sorter.pause();
    try {
      context.asShown(() => runToEnd(work));
    } finally {
      context.sorter.resume();
    }
  }

  *#inTurn(): Work {
    const context = this.#context;
    for (let work; (work = this.#waiting.shift());) {
      const step = work.next.bind(work);
      try {
        while (!context.asShown(step).done) yield;
      } catch (error) {
        context.announce(reasonFor(error), true);
      }
    }
  }

  #ended(): void {
    const { sorter } = this.#context;
    this.#context.repaintAll();
    queueMicrotask(() => this.#context.refileStrays());
    // Whoever called `finish` is about to use row numbers that a waiting sort would spoil.
    if (sorter.isBusy) queueMicrotask(() => sorter.resume());
    else sorter.resume();
  }

  *#replaying(direction: Direction): Work {
    const context = this.#context;
    const { model, writer } = context;
    const step = model.history.next(direction);
    if (!step) return;
    yield* this.#bringingUp(step);
    if (step !== model.history.next(direction)) return;
    const passedOver = yield* model.replaying(direction);
    const first = step.find(
      (change) => change instanceof ValueChanges || change instanceof ItemChange,
    );
    const cell =
      first instanceof ValueChanges
        ? writer.cellOfRef(first.refAt(0))
        : first && context.cellOf(first.address);
    if (cell && context.has(cell)) context.keyboard.goTo(cell);
    context.announceReplay(direction, passedOver);
  }

  /** Shows the rows of a step that a filter, a closed branch or the page hides, so that none changes unseen. */
  *#bringingUp(step: HistoryStep): Work {
    const { model, structure } = this.#context;
    const { tree, index } = model;
    if (!tree.criteria.filter && !tree.isNested && tree.pages.size === 0) return;
    const unseen: RecordRef<T>[] = [];
    let count = 0;
    for (const change of [...step]) {
      for (const ref of recordsOf<T>(change)) {
        if (rowOf(tree, index.locate(ref)) < 0) unseen.push(ref);
        if (++count % STRIDE === 0) yield;
      }
    }
    if (unseen.length > 0)
      structure.announcing(() =>
        model.bringIntoRows(unseen.flatMap((ref) => index.locate(ref) ?? [])),
      );
  }

  *#pinning(entries: Entries, report: WriteReport): Work<Stride<T>[]> {
    const context = this.#context;
    const strides: Stride<T>[] = [];
    let stride: Stride<T> | undefined;
    let count = 0;
    for (const [cell, draft] of entries) {
      if (count++ % SHORT_STRIDE === 0) {
        if (stride) yield;
        strides.push((stride = { addresses: new AddressList(), drafts: [] }));
      }
      if (context.has(cell)) {
        stride!.addresses.push(context.addressOf(cell));
        stride!.drafts.push(draft);
      } else if (textOf(draft) !== '') noteRefusal(report, cell, draft, strings.noRoom);
    }
    return strides;
  }

  #enter(
    { addresses, drafts }: Stride<T>,
    cause: EditCause,
    report: WriteReport,
    onFault: (error: unknown) => void,
  ): void {
    const context = this.#context;
    drafts.forEach((draft, nth) => {
      const address = addresses.at(nth);
      const outcome = context.writer.enter(address, draft, cause, onFault);
      if (outcome.result === 'refused')
        noteRefusal(report, context.cellOf(address), draft, outcome.reason);
      else if (hasChanged(outcome)) report.changed++;
    });
  }
}

export function emptyReport(): WriteReport {
  return { changed: 0, refusedCount: 0, refused: [] };
}

function noteRefusal(report: WriteReport, cell: Cell, draft: Draft, reason: string): void {
  if (++report.refusedCount > MOST_REPORTED) return;
  report.refused.push({ ...cell, text: textOf(draft), reason });
}

function recordsOf<T>(change: Change): readonly RecordRef<T>[] {
  if (change instanceof ValueChanges) return change.refs;
  return change instanceof ItemChange && change.address.record !== undefined
    ? [change.address]
    : [];
}
