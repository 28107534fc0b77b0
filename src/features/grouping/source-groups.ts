import { isBlankValue } from '../../model/column-type.js';
import type { Column } from '../../model/column.js';
import type { RowModel } from '../../model/row-model.js';
import type { GroupRow } from '../../model/source.js';
import type { Branch, TreePlace } from '../../model/tree/branch.js';
import type { TreeNode } from '../../model/tree/node.js';
import { blankHeading, idOf } from './group-keys.js';

type SourceGroupsContext<T> = Pick<RowModel<T>, 'tree' | 'selectsHeadings' | 'unsaved'>;

/** Makes headings of a source's groups. They start closed, and their rows load when they open. */
export class SourceGroups<T> {
  readonly #context: SourceGroupsContext<T>;
  readonly #columns: readonly Column<T>[];
  /** The paths of the groups that were open before the source was last asked. */
  readonly #open = new Set<string>();

  /** The records whose grouped values are being saved. */
  readonly #moving = new Set<T>();

  constructor(context: SourceGroupsContext<T>, columns: readonly Column<T>[]) {
    this.#context = context;
    this.#columns = columns;
  }

  /** Call before the rows are replaced. */
  noteOpenGroups(): void {
    const { tree } = this.#context;
    for (const { parent } of tree.loader ? tree.branches(tree.root) : [])
      if (parent?.heading) this.#open[parent.open ? 'add' : 'delete'](pathOf(parent));
  }

  noteEdit({ branch, slot }: TreePlace<T>): void {
    const record = branch.record(slot);
    if (record !== undefined && this.#hasWrite(record, 'pending')) this.#moving.add(record);
  }

  /** Whether the source has now moved records between its groups, and so has to be asked again. */
  takeSavedEdits(): boolean {
    const records = [...this.#moving];
    if (records.some((record) => this.#hasWrite(record, 'pending'))) return false;
    this.#moving.clear();
    return records.some((record) => !this.#hasWrite(record, 'failed'));
  }

  receive(branch: Branch<T>, start: number, groups: readonly GroupRow[]): void {
    const { tree, selectsHeadings } = this.#context;
    const column = this.#columns[branch.depth];
    const isLastLevel = branch.depth === this.#columns.length - 1;
    branch.holdsHeadings = true;
    const put = ({ value, count, totals }: GroupRow, nth: number) => {
      const node = branch.node(start + nth);
      const own = isBlankValue(value)
        ? blankHeading()
        : { value, label: column.textOfValue(value) };
      // A page that has left the cache comes again, and by then its groups may be others.
      const isKnown = node.heading !== null && idOf(node.heading) === idOf(own);
      node.kind = 'heading';
      node.heading = { ...own, count };
      if (isKnown) return;
      const store = tree.loader!.createStore(isLastLevel ? count : undefined);
      store.totals = totals;
      node.children = null;
      node.open = this.#open.has(pathOf(node));
      branch.mark('unselectable', node.slot, !selectsHeadings);
      tree.childrenOf(node, store);
      branch.noteChanged(node);
    };
    tree.change(branch, () => groups.forEach(put));
  }

  #hasWrite(record: T, state: 'pending' | 'failed'): boolean {
    return this.#columns.some(
      (column) => this.#context.unsaved.lastWrite(record, column)?.state === state,
    );
  }
}

function pathOf<T>(node: TreeNode<T>): string {
  return JSON.stringify(Array.from(node.lineage(), ({ heading }) => idOf(heading!)));
}
