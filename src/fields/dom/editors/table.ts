import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { isComposing } from '../../../core/dom/dom-input.js';
import { openMenu } from '../../../core/dom/menu.js';
import type { MenuItem } from '../../../core/menu-item.js';
import { isSameValue } from '../../../core/same-value.js';
import type { Point } from '../../../core/geometry.js';
import type { EditorHost, FieldEditor } from '../../editor.js';
import { RowsTable } from '../../rows-table.js';
import { strings } from '../../strings.js';
import { rowsOf, tableColumns, trimRows } from '../../types/table.js';
import { formatText } from '../../types/text.js';
import { button, consume, keepEventsInside } from '../controls.js';
import { modal } from '../modal.js';
import { tableStyles } from './styles.js';

export interface ColumnsRenamedDetail {
  /** The field's name. */
  name: string;
  columns: string[];
}

/** Rows of cells in a `<coll-table>`. */
export class TableEditor implements FieldEditor {
  readonly needsRoom = true;
  readonly styles = tableStyles;
  readonly #host: EditorHost;
  #table: RowsTable | undefined;
  /** What the table was last given or has last reported. Null when it has to be loaded. */
  #shown: { rows: string[][]; columnCount: number } | null = null;
  /** The user's headings stand until the definition has others. */
  #renamed: { from: readonly string[]; to: string[] } | null = null;
  #renaming = -1;
  #isReportDue = false;

  constructor(host: EditorHost) {
    this.#host = host;
  }

  render(): TemplateResult {
    const { isDisabled, placeholder } = this.#host;
    const table = (this.#table ??= this.#createTable());
    const showMenu = ({ currentTarget }: Event) =>
      this.#openMenu(currentTarget as Element, table.currentColumn());
    return html`<coll-table
        ${ref(keepEventsInside)}
        id="control"
        part="table"
        .view=${table}
        .disabled=${isDisabled}
      ></coll-table>
      <div class="table-tools">
        <span class="placeholder">${placeholder}</span>
        ${button(strings.tableMenu, showMenu, { isDisabled, isQuiet: true })}
      </div>
      ${this.#renaming >= 0 ? this.#renderRenaming() : nothing}`;
  }

  renderValue(): TemplateResult {
    const { value, field } = this.#host.draft;
    const headings = this.#headings;
    const renderRow = ([first = '', ...rest]: string[]) => {
      const cells = [formatText(first, field.definition), ...rest];
      const length = Math.max(cells.length, headings.length);
      return html`<tr>
        ${Array.from({ length }, (_, col) => html`<td>${cells[col]}</td>`)}
      </tr>`;
    };
    return html`<table class="rows" part="table">
      <thead ?hidden=${!headings.some(Boolean)}>
        <tr>
          ${this.#labels.map((label) => html`<th scope="col">${label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rowsOf(value).map(renderRow)}
      </tbody>
    </table>`;
  }

  updated(): void {
    const table = this.#table!;
    const labels = this.#labels;
    const wanted = { rows: trimRows(rowsOf(this.#host.draft.value)), columnCount: labels.length };
    if (!isSameValue(wanted, this.#shown)) {
      this.#shown = null;
      table.load(wanted.rows, labels);
      this.#shown = wanted;
    }
    if (labels.some((label, col) => table.horizontalHeader().label(col) !== label))
      table.setColumnLabels(labels);
  }

  reset(): void {
    this.#shown = null;
    this.#renaming = -1;
  }

  flush(): void {
    this.#table?.finishEdit();
    this.#report();
  }

  get #headings(): readonly string[] {
    const given = tableColumns(this.#host.draft.field.definition);
    return this.#renamed && isSameValue(this.#renamed.from, given) ? this.#renamed.to : given;
  }

  get #labels(): string[] {
    return this.#headings.map((heading, col) => heading || strings.column(col + 1));
  }

  #createTable(): RowsTable {
    const table = new RowsTable();
    // A paste changes many cells, and is reported once.
    const changed = () => {
      if (!this.#isReportDue) queueMicrotask(() => this.#report());
      this.#isReportDue = true;
    };
    table.on('valueChanged', changed);
    table.on('structureChanged', changed);
    table.on('contextMenuRequested', ({ pos, col, preventDefault }) => {
      preventDefault();
      this.#openMenu(pos, col);
    });
    return table;
  }

  #report(): void {
    this.#isReportDue = false;
    const rows = this.#table?.rows() ?? [];
    if (!this.#shown || isSameValue(rows, this.#shown.rows)) return;
    this.#shown.rows = rows;
    this.#host.setValue(rows);
    this.#host.finish();
  }

  #openMenu(anchor: Element | Point, col: number): void {
    const table = this.#table!;
    const row = Math.max(0, table.currentRow());
    const rows: MenuItem[] = [
      { label: strings.insertRow, action: () => table.insertRows(row) },
      {
        label: strings.removeRow,
        disabled: table.numRows() < 2,
        action: () => table.removeRow(row),
      },
      { label: strings.moveRowUp, disabled: row === 0, action: () => table.shiftRow(-1) },
      { label: strings.moveRowDown, action: () => table.shiftRow(1) },
    ];
    const label = this.#labels[col];
    const isRenamable = label && !this.#host.draft.field.definition.fixedColumns;
    const rename = { label: strings.renameColumn(label), action: () => this.#askName(col) };
    openMenu(this.#host.root, anchor, strings.tableMenu, [rows, isRenamable ? [rename] : []]);
  }

  #askName(col: number): void {
    this.#renaming = col;
    this.#host.update();
    this.#host.root.querySelector<HTMLInputElement>('dialog input')?.select();
  }

  #renderRenaming(): TemplateResult {
    const { root, draft } = this.#host;
    const col = this.#renaming;
    const dismiss = () => this.#askName(-1);
    const accept = () => {
      const heading = root.querySelector<HTMLInputElement>('dialog input')!.value.trim();
      const columns = this.#headings.with(col, heading);
      this.#renamed = { from: tableColumns(draft.field.definition), to: columns };
      dismiss();
      const detail: ColumnsRenamedDetail = { name: draft.field.name, columns };
      const init = { detail, bubbles: true, composed: true };
      root.host.dispatchEvent(new CustomEvent('coll-columns-renamed', init));
    };
    const keyPressed = (event: KeyboardEvent) => {
      if (event.key !== 'Enter' || isComposing(event)) return;
      consume(event);
      accept();
    };
    return modal({
      name: 'renaming',
      title: strings.columnName,
      body: html`<input
        class="box"
        aria-label=${strings.columnName}
        .value=${this.#headings[col]}
        @keydown=${keyPressed}
      />`,
      footer: [button(strings.cancel, dismiss), button(strings.ok, accept, { isPrimary: true })],
      dismiss,
    });
  }
}
