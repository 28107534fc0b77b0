import { report } from '../../core/report.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { Branch } from '../../model/tree/branch.js';

/** Edits often come in runs. */
const QUIET_MS = 200;

type SourceTotalsHost<T> = Pick<ViewEngine<T>, 'model' | 'repaintAll'>;

/** Asks a source for its totals again when records have changed, and when their edits have been saved. */
export class SourceTotals<T> {
  readonly #host: SourceTotalsHost<T>;
  readonly #outdated = new Set<Branch<T>>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #request: AbortController | undefined;

  constructor(host: SourceTotalsHost<T>, areShown: () => boolean) {
    this.#host = host;
    const { events, tree } = host.model;
    events.on('entryChanged', ({ place }) => {
      if (!tree.loader || !areShown()) return;
      this.#outdated.add(tree.root);
      for (const { heading, children } of place.branch.parent?.lineage() ?? [])
        if (heading) this.#outdated.add(children!);
      this.#schedule();
    });
    events.on('savesChanged', () => this.#schedule());
    events.on('willReplace', () => {
      this.#outdated.clear();
      this.#request?.abort();
    });
  }

  #schedule(): void {
    if (this.#outdated.size > 0) this.#timer ??= setTimeout(() => this.#refresh(), QUIET_MS);
  }

  #refresh(): void {
    const { tree, unsaved } = this.#host.model;
    this.#timer = undefined;
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    for (const branch of this.#outdated) {
      const settle = () => {
        // While a save is under way, the source may not have the new values yet.
        if (!signal.aborted && unsaved.isEmpty && !this.#timer) this.#outdated.delete(branch);
        this.#host.repaintAll();
      };
      tree
        .loader!.refreshTotals(branch, signal)
        .then(settle, (error) => signal.aborted || report(error));
    }
  }
}
