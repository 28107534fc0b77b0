import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import type { ColumnDefinition } from '../../model/column.js';
import type { DropDetail } from '../../itemview/signals.js';
import type { ListViewElement, ListViewItem } from '../../listview/index.js';
import { convertEntries, type Conversion, type FieldLoss } from '../conversion.js';
import type { DefinitionDraft } from '../definition-draft.js';
import { expectDefinitions, type FieldDefinition, type FieldEntry } from '../definition.js';
import { expectEntries } from '../entry-draft.js';
import type { FieldDraft } from '../field-draft.js';
import { FieldsDraft } from '../fields-draft.js';
import { typeLabel, type SettingKey } from '../settings.js';
import { strings } from '../strings.js';
import { button, consume, keepEventsInside } from './controls.js';
import { FIELD_PARTS } from './field-element.js';
import { fieldsDialogStyles } from './fields-dialog-styles.js';
import { KitElement } from './kit-element.js';
import { modal } from './modal.js';

export interface FieldsChangedDetail extends Conversion {
  fields: FieldDefinition[];
}

interface Question {
  title: string;
  details: string[];
  /** The label of the button that goes ahead. */
  yes: string;
  proceed(): void;
}

const COLUMNS: ColumnDefinition<DefinitionDraft>[] = [
  { key: 'title', width: 150, value: ({ definition }) => definition.title },
  {
    key: 'type',
    width: 110,
    align: 'right',
    value: ({ definition: { type, hidden } }) =>
      hidden ? strings.hiddenMark(typeLabel(type)) : typeLabel(type),
  },
];

const WIDE_SETTINGS = ['description', 'template', 'choices', 'columns', 'properties'];

function describeLoss({ field, isDeleted, count }: FieldLoss): string {
  return (isDeleted ? strings.valuesDeleted : strings.valuesUnfit)(field.title, count);
}

/**
 * A modal dialog in which the user adds, changes, reorders, hides and deletes fields. It changes
 * neither the definitions nor the entries that it is given: its event says what to do.
 *
 * @tag coll-fields-dialog
 * @fires coll-fields-changed - The user has applied changes. Prevent it to keep the dialog open.
 * @fires coll-closed - The dialog has closed, with or without changes.
 * @csspart dialog - The dialog, and any question that it asks.
 * @csspart heading - Its title.
 * @csspart list - The list of fields.
 * @csspart field - The `<coll-field>` of a setting, whose own parts are passed on.
 * @csspart footer - The buttons.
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
 * @cssprop --coll-field-height - The height of a line editor and of a button.
 * @cssprop --coll-field-border-color - The frame of an editor.
 * @cssprop --coll-star-color - The stars of a rating.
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
 * @cssprop --coll-selection-idle-background - The current field while the list does not have the focus.
 * @cssprop --coll-radius - The rounding of corners.
 * @cssprop --coll-font-family - The font.
 * @cssprop --coll-font-size - Its size.
 * @cssprop --coll-row-height - The height of a row in the list of fields.
 */
export class FieldsDialogElement extends KitElement {
  static override styles: CSSResultGroup = [KitElement.styles, fieldsDialogStyles];

  /** The title. */
  @property() label = '';
  @property({ type: Boolean, reflect: true }) open = false;

  #fields: readonly FieldDefinition[] = [];
  #entries: readonly FieldEntry[] = [];
  #draft: FieldsDraft | null = null;
  /** The language or the fields have changed since the draft was made. */
  #isStale = false;
  /** The fields as `showNew` left them, in JSON. Dropping those costs the user no work. */
  #untouched: string | null = null;
  #question: Question | null = null;
  #announcement = '';

  /** The fields to start from. They are read when the dialog opens. */
  @property({ attribute: false })
  get fields(): readonly FieldDefinition[] {
    return this.#fields;
  }

