import { strings } from '../../core/strings.js';
import { refuse } from '../../core/expect.js';
import { chordOf, type KeyInput } from '../../core/input.js';
import { haveSameMembers } from '../../core/same-value.js';
import type { Feature, Hit } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { Column } from '../../model/column.js';
import type { SavedState } from '../../model/saved-state.js';
import { countMembers } from '../../model/shown-records.js';
import type { TreeNode } from '../../model/tree/node.js';
import { ColumnGrouper } from './column-grouper.js';

type GroupingHost<T> = Pick<ViewEngine<T>, 'features' | 'model' | 'setOpen' | 'ask' | 'change'>;

/** Groups the records by some columns, and opens and closes the headings by key. */
export class Grouping<T> implements Feature<T> {
  readonly #host: GroupingHost<T>;
  #counts = { edits: -1, byHeading: new WeakMap<TreeNode<T>, string>() };

  constructor(host: GroupingHost<T>) {
    this.#host = host;
    const { events, tree, groups } = host.model;
    const shown = () => groups.shown as ColumnGrouper<T> | null;
    tree.events.on('membersChanged', ({ branch }) => shown()?.membersChanged(branch));
    events.on('willReplace', () => shown()?.fromSource.noteOpenGroups());
    events.on('entryChanged', ({ place }) => tree.loader && shown()?.fromSource.noteEdit(place));
    events.on('savesChanged', () => {
      if (shown()?.fromSource.takeSavedEdits())
        queueMicrotask(() => host.change(() => host.model.reload()));
    });
  }

  /** The outermost first. */
  get columns(): readonly Column<T>[] {
    return this.#host.model.groups.wanted?.columns ?? [];
  }

  /** Takes keys with commas between. Null ends the grouping. */
  setKeys(keys: string | null): void {
    const expected = 'the key of a column, or several with commas between';
    if (typeof (keys ?? '') !== 'string') refuse('groupBy', expected, keys);
    const found = this.#columnsNamed(keys ?? '');
    const unknown = found.find((each) => typeof each === 'string');
    if (unknown !== undefined) refuse('groupBy', expected, unknown);
    this.groupBy(found as Column<T>[]);
  }

  groupBy(columns: readonly Column<T>[]): void {
    this.#host.ask(() => this.#groupBy(columns));
  }

  /** The number of records in a group, as it is shown. Empty if a source has not said. */
  countText(heading: TreeNode<T>): string {
    const { model } = this.#host;
    const { tree } = model;
    const children = heading.children!;
    if (this.#counts.edits !== tree.edits)
      this.#counts = { edits: tree.edits, byHeading: new WeakMap() };
    if (!this.#counts.byHeading.has(heading)) {
      const isKnown = heading.heading!.count !== undefined || children.store.isComplete;
      const count = isKnown && countMembers(model, children, 'shown');
      this.#counts.byHeading.set(
        heading,
        count === false ? '' : model.columns.locale.formatCount(count),
      );
    }
    return this.#counts.byHeading.get(heading)!;
  }

  spokenName(heading: TreeNode<T>): string {
    const name = strings.groupOf(heading.heading!.label, this.countText(heading));
    return [name, this.#host.features.spokenState(heading)].filter(Boolean).join(', ');
  }

  // Hooks

  keyPressed(event: KeyInput, current: TreeNode<T> | null): boolean {
    return chordOf(event) === 'Enter' && current !== null && this.#toggle(current);
  }

  pressed(node: TreeNode<T>, hit: Hit | null): boolean {
    return hit === null && this.#toggle(node);
  }

  columnsChanged(): void {
    const { columns, groups } = this.#host.model;
    const remaining = this.columns.filter((column) => columns.has(column));
    if (remaining.length < this.columns.length) return this.#groupBy(remaining);
    const shown = groups.inMemory as ColumnGrouper<T> | null;
    if (shown === groups.wanted && shown?.isOutdated()) groups.show();
  }

  saveState(state: SavedState): void {
    const { groupKeys } = this.#host.model;
    if (groupKeys !== null) state.groupBy = groupKeys;
    // A view that has no columns to group by passes on what another has saved.
    else if (this.#host.model.columns.list.length > 0) delete state.groupBy;
  }

  restoreState({ groupBy = '' }: SavedState): void {
    const columns = this.#columnsNamed(groupBy).filter((each) => typeof each !== 'string');
    if (this.#host.model.canGroup) this.#groupBy(columns);
  }

  /** A key may have commas of its own, so the longest that fits is taken. One that none has stays text. */
  #columnsNamed(keys: string): (Column<T> | string)[] {
    const { columns } = this.#host.model;
    const parts = keys ? keys.split(',') : [];
    const columnOver = (start: number, end: number) => {
      const key = parts.slice(start, end).join(',');
      return columns.withKey(key) ?? columns.withKey(key.trim());
    };
    const found: (Column<T> | string)[] = [];
    for (let start = 0, end; start < parts.length; start = end) {
      for (end = parts.length; end > start + 1 && !columnOver(start, end);) end--;
      found.push(columnOver(start, end) ?? parts[start].trim());
    }
    return [...new Set(found)];
  }

  #groupBy(columns: readonly Column<T>[]): void {
    const { model } = this.#host;
    if (haveSameMembers(columns, this.columns)) return;
    model.setGrouper(columns.length > 0 ? new ColumnGrouper(model, columns) : null);
  }

  /** Returns whether the row is a heading. */
  #toggle(node: TreeNode<T>): boolean {
    if (node.kind !== 'heading' || !node.isEnabled) return false;
    this.#host.setOpen(node, !node.open);
    return true;
  }
}
