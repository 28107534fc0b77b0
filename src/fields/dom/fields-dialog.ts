import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import type { ColumnDefinition } from '../../core/column.js';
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
 */
export class FieldsDialogElement extends KitElement {
  static override styles: CSSResultGroup = [KitElement.styles, fieldsDialogStyles];

  /** The title. */
  @property() label = '';
  @property({ type: Boolean, reflect: true }) open = false;

  #fields: readonly FieldDefinition[] = [];
  #entries: readonly FieldEntry[] = [];
  #draft: FieldsDraft | null = null;
  #selected: DefinitionDraft | undefined;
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
    const item = this.#draft?.items.find(({ definition }) => definition.name === name);
    if (item) this.#select(item);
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
    if (!this.#draft?.isChanged) this.#draft = null;
  }

  protected override willUpdate(): void {
    if (!this.open) {
      this.#draft = this.#question = null;
      this.#selected = undefined;
    } else if (!this.#draft) {
      const { items } = (this.#draft = new FieldsDraft(this.fields, this.entries, this.language));
      const name = this.#selected?.definition.name;
      this.#selected = items.find(({ definition }) => definition.name === name) ?? items.at(0);
    }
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
    this.#showSelected();
    this.#list.focus();
  }

  #renderList(draft: FieldsDraft): TemplateResult {
    const item = this.#selected;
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
        @coll-current-changed=${this.#currentChanged}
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
    const item = this.#selected;
    if (!item) return nothing;
    const edited = () => {
      draft.update(item);
      this.requestUpdate();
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

  #currentChanged({ detail }: CustomEvent<{ item: ListViewItem<DefinitionDraft> | null }>): void {
    // While the list is being rendered, its current item follows the dialog and not the reverse.
    if (this.isUpdatePending || !detail.item || detail.item.data === this.#selected) return;
    this.#selected = detail.item.data;
    this.requestUpdate();
  }

  #select(item: DefinitionDraft | undefined, setting?: SettingKey): void {
    this.#selected = item;
    this.renderNow();
    this.#showSelected();
    for (const field of this.renderRoot.querySelectorAll('coll-field')) {
      field.requestUpdate();
      if (field.id === setting) field.open();
    }
  }

  #showSelected(): void {
    const { view } = this.#list;
    view.setCurrentItem(view.selectedItem());
    view.ensureItemVisible(view.selectedItem());
  }

  #add(draft: FieldsDraft): void {
    this.#select(draft.add(this.#selected), 'title');
  }

  #delete(draft: FieldsDraft): void {
    const item = this.#selected;
    const at = draft.items.indexOf(item!);
    if (!item || !draft.delete(item)) return;
    this.#announcement = strings.fieldDeleted(item.definition.title);
    this.#select(draft.items[at] ?? draft.items.at(-1));
    this.#list.focus();
  }

  #move(draft: FieldsDraft, index: number, item = this.#selected): void {
    if (!item) return;
    draft.move(item, index);
    this.#announcement = strings.fieldMoved(item.definition.title, draft.items.indexOf(item) + 1);
    this.#select(item);
  }

  #dropped(draft: FieldsDraft, event: CustomEvent<DropDetail<ListViewItem<DefinitionDraft>>>) {
    event.preventDefault();
    const { item: target, position, items } = event.detail;
    const moved = items[0].data!;
    const others = draft.items.filter((item) => item !== moved);
    const index = target ? others.indexOf(target.data!) : others.length;
    this.#move(draft, position === 'after' ? index + 1 : index, moved);
  }

  #ask(question: Question | null): void {
    this.#question = question;
    this.renderNow();
  }

  #dismiss({ isChanged }: FieldsDraft): void {
    const proceed = () => this.close();
    if (!isChanged) return proceed();
    this.#ask({ title: strings.discardQuestion, details: [], yes: strings.discard, proceed });
  }

  #apply(draft: FieldsDraft): void {
    for (const field of this.renderRoot.querySelectorAll('coll-field')) field.settle();
    const problem = draft.check();
    if (problem) return this.#select(problem.item, problem.key);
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
