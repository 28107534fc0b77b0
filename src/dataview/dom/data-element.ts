import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { setAttribute } from '../../core/dom/dom.js';
import { editorStyles } from '../../core/dom/editor-styles.js';
import { forwarded, settings } from '../../core/dom/forwarded.js';
import { LightChildren } from './light-children.js';
import { pageLanguage } from '../../core/dom/page-language.js';
import type { Point } from '../../core/geometry.js';
import { messageOf, report, warn } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import type { ColumnDefinition } from '../../model/column.js';
import type { Save } from '../../model/saves.js';
import type { Filter, GroupingSource, SortKeyRequest, Source } from '../../model/source.js';
import { readCondition, type Condition } from '../../model/where/condition.js';
import { rowCount } from '../../model/tree/rows.js';
import { ScrollingElement } from '../../scrollview/dom/scrolling-element.js';
import type { ScrollViewSignals } from '../../scrollview/scroll-view.js';
import { engine, type ModelView } from '../model-view.js';
import { declaredColumns } from './column-element.js';
import { dataStyles } from './data-styles.js';
import type { ElementFeature, ElementParts, PaintedRow } from './element-feature.js';
import { followKeysInPage } from './page-follower.js';

/** What features find out while painting may call for another pass, but not for ever. */
const MOST_PASSES = 5;

/** Set where settings come from stored state. One that names a column that has gone then gets a warning, and not an error. */
export const forgiving = Symbol('forgiving');
/** Takes in changes to the markup inside the element without waiting to be told of them. */
export const readChildrenNow = Symbol('readChildrenNow');

type Notice = 'empty' | 'no-matches' | 'loading' | null;

export function parseSort(text: string): SortKeyRequest[] {
  const keys = text.split(',').map((key) => key.trim());
  return keys.filter(Boolean).map((key) => ({
    key: key.replace(/^-/, ''),
    order: key.startsWith('-') ? 'descending' : 'ascending',
  }));
}

function parseWhere(text: string): unknown {
  try {
    return text.trim() ? JSON.parse(text) : null;
  } catch (error) {
    throw new SyntaxError(`where is not JSON: ${messageOf(error)}`, { cause: error });
  }
}

/**
 * What the elements that show records share: their data properties, and notices in place of rows.
 *
 * @slot empty - Shown while there are no rows.
 * @slot loading - Shown while the first rows are being fetched.
 * @csspart notice - The box of those two slots.
 * @csspart busy - The bar that shows while rows are being fetched, sorted or filtered.
 * @csspart icon - An image.
 * @csspart editor - The box of the open editor.
 * @csspart problem - Why the editor's draft was refused.
 * @csspart match - Text that matches the filter or the search.
 * @csspart retry - The button that tries again to load rows, or to save edits.
 * @csspart pending-cell - A value that is being saved.
 * @csspart failed-cell - A cell whose edit could not be saved.
 * @csspart save-problem - The bar that says why edits were not saved.
 * @csspart discard - Its button that gives them up.
 */
export abstract class DataElement<
  T,
  View extends ModelView<T, Signals>,
  Signals extends ScrollViewSignals,
