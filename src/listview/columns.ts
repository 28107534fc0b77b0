import { Column, expectColumns, inferColumns, type ColumnDefinition } from '../model/column.js';
import type { Alignment } from '../core/content.js';
import { expectOneOf } from '../core/expect.js';
import type { Locale } from '../core/locale.js';
import type { Header } from '../header/header.js';
import { sections } from '../header/internals.js';

export type WidthMode = 'manual' | 'maximum';

export const WIDTH_MODES: readonly WidthMode[] = ['manual', 'maximum'];

/** A column that nobody gave a width does not grow past this; a tooltip shows the rest. */
const WIDEST_AUTOMATIC = 480;

/** A column of a list view. Its width, place and visibility are kept by the header. */
export class ListColumn<T> extends Column<T> {
  widthMode: WidthMode = 'maximum';
  widest = WIDEST_AUTOMATIC;
  /** Whether its width came from measuring alone, so that it may be measured afresh. */
  isAutomatic = true;
  ownAlignment: Alignment | null = null;

  override get align(): Alignment {
    return this.ownAlignment ?? super.align;
  }
}

/** The columns of a list view, in step with the sections of its header. */
export class ListColumns<T> {
  list: ListColumn<T>[] = [];
  /** Whether the columns were guessed from the records, and are to be guessed again for new ones. */
  areInferred = false;
  readonly #header: Header;
  readonly #localeOf: () => Locale;

  constructor(header: Header, localeOf: () => Locale) {
    this.#header = header;
    this.#localeOf = localeOf;
  }

  /** Logical indexes in the order shown, hidden ones included. */
  inOrder(): number[] {
    return this.list.map((_, index) => this.#header.mapToSection(index));
  }

  shown(): number[] {
    return this.inOrder().filter((column) => column >= 0 && !this.#header.isSectionHidden(column));
  }

  indexOfKey(key: string): number {
    return this.list.findIndex((column) => column.key === key);
  }

  /** The label doubles as the key, so the column also shows that property of records. */
  add(label: string, width: number): number {
    let key = label;
    for (let count = 2; this.indexOfKey(key) >= 0; count++) key = `${label} ${count}`;
    const column = new ListColumn<T>({ key, label }, this.#localeOf);
    column.widest = Infinity;
    this.areInferred = false;
    const index = this.list.push(column) - 1;
    this.#header.addLabel(label);
    if (width >= 0) this.fixWidth(index, width);
    return index;
  }

  remove(index: number): void {
    this.list.splice(index, 1);
    this.#header.removeLabel(index);
  }

  fixWidth(index: number, width: number): void {
    this.#header.resizeSection(index, width);
    Object.assign(this.list[index], { widthMode: 'manual', isAutomatic: false });
  }

  setWidthMode(index: number, mode: WidthMode): void {
    expectOneOf('widthMode', mode, WIDTH_MODES);
    if (this.list[index]) Object.assign(this.list[index], { widthMode: mode, widest: Infinity });
    if (this.list[index] && mode === 'manual') this.list[index].isAutomatic = false;
  }

  /** Returns whether the columns changed. */
  infer(records: readonly T[]): boolean {
    if ((this.list.length > 0 && !this.areInferred) || records.length === 0) return false;
    const definitions = inferColumns(records);
    if (JSON.stringify(definitions) === JSON.stringify(this.list.map((c) => c.definition)))
      return false;
    this.define(definitions);
    this.areInferred = true;
    return true;
  }

  /**
   * Takes new definitions. What the user did to a column outlasts them, unless its definition
   * changes that very thing; so a framework may pass a fresh array on every render.
   */
  define(definitions: readonly ColumnDefinition<T>[]): void {
    expectColumns(definitions);
    const header = this.#header;
    const shape = (all: readonly ColumnDefinition<T>[]) =>
      JSON.stringify(all.map((d) => [d.key, !!d.frozen]));
    const keepsOrder = shape(definitions) === shape(this.list.map((column) => column.definition));
    const before = new Map(
      this.list.map((column, index) => {
        const hidden = header.isSectionHidden(index);
        return [
          column.key,
          { column, was: column.definition, hidden, width: this.widthEvenIfHidden(index) },
        ];
      }),
    );
    if (!keepsOrder) header.setLabels([]);
    this.areInferred = false;
    this.list = definitions.map((definition) => {
      const column =
        before.get(definition.key)?.column ?? new ListColumn(definition, this.#localeOf);
      column.definition = { ...definition };
      return column;
    });
    header.setLabels(this.list.map((column) => column.label));

    this.list.forEach((column, index) => {
      const { width, hidden = false } = column.definition;
      const old = before.get(column.key);
      if (old && old.was.width === width) header.resizeSection(index, old.width);
      else if (width !== undefined) this.fixWidth(index, width);
      else Object.assign(column, { widthMode: 'maximum', isAutomatic: true });
      header.setSectionHidden(index, old && !old.was.hidden === !hidden ? old.hidden : hidden);
    });
    if (!keepsOrder) this.arrange(this.inOrder());
  }

  /** Puts the columns in an order, the frozen ones first. */
  arrange(order: readonly number[]): void {
    const frozen = order.filter((index) => this.list[index].definition.frozen);
    [...new Set([...frozen, ...order])].forEach((column, index) =>
      this.#header.moveSection(column, index),
    );
    this.#header.setFrozenCount(frozen.length);
  }

  widthEvenIfHidden(index: number): number {
    return this.#header[sections].sizes.runAt(this.#header.mapToIndex(index))?.size ?? 0;
  }
}
