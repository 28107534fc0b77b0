import { strings } from '../../core/strings.js';
import type { Feature } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { Column } from '../../model/column.js';
import type { TreePlace } from '../../model/tree/branch.js';

type SavingHost<T> = Pick<ViewEngine<T>, 'model' | 'announce' | 'repaintAll'>;

/** Lets the user see which values are being saved, and which could not be. */
export class Saving<T> implements Feature<T> {
  readonly #host: SavingHost<T>;
  #problem: string | null = null;

  constructor(host: SavingHost<T>) {
    this.#host = host;
    const { events } = host.model;
    events.on('savesChanged', () => this.#review());
    events.on('saveFailed', () => this.#problem && host.announce(this.#problem));
  }

  /** What has not been saved, and why. Null if nothing has failed. */
  get problem(): string | null {
    return this.#problem;
  }

  cellParts(record: T, column: Column<T>): string {
    const state = this.#stateOf(record, column);
    return state ? ` ${state}-cell` : '';
  }

  spokenState({ branch, slot }: TreePlace<T>, column?: Column<T>): string | null {
    const record = branch.record(slot);
    if (record === undefined) return null;
    const columns = column ? [column] : this.#host.model.columns.list;
    const state = columns.map((each) => this.#stateOf(record, each)).find(Boolean);
    return state ? strings.saveState(state) : null;
  }

  #stateOf(record: T, column: Column<T>): 'pending' | 'failed' | null {
    const state = this.#host.model.unsaved.lastWrite(record, column)?.state;
    return state === 'pending' || state === 'failed' ? state : null;
  }

  #review(): void {
    const { failed } = this.#host.model.saves;
    const reason = failed.at(-1)?.[1].reason;
    this.#problem = reason === undefined ? null : strings.notSaved(failed.length, reason);
    this.#host.repaintAll();
  }
}