> extends ScrollingElement<View, Signals> {
  static override styles: CSSResultGroup = [ScrollingElement.styles, dataStyles, editorStyles];

  /** Shows the loading notice, for data that the application fetches itself. */
  @property({ type: Boolean }) loading = false;

  /** Blocks all input. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** The property that tells records apart. @attr id-key */
  @forwarded('idKey', 'setIdKey') idKey!: string;

  /** Text to look for in the rows, or a test for records. @attr filter */
  @forwarded('filter', 'setFilter') filter!: Filter<T>;

  /** Whether text that is cut off gets a tooltip. @attr show-tool-tips */
  @forwarded('showToolTips', 'setShowToolTips', 'boolean') showToolTips!: boolean;

  [forgiving] = false;
  readonly #warnings = new Set<string>();
  #ownLocale: string | undefined;
  #paintedNotice: Notice | undefined;
  #parts!: ElementParts<View[typeof engine]>;
  #featurePainters: (() => void)[] = [];
  #isPassDue = false;
  #passes = 0;
  readonly #waiting = new Map<string, () => boolean>();
  #givenColumns: readonly ColumnDefinition<T>[] | undefined;
  #declared: readonly ColumnDefinition<T>[] = [];

  constructor() {
    super();
    new LightChildren(this, () => this[readChildrenNow]());
  }

  /** The columns. Without these or `<coll-column>` children, they are inferred from the records. */
  @property({ attribute: false, noAccessor: true })
  get columns(): readonly ColumnDefinition<T>[] {
    return this.view.columnDefinitions();
  }

  set columns(columns: readonly ColumnDefinition<T>[] | null | undefined) {
    columns ??= undefined;
    if (columns === undefined && !this.#givenColumns) return;
    this.view.setColumns(columns ?? this.#declared);
    this.#givenColumns = columns;
    this[settings].set('columns', () => (this.columns = columns));
    this.applyWaiting();
  }

  /** The columns to sort by. As text, keys with commas between, and `-` before for descending. */
  @property({ noAccessor: true })
  get sort(): SortKeyRequest[] {
    return this.view.sortKeys();
  }

  set sort(given: readonly SortKeyRequest[] | string | null | undefined) {
    const keys = typeof given === 'string' ? parseSort(given) : (given ?? []);
    const apply = () => {
      const usable = this[forgiving] ? keys.filter(({ key }) => this.#canSortBy(key)) : keys;
      if (JSON.stringify(usable) !== JSON.stringify(this.view.sortKeys()))
        this.view.setSortKeys(usable);
    };
    this.setWhen('sort', () => this.canSort, apply);
  }

  /** A condition that the records have to meet. As an attribute, in JSON. */
  @property({ noAccessor: true })
  get where(): Condition | null {
    return this.engine.model.query.where;
  }

  set where(given: Condition | string | null | undefined) {
    const where = readCondition(typeof given === 'string' ? parseWhere(given) : given);
    let isApplied = false;
    this.setWhen(
      'where',
      () => where === null || this.canSort,
      () => {
        // By the time that another view takes it over, some of its columns may have gone.
        if (isApplied || this[forgiving])
          this.engine.ask(() => this.engine.model.query.restoreWhere(where));
        else this.view.setWhere(where);
        isApplied = true;
      },
    );
  }

  /** The records. The array is never changed, and is read only as far as the screen needs. */
  @property({ attribute: false, noAccessor: true })
  get items(): readonly T[] {
    return this.view.items();
  }

  set items(items: readonly T[] | null | undefined) {
    // Frameworks pass null or undefined for "nothing yet", and the same array again on every render.
    const given = items ?? [];
    if (given !== items && this.view.items().length === 0) return;
    if (!this.view.refreshItems(given)) this.view.setItems(given);
    this.#dataSet('items', () => (this.items = items));
  }

  /** Rows that are computed or fetched on demand, in place of `items`. */
  @property({ attribute: false, noAccessor: true })
  get source(): Source<T> | null {
    return this.view.source();
  }

  set source(source: Source<T> | GroupingSource<T> | null | undefined) {
    if ((source ?? null) === this.view.source()) return;
    this.view.setSource(source ?? null);
    this.#dataSet('source', () => (this.source = source));
  }

  /** Stores the user's edits. With it, the view writes into no record. */
  @property({ attribute: false, noAccessor: true })
  get save(): Save<T> | null {
    // Not through the view's own methods, since a subclass may have a `save` of its own.
    return this.engine.model.saves.save;
  }

  set save(save: Save<T> | null | undefined) {
    this.engine.model.setSave(save ?? null);
    this[settings].set('save', () => (this.save = save));
  }

  /** The language for sorting and for numbers. By default that of the page. */
  @property({ noAccessor: true })
  get locale(): string | undefined {
    return this.view.locale();
  }

  set locale(tag: string | null | undefined) {
    this.view.setLocale(tag || pageLanguage(this));
    this.#ownLocale = tag || undefined;
    this[settings].set('locale', () => (this.locale = tag));
  }

  override connectedCallback(): void {
    if (!this.#ownLocale) this.locale = this.#hasViewLocale() ? this.view.locale() : undefined;
    super.connectedCallback();
  }

  [readChildrenNow](): void {
    this.readChildren(declaredColumns<T>(this));
  }

  /** Whether a view came with contents of its own, which the element's must not replace. */
  protected abstract hasContents(view: View): boolean;

  protected get engine(): View[typeof engine] {
    return this.view[engine];
  }

  protected get isEmpty(): boolean {
    return rowCount(this.engine.tree) === 0;
  }

  protected elementFeatures(): readonly ElementFeature<View[typeof engine]>[] {
    return [];
  }

  protected paintedHeadings(): readonly { element: HTMLElement; section: number }[] {
    return [];
  }

  protected paintedRows(): readonly PaintedRow[] {
    return [];
  }

  protected override setUp(): void {
    super.setUp();
    const { stage, viewport, overlay, pointer } = this;
    const keyAt = (section: number) => this.engine.columnLayout!.keyAt(section);
    const parts = (this.#parts = {
      host: this,
      root: this.shadowRoot!,
      stage,
      viewport,
      overlay,
      pointer,
      engine: () => this.engine,
      headings: () =>
        new Map(this.paintedHeadings().map(({ element, section }) => [element, keyAt(section)])),
      rows: () => this.paintedRows(),
      remeasure: () => {
        this.resizedItself();
        this.measure();
        this.#isPassDue = true;
      },
      paintAgain: () => void (this.#isPassDue = true),
    });
    followKeysInPage(parts);
    this.#featurePainters = this.elementFeatures().flatMap(({ attach }) => attach?.(parts) || []);
    this.find('.frame').addEventListener('click', (event) => {
      if (!(event.target as Element).matches('.retry')) return;
      this.view.retry();
      this.focus({ preventScroll: true });
    });
    this.applyWaiting();
  }

  /** Opens the menu of a heading. `key` is that of its column, if it is on one. */
  protected openColumnMenu(anchor: Element | Point, key: string | undefined): void {
    import('./column-menu.js')
      .then(({ openColumnMenu }) => {
        if (!this.isConnected) return;
        const entries = this.elementFeatures().map(
          (each) => each.menuEntries?.(this.#parts, key) ?? [],
        );
        openColumnMenu(this.#parts, anchor, key, entries);
      })
      .catch(report);
  }

  protected get canSort(): boolean {
    return this.view.columnDefinitions().length > 0;
  }

  /** Follows the markup inside the element, given the columns that it declares. */
  protected readChildren(declared: readonly ColumnDefinition<T>[]): void {
    const hadColumns = this.#declared.length > 0;
    this.#declared = declared;
    if (!this.#givenColumns && (declared.length > 0 || hadColumns)) this.view.setColumns(declared);
    this.applyWaiting();
  }

  protected override viewShown(): void {
    super.viewShown();
    const isDue = this.#declared.length > 0 && this.carriesOver('columns', this.view);
    if (isDue) this.view.setColumns(this.#declared);
  }

  protected get isDisabled(): boolean {
    return this.disabled;
  }

  /**
   * Applies a setting that refers to data or columns. Until those are there it waits, so that
   * attributes and properties may be given in any order.
   */
  protected setWhen(name: string, isReady: () => boolean, apply: () => void): void {
    const attempt = () => {
      const ready = isReady();
      if (ready) this.#applyOrForgive(apply);
      return ready;
    };
    this.#waiting.delete(name);
    if (!attempt()) this.#waiting.set(name, attempt);
    this[settings].set(name, () => this.setWhen(name, isReady, apply));
  }

  /** A sort or a filter goes back to the first page, so a page that comes with them is turned to after them. */
  protected setPage(page: number): void {
    this.engine.turnTo(page);
    const isReady = () => this.#parts !== undefined && this.hasContents(this.view) && this.canSort;
    this.setWhen('page', isReady, () => this.engine.turnTo(page));
  }

  protected applyWaiting(): void {
    const pageLast = [...this.#waiting].sort(([a], [b]) => +(a === 'page') - +(b === 'page'));
    for (const [name, attempt] of pageLast) {
      this.#waiting.delete(name);
      if (!attempt()) this.#waiting.set(name, attempt);
    }
  }

  /** For `aria-rowcount`, given the number of rows if there are no pages. */
  protected gridRowCount(shown: number, below: number): number {
    const { root, pages } = this.engine.tree;
    const rows = pages.size > 0 ? Math.max(root.rowCount, shown) : shown;
    return root.store.isComplete ? this.engine.headRowCount() + rows + below : -1;
  }

  protected override carriesOver(setting: string, view: View): boolean {
    if (setting === 'columns') return view.columnDefinitions().length === 0;
    if (setting === 'locale') return this.#ownLocale !== undefined || !view.locale();
    return !['items', 'source'].includes(setting) || !this.hasContents(view);
  }

  protected override showsToolTips(): boolean {
    return this.view.showToolTips();
  }

  protected override renderOverlay(): TemplateResult {
    return html`<div class="notice" part="notice" hidden>
        <slot name="empty"></slot>
        <slot name="loading"></slot>
      </div>
      <div class="busy" part="busy" hidden></div>`;
  }

  protected override updated(): void {
    super.updated();
    this.find('.scroller').inert = this.isDisabled;
  }

  protected override paint(): void {
    super.paint();
    for (const paintFeature of this.#featurePainters) paintFeature();
    const shown = this.#notice();
    const notice = this.loading && shown ? 'loading' : shown;
    const isBusy = this.loading || this.view.isBusy();
    if (notice !== this.#paintedNotice) {
      const [empty, loading] = this.renderRoot.querySelectorAll<HTMLElement>('.notice > slot');
      this.find('.notice').hidden = !notice;
      loading.hidden = notice !== 'loading';
      loading.textContent = strings.loading;
      empty.hidden = notice === 'loading';
      empty.textContent = notice === 'no-matches' ? strings.noMatches : strings.empty;
      this.#paintedNotice = notice;
    }
    if (isBusy !== this.stage.hasAttribute('aria-busy')) {
      this.find('.busy').hidden = !isBusy;
      setAttribute(this.stage, 'aria-busy', isBusy || null);
    }
    this.#paintAgainIfDue();
    this.engine.painted();
  }

  #paintAgainIfDue(): void {
    const isDue = this.#isPassDue && this.#passes < MOST_PASSES;
    this.#isPassDue = false;
    if (!isDue) return;
    this.#passes++;
    try {
      this.view.flush();
    } finally {
      this.#passes--;
    }
  }

  #notice(): Notice {
    const { model } = this.engine;
    if (model.awaitsFirstRows) return 'loading';
    if (!this.isEmpty) return null;
    return model.query.isFiltering ? 'no-matches' : 'empty';
  }

  #canSortBy(key: string): boolean {
    const isKnown = this.engine.model.query.columnFor(key) !== undefined;
    if (!isKnown) this.#warn(`sort names "${key}", which is not the key of a column`);
    return isKnown;
  }

  #applyOrForgive(apply: () => void): void {
    try {
      apply();
    } catch (error) {
      if (!this[forgiving]) throw error;
      this.#warn(messageOf(error));
    }
  }

  #warn(message: string): void {
    if (!this.#warnings.has(message)) warn(`<${this.localName}>: ${message}`);
    this.#warnings.add(message);
  }

  #hasViewLocale(): boolean {
    return !this[settings].has('locale') && this.view.locale() !== undefined;
  }

  #dataSet(name: 'items' | 'source', repeat: () => void): void {
    this[settings].delete(name === 'items' ? 'source' : 'items');
    this[settings].set(name, repeat);
    this.applyWaiting();
  }
}