  set fields(fields: readonly FieldDefinition[] | undefined) {
    expectDefinitions(fields ?? []);
    if (fields !== this.#fields) this.reconfigure();
    this.#fields = fields ?? [];
  }

  /** Every entry that has these fields, so that the dialog can tell what a change would cost. */
  @property({ attribute: false })
  get entries(): readonly FieldEntry[] {
    return this.#entries;
  }

  set entries(entries: readonly FieldEntry[] | undefined) {
    this.#entries = expectEntries(entries ?? []);
  }

  /** Opens the dialog, on the field of that name if one is given. */
  show(name?: string): void {
    this.open = true;
    this.renderNow();
    this.#draft?.goTo(name);
    if (this.isConnected) this.#showCurrent();
  }

  /** Opens the dialog on a new field, which follows the field of that name or else comes last. */
  showNew(after?: string): void {
    this.show();
    const draft = this.#draft;
    if (!draft) return;
    const hasUsersWork = this.#hasUsersWork(draft);
    draft.add(draft.items.find(({ definition }) => definition.name === after));
    if (!hasUsersWork) this.#untouched = JSON.stringify(draft.fields());
    if (this.isConnected) this.#showCurrent('title');
  }

  /** Closes the dialog and drops its changes. */
  close(): void {
    if (!this.open) return;
    this.open = false;
    this.renderNow();
    this.fire('coll-closed', {});
  }

  /** Starts afresh, unless that would cost the user's work. */
  protected reconfigure(): void {
    this.#isStale = !this.#draft?.isChanged;
  }

  protected override willUpdate(): void {
    if (!this.open) {
      this.#draft = this.#question = this.#untouched = null;
    } else if (!this.#draft || this.#isStale) {
      const name = this.#draft?.current?.definition.name;
      this.#draft = new FieldsDraft(this.fields, this.entries, this.language);
      this.#draft.goTo(name);
    }
    this.#isStale = false;
  }

  protected override render(): unknown {
    const draft = this.#draft;
    if (!draft) return nothing;
    const dismiss = () => this.#dismiss(draft);
    const dialog = modal({
      name: 'fields',
      title: this.label || strings.fields,
      body: html`${this.#renderList(draft)} ${this.#renderSettings(draft)}`,
      footer: [
        html`<span class="unseen" role="status">${this.#announcement}</span>`,
        button(strings.cancel, dismiss),
        button(strings.apply, () => this.#apply(draft), { isPrimary: true }),
      ],
      dismiss,
    });
    return html`${dialog} ${this.#question ? this.#renderQuestion(this.#question) : nothing}`;
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (!changed.has('open') || !this.open) return;
    this.#revealCurrent();
    this.#list.focus();
  }

  #renderList(draft: FieldsDraft): TemplateResult {
    const item = draft.current;
    const at = item ? draft.items.indexOf(item) : -1;
    const isUndeletable = !item || !draft.canDelete(item);
    const keyPressed = (event: KeyboardEvent) => {
      const step = event.altKey && { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (step) this.#move(draft, at + step);
      else if (event.key === 'Delete') this.#delete(draft);
      else return;
      consume(event);
    };
    return html`<div class="side">
      <coll-listview
        ${ref(keepEventsInside)}
        part="list"
        label=${strings.fields}
        selection-mode="single"
        resize-mode="all-columns"
        header-hidden
        items-movable
        .rootIsDecorated=${false}
        .columns=${COLUMNS}
        .items=${[...draft.items]}
        .selectedItems=${item ? [item] : []}
        @keydown=${{ handleEvent: keyPressed, capture: true }}
        @coll-current-changed=${(event: CustomEvent) => this.#currentChanged(draft, event)}
        @coll-dropped=${(event: CustomEvent) => this.#dropped(draft, event)}
      ></coll-listview>
      <div class="tools">
        ${button(strings.addField, () => this.#add(draft))}
        ${button(strings.deleteField, () => this.#delete(draft), { isDisabled: isUndeletable })}
        ${button(strings.moveUp, () => this.#move(draft, at - 1), { icon: 'up' })}
        ${button(strings.moveDown, () => this.#move(draft, at + 1), { icon: 'down' })}
      </div>
    </div>`;
  }

  #renderSettings(draft: FieldsDraft): unknown {
    const item = draft.current;
    if (!item) return nothing;
    const edited = (event: Event) => {
      // A setting is no value of the page's, and `coll-fields-changed` reports it.
      event.stopPropagation();
      draft.update(item);
      this.outsideRender(() => this.requestUpdate());
    };
    const renderSetting = (setting: FieldDraft) =>
      html`<coll-field
        id=${setting.field.name}
        class=${WIDE_SETTINGS.includes(setting.field.name) ? 'wide' : ''}
        part="field"
        exportparts=${FIELD_PARTS}
        .draft=${setting}
        @input=${edited}
      ></coll-field>`;
    const render = (settings: FieldDraft[]) =>
      repeat(settings, ({ field }) => field.name, renderSetting);
    const all = item.settings();
    const switches = all.filter(({ field }) => field.definition.type === 'checkbox');
    const others = all.filter((setting) => !switches.includes(setting));
    return html`<div class="settings" role="group" aria-label=${item.definition.title}>
      ${render(others.slice(0, -1))}
      <div class="switches wide">${render(switches)}</div>
      ${render(others.slice(-1))}
    </div>`;
  }

  #renderQuestion({ title, details, yes, proceed }: Question): TemplateResult {
    const dismiss = () => this.#ask(null);
    const agree = () => {
      dismiss();
      proceed();
    };
    return modal({
      name: 'question',
      title,
      isAlert: true,
      body: details.map((detail) => html`<p>${detail}</p>`),
      footer: [button(strings.goBack, dismiss), button(yes, agree, { isPrimary: true })],
      dismiss,
    });
  }

