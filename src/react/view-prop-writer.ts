import type { ReactiveElement } from '@lit/reactive-element';
import { settings } from '../core/dom/forwarded.js';
import { isInLightSlot } from '../core/dom/light-slot.js';
import { guarded } from '../core/report.js';
import { haveSameMembers } from '../core/same-value.js';
import { forgiving, readChildrenNow } from '../dataview/dom/data-element.js';
import { engine, type ModelView } from '../dataview/model-view.js';
import type { ScrollViewSignals } from '../scrollview/scroll-view.js';
import { fingerprintOf } from './fingerprint.js';
import { LateAnswers, propsFollowedBy } from './late-answers.js';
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
  readonly #answers = new LateAnswers((record) => this.element.view[engine].tree.idOf(record));
  #props: AnyProps = {};
  #view: unknown = null;
  #columnKeys = '';
  #records: readonly unknown[] = [];

  override write(props: AnyProps, hasChildren: boolean): void {
    const { element } = this;
    element[forgiving] = true;
    this.#props = props;
    const names = this.namesIn(props).filter((name) => name !== 'view');
    this.#writeView(props.view, names);
    element.view[engine].notices.asOneQuery(() => this.#writeInOrder(names, hasChildren));
    // An input in a cell has to get its new value before the event ends, or it loses its caret.
    const { activeElement } = element.getRootNode() as Partial<Document>;
    if (activeElement && isInLightSlot(activeElement, element)) element.view.flush();
  }

  override beforeHandler(handler: string): void {
    for (const name of propsFollowedBy(handler))
      if (name in this.#props)
        this.#answers.tell(name, Reflect.get(this.element, name), this.#props[name]);
  }

  protected override set(name: string, value: unknown): void {
    if (!this.#answers.take(name, value)) super.set(name, value);
  }

  #writeInOrder(names: readonly string[], hasChildren: boolean): void {
    const [element, props] = [this.element, this.#props];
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
      const namesData = OF_COLUMNS.includes(name) || OF_RECORDS.includes(name);
      if (namesData && props[name] && !this.#answers.isAwaited(name))
        this.#outcomes.set(name, this.#outcomeOf(name));
      else this.#outcomes.delete(name);
    }
  }

  /** Another view gets this render's props, and not what the element remembers of earlier ones. */
  #writeView(view: unknown, others: readonly string[]): void {
    if ((view ?? null) === this.#view) return;
    this.#view = view ?? null;
    this.element[settings].clear();
    this.#answers.clear();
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
