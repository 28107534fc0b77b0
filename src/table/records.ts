import { SAMPLE_SIZE, type Column } from '../model/column.js';
import { expectArray } from '../core/expect.js';
import { expectSource, type SortKeyRequest, type Source } from '../model/source.js';
import { ArrayStore } from '../model/tree/store.js';
import { messageOf } from '../core/report.js';
import { strings } from '../core/strings.js';
import { flatten } from './line-order.js';
import { Pager } from './pager.js';
import type { TableEngine } from './engine.js';

/** One value of one record. */
export interface RecordValue<T> {
  readonly record: T;
  readonly column: Column<T>;
}

const SCANS_BEFORE_INDEXING = 4;

/** The records behind the rows, from an array or a source. A row's id is its record's slot. */
export class Records<T> {
  readonly #sheet: TableEngine<T>;
  given: readonly T[] = [];
  pager: Pager<T> | null = null;
  idKey = 'id';
  #store: ArrayStore<T> | null = null;
  #slots: Map<unknown, number> | null = null;
  #scans = 0;
  /** Enough about the array to notice most changes that were made to it in place. */
  #fingerprint: unknown[] = [];

  constructor(sheet: TableEngine<T>) {
    this.#sheet = sheet;
  }

  get isPresent(): boolean {
    return this.#store !== null || this.pager !== null;
  }

  /** Whether the only row is the stand-in for a source that has not yet said what it has. */
  get awaitsFirstRows(): boolean {
    const { pager } = this;
    return !!pager && !pager.store.isComplete && pager.store.length === 1 && !pager.failureAt(0);
  }

  withId(id: number): T | undefined {
    return this.pager ? this.pager.at(id) : this.#store?.at(id);
  }