  get #list(): ListViewElement<DefinitionDraft> {
    return this.renderRoot.querySelector('coll-listview') as ListViewElement<DefinitionDraft>;
  }

  #currentChanged(
    draft: FieldsDraft,
    { detail }: CustomEvent<{ item: ListViewItem<DefinitionDraft> | null }>,
  ): void {
    // While the list is being rendered, its current item follows the dialog and not the reverse.
    if (this.isUpdatePending || !detail.item || detail.item.data === draft.current) return;
    draft.current = detail.item.data;
    this.requestUpdate();
  }

  /** Shows the current field, with the focus in one of its settings if that is given. */
  #showCurrent(setting?: SettingKey): void {
    this.renderNow();
    this.#revealCurrent();
    for (const field of this.renderRoot.querySelectorAll('coll-field')) {
      field.requestUpdate();
      if (field.id === setting) field.open();
    }
  }

  #revealCurrent(): void {
    const { view } = this.#list;
    view.setCurrentItem(view.selectedItem());
    view.ensureItemVisible(view.selectedItem());
  }

  #add(draft: FieldsDraft): void {
    draft.add(draft.current);
    this.#showCurrent('title');
  }

  #delete(draft: FieldsDraft): void {
    const item = draft.current;
    if (!item || !draft.delete(item)) return;
    this.#announcement = strings.fieldDeleted(item.definition.title);
    this.#showCurrent();
    this.#list.focus();
  }

  #move(draft: FieldsDraft, index: number, item = draft.current): void {
    if (!item) return;
    draft.move(item, index);
    this.#announcement = strings.fieldMoved(item.definition.title, draft.items.indexOf(item) + 1);
    this.#showCurrent();
  }

  #dropped(draft: FieldsDraft, event: CustomEvent<DropDetail<ListViewItem<DefinitionDraft>>>) {
    event.preventDefault();
    const { item: target, position, items } = event.detail;
    const moved = items[0].data!;
    this.#move(draft, draft.indexBeside(moved, target?.data, position === 'after'), moved);
  }

  #ask(question: Question | null): void {
    this.#question = question;
    this.renderNow();
  }

  #hasUsersWork(draft: FieldsDraft): boolean {
    return draft.isChanged && JSON.stringify(draft.fields()) !== this.#untouched;
  }

  #dismiss(draft: FieldsDraft): void {
    const proceed = () => this.close();
    if (!this.#hasUsersWork(draft)) return proceed();
    this.#ask({ title: strings.discardQuestion, details: [], yes: strings.discard, proceed });
  }

  #apply(draft: FieldsDraft): void {
    for (const field of this.renderRoot.querySelectorAll('coll-field')) field.settle();
    const problem = draft.check();
    if (problem) {
      draft.current = problem.item;
      return this.#showCurrent(problem.key);
    }
    if (!draft.isChanged) return this.close();
    const fields = draft.fields();
    const detail = { fields, ...convertEntries(draft.before, fields, this.entries, this.locale) };
    const proceed = () => {
      if (!this.fire('coll-fields-changed', detail satisfies FieldsChangedDetail, true)) return;
      this.close();
    };
    if (detail.losses.length === 0) return proceed();
    const details = detail.losses.map(describeLoss);
    this.#ask({ title: strings.lossQuestion, details, yes: strings.applyAnyway, proceed });
  }
}
