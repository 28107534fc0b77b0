import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { keyed } from 'lit/directives/keyed.js';
import { isComposing } from '../../core/dom/dom-input.js';
import { tokenList } from '../../core/dom/dom.js';
import { hasTag } from '../../core/dom/realm.js';
import { isInRenderedEditor } from '../../core/dom/rendered-editor.js';
import { adoptStyles } from '../../core/dom/styled-element.js';
import { refuse } from '../../core/expect.js';
import { guarded } from '../../core/report.js';
import { expectDefinition, type FieldDefinition, type FieldValue } from '../definition.js';
import type { EditorHost, FieldEditor } from '../editor.js';
import { FieldDraft } from '../field-draft.js';
import { Field, isBlank, isSameFieldValue } from '../field.js';
import { strings } from '../strings.js';
import { renderPanel, type Cell } from './cell-panel.js';
import { describeControl, hasLeft, message } from './controls.js';
import { TextEditor } from './editors/text.js';
import { fieldStyles } from './field-styles.js';
import { FormControl } from './form-control.js';
import { deriveInForm } from './form-dependents.js';

/** The parts that an element with fields inside passes on to the page. */
export const FIELD_PARTS =
  'label, box, input, value, help, problem, warning, button, primary, popup, option, calendar, day, stars, star, tag, checkbox, link, table, menu, menu-entry, preview, dialog';

/**
 * One labelled editor for any field type. In a `<form>` it behaves as an `<input>` does.
 *
 * @tag coll-field
 * @fires input - The user has changed the value.
 * @fires change - The user has finished a change.
 * @fires coll-columns-renamed - The user has renamed a column of a table field.
 * @csspart label - A field's label.
 * @csspart box - The frame of an editor.
 * @csspart input - A text box.
 * @csspart value - A value that cannot be edited.
 * @csspart help - A field's description.
 * @csspart problem - What is wrong with a value.
 * @csspart warning - What is doubtful about a value that can still be saved.
 * @csspart button - Any button.
 * @csspart primary - The button that saves, applies or accepts.
 * @csspart popup - A drop-down list, calendar or panel.
 * @csspart option - An entry of a drop-down list.
 * @csspart calendar - The calendar.
 * @csspart day - A day of the calendar.
 * @csspart stars - A rating.
 * @csspart star - One of its stars.
 * @csspart checkbox - A check box.
 * @csspart link - A link.
 * @csspart table - The rows of a table field.
 * @csspart menu - The menu of a table field.
 * @csspart menu-entry - One of its commands.
 * @csspart preview - The picture of an image field.
 * @csspart dialog - The dialog in which a paragraph is written or a column renamed.
 * @csspart heading - Its title.
 * @csspart footer - Its buttons.
 * @cssprop --coll-field-height - The height of a line editor and of a button.
 * @cssprop --coll-field-border-color - The frame of an editor.
 * @cssprop --coll-star-color - The stars of a rating.
 * @cssprop --coll-table-field-height - The height of a table field's editor.
 * @cssprop --coll-image-size - The longer side of an image's preview.
 * @cssprop --coll-background - The background of editors, popups and dialogs.
 * @cssprop --coll-color - The text.
 * @cssprop --coll-muted-color - Help text and icons.
 * @cssprop --coll-accent-color - The focus ring, links and the primary button.
 * @cssprop --coll-on-accent-color - Text on the accent colour.
 * @cssprop --coll-error-color - Problems.
 * @cssprop --coll-border-color - The frame of a popup, and dividing lines.
 * @cssprop --coll-header-background - Footers, tabs, and values that cannot be edited.
 * @cssprop --coll-hover-background - A button or option under the pointer.
 * @cssprop --coll-selection-background - The active option.
 * @cssprop --coll-selection-color - Its text.
 * @cssprop --coll-selection-idle-background - An image field under a dragged file.
 * @cssprop --coll-radius - The rounding of corners.
 * @cssprop --coll-font-family - The font.
 * @cssprop --coll-font-size - Its size.
 */