  at(row: number): T | undefined {
    return this.withId(this.#sheet.lines.row.idAt(row));
  }

  /** In the order shown. Of a source, those that are loaded. */
  all(): T[] {
    const ids = this.pager?.loadedRows() ?? flatten(this.#sheet.lines.row.order.slice());
    return this.isPresent ? Array.from(ids, (id) => this.withId(id)!) : [];
  }

  sample(): T[] {
    return this.pager ? this.all().slice(0, SAMPLE_SIZE) : this.given.slice(0, SAMPLE_SIZE);
  }

  /** The row id of a record, or of the one that has taken its place, or -1. */
  find(record: T, likelyId = -1): number {
    const { pager } = this;
    const identity = this.#identityOf(record);
    const identityAt = (id: number) => this.#identityOf(pager ? pager.peek(id) : this.withId(id));
    if (likelyId >= 0 && identityAt(likelyId) === identity) return likelyId;
    if (pager) return pager.loadedRows().find((id) => identityAt(id) === identity) ?? -1;
    const count = this.#store?.length ?? 0;
    if (++this.#scans <= SCANS_BEFORE_INDEXING) {
      for (let id = 0; id < count; id++) if (identityAt(id) === identity) return id;
      return -1;
    }
    if (!this.#slots) {
      this.#slots = new Map();
      for (let id = count - 1; id >= 0; id--) this.#slots.set(identityAt(id), id);
    }
    return this.#slots.get(identity) ?? -1;
  }

  write({ record, column }: RecordValue<T>, value: unknown, row: number): void {
    column.write(record, value);
    if (column.key === this.idKey) this.#forgetSlots();
    if (row >= 0) this.pager?.pin(row, record);
    this.#sheet.repaint();
  }

  /** Gives new rows their records. */
  add(firstId: number, records: readonly T[]): void {
    records.forEach((record, nth) => this.#store?.replace(firstId + nth, record));
    this.#forgetSlots();
  }

  isShowing(items: readonly T[]): boolean {
    const isAsItWas = (part: unknown, nth: number) => part === this.#fingerprint[nth];
    return this.#store !== null && items === this.given && fingerprintOf(items).every(isAsItWas);
  }

  /** Whatever belongs to a row goes on to the new record that has the same id. */
  setItems(items: readonly T[]): void {
    expectArray('items', items);
    const sheet = this.#sheet;
    const rows = sheet.lines.row;
    sheet.batch.finish();
    const [oldStore, oldOrder, oldSizes] = [this.#store, rows.order, rows.sizes.runs()];
    const newIdOf = (id: number) => {
      const record = oldStore?.at(id);
      return record === undefined ? -1 : this.find(record, id);
    };
    const mapping = (index: number) => rows.order.indexOf(newIdOf(oldOrder.idAt(index)));
    const restoreScroll = oldStore && sheet.layout.holdTopRow();
    sheet.structure.change(() => {
      this.#adopt(items, null);
      this.#restartRows(items.length, newIdOf);
      sheet.columns.infer();
      sheet.sorter.reapply();
      if (oldStore) rows.carrySizes(mapping, oldSizes);
      sheet.selector.rearranged('row', mapping, oldOrder.length);
      sheet.history.keepCells(({ record }) => record !== undefined);
    });
    restoreScroll?.(mapping);
  }

  setSource(source: Source<T>): void {
    expectSource(source);
    this.#sheet.batch.finish();
    this.#sheet.editing.cancel();
    this.#sheet.history.clear();
    this.#page(source, this.#sheet.sorter.keys);
  }

  /** Asks the source for its rows anew, in this order. */
  requery(sort: SortKeyRequest[]): void {
    if (this.pager) this.#page(this.pager.loader.source, sort, this.pager);
  }

  #page(source: Source<T>, sort: SortKeyRequest[], from?: Pager<T>): void {
    const sheet = this.#sheet;
    const pager: Pager<T> = new Pager(
      source,
      sort,
      {
        loaded: (start, end) => {
          const isFirst = sheet.fitter.awaitsRecords;
          sheet.structure.followSource(pager.store.length);
          if (isFirst && end > start) {
            sheet.columns.infer();
            sheet.fitter.recordsArrived();
          }
          sheet.signals.emit('rowsLoaded', { start, end });
        },
        failed: (failure) => {
          sheet.repaint();
          sheet.announce(strings.loadFailed(messageOf(failure.error)));
          sheet.signals.emit('loadFailed', failure);
        },
      },
      from,
    );
    sheet.structure.change(() => {
      const had = sheet.lines.row.count;
      this.#adopt(null, pager);
      this.#restartRows(pager.store.length, () => -1);
      sheet.selector.rearranged('row', () => -1, from ? had : 0);
      sheet.selector.ranges = [];
      sheet.fitter.awaitsRecords ||= !from;
      if (!from) sheet.columns.infer();
    });
  }

  #adopt(items: readonly T[] | null, pager: Pager<T> | null): void {
    this.pager?.loader.abort();
    this.pager = pager;
    this.given = items ?? [];
    this.#store = items && new ArrayStore(items);
    this.#fingerprint = fingerprintOf(this.given);
    this.#forgetSlots();
    this.#sheet.fitter.refit();
  }

  #restartRows(count: number, newIdOf: (id: number) => number): void {
    const { cells, lines } = this.#sheet;
    const renumbered = (ids: Set<number>) => new Set(Array.from(ids, newIdOf));
    const contents = cells.takeAll();
    lines.row.restart(count);
    lines.row.readOnly = renumbered(lines.row.readOnly);
    lines.row.sized = renumbered(lines.row.sized);
    cells.put(contents, ({ row, col }) => (newIdOf(row) < 0 ? null : { row: newIdOf(row), col }));
  }

  #identityOf(record: T | undefined): unknown {
    return (record as Record<string, unknown> | null | undefined)?.[this.idKey] ?? record;
  }

  #forgetSlots(): void {
    this.#slots = null;
    this.#scans = 0;
  }
}

function fingerprintOf(items: readonly unknown[]): unknown[] {
  return [items.length, items[0], items.at(-1)];
}
