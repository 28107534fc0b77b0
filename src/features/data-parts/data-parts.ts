import { refuse } from '../../core/expect.js';
import { guarded } from '../../core/report.js';
import type { Feature } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { Column, PartNames } from '../../model/column.js';

export type RowParts<T> = (record: T) => PartNames;

type DataPartsHost<T> = Pick<ViewEngine<T>, 'model' | 'repaintAll'>;

/** Lets the application name parts of rows and cells by their data, and so style them. */
export class DataParts<T> implements Feature<T> {
  readonly #host: DataPartsHost<T>;
  #ofRows: RowParts<T> | null = null;

  constructor(host: DataPartsHost<T>) {
    this.#host = host;
  }

  get ofRows(): RowParts<T> | null {
    return this.#ofRows;
  }

  set ofRows(parts: RowParts<T> | null) {
    if (parts !== null && typeof parts !== 'function') refuse('rowParts', 'a function', parts);
    this.#ofRows = parts;
    this.#host.repaintAll();
  }

  rowParts(record: T): string {
    const ofRows = this.#ofRows;
    return ofRows ? listed(() => ofRows(this.#host.model.unsaved.shown(record))) : '';
  }

  cellParts(record: T, column: Column<T>): string {
    const { definition } = column;
    if (!definition.parts) return '';
    return listed(() =>
      definition.parts!(column.value(record), this.#host.model.unsaved.shown(record)),
    );
  }
}

function listed(name: () => PartNames): string {
  const names = [guarded(name, null)].flat().filter(Boolean);
  return names.length > 0 ? ` ${names.join(' ')}` : '';
}
