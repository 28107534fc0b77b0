import { clamp } from '../core/geometry.js';
import type { Locale } from '../core/locale.js';
import { DefinitionDraft, type DefinitionContext } from './definition-draft.js';
import { byPosition, expectDefinitions } from './definition.js';
import type { FieldDefinition, FieldEntry } from './definition.js';
import { FieldSet } from './field-set.js';
import { toLocale } from './field.js';
import { deriveFieldName } from './names.js';
import type { SettingKey } from './settings.js';
import { strings } from './strings.js';
import { parseTemplate } from './template.js';

/** A field with more different values than this is not offered them as its choices. */
const MAX_FOUND_CHOICES = 100;

/** A list of fields while the user adds to it, changes, reorders and deletes. */
export class FieldsDraft {
  readonly before: readonly FieldDefinition[];
  /** In the order in which they are shown. */
  readonly items: DefinitionDraft[];
  /** The one whose settings are on show. It follows adding, deleting and moving. */
  current: DefinitionDraft | undefined;
  readonly #firstItems: readonly DefinitionDraft[];
  readonly #context: DefinitionContext;

  constructor(
    fields: readonly FieldDefinition[],
    entries: readonly FieldEntry[] = [],
    locale?: Locale | string,
  ) {
    expectDefinitions(fields);
    this.before = [...fields];
    const completions = (key: string) =>
      this.items.map(({ definition }) => definition[key as 'category' | 'group']);
    this.#context = {
      locale: toLocale(locale),
      resources: { completions },
      valuesIn: (name) => this.#valuesIn(name, entries),
    };
    this.items = byPosition(fields).map(
      (field) => new DefinitionDraft(field, false, this.#context),
    );
    this.#firstItems = [...this.items];
    this.current = this.items.at(0);
  }

  /** Makes the field of that name the current one, if there is one. */
  goTo(name: string | undefined): void {
    this.current = this.items.find(({ definition }) => definition.name === name) ?? this.current;
  }

  get isChanged(): boolean {
    return this.#isRearranged || this.items.some((item) => item.isChanged);
  }

  /** Adds a text field after another, and in its category. */
  add(after?: DefinitionDraft): DefinitionDraft {
    const titles = new Set(this.items.map(({ definition }) => definition.title));
    let title = strings.newField;
    for (let count = 2; titles.has(title); count++) title = `${strings.newField} ${count}`;
    const { category, title: neighbour } = after?.definition ?? {};
    const start: FieldDefinition = { name: '', title, type: 'text' };
    // A category named after its field is that field's own tab.
    if (category && category !== neighbour) start.category = category;
    const item = new DefinitionDraft(start, true, this.#context);
    this.items.splice(after ? this.items.indexOf(after) + 1 : this.items.length, 0, item);
    this.update(item);
    return (this.current = item);
  }

  /** Call it after editing one of an item's settings. A new field's name follows its title. */
  update(item: DefinitionDraft): void {
    const others = this.items.filter((other) => other !== item).map(({ definition }) => definition);
    const titleDraft = item.setting('title');
    const title = titleDraft.text.trim();
    // A deleted field's name stays taken, or a new field would inherit its values.
    const taken = [...this.before, ...others].map(({ name }) => name);
    item.update(item.original?.name ?? deriveFieldName(title, taken));
    if (title !== item.original?.title && others.some((other) => other.title === title))
      item.setting('title').customProblem = strings.duplicateTitle(title);
    if (item.definition.type === 'dependent') {
      const problem = new FieldSet(this.fields()).templateProblem(item.definition.name);
      item.setting('template').customProblem = problem;
    }
  }

  /** The title field always remains, and where there is none, the last field does. */
  canDelete({ original }: DefinitionDraft): boolean {
    return original?.name !== 'title' && !original?.permanent && this.items.length > 1;
  }

  /** Returns whether the field was deleted. */
  delete(item: DefinitionDraft): boolean {
    const index = this.items.indexOf(item);
    if (index < 0 || !this.canDelete(item)) return false;
    this.items.splice(index, 1);
    if (item === this.current) this.current = this.items[index] ?? this.items.at(-1);
    return true;
  }

  /** Afterwards the item is at `index`, or at the nearer end. */
  move(item: DefinitionDraft, index: number): void {
    this.items.splice(this.items.indexOf(item), 1);
    this.items.splice(clamp(index, 0, this.items.length), 0, item);
    this.current = item;
  }

  /** The index for `move` that puts an item beside another, or with none at the end. */
  indexBeside(item: DefinitionDraft, other: DefinitionDraft | undefined, isAfter: boolean): number {
    const rest = this.items.filter((each) => each !== item);
    return other ? rest.indexOf(other) + Number(isAfter) : rest.length;
  }

  /** Shows the problems of the changed fields, and returns where the first one is. */
  check(): { item: DefinitionDraft; key: SettingKey } | null {
    const found = this.items
      .filter((item) => item.isChanged)
      .flatMap((item) => {
        this.update(item);
        return item.settings().flatMap((draft) => {
          draft.finish();
          return draft.problem ? { item, key: draft.field.name as SettingKey } : [];
        });
      });
    return found[0] ?? null;
  }

  /** The new list. A field that nothing has changed is the object that was given. */
  fields(): FieldDefinition[] {
    const renumbers =
      this.#isRearranged && this.before.some(({ position }) => position !== undefined);
    const lostTitles = this.#lostTitles();
    return this.items.map(({ definition, original, isChanged }, index) => {
      let field = isChanged ? definition : original!;
      if (renumbers) field = { ...field, position: index + 1 };
      const template = field.template && withNames(field.template, lostTitles);
      return template === field.template ? field : { ...field, template };
    });
  }

  get #isRearranged(): boolean {
    const first = this.#firstItems;
    return first.length !== this.items.length || this.items.some((item, at) => item !== first[at]);
  }

  /** The names of the retitled fields by their old titles, which templates may still refer to. */
  #lostTitles(): Map<string, string> {
    const lost = new Map<string, string>();
    for (const { original } of this.items) if (original) lost.set(original.title, original.name);
    for (const { definition } of this.items) {
      lost.delete(definition.title);
      lost.delete(definition.name);
    }
    return lost;
  }

  #valuesIn(name: string, entries: readonly FieldEntry[]): string[] {
    const set = new FieldSet(this.before);
    const field = set.get(name);
    if (!field || set.templateProblem(name)) return [];
    const values = new Set(entries.map((entry) => field.toText(set.value(entry, name))));
    values.delete('');
    return values.size > MAX_FOUND_CHOICES ? [] : [...values].sort(this.#context.locale.collate);
  }
}

function withNames(template: string, names: ReadonlyMap<string, string>): string {
  return parseTemplate(template)
    .map((part) => {
      if (typeof part === 'string') return part;
      return `%{${names.get(part.key) ?? part.key}${part.source.slice(2 + part.key.length)}`;
    })
    .join('');
}
