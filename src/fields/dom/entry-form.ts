import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { repeat } from 'lit/directives/repeat.js';
import { BorderReset } from '../../core/dom/border-reset.js';
import { keyInput } from '../../core/dom/dom-input.js';
import { tokenList } from '../../core/dom/dom.js';
import { OuterName } from '../../core/dom/outer-name.js';
import type { FieldDefinition, FieldEntry, FieldValue } from '../definition.js';
import { EntryDraft } from '../entry-draft.js';
import { FieldSet } from '../field-set.js';
import type { Field } from '../field.js';
import type { FormSection } from '../form-layout.js';
import { strings } from '../strings.js';
import { button, consume } from './controls.js';
import type { ColumnsRenamedDetail } from './editors/table.js';
import { entryFormStyles } from './entry-form-styles.js';
import { FIELD_PARTS, type FieldElement } from './field-element.js';
import { icon } from './icons.js';
import { KitElement } from './kit-element.js';

export interface SaveDetail {
  /** The entries that were edited. None for a new one. */
  entries: readonly FieldEntry[];
  /** The values to write to each of them. Null removes one. */
  changes: Record<string, FieldValue>;
}

/**
 * A form for one entry, several, or a new one, which lays itself out from field definitions.
 *
 * @tag coll-entry-form
 * @slot actions - Further buttons, before Revert and Save.
 * @fires coll-save - The edits are valid and about to be written to the entries. Cancelable.
 * @fires input - The user has changed a value.
 * @fires coll-dirty-changed - There now are unsaved edits, or no longer any.
 * @fires coll-columns-renamed - The user has renamed a column of a table field.
 * @csspart tabs - The row of tabs.
 * @csspart tab - A tab.
 * @csspart panel - The fields of a tab.
 * @csspart heading - A category's heading in a read-only form.
 * @csspart field - A `<coll-field>`, whose own parts are passed on.
 * @csspart footer - The status and the buttons.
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
 * @cssprop --coll-form-column-width - The least width of a column of fields.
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
export class EntryFormElement extends KitElement {
  static override styles: CSSResultGroup = [KitElement.styles, entryFormStyles];

  /** The accessible name. */
  @property() label = '';
  /** Shows the fields that have a value, under headings, with no editors. */
  @property({ type: Boolean, attribute: 'readonly', reflect: true }) readOnly = false;
  @property({ type: Boolean, reflect: true }) disabled = false;
  /** Leaves out the footer, for an application that calls `save()` and `revert()` itself. */
  @property({ type: Boolean, attribute: 'footer-hidden' }) footerHidden = false;

  readonly #name = new OuterName(this, this.internals);
  readonly #draft = new EntryDraft();
  #fields: readonly FieldDefinition[] = [];
  #tab = '';
  #wasDirty = false;
  /** A browser forgets how far an element was scrolled when it leaves the document. */
  #scrollTop = 0;

  constructor() {
    super();
    new BorderReset(this, this.internals);
  }

  @property({ attribute: false, hasChanged: () => true })
  get fields(): readonly FieldDefinition[] {
    return this.#fields;
  }

  set fields(fields: readonly FieldDefinition[] | undefined) {
    this.#draft.setFields(new FieldSet(fields ?? [], this.language, this.resources));
    this.#fields = fields ?? [];
  }

  /** What is edited. With none, it is a new entry. Other entries than before drop unsaved edits. */
  @property({ attribute: false })
  get entries(): readonly FieldEntry[] {
    return this.#draft.entries;
  }

  set entries(entries: readonly FieldEntry[] | undefined) {
    this.#draft.setEntries(entries ?? []);
  }

  /** Whether there are unsaved edits. */
  get dirty(): boolean {
    return this.#draft.isDirty;
  }

  /** What `save()` would write. */
  get changes(): Record<string, FieldValue> {
    return this.#draft.changes();
  }

  /** Shows all problems and goes to the first. Returns whether there was none. */
  reportValidity(): boolean {
    const elements = this.#fieldElements();
    for (const element of elements) element.settle();
    const [first] = this.#draft.check();
    for (const element of elements) element.requestUpdate();
    this.requestUpdate();
    if (first) this.focusField(first.name);
    return !first;
  }

  /** Fires `coll-save` and writes the edits. Returns false if a problem stood in the way. */
  save(): boolean {
    if (!this.reportValidity()) return false;
    const draft = this.#draft;
    const { entries } = draft;
    if (!draft.isDirty && entries.length > 0) return true;
    const detail: SaveDetail = { entries, changes: draft.changes() };
    // A listener may already have moved the form on to other entries.
    if (this.fire('coll-save', detail, true)) draft.write(entries, detail.changes);
    else draft.refresh();
    this.requestUpdate();
    return true;
  }

  /** Drops the unsaved edits. */
  revert(): void {
    this.#draft.revert();
    this.requestUpdate();
  }

  /** Opens a field's tab and puts the focus in it. */
  focusField(name: string): void {
    const has = ({ lines }: FormSection) => lines.flat().some((field) => field.name === name);
    this.#openTab(this.#draft.sections().find(has)?.key ?? this.#tab);
    this.#fieldElements()
      .find(({ draft }) => draft.field.name === name)
      ?.focus();
  }

  /** Goes to the first field of the open tab. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    this.#fieldElements()
      .find(({ draft }) => draft.field.isEditable)
      ?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#scrollTop > 0) this.#panel?.scrollTo({ top: this.#scrollTop });
  }

  protected reconfigure(): void {
    this.fields = this.#fields;
  }

  protected override render(): TemplateResult {
    const sections = this.#draft.sections(this.readOnly);
    if (this.readOnly) return this.#renderReading(sections);
    const open = sections.find(({ key }) => key === this.#tab) ?? sections.at(0);
    const hasTabs = sections.length > 1;
    const submitted = (event: Event) => {
      event.preventDefault();
      this.save();
    };
    return html`<form
      novalidate
      aria-label=${this.#name.or(this.label) || nothing}
      @submit=${submitted}
    >
      ${hasTabs ? this.#renderTabs(sections, open!) : nothing}
      <div
        id="panel"
        class="panel"
        part="panel"
        role=${hasTabs ? 'tabpanel' : nothing}
        aria-label=${hasTabs ? open!.title : nothing}
        @scroll=${this.#scrolled}
      >
        ${open ? this.#renderLines(open, hasTabs) : nothing}
      </div>
      ${this.footerHidden ? nothing : this.#renderFooter(sections)}
    </form>`;
  }

  protected override updated(): void {
    const { dirty } = this;
    if (dirty === this.#wasDirty) return;
    this.#wasDirty = dirty;
    this.fire('coll-dirty-changed', { dirty });
  }

  #renderReading(sections: FormSection[]): TemplateResult {
    const renderSection = (section: FormSection) => {
      const hasHeading = sections.length > 1;
      return html`<div class="section" role="group" aria-label=${section.title}>
        ${hasHeading ? html`<div class="heading" part="heading">${section.title}</div>` : nothing}
        ${this.#renderLines(section, hasHeading)}
      </div>`;
    };
    return html`<div
      class="panel reading"
      part="panel"
      role="group"
      tabindex="0"
      @scroll=${this.#scrolled}
      aria-label=${this.#name.or(this.label) || nothing}
    >
      ${repeat(sections, ({ key }) => key, renderSection)}
      ${sections.length === 0 ? html`<div class="empty">${strings.nothingToShow}</div>` : nothing}
    </div>`;
  }

  #renderTabs(sections: FormSection[], open: FormSection): TemplateResult {
    const select = (index: number) => {
      this.#openTab(sections.at(index % sections.length)!.key);
      this.renderRoot.querySelector<HTMLElement>('[role=tab][tabindex="0"]')!.focus();
    };
    const keyPressed = (event: KeyboardEvent) => {
      const at = sections.indexOf(open);
      const targets = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 };
      const target = targets[keyInput(event, this).key as keyof typeof targets];
      if (target === undefined) return;
      consume(event);
      select(target);
    };
    const renderTab = (section: FormSection, index: number) => {
      const problems = this.#countProblems([section]);
      const mark = html`<span role="img" aria-label=${strings.problemCount(problems)}>
        ${icon('alert')}
      </span>`;
      return html`<button
        type="button"
        role="tab"
        part="tab"
        aria-controls="panel"
        aria-selected=${section === open}
        tabindex=${section === open ? 0 : -1}
        @click=${() => select(index)}
      >
        ${section.title}${problems > 0 ? mark : nothing}
      </button>`;
    };
    return html`<div role="tablist" part="tabs" @keydown=${keyPressed}>
      ${repeat(sections, ({ key }) => key, renderTab)}
    </div>`;
  }

  /** `isTitled` says that the section's title is on show, so a lone field need not repeat it. */
  #renderLines({ lines, title }: FormSection, isTitled: boolean): TemplateResult {
    const isAlone = lines.length === 1 && lines[0].length === 1;
    const renderLine = (line: Field[]) => {
      const { type } = line[0].definition;
      const wide = line.length > 1 || isAlone || type === 'image';
      const tick = line.length === 1 && type === 'checkbox' && !this.readOnly;
      const hidesLabel = isTitled && isAlone && line[0].title === title && !tick;
      return html`<div class=${tokenList('line', { wide, tick })}>
        ${repeat(
          line,
          ({ name }) => name,
          (field) => this.#renderField(field, hidesLabel),
        )}
      </div>`;
    };
    return html`<div class=${tokenList('lines', { filled: isAlone && lines[0][0].type.ownTab })}>
      ${repeat(lines, ([{ name }]) => name, renderLine)}
    </div>`;
  }

  #renderField(field: Field, hidesLabel: boolean): TemplateResult {
    const draft = this.#draft.draft(field.name);
    const cannotClear = draft.isMixed && field.definition.required;
    const hasAction = draft.startedMixed && field.isEditable && !this.readOnly && !cannotClear;
    const toggleMixed = () => {
      if (draft.isMixed) draft.setValue(null);
      else this.#draft.revert(field.name);
      this.#edited();
      this.focusField(field.name);
    };
    const action = draft.isMixed ? strings.clearAll : strings.keepMixed;
    return html`<div class="cell">
      <coll-field
        part="field"
        exportparts=${FIELD_PARTS}
        .draft=${draft}
        .label=${field.title}
        .labelHidden=${hidesLabel}
        .readOnly=${this.readOnly}
        .disabled=${this.disabled}
        @input=${this.#edited}
        @change=${this.#edited}
        @coll-columns-renamed=${this.#columnsRenamed}
      ></coll-field>
      ${hasAction ? button(action, toggleMixed, { isDisabled: this.disabled, isQuiet: true }) : nothing}
    </div>`;
  }

  #renderFooter(sections: FormSection[]): TemplateResult {
    const { isDirty, entries } = this.#draft;
    const problems = this.#countProblems(sections);
    const notes = [
      entries.length > 1 && strings.editingSeveral(entries.length),
      problems > 0 ? strings.problemCount(problems) : isDirty && strings.unsaved,
    ];
    const { disabled: isDisabled } = this;
    // The buttons stay enabled with nothing to save: one that is disabled as it is pressed drops the focus.
    return html`<div class="footer" part="footer">
      <span class=${tokenList('status', { invalid: problems > 0 })} role="status">
        ${notes.filter(Boolean).join(' · ')}
      </span>
      <slot name="actions"></slot>
      ${button(strings.revert, () => this.revert(), { isDisabled })}
      ${button(strings.save, () => this.save(), { isDisabled, isPrimary: true })}
    </div>`;
  }

  #countProblems(sections: FormSection[]): number {
    const fields = sections.flatMap(({ lines }) => lines.flat());
    return fields.filter((field) => this.#draft.blocksSaving(field)).length;
  }

  get #panel(): HTMLElement | null {
    return this.shadowRoot?.querySelector('.panel') ?? null;
  }

  #scrolled(): void {
    if (this.isConnected) this.#scrollTop = this.#panel!.scrollTop;
  }

  #openTab(key: string): void {
    if (key !== this.#tab) this.#panel?.scrollTo({ top: 0 });
    this.#tab = key;
    this.renderNow();
  }

  #fieldElements(): FieldElement[] {
    return [...(this.shadowRoot?.querySelectorAll('coll-field') ?? [])];
  }

  #columnsRenamed({ detail: { name, columns } }: CustomEvent<ColumnsRenamedDetail>): void {
    this.fields = this.fields.map((field) => (field.name === name ? { ...field, columns } : field));
  }

  #edited(): void {
    this.#draft.derive();
    this.outsideRender(() => this.requestUpdate());
  }
}
