import { isSameValue, type CellEditor, type Draft } from '../core/editor.js';
import { guarded, messageOf } from '../core/report.js';
import type { Address } from './address.js';
import { isSameCell, type Cell } from './block.js';
import { editorOf, isForeign, isTextBox, textIn, type EditorKit } from './editors.js';
import { cellId, extent } from './internals.js';
import { TableItem } from './item.js';
import type { TableEngine } from './engine.js';

/** An editor on a cell. It belongs to the cell's content, and follows that wherever it goes. */
export interface Edit<T> {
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
  readonly #sheet: TableEngine<T>;
  active: Edit<T> | null = null;
  #standing = new WeakMap<TableItem<T>, Edit<T>>();
  #isWriting = false;
  /** A widget that stands in as a cell's editor while text is passed to a subclass. */
  #proxy: HTMLElement | null = null;

  constructor(sheet: TableEngine<T>) {
    this.#sheet = sheet;
  }

  get cell(): Cell | null {
    return this.active && this.#sheet.cellOf(this.active.address);
  }

  isOn(cell: Cell): boolean {
    return this.active !== null && isSameCell(this.cell!, cell);
  }

  widgetAt(cell: Cell): HTMLElement | undefined {
    return this.#proxy ?? (this.isOn(cell) ? this.active : this.standingAt(cell))?.editor.element;
  }

  /** Editors that were made by another kit cannot be shown, so they are made again. */
  useKit(kit: EditorKit): void {
    const { editors } = this.#sheet;
    const { cell } = this;
    if (kit === editors.kit) return;
    if (!this.commit()) this.cancel();
    editors.kit = kit;
    this.#standing = new WeakMap();
    if (cell) this.start(cell, false, false);
  }

  // Beginning

  /** Goes to a cell and edits it through `beginEdit`. Returns the edit, if one is now open there. */
  start(wanted: Cell, replace: boolean, takesFocus = true): Edit<T> | null {
    const sheet = this.#sheet;
    const cell = sheet.spans.anchorOf(wanted);
    if (!sheet.has(cell) || !sheet.selector.setCurrent(cell)) return null;
    const item = sheet.cells.itemAt(cell.row, cell.col);
    const mayReplace = !item || (item.isReplaceable() && item.editType() === 'on-typing');
    if (!this.isOn(cell)) {
      guarded(() => sheet.view.beginEdit(cell.row, cell.col, replace && mayReplace), null);
    }
    if (!this.active || !this.isOn(cell)) return null;
    this.active.takesFocus = takesFocus;
    if (takesFocus) sheet.layout.reveal(cell);
    return this.active;
  }

  /** Opens the editor of an item that shows one while it is current. */
  arrive(): void {
    const { selector, cells } = this.#sheet;
    const { current } = selector;
    const isDue = cells.itemAt(current.row, current.col)?.editType() === 'when-current';
    if (isDue && !this.active) this.start(current, false, false);
  }

