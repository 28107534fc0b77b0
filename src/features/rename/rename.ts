import type { Column } from '../../model/column.js';
import { isSameValue, type Draft } from '../../core/editor.js';
import type { TreeNode } from '../../model/tree/node.js';
import { messageOf } from '../../core/report.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { Group } from '../../itemview/group.js';
import { mayRename, writeText } from '../../itemview/item.js';

/** Long enough for the second click of a double click to call the rename off. */
const SLOW_CLICK_MS = 520;

/** An edit in progress. It belongs to its node, so it follows the record wherever that goes. */
export interface Rename<T> {
  readonly node: TreeNode<T>;
  readonly column: Column<T>;
  readonly value: unknown;
  readonly text: string;
  /** Why the draft was refused. */
  problem: string | null;
  /** Gives the draft. The element replaces this with its editor's. */
  read: () => Draft;
}

/** In-place editing of one text at a time. */
export class Renamer<T> {
  readonly #engine: ItemEngine<T>;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #committing = false;
  active: Rename<T> | null = null;

  constructor(engine: ItemEngine<T>) {
    this.#engine = engine;
    engine.tree.events.on('edited', () => this.dropIfStale());
  }

  allows(node: TreeNode<T>, column: number): boolean {
    const engine = this.#engine;
    const isRealRow = node.branch.isLoaded(node.slot) && !(node.record instanceof Group);
    if (node.branch.tree !== engine.tree || !isRealRow || !node.isEnabled) return false;
    return engine.layout.shownColumns().includes(column) && engine.itemOf(node)[mayRename](column);
  }

  /** Returns whether an editor is now open on that cell. */
  start(node: TreeNode<T>, index: number): boolean {
    const engine = this.#engine;
    const column = engine.layout.columns[index];
    if (this.active?.node === node && this.active.column === column) return true;
    if (!this.commit() || !this.allows(node, index)) return false;
    engine.reveal(node, index);
    if (engine.rowOf(node) < 0) return false;
    const value = node.isRecord ? column.value(node.record!) : engine.itemOf(node).text(index);
    // The editor gets the value as it is typed, not as the column's `format` dresses it.
    const text = node.isRecord ? column.editText(value) : String(value);
    this.active = { node, column, value, text, problem: null, read: () => ({ text }) };
    engine.view.update();
    engine.selector.setCurrent(node);
    return true;
  }

  /** Edits the first column that allows it, trying `preferred` first. */
  startAny(node: TreeNode<T>, preferred: number): boolean {
    const columns = [preferred, ...this.#engine.layout.shownColumns()];
    const column = columns.find((index) => this.allows(node, index));
    return column !== undefined && this.start(node, column);
  }

  /** Commits, then goes on to the row's next editable column. Returns whether an editor is open. */
  advance(direction: 1 | -1): boolean {
    const { active } = this;
    if (!active || !this.commit()) return active !== null;
    const { layout } = this.#engine;
    const columns = direction > 0 ? layout.shownColumns() : layout.shownColumns().reverse();
    const later = columns.slice(columns.indexOf(layout.columns.indexOf(active.column)) + 1);
    return later.some(
      (column) => this.allows(active.node, column) && this.start(active.node, column),
    );
  }

  startAfterPause(node: TreeNode<T>, column: number): void {
    this.callOffPending();
    if (this.allows(node, column))
      this.#timer = setTimeout(() => this.start(node, column), SLOW_CLICK_MS);
  }

  callOffPending(): void {
    clearTimeout(this.#timer);
  }

  /** Returns false if the draft was refused, in which case the editor stays open. */
  commit(): boolean {
    this.callOffPending();
    const rename = this.active;
    // A listener that moves the focus or opens a dialog would otherwise commit a second time.
    if (!rename || this.#committing) return true;
    this.#committing = true;
    let written = false;
    try {
      rename.problem = null;
      written = this.#write(rename);
    } catch (error) {
      rename.problem = messageOf(error);
    } finally {
      this.#committing = false;
    }
    const engine = this.#engine;
    engine.view.update();
    if (rename.problem !== null && this.active === rename) return false;
    if (this.active === rename) this.active = null;
    if (written) {
      const item = engine.itemOf(rename.node);
      const col = engine.layout.columns.indexOf(rename.column);
      engine.signals.emit('itemRenamed', { item, col, text: item.text(col) });
    }
    return true;
  }

  cancel(): void {
    this.callOffPending();
    if (this.active) this.#engine.view.update();
    this.active = null;
  }

  /** Ends an edit whose record or column has gone. */
  dropIfStale(): void {
    const { active } = this;
    const { tree, layout } = this.#engine;
    if (active && (active.node.branch.tree !== tree || !layout.columns.includes(active.column)))
      this.cancel();
  }

  #write(rename: Rename<T>): boolean {
    const engine = this.#engine;
    const { node, column, value: oldValue } = rename;
    const draft = rename.read();
    if ('text' in draft ? draft.text === rename.text : isSameValue(draft.value, oldValue))
      return false;
    const parsed = column.accept(draft, engine.subjectOf(node.branch, node.slot), oldValue);
    const refuse = (reason: string) => void (rename.problem = reason);
    if ('problem' in parsed) {
      refuse(parsed.problem);
      return false;
    }

    const item = engine.itemOf(node);
    const col = engine.layout.columns.indexOf(column);
    const { value } = parsed;
    const detail = { item, record: node.record, col, key: column.key, value, oldValue, refuse };
    const isAllowed = engine.signals.emitCancelable('edit', detail);
    if (!isAllowed || rename.problem !== null || this.active !== rename) return false;
    if (node.isRecord) engine.records.write(node, column, value);
    else item[writeText](col, column.type.format(value, column));
    return true;
  }
}
