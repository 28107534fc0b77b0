import type { ReactiveElement } from '@lit/reactive-element';
import { settings } from '../core/dom/forwarded.js';
import { guarded } from '../core/report.js';
import { haveSameMembers } from '../core/same-value.js';
import { forgiving, readChildrenNow } from '../dataview/dom/data-element.js';
import { engine, type ModelView } from '../dataview/model-view.js';
import type { ScrollViewSignals } from '../scrollview/scroll-view.js';
import { fingerprintOf } from './fingerprint.js';
import { PropWriter } from './prop-writer.js';
import type { AnyProps } from './props.js';

/** What the four views of data have, whatever their records. */
export interface AnyDataElement extends ReactiveElement {
  readonly view: ModelView<unknown, ScrollViewSignals>;
  readonly [settings]: Map<string, unknown>;
  [forgiving]: boolean;
  [readChildrenNow](): void;
}

const DATA = ['columns', 'items', 'source'];
const OF_COLUMNS = ['sort', 'where', 'groupBy'];
const OF_RECORDS = ['selectedItems', 'checkedItems'];
/** These refer to the data, and so come after it. The others go back to the first page. */
const LAST = ['filter', ...OF_COLUMNS, ...OF_RECORDS, 'page'];

/** Writes the props of a view in the order in which they depend on each other. */
export class ViewPropWriter extends PropWriter<AnyDataElement> {
  /** What came of each prop that names columns or records, to tell whether the user has changed it since. */
  readonly #outcomes = new Map<string, unknown[]>();
  #view: unknown = null;
  #columnKeys = '';
  #records: readonly unknown[] = [];

  override write(props: AnyProps, hasChildren: boolean): void {
    const { element } = this;
    element[forgiving] = true;
    const names = this.namesIn(props).filter((name) => name !== 'view');
    this.#writeView(props.view, names);
    const records = [props.items, props.source];
    const hasNewRecords = !haveSameMembers(records, this.#records);
    const standing = [...OF_COLUMNS, ...(hasNewRecords ? OF_RECORDS : [])].filter((name) =>
      this.#stands(name),
    );
    const early = names.filter((name) => !DATA.includes(name) && !LAST.includes(name));
    for (const name of early) this.writeIfChanged(name, props[name]);
    if (hasChildren) guarded(() => element[readChildrenNow](), undefined);
    for (const name of DATA) this.writeIfChanged(name, props[name]);

    // A column or a record that a prop names may only now have come.
    const columnKeys = element.view
      .columnDefinitions()
      .map(({ key }) => key)
      .join('\n');
    for (const name of standing)
      if (OF_RECORDS.includes(name) || columnKeys !== this.#columnKeys) this.doubt(name);
    [this.#columnKeys, this.#records] = [columnKeys, records];
    for (const name of LAST) {
      if (!this.writeIfChanged(name, props[name])) continue;
      if (props[name] && (OF_COLUMNS.includes(name) || OF_RECORDS.includes(name)))
        this.#outcomes.set(name, this.#outcomeOf(name));
      else this.#outcomes.delete(name);
    }
  }

  /** A selection that is handed back may not list all that the view remembers, such as rows that a filter hides. */
  protected override hasAlready(name: string, value: unknown): boolean {
    const isAnswer = name === 'selectedItems' && this.#outcomes.has(name) && !this.#stands(name);
    if (!isAnswer || !Array.isArray(value)) return false;
    const { view } = this.element;
    const idsOf = (records: unknown[]) => records.map((record) => view[engine].tree.idOf(record));
    return haveSameMembers(idsOf(value), idsOf(view.selectedRecords()));
  }

  /** Another view gets this render's props, and not what the element remembers of earlier ones. */
  #writeView(view: unknown, others: readonly string[]): void {
    if ((view ?? null) === this.#view) return;
    this.#view = view ?? null;
    this.element[settings].clear();
    this.writeIfChanged('view', view);
    for (const name of others) this.doubt(name);
  }

  #stands(name: string): boolean {
    const outcome = this.#outcomes.get(name);
    return outcome !== undefined && haveSameMembers(outcome, this.#outcomeOf(name));
  }

  #outcomeOf(name: string): unknown[] {
    return fingerprintOf(name, Reflect.get(this.element, name));
  }
}
