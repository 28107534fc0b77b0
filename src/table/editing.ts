import type { CellEditor, Draft } from '../core/editor.js';
import { isSameValue } from '../core/same-value.js';
import { guarded, reasonFor } from '../core/report.js';
import { hasChanged, refusedFor, UNCHANGED, type EditOutcome } from '../model/edit-pipeline.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { Address } from './address.js';
import { isSameCell, type Cell } from './block.js';
import { editorOf, isForeign, isTextBox, textIn, type EditorKit } from './editors.js';
import type { TableEngine } from './engine.js';
import { extent } from './internals.js';
import { TableItem } from './item.js';

/** An editor on a cell. It belongs to the cell's content, and follows that wherever it goes. */
export interface OpenEdit<T> {
  readonly address: Address<T>;
  readonly editor: CellEditor;
  readonly replace: boolean;
  /** The draft that would change nothing, if there is one. */
  baseline: Draft | null;
  /** Why the draft was refused. */
  problem: string | null;
  /** Whether it was asked for, rather than shown because of the item's edit type. */
  takesFocus: boolean;
  /** Begun by typing, so that the arrow keys go on to the next cell as in a spreadsheet. */
  isTyped: boolean;
}

/** The one edit in progress, and the editors of items that always show theirs. */
export class Editing<T> {
  readonly #engine: TableEngine<T>;
  active: OpenEdit<T> | null = null;
  #standing = new WeakMap<TableItem<T>, OpenEdit<T>>();
  #isWriting = false;
  /** A widget that stands in as a cell's editor while text is passed to a subclass. */
  #proxy: HTMLElement | null = null;

  constructor(engine: TableEngine<T>) {
    this.#engine = engine;
    // Looking the record up afterwards could find another that has the same id.
    engine.tree.events.on('removing', ({ isLeaving }) => {
      const place = this.#place;
      if (place && isLeaving(place)) this.active = null;
    });
  }

  get cell(): Cell | null {
    return this.active && this.#engine.cellOf(this.active.address);
  }

  isOn(cell: Cell): boolean {
    return this.active !== null && isSameCell(this.cell!, cell);
  }

  widgetAt(cell: Cell): HTMLElement | undefined {
    return this.#proxy ?? (this.isOn(cell) ? this.active : this.standingAt(cell))?.editor.element;
  }

  /** Editors that were made by another kit cannot be shown, so they are made again. */
  useKit(kit: EditorKit): void {
    const { editors } = this.#engine;
    const { cell } = this;
    if (kit === editors.kit) return;
    if (!this.commit()) this.cancel();
    editors.setKit(kit);
    this.#standing = new WeakMap();
    if (cell) this.start(cell, false, false);
  }

  // Beginning

  /** Goes to a cell and edits it through `beginEdit`. Returns the edit, if one is now open there. */
  start(wanted: Cell, replace: boolean, takesFocus = true): OpenEdit<T> | null {
    const engine = this.#engine;
    const cell = engine.spans.anchorOf(wanted);
    if (!engine.has(cell) || !engine.selector.setCurrent(cell)) return null;
    const item = engine.cells.itemAt(cell.row, cell.col);
    const mayReplace = !item || (item.isReplaceable() && item.editType() === 'on-typing');
    if (!this.isOn(cell)) {
      const begin = () => engine.view.beginEdit(cell.row, cell.col, replace && mayReplace);
      engine.asShown(() => guarded(begin, null));
    }
    if (!this.active || !this.isOn(cell)) return null;
    this.active.takesFocus = takesFocus;
    if (takesFocus) engine.layout.reveal(cell);
    return this.active;
  }

  /** Opens the editor of an item that shows one while it is current. */
  arrive(): void {
    const { selector, cells } = this.#engine;
    const { current } = selector;
    const isDue = cells.itemAt(current.row, current.col)?.editType() === 'when-current';
    if (isDue && !this.active) this.start(current, false, false);
  }