export class FieldElement extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, fieldStyles];

  /** A field type. By default that of `field`, or else `text`. */
  @property() type?: string;
  /** By default the title of `field`. */
  @property() label?: string;
  @property() placeholder = '';
  @property({ type: Boolean }) required = false;
  /** Shows the value without an editor. */
  @property({ type: Boolean, attribute: 'readonly', reflect: true }) readOnly = false;
  /** Keeps the label for assistive technology alone. */
  @property({ type: Boolean, attribute: 'label-hidden' }) labelHidden = false;
  /** The first value, as text, and the one that a form's reset goes back to. */
  @property({ attribute: 'value' }) defaultValue?: string;
  /** @internal Present while it is the editor of a view's cell. */
  cell?: Cell;

  #settings: Partial<FieldDefinition> | undefined;
  /** What the application last set. It is read again whenever the type changes. */
  #given: FieldValue | undefined;
  #draft: FieldDraft | undefined;
  /** The draft belongs to a form, a dialog or a cell, which also decides on its field. */
  #isDraftLent = false;
  #editor: FieldEditor | undefined;
  #editorType: object | undefined;
  #hasUnfinishedInput = false;
  #refusal = '';

  constructor() {
    super();
    this.addEventListener('invalid', () => {
      this.draft.finish();
      this.requestUpdate();
    });
    // A <label> outside clicks the element itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.#activate());
  }

  /** A whole definition, or a part of one. As an attribute it is JSON. */
  @property({ type: Object })
  get field(): Partial<FieldDefinition> | undefined {
    return this.#settings;
  }

  set field(settings: Partial<FieldDefinition> | null | undefined) {
    if (typeof (settings ?? {}) !== 'object') refuse('field', 'an object', settings);
    expectDefinition({ name: '', title: '', type: 'text', ...settings });
    const isNamedByField = this.name === (this.#settings?.name ?? '');
    this.#settings = settings ?? undefined;
    if (isNamedByField) this.name = settings?.name ?? '';
    this.reconfigure();
  }

  /** In the shape of its type, or null. Text that cannot be read as one is given as typed. */
  @property({ attribute: false, noAccessor: true })
  get value(): FieldValue {
    const { value, field } = this.draft;
    if (!isBlank(value)) return value;
    return field.definition.type === 'checkbox' ? false : null;
  }

  set value(value: FieldValue | undefined) {
    // A framework hands each value straight back, which must not rewrite what is being typed.
    if (this.#draft && isSameFieldValue(value, this.#draft.value)) this.#given = value ?? null;
    else this.#restart(value ?? null);
  }

  /** @internal */
  get draft(): FieldDraft {
    return (this.#draft ??= this.#newDraft());
  }

  set draft(draft: FieldDraft) {
    this.#isDraftLent = true;
    this.#adopt(draft);
  }

  /** Makes the field invalid for a reason of the application's own, until it is called with ''. */
  setCustomValidity(message: string): void {
    this.draft.customProblem = message || null;
    this.#publish();
  }

  override focus(options?: FocusOptions): void {
    this.renderNow();
    this.#focusTarget?.focus(options);
  }

  /** @internal Takes over whatever the editor still holds, and returns the draft. */
  settle(): FieldDraft {
    this.#editor?.flush?.();
    return this.draft;
  }

  /** @internal Takes the focus with the text selected, or the list dropped down. */
  open(): void {
    this.focus({ preventScroll: Boolean(this.cell) });
    const control = this.#focusTarget;
    if (control?.matches('input, textarea')) (control as HTMLInputElement).select();
    this.#editor?.opened?.();
  }

  /** @internal Offers the editor the key that began the edit of a cell. Returns whether it took it. */
  typeOver(character: string): boolean {
    this.#editor?.type?.(character);
    return this.#editor?.type !== undefined;
  }

  formResetCallback(): void {
    this.#restart(undefined);
  }

  formStateRestoreCallback(state: string): void {
    this.draft.restore(state);
    this.#publish();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#publish();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#editor?.disconnected?.();
  }

  /** A form may read the validity before the next render, so these properties act at once. */
  override requestUpdate(...change: Parameters<FormControl['requestUpdate']>): void {
    super.requestUpdate(...change);
    const isDefining = ['type', 'required', 'defaultValue'].includes(change[0] as string);
    // The class's fields are assigned before its private ones exist.
    if (isDefining && #refusal in this) this.reconfigure();
  }

  protected reconfigure(): void {
    if (this.#isDraftLent || !this.#draft) return;
    const fresh = this.#newDraft();
    this.#adopt(this.#draft.rebased(fresh.field, fresh.initial));
  }

  protected override willUpdate(): void {
    const { type } = this.draft.field;
    if (type === this.#editorType) return;
    this.#editorType = type;
    const host = this.#createHost();
    this.#editor = guarded(() => type.createEditor?.(host), undefined) ?? new TextEditor(host);
    if (this.#editor.styles) adoptStyles(this.shadowRoot!, this.#editor.styles);
  }

  protected override render(): TemplateResult {
    const { description, required } = this.draft.field.definition;
    const { cell, readOnly, isDisabled: disabled } = this;
    const problem = this.#shownProblem;
    const editor = this.#editor!;
    const renderEditor = () => guarded(() => editor.render(), this.draft.text);
    const content = this.#isEditable ? keyed(editor, renderEditor()) : this.#renderValue(editor);
    const states = { 'in-cell': cell, 'read-only': readOnly, disabled, invalid: problem };
    const mark = html`<span class="required" aria-hidden="true">*</span>`;
    return html`<div
      class=${tokenList('field', states)}
      @input=${(event: Event) => event.stopPropagation()}
      @keydown=${this.#keyPressed}
      @focusout=${(event: FocusEvent) => hasLeft(event) && this.outsideRender(() => this.#left())}
    >
      <label
        part="label"
        ?hidden=${!this.#ownLabel || this.labelHidden || Boolean(cell)}
        @click=${this.#activate}
        >${this.#ownLabel}${required && this.#isEditable ? mark : nothing}</label
      >
      ${cell && editor.needsRoom ? renderPanel(cell, this.#label, content) : content}
      <div id="help" class="help" part="help" ?hidden=${!description || readOnly || Boolean(cell)}>
        ${description}
      </div>
      ${message('problem', problem)} ${message('warning', this.#shownWarning)}
    </div>`;
  }

  protected override updated(): void {
    if (this.#isEditable) guarded(() => this.#editor!.updated?.(), undefined);
    const control = this.#control;
    if (!control) return;
    describeControl(control, this.#label, this.draft);
    this.#setValidity();
  }

  #renderValue(editor: FieldEditor): TemplateResult {
    const { field, value, isMixed } = this.draft;
    const shown = isMixed
      ? html`<span class="placeholder">${strings.mixed}</span>`
      : (guarded(() => editor.renderValue?.(), undefined) ??
        field.type.render?.(value, field) ??
        field.format(value));
    // prettier-ignore
    return html`<div id="control" class="value" part="value" role="group" tabindex="-1">${shown}</div>`;
  }

  get #control(): HTMLElement | null {
    return this.shadowRoot?.querySelector('#control') ?? null;
  }

  /** The control, or the first button of one that is a group. */
  get #focusTarget(): HTMLElement | null {
    const control = this.#control;
    return control?.matches('[role=group]')
      ? (control.querySelector('button') ?? control)
      : control;
  }

  get #isEditable(): boolean {
    return !this.readOnly && this.draft.field.isEditable;
  }

  get #ownLabel(): string {
    return this.label ?? this.draft.field.definition.title;
  }

  get #label(): string {
    return this.outerName.or(this.#ownLabel) || this.name;
  }

  get #shownProblem(): string | null {
    const { shownProblem, customProblem } = this.draft;
    if (this.cell || this.isDisabled) return this.#refusal;
    return this.#refusal || (this.#isEditable ? shownProblem : customProblem);
  }

  get #shownWarning(): string | null {
    return this.#isEditable && !this.isDisabled && !this.cell ? this.draft.shownWarning : null;
  }

  #newDraft(): FieldDraft {
    const settings = this.#settings;
    const definition = {
      ...settings,
      name: settings?.name ?? this.name,
      title: settings?.title ?? '',
      type: this.type || settings?.type || 'text',
      required: this.required || settings?.required,
    };
    const field = new Field(definition, this.language, this.resources);
    const given =
      this.#given === undefined ? (this.defaultValue ?? settings?.default) : this.#given;
    return new FieldDraft(field, typeof given === 'string' ? field.fromText(given) : given);
  }

  #restart(given: FieldValue | undefined): void {
    this.#given = given;
    const draft = this.#newDraft();
    draft.customProblem = this.#draft?.customProblem ?? null;
    this.#adopt(draft);
  }

  #adopt(draft: FieldDraft): void {
    if (draft.origin !== this.#draft?.origin) {
      this.#refusal = '';
      this.#hasUnfinishedInput = false;
      this.#editor?.reset?.();
    }
    this.#draft = draft;
    this.#publish();
  }

  /** Tells the form about the draft, and renders it. */
  #publish(): void {
    // Outside a document, as on a server, there is no form to tell.
    if (!this.isConnected && !this.hasUpdated) return;
    const { field, value, state } = this.draft;
    this.internals.setFormValue(this.value === false ? null : field.toText(value), state);
    this.#setValidity();
    this.requestUpdate();
    if (!this.#isDraftLent && this.form) deriveInForm(this.form);
  }

  #setValidity(): void {
    const { problem, problemKind } = this.draft;
    const counts = problemKind && (this.#isEditable || problemKind === 'customError');
    const flags = counts ? { [problemKind]: true } : {};
    this.internals.setValidity(flags, problem ?? '', this.#focusTarget ?? undefined);
  }

  #edit(change: (draft: FieldDraft) => void): void {
    const { draft } = this;
    const { value, text, isMixed } = draft;
    change(draft);
    this.#refusal = '';
    this.#publish();
    if (!isMixed && text === draft.text && isSameFieldValue(value, draft.value)) return;
    this.#hasUnfinishedInput = true;
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  #finish(): void {
    this.settle().finish();
    this.requestUpdate();
    if (!this.#hasUnfinishedInput) return;
    this.#hasUnfinishedInput = false;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** Passing through an empty field is no error yet. */
  #left(): void {
    // Its messages become a part of its description.
    this.requestUpdate();
    this.settle();
    if (this.#hasUnfinishedInput) this.#finish();
  }

  #activate(): void {
    this.focus();
    if (this.#control?.matches('[type=checkbox]')) this.#control.click();
  }

  #keyPressed(event: KeyboardEvent): void {
    const isInLine = hasTag(event.target, 'input') && event.key === 'Enter';
    if (!isInLine || this.cell || event.defaultPrevented || isComposing(event)) return;
    // The view around it has to hear the key.
    if (isInRenderedEditor(this)) return this.#finish();
    // If submitting moves the focus, the same key press must not act there too.
    event.preventDefault();
    this.#finish();
    this.submitImplicitly();
  }

  #createHost(): EditorHost {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- Getters have a `this` of their own.
    const element = this;
    return {
      root: this.shadowRoot!,
      isInCell: Boolean(this.cell),
      get draft() {
        return element.draft;
      },
      get label() {
        return element.#label;
      },
      get placeholder() {
        return element.draft.isMixed ? strings.mixed : element.placeholder;
      },
      get isDisabled() {
        return element.isDisabled;
      },
      setText: (text) => this.#edit((draft) => draft.setText(text)),
      setValue: (value) => this.#edit((draft) => draft.setValue(value)),
      finish: () => this.#finish(),
      choose: (value) => {
        this.#edit((draft) => draft.setValue(value));
        this.#finish();
        this.cell?.commit();
      },
      refuse: (reason) => {
        this.#refusal = reason;
        this.requestUpdate();
      },
      update: () => this.renderNow(),
    };
  }
}
