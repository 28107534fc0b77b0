import { refusal } from '../core/report.js';

export type ExportFormat = 'csv' | 'xlsx';

/** The headings take one of a sheet's 1,048,576 rows. */
const MOST_SHEET_ROWS = 1_048_575;
const MOST_CELL_LENGTH = 32_767;
/** CSV has no limit of its own, but a table may have two billion columns, and each gets a heading. */
const MOST_COLUMNS = { xlsx: 16_384, csv: 100_000 };

const written = (count: number) => count.toLocaleString('en');

function refuseExport(reason: string): never {
  throw refusal(new RangeError(reason));
}

export function expectRoomForRows(format: ExportFormat, count: number): void {
  if (format !== 'xlsx' || count <= MOST_SHEET_ROWS) return;
  refuseExport(
    `An xlsx sheet holds ${written(MOST_SHEET_ROWS)} rows below its headings, and there are ` +
      `at least ${written(count)}. Export fewer rows, or export CSV`,
  );
}

export function expectRoomForColumns(format: ExportFormat, count: number): void {
  if (count <= MOST_COLUMNS[format]) return;
  refuseExport(
    `An export to ${format} holds ${written(MOST_COLUMNS[format])} columns, and the view shows ${written(count)}`,
  );
}

/** `row` is counted as in the sheet, where the headings are row 1. */
export function expectRoomForText(text: string, row: number, label: string): void {
  if (text.length <= MOST_CELL_LENGTH) return;
  refuseExport(
    `An xlsx cell holds ${written(MOST_CELL_LENGTH)} characters, and the one in row ${row} of ` +
      `"${label.slice(0, 60)}" has ${written(text.length)}. Hide that column, or export CSV`,
  );
}
