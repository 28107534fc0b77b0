import { previewCsv, templates } from 'coll-widgets/collection';
import type {
  Collection,
  ColumnTarget,
  CsvPreview,
  FieldDefinition,
} from 'coll-widgets/collection';
import type { ReadOptions } from 'coll-widgets/collection';

type Settings = Pick<
  ReadOptions,
  'type' | 'delimiter' | 'encoding' | 'header' | 'decimal' | 'dateOrder' | 'recognize'
>;

/** The user's choices for one CSV file, and what importing it would give with them. */
export class CsvPlan {
  /** Null while there is a `problem`, and before the first `refresh`. */
  preview: CsvPreview | null = null;
  problem = '';
  settings: Settings = {};
  /** The program whose export this is. It is remembered while recognition is off. */
  program: string | null = null;
  /** Stays listed once answered, so that an answer can be changed. */
  readonly questions = new Map<string, CsvPreview['questions'][number]>();
  #target: Collection | null;
  #mapping: ColumnTarget[] = [];
  #refreshing = new AbortController();

  /** With no `target`, the file becomes a new collection. */
  constructor(
    readonly file: Blob,
    target: Collection | null,
  ) {
    this.#target = target;
  }

  get target(): Collection | null {
    return this.#target;
  }

  /** What to give `readCollection`. */
  get options(): ReadOptions {
    const into = this.#target && { fields: this.#target.fields, type: this.#target.type };
    return { ...this.settings, ...into, format: 'csv', mapping: this.#mapping };
  }

  /** The existing fields that a column can go to. */
  get fields(): FieldDefinition[] {
    const { fields } = this.#target ?? templates[this.preview?.type ?? 'custom'];
    return fields.filter(({ name, type }) => type !== 'dependent' || name === 'id');
  }

  get isReady(): boolean {
    const { questions, columns = [] } = this.preview ?? {};
    return questions?.length === 0 && columns.some(({ field }) => field);
  }

  setTarget(target: Collection | null): void {
    this.#target = target;
    this.#mapping = [];
  }

  /** Other columns or other fields make the mapping meaningless; the answer to a question does not. */
  set(settings: Settings): void {
    this.settings = { ...this.settings, ...settings };
    if (!('decimal' in settings || 'dateOrder' in settings)) this.#mapping = [];
  }

  /** A field takes one column, so any other that went there is left out. */
  map(column: number, target: ColumnTarget): void {
    const nameOf = (each: ColumnTarget) => (typeof each === 'string' ? each : each?.name);
    const name = nameOf(target);
    for (const [other, { field }] of this.preview?.columns.entries() ?? []) {
      if (name && (nameOf(this.#mapping[other]) ?? field?.name) === name)
        this.#mapping[other] = null;
    }
    this.#mapping[column] = target;
  }

  async refresh(): Promise<void> {
    this.#refreshing.abort();
    const { signal } = (this.#refreshing = new AbortController());
    try {
      this.preview = await previewCsv(this.file, { ...this.options, signal });
      this.problem = '';
      if (this.settings.recognize !== false) this.program = this.preview.recognized;
      for (const question of this.preview.questions.toReversed()) {
        this.questions.set(question.option, question);
      }
    } catch (error) {
      if (signal.aborted) return;
      this.preview = null;
      this.problem = (error as Error).message;
    }
  }
}
