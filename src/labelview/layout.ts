import { Column, expectColumns, type ColumnDefinition } from '../model/column.js';
import type { Pixmap } from '../core/content.js';
import { offsetRevealing, type Point, type Rect } from '../core/geometry.js';
import type { TreeNode } from '../model/tree/node.js';
import { host } from '../core/widget.js';
import type { ScrollView } from '../scrollview/scroll-view.js';
import type { ItemEngine } from '../itemview/engine.js';
import type { Item } from '../itemview/item.js';
import type { DropSpot, Hit, ItemLayout } from '../itemview/layout.js';

/** The name of a property, or a function that computes a value from a record. */
export type Accessor<T, V> = string | ((record: T) => V);

/**
 * The part of a layout that views with one text and one icon per item share.
 * Column 0 is that text. Any others are never shown, but can be filtered and sorted by.
 */
export abstract class LabelLayout<T> implements ItemLayout<T> {
  readonly view: ScrollView;
  columns: Column<T>[];
  definitions: readonly ColumnDefinition<T>[] = [];
  textKey: Accessor<T, unknown> = 'text';
  iconKey: Accessor<T, Pixmap | null | undefined> = 'icon';
  isEditable = false;
  lineHeight = 18;

  constructor(
    readonly engine: ItemEngine<T>,
    readonly createItem: (node: TreeNode<T>) => Item<T>,
  ) {
    this.view = engine.view;
    this.columns = [this.#columnOf({ key: 'text' })];
    engine.tree.isFlat = true;
  }

  abstract sync(): void;
  abstract visibleRows(): number[];
  abstract rectOfRow(row: number): Rect;
  abstract hitTest(point: Point): Hit | null;
  abstract nearestRow(point: Point): number;
  abstract rowAfterKey(row: number, key: string): number | null;
  abstract reveal(row: number): void;
  abstract dropSpots(point: Point): DropSpot<T>[];

  shownColumns(): number[] {
    return [0];
  }

  searchedColumns(): number[] {
    return this.columns.flatMap(({ definition }, index) =>
      index > 0 && definition.hidden ? [] : index,
    );
  }

  /** Any property will do for sorting. */
  columnFor(key: string): Column<T> | undefined {
    if (typeof key !== 'string') return undefined;
    return this.columns.find((column) => column.key === key) ?? this.#columnOf({ key });
  }

  iconOf(record: T): Pixmap | null {
    const { iconKey } = this;
    if (typeof iconKey === 'function') return iconKey(record) ?? null;
    const own = (record as Record<string, Pixmap | undefined> | null)?.[iconKey];
    return own || (this.columns[0].definition.icon?.(record) ?? null);
  }

  measure(text: string): number {
    return this.view[host].measureText(text.slice(0, 2000), 'cell');
  }

  /** Scrolls just enough to show a rectangle of the contents. */
  revealRect({ x, y, width, height }: Rect): void {
    const { view } = this;
    view.setContentsPos(
      offsetRevealing(view.contentsX(), view.visibleWidth(), x, width),
      offsetRevealing(view.contentsY(), view.visibleHeight(), y, height),
    );
  }

  define(definitions: readonly ColumnDefinition<T>[]): void {
    expectColumns(definitions);
    this.definitions = definitions;
    this.chooseColumns();
  }

  recordsArrived(sample: readonly T[]): void {
    if (sample.length > 0 && this.#textDefinition(sample[0]).key !== this.columns[0].key)
      this.chooseColumns();
  }

  /** Works out the columns again from the definitions, the text key and the records. */
  chooseColumns(): void {
    const { query, records, tree } = this.engine;
    const [textColumn] = this.columns;
    const before = JSON.stringify([
      query.sortKeys,
      query.sort.map(({ column }) => column.definition.type),
    ]);
    textColumn.definition = this.#textDefinition(records.sample()[0]);
    const others = this.definitions.filter(({ key }) => key !== textColumn.key);
    this.columns = [textColumn, ...others.map((definition) => this.#columnOf(definition))];

    const sort = query.sort.map((by) =>
      by.column === textColumn ? by : { ...by, column: this.columnFor(by.column.key)! },
    );
    const after = JSON.stringify([
      query.sortKeys,
      sort.map(({ column }) => column.definition.type),
    ]);
    if (after !== before) query.setSort(sort);
    if (query.words && !tree.loader) query.refilter();
    this.engine.triggerUpdate();
  }

  /** Records that have no `text` show their first column, or else their first text. */
  #textDefinition(sample: T | undefined): ColumnDefinition<T> {
    const { textKey, definitions } = this;
    if (typeof textKey === 'function') return { key: 'text', value: textKey };
    const entries = typeof sample === 'object' ? Object.entries(sample ?? {}) : [];
    const isText = ([key, value]: [string, unknown]) =>
      typeof value === 'string' && key !== this.engine.tree.idKey && key !== this.iconKey;
    const isNamed =
      textKey !== 'text' ||
      textKey in Object(sample) ||
      definitions.some(({ key }) => key === textKey);
    const key = isNamed ? textKey : (definitions[0]?.key ?? entries.find(isText)?.[0] ?? textKey);
    return definitions.find((definition) => definition.key === key) ?? { key };
  }

  #columnOf(definition: ColumnDefinition<T>): Column<T> {
    return new Column(definition, () => this.engine.locale);
  }
}
