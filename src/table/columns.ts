import { Column, expectColumns, inferColumns, type ColumnDefinition } from '../model/column.js';
import { RangeSet } from '../core/range-set.js';
import type { TableEngine } from './engine.js';

/** The columns that show properties of the records. Other columns hold items, as in any table. */
export class RecordColumns<T> {
  readonly #sheet: TableEngine<T>;
  definitions: readonly ColumnDefinition<T>[] = [];
  /** By column id. */
  byId = new Map<number, Column<T>>();
  /** Whether the application has named the columns, so that they are not inferred. */
  areGiven = false;
  /** Called once, when there are columns. */
  whenPresent: (() => void) | null = null;
  #editingIsOptIn = false;

  constructor(sheet: TableEngine<T>) {
    this.#sheet = sheet;
  }

  at(col: number): Column<T> | undefined {
    return this.byId.size > 0 ? this.byId.get(this.#sheet.lines.col.idAt(col)) : undefined;
  }

  /** A column without a definition goes by the number that it started with. */
  keyAt(col: number): string {
    return this.at(col)?.key ?? String(this.#sheet.lines.col.idAt(col));
  }

  indexOfKey(key: string): number {
    const { order } = this.#sheet.lines.col;
    for (const [id, column] of this.byId) if (column.key === key) return order.indexOf(id);
    return /^\d+$/.test(key) && !this.byId.has(+key) ? order.indexOf(+key) : -1;
  }

  /** All columns are editable until one says that it is. Computed ones have to say so anyway. */
  isEditable({ definition }: Column<T>): boolean {
    return definition.editable ?? !(this.#editingIsOptIn || definition.value);
  }

  /** An empty list leaves the columns to be inferred. */
  set(definitions: readonly ColumnDefinition<T>[]): void {
    expectColumns(definitions);
    this.areGiven = definitions.length > 0;
    this.#apply(this.areGiven ? definitions : inferColumns(this.#sheet.records.sample()));
  }

  /** Keeps the inferred columns in line with new records. */
  infer(): void {
    if (this.areGiven) return;
    const sample = this.#sheet.records.sample();
    if (sample.length > 0 || this.byId.size === 0) this.#apply(inferColumns(sample));
  }

  #apply(definitions: readonly ColumnDefinition<T>[]): void {
    const sheet = this.#sheet;
    const before = new Map(this.definitions.map((definition) => [definition.key, definition]));
    const layoutOf = (list: readonly ColumnDefinition<T>[]) =>
      JSON.stringify(list.map(({ key, frozen }) => [key, Boolean(frozen)]));
    // Frameworks hand over equal columns on every render, which must not undo the user's order.
    const isAsBefore = before.size > 0 && layoutOf(definitions) === layoutOf(this.definitions);
    this.definitions = definitions;
    this.#editingIsOptIn = definitions.some(({ editable }) => editable);
    sheet.structure.change(() => {
      if (!isAsBefore) this.#arrange(definitions);
      const byKey = new Map(definitions.map((definition) => [definition.key, definition]));
      for (const [id, column] of this.byId) {
        column.definition = byKey.get(column.key)!;
        this.#dress(id, column, before.get(column.key));
      }
      sheet.fitter.refit();
    });
    const { whenPresent } = this;
    if (definitions.length === 0) return;
    this.whenPresent = null;
    whenPresent?.();
  }

  /** A column whose key stays keeps its id, and with that its width, its editor and its history. */
  #arrange(definitions: readonly ColumnDefinition<T>[]): void {
    const sheet = this.#sheet;
    const lines = sheet.lines.col;
    const known = new Map(Array.from(this.byId, (entry) => [entry[1].key, entry]));
    const frozen = definitions.filter((definition) => definition.frozen);
    const hadFrozen = [...this.byId.values()].some(({ definition }) => definition.frozen);
    this.byId = new Map(
      [...frozen, ...definitions.filter((definition) => !definition.frozen)].map(
        (definition) =>
          known.get(definition.key) ?? [
            lines.newIds(1).first,
            new Column(definition, () => sheet.locale),
          ],
      ),
    );
    const ids = Int32Array.from(this.byId.keys());
    const [old, sizes] = [lines.order, lines.sizes.runs()];
    sheet.cells.takeLines('col', new RangeSet(0, Infinity).without(RangeSet.of(ids)));
    lines.replace([ids]);
    const mapping = (index: number) =>
      index < old.length ? lines.order.indexOf(old.idAt(index)) : -1;
    lines.carrySizes(mapping, sizes);
    lines.carryLabels(mapping);
    if (frozen.length > 0 || hadFrozen) lines.header.setFrozenCount(frozen.length);
    sheet.selector.rearranged('col', mapping, old.length);
    sheet.history.keepCells(({ col }) => this.byId.has(col));
  }

  /** Passes on to the header what is new in a definition, leaving the rest as the user has it. */
  #dress(id: number, column: Column<T>, old: ColumnDefinition<T> | undefined): void {
    const { order, sections, sizes, sized } = this.#sheet.lines.col;
    const { label, width, hidden } = column.definition;
    const index = order.indexOf(id);
    if (!old || label !== old.label || sections.infos.get(index)?.label === undefined) {
      sections.amend(index, { label: column.label });
    }
    if (Boolean(hidden) !== Boolean(old?.hidden)) sizes.setHidden(index, Boolean(hidden));
    if (width === old?.width) return;
    sizes.resize(index, width ?? null);
    if (width === undefined) sized.delete(id);
    else sized.add(id);
  }
}
