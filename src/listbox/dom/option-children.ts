import { RangeSet } from '../../core/range-set.js';
import { engine } from '../../dataview/model-view.js';
import type { ListBox } from '../list-box.js';

interface OptionRecord {
  id: string;
  text: string;
  group?: string;
}

interface Reading {
  record: OptionRecord;
  isDisabled: boolean;
  isSelected: boolean;
}

const OPTIONS = ':scope > option, :scope > optgroup:not([hidden]) > option';

/** Keeps a list box's records in step with the `<option>`s inside its element. */
export class OptionChildren {
  readonly #host: Element;
  #readings = new Map<HTMLOptionElement, Reading>();

  constructor(host: Element) {
    this.#host = host;
  }

  /** The records that a form's reset selects. */
  get defaults(): unknown[] {
    return [...this.#readings]
      .filter(([option, { isDisabled }]) => option.defaultSelected && !isDisabled)
      .map(([, { record }]) => record);
  }

  /** Call when the view has got its records from elsewhere. */
  forget(): void {
    this.#readings.clear();
  }

  /** The user's selection stays, but for options that have themselves been selected or unselected. */
  showIn(view: ListBox): void {
    const before = this.#readings;
    const options = [...this.#host.querySelectorAll<HTMLOptionElement>(OPTIONS)];
    const shown = options.filter((option) => !option.hidden && !option.slot);
    if (shown.length + before.size === 0) return;
    this.#readings = new Map(shown.map((option) => [option, read(option, before.get(option))]));
    const readings = [...this.#readings.values()];
    const records = readings.map(({ record }) => record);
    const old = [...before.values()];
    if (records.length !== old.length || records.some((each, nth) => each !== old[nth].record))
      view.setItems(records);

    const chosen = new Set(view.selectedRecords());
    for (const [option, { record, isSelected, isDisabled }] of this.#readings) {
      const isNews = isSelected !== (before.get(option)?.isSelected ?? false);
      if (isDisabled || (isNews && !isSelected)) chosen.delete(record);
      else if (isNews) chosen.add(record);
    }
    const disabled = readings.flatMap(({ isDisabled }, slot) => (isDisabled ? slot : []));
    view[engine].tree.root.setMarks('disabled', RangeSet.of(disabled));
    selectOptions(view, [...chosen]);
    view.triggerUpdate();
  }
}

/** Where only one can be selected the last wins, as in a `<select>`. */
export function selectOptions(view: ListBox, records: readonly unknown[]): void {
  view.setSelectedRecords(records.toReversed());
}

function read(option: HTMLOptionElement, before: Reading | undefined): Reading {
  const parent = option.closest('optgroup');
  const record = {
    id: option.value,
    text: option.getAttribute('label') || option.text,
    ...(parent && { group: parent.label }),
  };
  const isSame = JSON.stringify(record) === JSON.stringify(before?.record);
  const isDisabled = option.disabled || Boolean(parent?.disabled);
  return { record: isSame ? before!.record : record, isDisabled, isSelected: option.selected };
}
