import type { Alignment, Pixmap } from '../core/content.js';
import { expectOneOf } from '../core/expect.js';
import { byFrozenEdge, sectionInfoFor, type ColumnLayout } from '../dataview/column-layout.js';
import type { Header } from '../header/header.js';
import { owner, sections } from '../header/internals.js';
import type { ColumnSet, Redefinition } from '../model/column-set.js';
import type { Column } from '../model/column.js';
import type { SavedColumn } from '../model/saved-state.js';

export type WidthMode = 'manual' | 'maximum';

export const WIDTH_MODES: readonly WidthMode[] = ['manual', 'maximum'];

/** A column that nobody gave a width does not grow past this; a tooltip shows the rest. */
const WIDEST_AUTOMATIC = 480;

/** What a list view knows of a column beside its width, place and visibility, which the header keeps. */
export interface ColumnSettings {
  widthMode: WidthMode;
  widest: number;
  /** Whether its width came from measuring alone, so that it may be measured afresh. */
  isAutomatic: boolean;
  ownAlignment: Alignment | null;
}

/** Keeps the sections of a list view's header in step with the model's columns. */
export class ListColumns<T> implements ColumnLayout {
  readonly header: Header;
  readonly #columns: ColumnSet<T>;
  readonly #changed: () => void;
  readonly widen: () => void;
  readonly refit: () => void;
  /** How many cells a row has before those of the columns. */
  leadingCells = 0;
  readonly #settings = new WeakMap<Column<T>, ColumnSettings>();

  /** `changed` is called after columns were added, removed, redefined, hidden or shown. */
  constructor(
    header: Header,
    columns: ColumnSet<T>,
    { changed, widen, refit }: Record<'changed' | 'widen' | 'refit', () => void>,
  ) {
    this.widen = widen;
    this.refit = refit;
    this.header = header;
    this.#columns = columns;
    this.#changed = changed;
  }

  /** Logical indexes in the order shown, hidden ones included. */
  inOrder(): number[] {
    return this.#columns.list.map((_, index) => this.header.mapToSection(index));
  }

  shown(): number[] {
    return this.inOrder().filter((column) => column >= 0 && !this.header.isSectionHidden(column));
  }

  indexOfKey(key: string): number {
    return this.#columns.list.findIndex((column) => column.key === key);
  }

  /** The width past which a column does not grow by itself. */
  widestAt(index: number): number {
    return this.#columns.list[index].definition.maxWidth ?? this.settingsAt(index)!.widest;
  }

  /** Undefined for a column that does not exist. */
  settingsAt(index: number): Readonly<ColumnSettings> | undefined {
    const column = this.#columns.list[index];
    if (!column) return undefined;
    if (!this.#settings.has(column)) {
      const automatic = { widthMode: 'maximum', isAutomatic: true } as const;
      this.#settings.set(column, { ...automatic, widest: WIDEST_AUTOMATIC, ownAlignment: null });
    }
    return this.#settings.get(column);
  }

  amend(index: number, settings: Partial<ColumnSettings>): void {
    Object.assign(this.settingsAt(index) ?? {}, settings);
  }

  alignmentAt(index: number): Alignment {
    return this.settingsAt(index)?.ownAlignment ?? this.#columns.list[index]?.align ?? 'left';
  }

  /** The label doubles as the key, so the column also shows that property of records. */
  add(label: string, width: number, icon: Pixmap | null): number {
    const columns = this.#columns;
    let key = label;
    for (let count = 2; this.has(key); count++) key = `${label} ${count}`;
    columns.setList([...columns.list, columns.create({ key, label })]);
    const index = this.header.addLabel(label, -1, icon);
    this.header.moveSection(index, index - this.header[sections].endFrozenCount);
    this.amend(index, { widest: Infinity });
    if (width >= 0) this.fixWidth(index, width);
    this.#changed();
    return index;
  }

