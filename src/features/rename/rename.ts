import type { Draft } from '../../core/editor.js';
import { isSameValue } from '../../core/same-value.js';
import { chordOf, type KeyInput } from '../../core/input.js';
import { reasonFor } from '../../core/report.js';
import type { Feature, Hit } from '../../dataview/feature.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { mayRename, writeText } from '../../itemview/item.js';
import type { Column } from '../../model/column.js';
import {
  applyEdit,
  objectionTo,
  refusedFor,
  UNCHANGED,
  type Ask,
  type EditOutcome,
  type EditQuestion,
  type EditTarget,
} from '../../model/edit-pipeline.js';
import type { Direction } from '../../model/history.js';
import { isSamePlace, type TreePlace } from '../../model/tree/branch.js';
import type { TreeNode } from '../../model/tree/node.js';
import { holdsData, isShown } from '../../model/tree/rows.js';
import type { ValueRef } from '../../model/value-changes.js';

/** Long enough for the second click of a double click to call the rename off. */
const SLOW_CLICK_MS = 520;

/** An edit in progress. It belongs to its node, so it follows the record wherever that goes. */
export interface OpenRename<T> {
  readonly node: TreeNode<T>;
  readonly column: Column<T>;
  readonly value: unknown;
  readonly text: string;
  /** It starts from a value that could not be saved, which is a change even if it is left as it is. */
  readonly isRetry: boolean;
  /** Why the draft was refused. */
  problem: string | null;
  /** Gives the draft. The element replaces this with its editor's. */
  read: () => Draft;
}

/** In-place editing of one text at a time. */
export class Rename<T> implements Feature<T> {
  readonly #engine: ItemEngine<T>;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #committing = false;
  #active: OpenRename<T> | null = null;

