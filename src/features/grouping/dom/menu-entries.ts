import type { MenuEntry } from '../../../core/dom/menu.js';
import { strings } from '../../../core/strings.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import type { Column } from '../../../model/column.js';
import { Filtering } from '../../filtering/filtering.js';
import { Grouping } from '../grouping.js';

export function groupingMenuEntries<T>(
  parts: ElementParts<ViewEngine<T>>,
  key: string | undefined,
): MenuEntry[] {
  const engine = parts.engine();
  const { model, features, tree } = engine;
  const column = model.columns.withKey(key!);
  const grouping = features.get(Grouping<T>);
  const present = grouping.columns;
  const entry = (label: string, columns: readonly Column<T>[]): MenuEntry => ({
    label,
    choose() {
      grouping.groupBy(columns);
      engine.announce(strings.groupedBy(columns.map((each) => each.label)));
    },
  });
  // Only in a `filterable` view is a source known to answer more than a sort and a search.
  const mayBegin = model.source ? features.get(Filtering<T>).isOffered : model.canGroup;
  const entries: MenuEntry[] = [];
  if (column && present.includes(column)) {
    const others = present.filter((each) => each !== column);
    entries.push(entry(strings.ungroup(column.label), others));
  } else if (column && (present.length > 0 || (mayBegin && !tree.isNested))) {
    entries.push(entry(strings.groupBy(column.label), [column]));
    if (present.length > 0)
      entries.push(entry(strings.thenGroupBy(column.label), [...present, column]));
  }
  if (present.some((each) => each !== column)) entries.push(entry(strings.clearGrouping, []));
  if (present.length === 0) return entries;
  return [
    ...entries,
    { label: strings.openAllGroups, choose: () => engine.setAllOpen(true) },
    { label: strings.closeAllGroups, choose: () => engine.setAllOpen(false) },
  ];
}
