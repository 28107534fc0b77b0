import type { Point } from '../core/geometry.js';
import type { Input, KeyInput } from '../core/input.js';
import type { TextQuery } from '../core/text-match.js';
import type { Column } from '../model/column.js';
import type { SavedState } from '../model/saved-state.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';

/** The part of a row that a point is on. */
export interface Hit {
  row: number;
  /** -1 beyond the last column. */
  column: number;
  /** `control` is what a feature has put before the text, such as a check box. */
  zone: 'text' | 'icon' | 'expander' | 'control';
}

/** A check box or radio button before the text of a row. */
export interface RowControl {
  role: 'checkbox' | 'radio';
  checked: boolean | 'mixed';
}

/** A control before the cells of a row, where it stays in view. */
export interface LeadControl {
  role: 'checkbox' | 'button';
  label: string;
  /** Whether it is checked, or what it opens is open. */
  state: boolean | 'mixed';
  part: string;
}

/** A column of such controls. A place of null stands for the header. */
export interface Lead<T> {
  controlFor(place: TreePlace<T> | null): LeadControl | null;
  press(place: TreePlace<T> | null, event: Input): void;
}

export const LEAD_WIDTH = 34;

/** The user has asked for a menu on the rows, and the application has not shown one. */
export interface MenuRequest<T> {
  node: TreeNode<T> | null;
  column: Column<T> | undefined;
  /** In the window. */
  pos: Point;
}

/** Something that a view can do, and that its engine knows nothing of. Every hook is optional. */
export interface Feature<T> {
  /** Any key was pressed, or the view has entered or left the page. */
  interrupted?(): void;
  /** Offered a key ahead of the view's own commands. Returns whether it used it. */
  keyPressed?(event: KeyInput, current: TreeNode<T> | null): boolean;
  /** Returns false to keep a press of the mouse from having any effect. */
  allowsPress?(): boolean;
  /** A left press on a row, or Space (no hit). Returns true if that must leave the selection alone. */
  pressed?(node: TreeNode<T>, hit: Hit | null, event?: Input): boolean;
  /** A plain click on the row that was already the only one selected. */
  clickedAgain?(node: TreeNode<T>, hit: Hit): void;
  /** Whether moving the pointer from a press on this row is the feature's, and selects nothing. */
  takesDrag?(node: TreeNode<T>): boolean;

  /** Returns whether it shows a menu. */
  menuRequested?(request: MenuRequest<T>): boolean;

  /** Its controls before the rows, while it has any. */
  lead?(): Lead<T> | null;
  /** How many rows it has above the headings. */
  headRows?(): number;
  /** Further parts for the row of a record, each with a space before it. */
  rowParts?(record: T): string;
  /** Further classes for a row, each with a space before it. */
  rowClasses?(place: TreePlace<T>): string;
  /** Further parts for the cell of a record, each with a space before it. */
  cellParts?(record: T, column: Column<T>): string;
  rowControl?(place: TreePlace<T>): RowControl | null;
  /** Further words for a screen reader on a row or, with a `column`, on a cell. */
  spokenState?(place: TreePlace<T>, column?: Column<T>): string | null;
  /** The words to mark in the cells. */
  markedWords?(): TextQuery | null;

  /** Returns the least width of a column that fits itself, given what its heading needs so far. */
  columnWidth?(column: Column<T>, width: number): number;
  /** Whether a column paints something else than its text, which then says nothing of its width. */
  hidesText?(column: Column<T>): boolean;
  /** Whether the columns that are scrolled out have to be in the DOM too. */
  needsAllColumns?(): boolean;
  /** Called once a frame, while the layout can still be changed. */
  willPaint?(): void;

  isBusy?(): boolean;
  /** Columns were added, removed, redefined, hidden or shown. */
  columnsChanged?(): void;
  /** Writes the feature's part of a state that is being saved. */
  saveState?(state: SavedState): void;
  restoreState?(state: SavedState): void;
}

export type FeatureClass<T, Host, Made extends Feature<T> = Feature<T>> = new (host: Host) => Made;

type Hooks<T> = { [Name in keyof Feature<T>]-?: Required<Pick<Feature<T>, Name>>[] };

