import type { Alignment, Content, Pixmap } from '../core/content.js';
import { engine } from '../dataview/model-view.js';
import type { Column } from '../model/column.js';
import { TableItem } from './item.js';
import type { Table } from './table.js';

/** A record's value as an item. It is made when somebody asks for it, and holds no content itself. */
export class RecordItem<T> extends TableItem<T> {
  readonly #column: Column<T>;

  constructor(table: Table<T>, column: Column<T>) {
    super(table, table[engine].columns.isEditable(column) ? 'on-typing' : 'never');
    this.#column = column;
    this.setWordWrap(Boolean(column.definition.wrap));
  }

  override text(): string {
    const record = this.data;
    return record === undefined ? '' : this.#column.text(record);
  }

  override setText(text: string): void {
    this.table().setText(this.row(), this.col(), text);
  }

  override pixmap(): Pixmap | null {
    const record = this.data;
    const own = super.pixmap();
    return own || record === undefined ? own : this.#column.icon(record);
  }

  override key(): string | number {
    const record = this.data;
    const key = (record === undefined ? null : this.#column.sortKey(record)) ?? '';
    return typeof key === 'object' ? key.nearest : key;
  }

  override alignment(): Alignment {
    return this.#column.align;
  }

  override paint(): Content {
    const record = this.data;
    return record === undefined ? '' : (this.#column.paint(record) ?? this.text());
  }
}
