import { RangeSet } from '../core/range-set.js';
import { byFrozenEdge, sectionInfoFor, type ColumnLayout } from '../dataview/column-layout.js';
import type { Header } from '../header/header.js';
import { owner } from '../header/internals.js';
import type { Redefinition } from '../model/column-set.js';
import type { Column, ColumnDefinition } from '../model/column.js';
import type { SavedColumn, SavedState } from '../model/saved-state.js';
import { ValueChanges } from '../model/value-changes.js';
import type { TableEngine } from './engine.js';
import { ItemChange } from './item-change.js';

type ColumnsContext<T> = Pick<
  TableEngine<T>,
  'view' | 'model' | 'lines' | 'cells' | 'selector' | 'structure' | 'fitter' | 'layout'
>;

/** Keeps a table's columns in step with the model's. Other columns hold items, as in any table. */
export class RecordColumns<T> implements ColumnLayout {
  readonly #context: ColumnsContext<T>;
  #byId = new Map<number, Column<T>>();
  #ids = new Map<Column<T>, number>();
  /** By id: what stands for a column of items when records are sorted by it. */
  readonly #plain = new Map<number, Column<T>>();
  #editingIsOptIn = false;

  constructor(context: ColumnsContext<T>) {
    this.#context = context;
  }

  /** By column id. */
  get byId(): ReadonlyMap<number, Column<T>> {
    return this.#byId;
  }

  /** The model's columns that are on show, in their order. */
  get shown(): Column<T>[] {
    const { sizes } = this.#context.lines.col;
    return this.#inOrder().filter((column) => !sizes.isHidden(this.indexOf(column)));
  }

  at(col: number): Column<T> | undefined {
    return this.#byId.size > 0 ? this.#byId.get(this.#context.lines.col.idAt(col)) : undefined;
  }

  indexOf(column: Column<T>): number {
    return this.#context.lines.col.indexOf(this.#ids.get(column) ?? -1);
  }

