import type {
  CellEditor,
  Draft,
  EditedColumn,
  EditorContext,
  EditorFactory,
} from '../core/editor.js';
import { guarded } from '../core/report.js';
import { strings } from '../core/strings.js';
import type { Cell } from './block.js';
import type { TableEngine } from './engine.js';
import type { RecordValue } from './record-rows.js';

/** What `createEditor` may return. Of a bare element, the `value` is read. */
export type EditorWidget = HTMLElement | CellEditor;

/** Makes the built-in editors. The element supplies one that has a DOM to do it with. */
export interface EditorKit {
  text(context: EditorContext): CellEditor;
  choice(context: EditorContext, entries: readonly string[], editable: boolean): CellEditor;
  /** Runs a column's own factory, or returns null to have the text editor instead. */
  custom(factory: EditorFactory, context: EditorContext): CellEditor | null;
  /** Likewise for its `renderEditor`. */
  rendered(column: EditedColumn, context: EditorContext): CellEditor | null;
}

type Valued = HTMLElement & { value?: unknown };

const editorsByWidget = new WeakMap<HTMLElement, CellEditor>();
const textWidgets = new WeakSet<HTMLElement>();

/** Without a DOM, an editor's widget is an object with a `value`, to be set as a user would type. */
function headlessEditor({ text }: EditorContext): CellEditor {
  const element = { value: text };
  return { element: element as Valued, read: () => ({ text: element.value }), focus() {} };
}

export const headlessKit: EditorKit = {
  text: headlessEditor,
  choice: headlessEditor,
  custom: () => null,
  rendered: () => null,
};

/** The editor that a widget is, or belongs to. */
export function editorOf(widget: EditorWidget): CellEditor {
  if ('read' in widget && 'element' in widget) {
    editorsByWidget.set(widget.element, widget);
    return widget;
  }
  const read = (): Draft => {
    const { value } = widget as Valued;
    return typeof value === 'string' ? { text: value } : { value };
  };
  const focus = () => widget.focus?.({ preventScroll: true });
  return editorsByWidget.get(widget) ?? { element: widget, read, focus };
}

/** Whether a widget is the application's own, which may hold more than its `value` tells. */
export function isForeign(widget: HTMLElement): boolean {
  return !editorsByWidget.has(widget);
}

/** Whether a widget is a built-in text box. */
export function isTextBox(widget: HTMLElement): widget is HTMLInputElement {
  return textWidgets.has(widget);
}

/** Undefined for a widget that has no value to read. */
export function textIn(widget: HTMLElement): string | undefined {
  const draft = editorOf(widget).read();
  if ('text' in draft) return draft.text;
  return draft.value === undefined ? undefined : String(draft.value ?? '');
}

type EditorsContext<T> = Pick<
  TableEngine<T>,
  'model' | 'columns' | 'addressOf' | 'columnName' | 'locale' | 'cells' | 'editing' | 'cellOf'
>;

/** Builds the default editors for a table's cells. */
export class Editors<T> {
  readonly #context: EditorsContext<T>;
  #kit = headlessKit;

  constructor(context: EditorsContext<T>) {
    this.#context = context;
  }

  get kit(): EditorKit {
    return this.#kit;
  }

  setKit(kit: EditorKit): void {
    this.#kit = kit;
  }

  /** Has the editors that `action` opens made by another kit. */
  withKit<R>(kit: EditorKit, action: () => R): R {
    const usual = this.#kit;
    this.#kit = kit;
    try {
      return action();
    } finally {
      this.#kit = usual;
    }
  }

  plain(cell: Cell, text: string): HTMLElement {
    const { element } = editorOf(this.#kit.text(this.#contextFor(cell, text)));
    textWidgets.add(element);
    return element;
  }

  choice(cell: Cell, text: string, entries: readonly string[], editable: boolean): HTMLElement {
    return editorOf(this.#kit.choice(this.#contextFor(cell, text), entries, editable)).element;
  }

  /**
   * A column's own editor always starts from the value, since not all of them can take typing.
   * A value that could not be saved takes the place of the record's.
   */
  forValue(cell: Cell, { record, column }: RecordValue<T>, initFromCell: boolean): HTMLElement {
    const failure = this.#context.model.edits.failureIn(record, column);
    const value = failure ? failure.value : column.value(record);
    const text = column.editText(value);
    const factory = column.definition.editor ?? column.type.createEditor;
    const context = { ...this.#contextFor(cell, text), value };
    const custom = column.definition.renderEditor
      ? this.#kit.rendered(column, context)
      : factory && guarded(() => this.#kit.custom(factory, context), null);
    return custom ? editorOf(custom).element : this.plain(cell, initFromCell ? text : '');
  }

  #contextFor(cell: Cell, text: string): EditorContext {
    const context = this.#context;
    const definition = context.columns.at(cell.col)?.definition;
    const address = context.addressOf(cell);
    return {
      value: text,
      text,
      label: strings.edit(context.columnName(cell.col) || strings.cells),
      locale: context.locale,
      multiline: context.cells.itemAt(cell.row, cell.col)?.wordWrap() ?? Boolean(definition?.wrap),
      definition: definition ?? {},
      commit: () => {
        if (context.editing.isOn(context.cellOf(address))) context.editing.commit();
      },
    };
  }
}