  /** Edits the current cell, starting with a character. Returns whether that went into the editor. */
  type(character: string): boolean {
    const wasOpen = this.active !== null;
    const edit = this.start(this.#engine.selector.current, true);
    if (!edit) return false;
    edit.isTyped ||= !wasOpen;
    const widget = edit.editor.element;
    if (!isTextBox(widget)) return false;
    widget.value += character;
    return true;
  }

  /** Puts a line break at the caret of a one-line editor, which an editor of several lines replaces. */
  breakLine(): boolean {
    const engine = this.#engine;
    const { active: edit, cell } = this;
    const widget = edit?.editor.element;
    if (!widget || !isTextBox(widget) || !this.#takesAnyEditor(cell!)) return false;
    const [start, end] = [widget.selectionStart!, widget.selectionEnd!];
    const text = `${widget.value.slice(0, start)}\n${widget.value.slice(end)}`;
    const editor = editorOf(engine.editors.plain(cell!, text));
    (editor.element as HTMLTextAreaElement).setSelectionRange(start + 1, start + 1);
    this.active = { ...edit, editor, baseline: null, takesFocus: true, isTyped: false };
    engine.repaintAll();
    return true;
  }

  /** What `beginEdit` does. */
  open(cell: Cell, replace: boolean): HTMLElement | null {
    const engine = this.#engine;
    if (!this.isOn(cell)) {
      if (!this.commit() || this.active || !engine.writer.allows(cell)) return null;
      engine.batch.finish();
      this.active = this.standingAt(cell) ?? this.#create(cell, replace);
      engine.repaintAll();
    }
    return this.active?.editor.element ?? null;
  }

  /** The editor of an item of the type `always`. It is made when it is first needed. */
  standingAt(cell: Cell): OpenEdit<T> | null {
    const engine = this.#engine;
    const item = engine.cells.itemAt(cell.row, cell.col);
    if (item?.editType() !== 'always' || !engine.writer.allows(cell)) return null;
    const edit = this.#standing.get(item) ?? guarded(() => this.#create(cell, false), null);
    if (!edit) return null;
    this.#standing.set(item, edit);
    Object.assign(edit.address, engine.addressOf(engine.spans.anchorOf(cell)));
    return edit;
  }

  forgetStanding(item: TableItem<T>): void {
    if (this.#standing.get(item) !== this.active) this.#standing.delete(item);
  }

  // Ending

  /** Accepts the draft through `endEdit`. Returns false if it was refused and the editor stays. */
  commit(): boolean {
    return this.#end(true);
  }

  cancel(): void {
    this.#end(false);
  }

  /** What `endEdit` does. */
  close(cell: Cell, accept: boolean, replace: boolean): void {
    const edit = this.active;
    if (!edit || this.#isWriting || !this.isOn(cell)) return;
    const isChanged = accept && this.#write(edit, replace);
    if (accept && edit.problem !== null && this.active === edit) return;
    const item = this.#engine.cells.itemAt(cell.row, cell.col);
    if (this.active === edit) this.active = null;
    edit.problem = null;
    if (item && !accept) this.forgetStanding(item);
    this.#engine.repaintAll();
    if (isChanged) this.#engine.signals.emit('valueChanged', this.#engine.cellOf(edit.address));
  }

  /** Writes the draft and leaves the editor open, as one that always shows has to. */
  apply(): void {
    const edit = this.active;
    if (!edit || this.#isWriting || !this.#write(edit, false)) return;
    this.#engine.signals.emit('valueChanged', this.#engine.cellOf(edit.address));
  }

  /**
   * Call after the lines have changed. Ends an edit whose row or column has gone, and keeps a row
   * on show that would only be hidden. A source's row may just be out of the cache.
   */
  keepRow(): void {
    const { model, records } = this.#engine;
    const { cell } = this;
    if (!cell || (cell.row >= 0 && cell.col >= 0)) return;
    const place = this.#place;
    if (cell.col >= 0 && place) model.bringIntoRows([place]);
    else if (cell.col < 0 || !records.areFromSource) this.active = null;
  }

  dropIfReadOnly(): void {
    const { cell } = this;
    if (cell && cell.row >= 0 && !this.#engine.writer.allows(cell)) this.cancel();
    this.#engine.repaintAll();
  }

  /** What `setCellContentFromEditor` does. */
  takeContent(cell: Cell): void {
    const { view, cells, writer, model } = this.#engine;
    const widget = view.cellWidget(cell.row, cell.col);
    const text = widget ? textIn(widget) : undefined;
    if (!widget || text === undefined) return;
    const ref = writer.refAt(cell);
    if (ref) return model.edits.set(ref, editorOf(widget).read());
    const old = cells.itemAt(cell.row, cell.col);
    if (!old) return view.setText(cell.row, cell.col, text);
    const item = new TableItem(view, 'on-typing', text);
    item[extent] = old[extent];
    item.setWordWrap(old.wordWrap());
    view.setItem(cell.row, cell.col, item);
  }

  /** Gives text to a subclass that takes its data only from editors, as if the user had typed it. */
  passThroughEditor({ row, col }: Cell, text: string): void {
    const { view } = this.#engine;
    const widget = view.createEditor(row, col, false);
    if (!widget) return;
    this.#proxy = Object.assign(editorOf(widget).element, { value: text });
    try {
      view.setCellContentFromEditor(row, col);
    } finally {
      this.#proxy = null;
    }
  }

  /** Where the record that is being edited is, whether or not it has a row. */
  get #place(): TreePlace<T> | null {
    const address = this.active?.address;
    if (address?.record === undefined) return null;
    return this.#engine.model.index.locate({ record: address.record, hint: address.hint });
  }

  /** A subclass that reads the editor itself may count on its being the one that was opened. */
  #takesAnyEditor({ row, col }: Cell): boolean {
    const item = this.#engine.cells.itemAt(row, col);
    if (this.#engine.overrides('setCellContentFromEditor') || item?.editType() === 'always')
      return false;
    return !item || item.setContentFromEditor === TableItem.prototype.setContentFromEditor;
  }

  #create(cell: Cell, replace: boolean): OpenEdit<T> | null {
    const widget = this.#engine.view.createEditor(cell.row, cell.col, !replace);
    if (!widget) return null;
    const editor = editorOf(widget);
    const startsEmpty = replace && (isTextBox(editor.element) || isForeign(editor.element));
    const value = startsEmpty ? null : this.#engine.cells.valueAt(cell);
    const failure = value && this.#engine.model.edits.failureIn(value.record, value.column);
    const baseline = startsEmpty || failure ? null : editor.read();
    const [address, problem] = [this.#engine.addressOf(cell), failure?.reason ?? null];
    return { address, editor, replace, baseline, problem, takesFocus: true, isTyped: false };
  }

  #end(accept: boolean): boolean {
    const edit = this.active;
    // A listener that moves the focus or opens a dialog would otherwise commit a second time.
    if (!edit || this.#isWriting) return true;
    const { row, col } = this.cell!;
    const end = () => this.#engine.view.endEdit(row, col, accept, edit.replace);
    this.#engine.asShown(() => guarded(end, undefined));
    return this.active !== edit;
  }

  /** Returns whether the cell was changed. A refusal becomes the edit's `problem`. */
  #write(edit: OpenEdit<T>, replace: boolean): boolean {
    const engine = this.#engine;
    let outcome: EditOutcome;
    this.#isWriting = true;
    try {
      outcome = engine.asShown(() => this.#submit(edit, replace));
    } catch (error) {
      outcome = refusedFor(reasonFor(error));
    } finally {
      this.#isWriting = false;
    }
    edit.problem = outcome.result === 'refused' ? outcome.reason : null;
    engine.repaintAll();
    return hasChanged(outcome);
  }

  #submit(edit: OpenEdit<T>, replace: boolean): EditOutcome {
    const { writer } = this.#engine;
    const widget = edit.editor.element;
    const draft = edit.editor.read();
    const store = (value: unknown) => this.#store(edit, value, replace);
    // A widget without a `value` cannot tell whether the user has changed it.
    const canTell = !isForeign(widget) || textIn(widget) !== undefined;
    if (canTell && edit.baseline !== null && isSameValue(draft, edit.baseline)) {
      // The application's own widget may hold more than its `value`, so its class still reads it.
      return isForeign(widget) ? writer.storeUnasked(edit.address, store) : UNCHANGED;
    }
    const outcome = writer.edit(edit.address, draft, 'edit', store);
    if (outcome.result !== 'refused') edit.baseline = draft;
    return outcome;
  }

  /** Hands the editor's content to the method that a subclass of the table, or of the item, may override. */
  #store(edit: OpenEdit<T>, value: unknown, replace: boolean): void {
    const { view, model, writer, cells } = this.#engine;
    // A listener may have ended the edit.
    if (this.active !== edit) return;
    const { row, col } = this.#engine.cellOf(edit.address);
    const item = cells.itemAt(row, col);
    const unloaded = row < 0 ? writer.refOf(edit.address) : null;
    if (unloaded) model.edits.write(unloaded, value);
    else if (replace || !item || cells.valueAt({ row, col }))
      view.setCellContentFromEditor(row, col);
    else item.setContentFromEditor(edit.editor.element);
  }
}
