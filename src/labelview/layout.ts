import type { Pixmap } from '../core/content.js';
import { offsetRevealing, type Point, type Rect } from '../core/geometry.js';
import { host } from '../core/widget.js';
import type { Hit } from '../dataview/feature.js';
import type { Accessor } from '../facades/public.js';
import type { ItemEngine } from '../itemview/engine.js';
import type { Item } from '../itemview/item.js';
import type { DropSpot, EditorPlacement, ItemLayout } from '../itemview/layout.js';
import { expectColumns, type Column, type ColumnDefinition } from '../model/column.js';
import type { TreeNode } from '../model/tree/node.js';
import type { ScrollView } from '../scrollview/scroll-view.js';

/**
 * The part of a layout that views with one text and one icon per item share.
 * Column 0 is that text. Any others are never shown, but can be filtered and sorted by.
 */
export abstract class LabelLayout<T> implements ItemLayout<T> {
  readonly view: ScrollView;
  readonly columnLayout = null;
  readonly sortsOnClick = false;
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
    const { model } = engine;
    model.columns.setList([model.columns.create({ key: 'text' })]);
    model.setChildrenKey('');
  }

  get columns(): readonly Column<T>[] {
    return this.engine.columns;
  }

  abstract sync(): void;
  abstract visibleRows(): number[];
  abstract rectOfRow(row: number): Rect;
  abstract hitTest(point: Point): Hit | null;
  abstract nearestRow(point: Point): number;
  abstract rowAfterKey(row: number, key: string): number | null;
  abstract reveal(row: number): void;
  abstract dropSpots(point: Point): DropSpot<T>[];
  abstract editorPlacement(node: TreeNode<T>, column: Column<T>, row: number): EditorPlacement;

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
    const { columns } = this.engine.model;
    return columns.withKey(key) ?? columns.create({ key });
  }

  iconOf(record: T): Pixmap | null {
    const { iconKey } = this;
    if (typeof iconKey === 'function') return iconKey(record) ?? null;
    const own = (record as Record<string, Pixmap | undefined> | null)?.[iconKey];
    return own || this.columns[0].icon(record);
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
    const { model } = this.engine;
    const { columns } = model;
    // The text stays the same column under another key, so that a sort by it goes on.
    const [textColumn] = this.columns;
    textColumn.definition = this.#textDefinition(model.sample()[0]);
    const others = this.definitions.filter(({ key }) => key !== textColumn.key);
    columns.setList([textColumn, ...others.map((definition) => columns.create(definition))]);
    this.engine.columnsChanged();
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
}
