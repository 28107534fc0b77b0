// What lies between a view and a file format.

import type { SheetValue } from '../model/sheet-value.js';

export type ExportRows = 'shown' | 'selected' | 'all';

/** A string is text whatever it looks like, and an empty one is an empty cell. */
export type Cell = string | SheetValue;

export interface SheetColumn {
  readonly label: string;
  readonly numberFormat?: Intl.NumberFormat | undefined;
  readonly dateFormat?: Intl.DateTimeFormat | undefined;
  readonly showsTime?: boolean;
}

/** Takes rows one by one, and sets the pace of whatever reads them. */
export interface RowSink<Row> {
  /** Aborted when the export ends early. */
  readonly signal: AbortSignal;
  /** Whether the reader is to await `pause` before it goes on. */
  readonly isDue: boolean;
  pause(): Promise<void>;
  /** Says that at least so many rows are coming. Throws if the format has no room for them. */
  expect(count: number): void;
  /** Says how many rows there are in all, or with null that this is not known after all. */
  setTotal(count: number | null): void;
  /** Says how far the reading has come, from 0 to 1, where the total cannot tell. */
  setShare(share: number): void;
  add(row: Row): void;
}

/** A view's columns and rows as they were at one moment. Later changes to the view do not reach it. */
export interface Sheet {
  readonly columns: readonly SheetColumn[];
  /** At least so many rows are coming. */
  readonly leastRows: number;
  read(sink: RowSink<Cell[]>): Promise<void>;
}

export interface FileWriter {
  /** How much of the work is over when the last row has been added, from 0 to 1. */
  readonly readingShare: number;
  add(cells: readonly Cell[]): void;
  finish(pace: WritingPace): Promise<Blob>;
}

export type WritingPace = Pick<RowSink<never>, 'isDue' | 'pause' | 'setShare'>;

/** A sink for rows that have yet to be turned into cells. */
export function sinkOfRows<Row>(
  sink: RowSink<Cell[]>,
  cellsOf: (row: Row) => Cell[],
): RowSink<Row> {
  return {
    signal: sink.signal,
    get isDue() {
      return sink.isDue;
    },
    pause: () => sink.pause(),
    expect: (count) => sink.expect(count),
    setTotal: (count) => sink.setTotal(count),
    setShare: (share) => sink.setShare(share),
    add: (row) => sink.add(cellsOf(row)),
  };
}