  remove(index: number): void {
    this.#columns.setList(this.#columns.list.toSpliced(index, 1));
    this.header.removeLabel(index);
    this.header[sections].endFrozenCount = this.#columns.list.filter(
      ({ definition }) => definition.frozen === 'end',
    ).length;
    this.#changed();
  }

  fixWidth(index: number, width: number): void {
    this.header.resizeSection(index, width);
    this.amend(index, { widthMode: 'manual', isAutomatic: false });
  }

  setWidthMode(index: number, mode: WidthMode): void {
    this.amend(index, { widthMode: expectOneOf('widthMode', mode, WIDTH_MODES), widest: Infinity });
    if (mode === 'manual') this.amend(index, { isAutomatic: false });
  }

  /**
   * Runs `redefine`, which gives the model new definitions or returns null, and has the header follow.
   * What the user did to a column outlasts them, unless its definition changes that very thing; so
   * a framework may pass a fresh array on every render.
   */
  follow(redefine: () => Redefinition<T> | null): void {
    const header = this.header;
    const looks = new Map(
      this.#columns.list.map((column, index) => [
        column,
        {
          width: this.#widthEvenIfHidden(index),
          hidden: header.isSectionHidden(index),
          info: header[sections].infos.get(index),
        },
      ]),
    );
    const redefinition = redefine();
    if (!redefinition) return;
    const { list } = this.#columns;
    if (!redefinition.keepsOrder) header.setLabels([]);
    header.setLabels(list.map((column) => column.label));
    list.forEach((column, index) => {
      const { width, hidden = false } = column.definition;
      const [look, was] = [looks.get(column), redefinition.before.get(column.key)];
      const { share, resizable } = look?.info ?? {};
      const info = { share, resizable, ...sectionInfoFor(column.definition, look && was) };
      // The limits hold for the width that is about to be set, which in turn takes a share away.
      header[sections].amend(index, info);
      if (look && was?.width === width) header.resizeSection(index, look.width);
      else if (typeof width === 'number') this.fixWidth(index, width);
      else this.#fitAnew(index);
      header[sections].amend(index, info);
      header.setSectionHidden(index, look && !was?.hidden === !hidden ? look.hidden : hidden);
    });
    if (!redefinition.keepsOrder) this.#arrange(this.inOrder());
    this.#changed();
  }

  // ColumnLayout

  keyAt(section: number): string {
    return this.#columns.list[section]?.key;
  }

  ariaIndexOf(section: number): number {
    return this.shown().indexOf(section) + 1 + this.leadingCells;
  }

  sectionAtAriaIndex(index: number): number {
    return this.shown()[index - 1 - this.leadingCells] ?? -1;
  }

  describe(): SavedColumn[] {
    return this.inOrder().map((index) => {
      const { key } = this.#columns.list[index];
      const hidden = this.header.isSectionHidden(index);
      return this.settingsAt(index)!.isAutomatic || this.header[sections].infos.get(index)?.share
        ? { key, hidden }
        : { key, width: this.#widthEvenIfHidden(index), hidden };
    });
  }

  restore(saved: readonly SavedColumn[]): void {
    const indexes = saved.map(({ key }) => this.indexOfKey(key));
    saved.forEach(({ width, hidden }, nth) => {
      if (width !== undefined) this.fixWidth(indexes[nth], width);
      this.header.setSectionHidden(indexes[nth], Boolean(hidden));
    });
    this.#arrange([...new Set([...indexes, ...this.inOrder()])]);
    if (this.shown().length === 0) this.header.setSectionHidden(0, false);
    this.#changed();
  }

  has(key: string): boolean {
    return this.indexOfKey(key) >= 0;
  }

  isShown(key: string): boolean {
    return this.has(key) && !this.header.isSectionHidden(this.indexOfKey(key));
  }

  awaits(): boolean {
    return this.#columns.list.length === 0;
  }

  labelOf(key: string): string {
    return this.header.label(this.indexOfKey(key)) || key;
  }

  setHidden(key: string, hidden: boolean): void {
    this.header.setSectionHidden(this.indexOfKey(key), hidden);
    this.#changed();
  }

  fit(key: string): void {
    const index = this.indexOfKey(key);
    if (this.header.isResizeEnabled(index)) this.header[owner]!.fit(index);
  }

  #fitAnew(index: number): void {
    const { sizes } = this.header[sections];
    const width = this.header[sections].limited(index, this.#widthEvenIfHidden(index));
    sizes.resize(this.header.mapToIndex(index), width);
    this.amend(index, { widthMode: 'maximum', isAutomatic: true });
  }

  /** Puts the columns in an order, but the frozen ones at their edges. */
  #arrange(order: readonly number[]): void {
    const { start, middle, end } = byFrozenEdge(
      order,
      (index) => this.#columns.list[index].definition,
    );
    [...start, ...middle, ...end].forEach((column, index) =>
      this.header.moveSection(column, index),
    );
    this.header.setFrozenCount(start.length);
    this.header[sections].endFrozenCount = end.length;
  }

  #widthEvenIfHidden(index: number): number {
    return this.header[sections].sizes.runAt(this.header.mapToIndex(index))?.size ?? 0;
  }
}
