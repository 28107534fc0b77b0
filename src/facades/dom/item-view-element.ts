import type { CSSResultGroup } from 'lit';
import { property } from 'lit/decorators/property.js';
import { listenForClipboard } from '../../core/dom/clipboard-events.js';
import { setAttribute } from '../../core/dom/dom.js';
import { forwarded } from '../../core/dom/forwarded.js';
import { windowOf } from '../../core/dom/realm.js';
import type { Unsubscribe } from '../../core/emitter.js';
import { messageOf } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import { DataElement } from '../../dataview/dom/data-element.js';
import type { ElementFeature } from '../../dataview/dom/element-feature.js';
import { engine } from '../../dataview/model-view.js';
import { itemElementFeatures } from '../../features/dom/lists.js';
import { FormValue } from '../../itemview/dom/form-value.js';
import type { ItemEngine } from '../../itemview/engine.js';
import type { Item } from '../../itemview/item.js';
import type { SelectionMode } from '../../itemview/selector.js';
import type { ItemViewSignals } from '../../itemview/signals.js';
import type { RecordOrId } from '../../model/source.js';
import type { ItemView } from '../item-view.js';

/** What may change the ids or texts of the selected records, or their order. */
const FORM_VALUE_EVENTS = ['entryChanged', 'settingsChanged', 'queryApplied'] as const;

/** What the elements of the three item views share: selection, forms, renaming, dragging, copying. */
export abstract class ItemViewElement<
  T,
  I extends Item<T>,
  View extends ItemView<T, I, Signals>,
  Signals extends ItemViewSignals<T, I>,
> extends DataElement<T, View, Signals> {
  static formAssociated = true;

  static override styles: CSSResultGroup = [
    DataElement.styles,
    itemElementFeatures().flatMap(({ styles }) => styles ?? []),
  ];

  /** With a name, the selection is submitted with its form: each record's id, or else its text. */
  @property({ reflect: true }) name?: string;

  /** Makes the form invalid while nothing is selected. */
  @property({ type: Boolean }) required = false;

  /** `single`, `multi`, `extended` or `none`. @attr selection-mode */
  @forwarded('selectionMode', 'setSelectionMode') selectionMode!: SelectionMode;

  /** Lets the user drag the items. @attr items-movable */
  @forwarded('itemsMovable', 'setItemsMovable', 'boolean') itemsMovable!: boolean;

  /** Lets the user drop files, and items of other views. @attr accept-drops */
  @forwarded('acceptDrops', 'setAcceptDrops', 'boolean') acceptDrops!: boolean;

  /** Lets the user undo and redo renames and moves. @attr undoable */
  @forwarded('undoable', 'setUndoable', 'boolean') undoable!: boolean;

  readonly #formValue = new FormValue<T>({
    internals: this.internals,
    name: () => (this.isDisabled ? undefined : this.name),
    context: () => this.engine,
    setProblem: (problem) => {
      const { selector } = this.engine;
      const valueMissing =
        this.required && selector.entries.isEmpty && selector.awaited.length === 0;
      const flags = { valueMissing, customError: problem !== null };
      this.internals.setValidity(flags, problem ?? strings.required, this.stage);
    },
  });

  /** The selected records. Constructed items stand for themselves, and ids may be given too. */
  @property({ attribute: false, noAccessor: true })
  get selectedItems(): T[] {
    return this.view.selectedRecords();
  }

  set selectedItems(records: readonly RecordOrId<T>[] | null | undefined) {
    const isReady = () =>
      !Array.isArray(records) || records.length === 0 || this.hasContents(this.view);
    this.setWhen('selectedItems', isReady, () => this.view.setSelectedRecords(records ?? []));
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  get validity(): ValidityState {
    return this.internals.validity;
  }

  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  formAssociatedCallback(): void {
    this.#formValue.update();
  }

  formResetCallback(): void {
    this.view.clearSelection();
  }

  formDisabledCallback(): void {
    this.#formValue.update();
    this.requestUpdate();
  }

  protected override get isDisabled(): boolean {
    return this.matches(':disabled');
  }

  protected override elementFeatures(): ElementFeature<ItemEngine<T>>[] {
    return itemElementFeatures<T>();
  }

  /** The painted element of the current item, or of whatever else has the keyboard. */
  protected activeId(): string | null {
    const row = this.engine.rowOf(this.engine.selector.current);
    return row < 0 ? null : `row-${row}`;
  }

  protected override hasContents(view: View): boolean {
    const { root, loader } = view[engine].tree;
    return loader !== null || root.natural.length > 0;
  }

  protected override carriesOver(setting: string, view: View): boolean {
    return setting !== 'selectedItems' && super.carriesOver(setting, view);
  }

  protected override listenTo(view: View): Unsubscribe[] {
    const { signals, model } = view[engine];
    return [
      model.events.on('replaced', () => this.#formValue.update()),
      ...FORM_VALUE_EVENTS.map((name) => model.events.on(name, () => this.#formValue.invalidate())),
      signals.on('selectionChanged', () => this.#formValue.update()),
      signals.on('rowsLoaded', ({ start, end, parent }) => {
        this.applyWaiting();
        this.#formValue.rowsLoaded();
        if (start === 0 && this.hasUpdated) this.#announceLoaded(parent, end);
      }),
      signals.on(
        'loadFailed',
        ({ error }) => this.hasUpdated && this.announce(strings.loadFailed(messageOf(error))),
      ),
    ];
  }

  protected override setUp(): void {
    super.setUp();
    const { stage } = this;
    listenForClipboard(stage, { copy: (event) => this.#copy(event) });
    stage.addEventListener('focus', () => {
      if (!this.pointer.isPressing) this.engine.keyboard.focused();
    });
  }

  protected override updated(): void {
    super.updated();
    this.#formValue.update();
  }

  protected override keyPressed(event: KeyboardEvent): void {
    if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey))
      return this.menuKeyPressed(event);
    super.keyPressed(event);
    if (this.view.isRenaming()) this.view.flush();
  }

  protected menuKeyPressed(event: KeyboardEvent): void {
    const { left, right, bottom } = (
      this.renderRoot.querySelector('.current') ?? this.viewport
    ).getBoundingClientRect();
    const globalPos = { x: Math.min(left + 24, right), y: bottom };
    this.view.contentsContextMenuEvent({ globalPos, preventDefault: () => event.preventDefault() });
  }

  protected override paint(): void {
    super.paint();
    const { stage } = this;
    // Where rows can be neither selected nor dragged, their text can.
    stage.classList.toggle('readable', this.selectionMode === 'none' && !this.itemsMovable);
    setAttribute(stage, 'aria-multiselectable', this.engine.selector.isMultiple || null);
    setAttribute(stage, 'aria-activedescendant', this.activeId());
  }

  #announceLoaded(parent: T | null, seen: number): void {
    const { store } = this.engine.tree.root;
    this.announce(strings.loaded(parent === null && store.isComplete ? store.length : seen));
  }

  #copy(event: ClipboardEvent): void {
    if (this.engine.selector.entries.isEmpty) return;
    event.preventDefault();
    const fail = (error: unknown) => this.announce(strings.notCopied(messageOf(error)), true);
    try {
      const text = this.view.copyText();
      if (typeof text === 'string') event.clipboardData?.setData('text/plain', text);
      else text.then((loaded) => windowOf(this).navigator.clipboard.writeText(loaded)).catch(fail);
    } catch (error) {
      fail(error);
    }
  }
}