  constructor(engine: ItemEngine<T>) {
    this.#engine = engine;
    engine.tree.events.on('edited', () => this.#dropIfStale());
    const { index, edits } = engine.model;
    const nodeOf = (ref: ValueRef<T>) => {
      const place = index.locate(ref);
      return place?.branch.node(place.slot);
    };
    edits.listenToReplays({
      ask: (ref, question) => {
        const node = nodeOf(ref);
        return node !== undefined && this.#ask(node, ref.column, question);
      },
      written: (ref) => {
        const node = nodeOf(ref);
        if (node) this.#replayed(node, ref.column);
      },
    });
  }

  get active(): OpenRename<T> | null {
    return this.#active;
  }

  allows(node: TreeNode<T>, column: number): boolean {
    const engine = this.#engine;

    if (node.branch.tree !== engine.tree || !holdsData(node) || !node.isEnabled) return false;
    return engine.layout.shownColumns().includes(column) && engine.itemOf(node)[mayRename](column);
  }

  /** Returns whether an editor is now open on that cell. */
  start(node: TreeNode<T>, index: number): boolean {
    const engine = this.#engine;
    const column = engine.columns[index];
    if (this.active?.node === node && this.active.column === column) return true;
    if (!this.commit() || !this.allows(node, index)) return false;
    engine.reveal(node, index);
    if (engine.rowOf(node) < 0) return false;
    const isRecord = node.kind === 'record';
    const failure = isRecord ? engine.model.edits.failureIn(node.record!, column) : null;
    const shown = isRecord ? column.value(node.record!) : engine.itemOf(node).text(index);
    const value = failure ? failure.value : shown;
    // The editor gets the value as it is typed, not as the column's `format` shows it.
    const text = isRecord ? column.editText(value) : String(value);
    const [isRetry, problem] = [failure !== null, failure?.reason ?? null];
    this.#active = { node, column, value, text, isRetry, problem, read: () => ({ text }) };
    engine.view.update();
    engine.selector.setCurrent(node);
    return true;
  }

  /** Flips a record's check box, if the user may edit it. */
  toggle(node: TreeNode<T>, index: number): void {
    const engine = this.#engine;
    const column = engine.columns[index];
    const isChecked = node.kind === 'record' ? column?.checkOf(node.record!) : null;
    if (typeof isChecked !== 'boolean' || !this.commit() || !this.start(node, index)) return;
    const rename = this.#active!;
    rename.read = () => ({ value: !isChecked });
    if (this.commit()) return;
    this.cancel();
    engine.announce(rename.problem!, true);
  }

  /** Commits, then goes on to the row's next editable column. Returns whether an editor is open. */
  advance(direction: 1 | -1): boolean {
    const { active } = this;
    if (!active || !this.commit()) return active !== null;
    const { layout, columns: all } = this.#engine;
    const columns = direction > 0 ? layout.shownColumns() : layout.shownColumns().reverse();
    const later = columns.slice(columns.indexOf(all.indexOf(active.column)) + 1);
    return later.some(
      (column) => this.allows(active.node, column) && this.start(active.node, column),
    );
  }

  /** Ends the edit with `text`, or with what the editor holds. Returns false if that was refused. */
  commit(text?: string): boolean {
    this.interrupted();
    const rename = this.#active;
    // A listener that moves the focus or opens a dialog would otherwise commit a second time.
    if (!rename || this.#committing) return true;
    this.#committing = true;
    let outcome: EditOutcome;
    try {
      outcome = this.#write(rename, text === undefined ? rename.read() : { text });
    } catch (error) {
      outcome = refusedFor(reasonFor(error));
    } finally {
      this.#committing = false;
    }
    rename.problem = outcome.result === 'refused' ? outcome.reason : null;
    this.#engine.view.update();
    if (rename.problem !== null && this.#active === rename) return false;
    if (this.#active === rename) this.#active = null;
    if (outcome.result === 'written') this.#tell(rename.node, rename.column);
    return true;
  }

  cancel(): void {
    this.interrupted();
    if (this.#active) this.#engine.view.update();
    this.#active = null;
  }

  // Hooks

  interrupted(): void {
    clearTimeout(this.#timer);
  }

  /** F2 edits the column that has the keyboard or was last pressed, or else the first that allows it. */
  keyPressed(event: KeyInput, current: TreeNode<T> | null): boolean {
    if (chordOf(event) !== 'F2' || !current) return false;
    const { mouse, layout } = this.#engine;
    const columns = [layout.cellCursor?.column ?? -1, mouse.column, ...layout.shownColumns()];
    const column = columns.find((index) => this.allows(current, index));
    return column !== undefined && this.start(current, column);
  }

  allowsPress(): boolean {
    return this.commit();
  }

  clickedAgain(node: TreeNode<T>, { zone, column }: Hit): void {
    this.interrupted();
    if (zone === 'text' && this.allows(node, column))
      this.#timer = setTimeout(() => this.start(node, column), SLOW_CLICK_MS);
  }

  rowClasses(place: TreePlace<T>): string {
    return this.#active && isSamePlace(place, this.#active.node) ? ' renaming' : '';
  }

  columnsChanged(): void {
    this.#dropIfStale();
  }

  /** Ends an edit whose record or column has gone. */
  #dropIfStale(): void {
    if (this.#active && !this.#isHere(this.#active.node, this.#active.column)) this.cancel();
  }

  #isHere(node: TreeNode<T>, column: Column<T>): boolean {
    const { tree, columns } = this.#engine;
    return node.branch.tree === tree && columns.includes(column);
  }

  #write(rename: OpenRename<T>, draft: Draft): EditOutcome {
    const { node, column } = rename;
    const isUntouched =
      'text' in draft ? draft.text === rename.text : isSameValue(draft.value, rename.value);
    if (isUntouched && !rename.isRetry) return UNCHANGED;
    const { edits } = this.#engine.model;
    const target =
      node.kind === 'record'
        ? edits.targetFor(edits.refTo(node, column))
        : this.#targetForItem(node, column);
    const ask: Ask = (question) => this.#ask(node, column, question) && this.#active === rename;
    return applyEdit(target, {
      draft: isUntouched ? { value: rename.value } : draft,
      cause: 'edit',
      ask,
    });
  }

  /** The text of a constructed item, which is set through its own `setText`. */
  #targetForItem(node: TreeNode<T>, column: Column<T>): EditTarget {
    const engine = this.#engine;
    const item = engine.itemOf(node);
    const read = () => item.text(engine.columns.indexOf(column));
    const setText = (text: string) => item[writeText](engine.columns.indexOf(column), text);
    const replay = (text: string, expected: string, cause: Direction) => {
      const ask: Ask = (question) => this.#ask(node, column, question);
      if (!this.#isHere(node, column) || read() !== expected) return;
      if (objectionTo(ask, text, expected, cause)) return;
      setText(text);
      this.#replayed(node, column);
    };
    const write = (value: unknown) => {
      const before = read();
      setText(column.type.format(value, column));
      const after = read();
      engine.model.history.add({
        undo: () => replay(before, after, 'undo'),
        redo: () => replay(after, before, 'redo'),
      });
      return true;
    };
    return { read, parse: (draft, old) => column.accept(draft, item as T, old), write };
  }

  #ask(node: TreeNode<T>, column: Column<T>, question: EditQuestion): boolean {
    const engine = this.#engine;
    const [item, col] = [engine.itemOf(node), engine.columns.indexOf(column)];
    const where = { item, record: node.record, col, key: column.key };
    return engine.signals.emitCancelable('edit', { ...where, ...question });
  }

  /** Shows the user what an undo or a redo has changed. */
  #replayed(node: TreeNode<T>, column: Column<T>): void {
    if (isShown(node)) this.#engine.goTo(node);
    this.#tell(node, column);
  }

  #tell(node: TreeNode<T>, column: Column<T>): void {
    const engine = this.#engine;
    const [item, col] = [engine.itemOf(node), engine.columns.indexOf(column)];
    // Other records may share the object that was written to.
    engine.repaintAll();
    engine.signals.emit('itemRenamed', { item, col, text: item.text(col) });
  }
}