  /** Edits the current cell, starting with a character. Returns whether that went into the editor. */
  type(character: string): boolean {
    const wasOpen = this.active !== null;
    const edit = this.start(this.#sheet.selector.current, true);
    if (!edit) return false;
    edit.isTyped ||= !wasOpen;
    const widget = edit.editor.element;
    if (!isTextBox(widget)) return false;
    widget.value += character;
    return true;
  }

  /** What `beginEdit` does. */
  open(cell: Cell, replace: boolean): HTMLElement | null {
    const sheet = this.#sheet;
    if (!this.isOn(cell)) {
      if (!this.commit() || this.active || !sheet.writer.allows(cell)) return null;
      sheet.batch.finish();
      this.active = this.standingAt(cell) ?? this.#create(cell, replace);
      sheet.repaint();
    }
    return this.active?.editor.element ?? null;
  }

  /** The editor of an item of the type `always`. It is made when it is first needed. */
  standingAt(cell: Cell): Edit<T> | null {
    const sheet = this.#sheet;
    const item = sheet.cells.itemAt(cell.row, cell.col);
    if (item?.editType() !== 'always' || !sheet.writer.allows(cell)) return null;
    const edit = this.#standing.get(item) ?? guarded(() => this.#create(cell, false), null);
    if (!edit) return null;
    this.#standing.set(item, edit);
    Object.assign(edit.address, item[cellId]);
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
    const item = this.#sheet.cells.itemAt(cell.row, cell.col);
    if (this.active === edit) this.active = null;
    edit.problem = null;
    if (item && !accept) this.forgetStanding(item);
    this.#sheet.repaint();
    if (isChanged) this.#sheet.signals.emit('valueChanged', this.#sheet.cellOf(edit.address));
  }

  /** Writes the draft and leaves the editor open, as one that always shows has to. */
  apply(): void {
    const edit = this.active;
    if (!edit || this.#isWriting || !this.#write(edit, false)) return;
    this.#sheet.signals.emit('valueChanged', this.#sheet.cellOf(edit.address));
  }

  /** Ends an edit whose row or column has gone. A source's row may only be out of the cache. */
  dropIfStale(): void {
    const { cell } = this;
    if (cell && (cell.col < 0 || (cell.row < 0 && !this.#sheet.records.pager))) this.active = null;
  }

  dropIfReadOnly(): void {
    const { cell } = this;
    if (cell && cell.row >= 0 && !this.#sheet.writer.allows(cell)) this.cancel();
    this.#sheet.repaint();
  }

  /** What `setCellContentFromEditor` does. */
  takeContent(cell: Cell): void {
    const { view, cells, writer } = this.#sheet;
    const widget = view.cellWidget(cell.row, cell.col);
    const text = widget ? textIn(widget) : undefined;
    if (!widget || text === undefined) return;
    const field = cells.fieldAt(cell);
    if (field) return writer.setField(field, editorOf(widget).read(), cell.row);
    const old = cells.itemAt(cell.row, cell.col);
    if (!old) return view.setText(cell.row, cell.col, text);
    const item = new TableItem(view, 'on-typing', text);
    item[extent] = old[extent];
    item.setWordWrap(old.wordWrap());
    view.setItem(cell.row, cell.col, item);
  }

  /** Gives text to a subclass that takes its data only from editors, as if the user had typed it. */
  passThroughEditor({ row, col }: Cell, text: string): void {
    const { view } = this.#sheet;
    const widget = view.createEditor(row, col, false);
    if (!widget) return;
    this.#proxy = Object.assign(editorOf(widget).element, { value: text });
    try {
      view.setCellContentFromEditor(row, col);
    } finally {
      this.#proxy = null;
    }
  }

  #create(cell: Cell, replace: boolean): Edit<T> | null {
    const widget = this.#sheet.view.createEditor(cell.row, cell.col, !replace);
    if (!widget) return null;
    const editor = editorOf(widget);
    const startsEmpty = replace && (isTextBox(editor.element) || isForeign(editor.element));
    const baseline = startsEmpty ? null : editor.read();
    const address = this.#sheet.addressOf(cell);
    return { address, editor, replace, baseline, problem: null, takesFocus: true, isTyped: false };
  }

  #end(accept: boolean): boolean {
    const edit = this.active;
    // A listener that moves the focus or opens a dialog would otherwise commit a second time.
    if (!edit || this.#isWriting) return true;
    const { row, col } = this.cell!;
    guarded(() => this.#sheet.view.endEdit(row, col, accept, edit.replace), undefined);
    return this.active !== edit;
  }

  /** Returns whether the cell was changed. */
  #write(edit: Edit<T>, replace: boolean): boolean {
    const { view, writer, cells } = this.#sheet;
    const widget = edit.editor.element;
    const store = (value: unknown) => {
      const { row, col } = this.#sheet.cellOf(edit.address);
      const item = cells.itemAt(row, col);
      if (this.active !== edit) return;
      if (row < 0) writer.setField(writer.fieldOf(edit.address)!, { value }, row);
      else if (replace || !item || cells.fieldAt({ row, col }))
        view.setCellContentFromEditor(row, col);
      else item.setContentFromEditor(widget);
    };
    edit.problem = null;
    this.#isWriting = true;
    try {
      const draft = edit.editor.read();
      const isUntouched = edit.baseline !== null && isSameValue(draft, edit.baseline);
      const isOpaque = textIn(widget) === undefined && isForeign(widget);
      if (isUntouched && !isForeign(widget)) return false;
      const isQuiet = isUntouched && !isOpaque;
      const outcome = isQuiet
        ? writer.record(edit.address, () => store(undefined))
        : writer.write(edit.address, draft, 'edit', store);
      if (typeof outcome === 'string') edit.problem = outcome;
      else edit.baseline = draft;
      return outcome === true;
    } catch (error) {
      edit.problem = messageOf(error);
      return false;
    } finally {
      this.#isWriting = false;
      this.#sheet.repaint();
    }
  }
}