/** The features of one view. Each method calls one hook, on those features alone that have it. */
export class Features<T> {
  readonly #byClass = new Map<unknown, Feature<T>>();
  readonly #hooks: Hooks<T> = {
    interrupted: [],
    keyPressed: [],
    allowsPress: [],
    pressed: [],
    clickedAgain: [],
    takesDrag: [],
    menuRequested: [],
    lead: [],
    headRows: [],
    rowParts: [],
    rowClasses: [],
    cellParts: [],
    rowControl: [],
    spokenState: [],
    markedWords: [],
    columnWidth: [],
    hidesText: [],
    needsAllColumns: [],
    willPaint: [],
    isBusy: [],
    columnsChanged: [],
    saveState: [],
    restoreState: [],
  };

  /** Where two want the same key or press, the earlier one gets it. */
  install<Host>(classes: readonly FeatureClass<T, Host>[], host: Host): void {
    for (const Class of classes) {
      const feature = new Class(host);
      this.#byClass.set(Class, feature);
      for (const [hook, users] of Object.entries<Feature<T>[]>(this.#hooks)) {
        if (hook in feature) users.push(feature);
      }
    }
  }

  /** A feature that is installed, for the public methods that drive it. */
  get<Made extends Feature<T>>(Class: FeatureClass<T, never, Made>): Made {
    return this.#byClass.get(Class) as Made;
  }

  interrupted(): void {
    for (const feature of this.#hooks.interrupted) feature.interrupted();
  }

  keyPressed(event: KeyInput, current: TreeNode<T> | null): boolean {
    return this.#hooks.keyPressed.some((feature) => feature.keyPressed(event, current));
  }

  allowsPress(): boolean {
    return this.#hooks.allowsPress.every((feature) => feature.allowsPress());
  }

  pressed(node: TreeNode<T>, hit: Hit | null, event?: Input): boolean {
    return this.#hooks.pressed.some((feature) => feature.pressed(node, hit, event));
  }

  clickedAgain(node: TreeNode<T>, hit: Hit): void {
    for (const feature of this.#hooks.clickedAgain) feature.clickedAgain(node, hit);
  }

  takesDrag(node: TreeNode<T>): boolean {
    return this.#hooks.takesDrag.some((feature) => feature.takesDrag(node));
  }

  menuRequested(request: MenuRequest<T>): boolean {
    return this.#hooks.menuRequested.some((feature) => feature.menuRequested(request));
  }

  leads(): Lead<T>[] {
    return this.#hooks.lead.flatMap((feature) => feature.lead() ?? []);
  }

  leadWidth(): number {
    return this.leads().length * LEAD_WIDTH;
  }

  headRows(): number {
    return this.#hooks.headRows.reduce((sum, feature) => sum + feature.headRows(), 0);
  }

  rowParts(record: T | undefined): string {
    let parts = '';
    if (record === undefined) return parts;
    for (const feature of this.#hooks.rowParts) parts += feature.rowParts(record);
    return parts;
  }

  rowClasses(place: TreePlace<T>): string {
    let classes = '';
    for (const feature of this.#hooks.rowClasses) classes += feature.rowClasses(place);
    return classes;
  }

  cellParts(record: T | undefined, column: Column<T>): string {
    let parts = '';
    if (record === undefined) return parts;
    for (const feature of this.#hooks.cellParts) parts += feature.cellParts(record, column);
    return parts;
  }

  rowControl(place: TreePlace<T>): RowControl | null {
    let control: RowControl | null = null;
    for (const feature of this.#hooks.rowControl) control ??= feature.rowControl(place);
    return control;
  }

  spokenState(place: TreePlace<T>, column?: Column<T>): string {
    const states = this.#hooks.spokenState.map((feature) => feature.spokenState(place, column));
    return states.filter(Boolean).join(', ');
  }

  markedWords(): TextQuery | null {
    let words: TextQuery | null = null;
    for (const feature of this.#hooks.markedWords) words ??= feature.markedWords();
    return words;
  }

  columnWidth(column: Column<T> | undefined, width: number): number {
    for (const feature of column ? this.#hooks.columnWidth : [])
      width = feature.columnWidth(column!, width);
    return width;
  }

  hidesText(column: Column<T> | undefined): boolean {
    return !!column && this.#hooks.hidesText.some((feature) => feature.hidesText(column));
  }

  needsAllColumns(): boolean {
    return this.#hooks.needsAllColumns.some((feature) => feature.needsAllColumns());
  }

  willPaint(): void {
    for (const feature of this.#hooks.willPaint) feature.willPaint();
  }

  isBusy(): boolean {
    return this.#hooks.isBusy.some((feature) => feature.isBusy());
  }

  columnsChanged(): void {
    for (const feature of this.#hooks.columnsChanged) feature.columnsChanged();
  }

  saveState(state: SavedState): void {
    for (const feature of this.#hooks.saveState) feature.saveState(state);
  }

  restoreState(state: SavedState): void {
    for (const feature of this.#hooks.restoreState) feature.restoreState(state);
  }
}
