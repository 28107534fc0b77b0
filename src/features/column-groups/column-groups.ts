import type { Feature } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import { sections } from '../../header/internals.js';

/** Neighbouring columns under one heading. The indexes are of their places in the header. */
export interface ColumnRun {
  /** Empty over a column that has no heading at that level. */
  label: string;
  first: number;
  last: number;
}

type ColumnGroupsHost<T> = Pick<ViewEngine<T>, 'model' | 'view' | 'columnLayout'>;

/** Headings above the headings. They are read off the columns as those stand, so they split and join. */
export class ColumnGroups<T> implements Feature<T> {
  readonly #host: ColumnGroupsHost<T>;
  #paths = new Map<string, readonly string[]>();

  constructor(host: ColumnGroupsHost<T>) {
    this.#host = host;
  }

  /** The runs that are in view at a level, 0 being the top. */
  runsAt(level: number): ColumnRun[] {
    const { view, columnLayout } = this.#host;
    const all = columnLayout!.header[sections];
    const width = view.visibleWidth();
    const pathAt = (index: number) =>
      this.#paths.get(columnLayout!.keyAt(all.sectionAt(index))) ?? [];
    const frozenCount = all.frozenLength(width) > 0 ? all.frozenCount : 0;
    // Frozen columns part from their neighbours as those scroll, so they share no heading with them.
    const identityAt = (index: number) =>
      JSON.stringify([
        index < frozenCount,
        all.isAtEnd(index, width),
        pathAt(index).slice(0, level + 1),
      ]);
    const reach = (index: number, step: 1 | -1): number => {
      const next = all.sizes.nextShown(index + step, step);
      return next >= 0 && identityAt(next) === identityAt(index) ? reach(next, step) : index;
    };
    const runs: ColumnRun[] = [];
    for (const { index } of all.shown(view.contentsX(), width)) {
      if (index <= (runs.at(-1)?.last ?? -1)) continue;
      const label = pathAt(index)[level] ?? '';
      const [first, last] = label ? [reach(index, -1), reach(index, 1)] : [index, index];
      runs.push({ label, first, last });
    }
    return runs;
  }

  // Hooks

  columnsChanged(): void {
    const grouped = this.#host.model.columns.list.filter(({ definition }) => definition.group);
    this.#paths = new Map(grouped.map(({ key, groupPath }) => [key, groupPath]));
  }

  headRows(): number {
    let levels = 0;
    for (const [key, { length }] of this.#paths)
      if (length > levels && this.#host.columnLayout!.isShown(key)) levels = length;
    return levels;
  }
}