  /** The key of a column without a definition is the index that it had at first. */
  keyAt(col: number): string {
    return this.at(col)?.key ?? String(this.#context.lines.col.idAt(col));
  }

  indexOfKey(key: string): number {
    const { model, lines } = this.#context;
    const column = model.columns.withKey(key);
    if (column) return this.indexOf(column);
    return /^\d+$/.test(key) && !this.#byId.has(+key) ? lines.col.indexOf(+key) : -1;
  }

  /** Like `at`, but a column of items has one too. */
  forSorting(col: number): Column<T> {
    const { model, lines } = this.#context;
    const id = lines.col.idAt(col);
    if (!this.#byId.has(id) && !this.#plain.has(id))
      this.#plain.set(id, model.columns.create({ key: String(id) }));
    return this.#byId.get(id) ?? this.#plain.get(id)!;
  }

  /** If no column has `editable: true`, all are editable. A computed column always needs it. */
  isEditable({ definition }: Column<T>): boolean {
    return definition.editable ?? !(this.#editingIsOptIn || definition.value);
  }

  /** Call when columns have come, gone or moved. Only those that are last can stay at the far edge. */
  countFrozenAtEnd(): void {
    const { sections, count } = this.#context.lines.col;
    let frozen = 0;
    while (this.at(count - 1 - frozen)?.definition.frozen === 'end') frozen++;
    sections.endFrozenCount = frozen;
  }

  /** Has the header follow new definitions. Null means that there are none. */
  follow(redefinition: Redefinition<T> | null): void {
    if (!redefinition) return;
    const { model, structure, fitter } = this.#context;
    const { before, keepsOrder } = redefinition;
    this.#editingIsOptIn = model.columns.list.some(({ definition }) => definition.editable);
    structure.changeColumns(() => {
      // Frameworks hand over equal columns on every render, which must not undo the user's order.
      if (!keepsOrder || before.size === 0) this.#arrange(before);
      for (const [id, column] of this.#byId)
        this.#applyToHeader(id, column, before.get(column.key));
      fitter.refit();
    });
  }

  // ColumnLayout

  get header(): Header {
    return this.#context.lines.col.header;
  }

  ariaIndexOf(col: number): number {
    return col + 1 + this.#context.layout.leadingCells;
  }

  sectionAtAriaIndex(index: number): number {
    return index - this.ariaIndexOf(0);
  }

  widen(): void {
    this.#context.fitter.widen();
  }

  refit(): void {
    this.#context.fitter.refit();
  }

  describe(): SavedColumn[] {
    const lines = this.#context.lines.col;
    return Array.from({ length: lines.count }, (_, col) => {
      const { size, hidden } = lines.sizes.runAt(col)!;
      const key = this.keyAt(col);
      const isChosen =
        size !== null && lines.sized.has(lines.idAt(col)) && !lines.sections.infos.get(col)?.share;
      return isChosen ? { key, width: size, hidden } : { key, hidden };
    });
  }

  restore(saved: readonly SavedColumn[]): void {
    const { view, model, structure } = this.#context;
    model.history.unrecorded(() => {
      let next = 0;
      for (const { key, width, hidden } of saved) {
        const col = this.indexOfKey(key);
        if (col < next) continue;
        structure.move('col', col, next);
        if (width !== undefined) view.setColumnWidth(next, width);
        if (Boolean(hidden) !== view.isColumnHidden(next)) structure.setHidden('col', next, hidden);
        next++;
      }
      // The state may be from before a column was frozen, or before another was added.
      const { end } = byFrozenEdge(this.#inOrder(), ({ definition }) => definition);
      for (const column of end) structure.move('col', this.indexOf(column), view.numCols() - 1);
    });
  }

  has(key: string): boolean {
    return this.indexOfKey(key) >= 0;
  }

  isShown(key: string): boolean {
    return this.has(key) && !this.header.isSectionHidden(this.indexOfKey(key));
  }

  awaits({ columns }: SavedState): boolean {
    return this.#byId.size === 0 && !columns.some(({ key }) => this.has(key));
  }

  labelOf(key: string): string {
    return this.#context.lines.col.header.label(this.indexOfKey(key)) || key;
  }

  setHidden(key: string, hidden: boolean): void {
    this.#context.structure.setHidden('col', this.indexOfKey(key), hidden);
  }

  fit(key: string): void {
    const { header } = this.#context.lines.col;
    const col = this.indexOfKey(key);
    if (header.isResizeEnabled(col)) header[owner]!.fit(col);
  }

  #inOrder(): Column<T>[] {
    const indexes = Array.from(this.#byId.values(), (column) => this.indexOf(column));
    return indexes
      .filter((col) => col >= 0)
      .sort((a, b) => a - b)
      .map((col) => this.at(col)!);
  }

  /** A column whose key stays keeps its id, and with that its width, its editor and its history. */
  #arrange(before: Redefinition<T>['before']): void {
    const { model, cells, selector } = this.#context;
    const lines = this.#context.lines.col;
    const { list } = model.columns;
    const { start: frozen, middle, end } = byFrozenEdge(list, ({ definition }) => definition);
    const hadFrozen =
      byFrozenEdge([...before.values()], (definition) => definition).start.length > 0;
    const idFor = (column: Column<T>) => this.#ids.get(column) ?? lines.newIds(1).first;
    this.#ids = new Map([...frozen, ...middle, ...end].map((column) => [column, idFor(column)]));
    this.#byId = new Map(Array.from(this.#ids, ([column, id]) => [id, column]));

    const ids = Int32Array.from(this.#byId.keys());
    const [old, sizes] = [lines.order, lines.sizes.runs()];
    cells.takeLines('col', new RangeSet(0, Infinity).without(RangeSet.of(ids)));
    lines.replace([ids]);
    const mapping = (index: number) => (index < old.length ? lines.indexOf(old.idAt(index)) : -1);
    lines.carrySizes(mapping, sizes);
    lines.carryLabels(mapping);
    if (frozen.length > 0 || hadFrozen) lines.header.setFrozenCount(frozen.length);
    selector.rearranged('col', mapping, old.length);
    model.history.keep((change) =>
      change instanceof ItemChange
        ? this.#byId.has(change.address.col)
        : change instanceof ValueChanges,
    );
  }

  /** Passes on what is new in a definition, leaving the rest as the user has it. */
  #applyToHeader(id: number, column: Column<T>, old: ColumnDefinition<T> | undefined): void {
    const { order, sections, sizes, sized } = this.#context.lines.col;
    const { label, width, hidden } = column.definition;
    const index = order.indexOf(id);
    if (!old || label !== old.label || sections.infos.get(index)?.label === undefined) {
      sections.amend(index, { label: column.label });
    }
    if (Boolean(hidden) !== Boolean(old?.hidden)) sizes.setHidden(index, Boolean(hidden));
    sections.amend(index, sectionInfoFor(column.definition, old));
    const isNew = width !== old?.width;
    const size = !isNew ? sizes.runAt(index)!.size : typeof width === 'number' ? width : null;
    sizes.resize(index, size === null ? null : sections.limited(index, size));
    if (isNew) sized[typeof width === 'number' ? 'add' : 'delete'](id);
  }
}
