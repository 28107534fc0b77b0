import type { MenuItem } from '../../../core/menu-item.js';
import { strings } from '../../../core/strings.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import type { Column } from '../../../model/column.js';
import { Filtering } from '../../filtering/filtering.js';
import { Grouping } from '../grouping.js';

export function groupingMenuEntries<T>(
  parts: ElementParts<ViewEngine<T>>,
  key: string | undefined,
): MenuItem[] {
  const engine = parts.engine();
  const { model, features, tree } = engine;
  const column = model.columns.withKey(key!);
  const grouping = features.get(Grouping<T>);
  const present = grouping.columns;
  const entry = (id: string, label: string, columns: readonly Column<T>[]): MenuItem => ({
    id,
    label,
    action() {
      grouping.groupBy(columns);
      engine.announce(strings.groupedBy(columns.map((each) => each.label)));
    },
  });
  // Only in a `filterable` view is a source known to answer more than a sort and a search.
  const mayBegin = model.source ? features.get(Filtering<T>).isOffered : model.canGroup;
  const entries: MenuItem[] = [];
  if (column && present.includes(column)) {
    const others = present.filter((each) => each !== column);
    entries.push(entry('ungroup', strings.ungroup(column.label), others));
  } else if (column && (present.length > 0 || (mayBegin && !tree.isNested))) {
    entries.push(entry('group', strings.groupBy(column.label), [column]));
    if (present.length > 0)
      entries.push(entry('then-group', strings.thenGroupBy(column.label), [...present, column]));
  }
  if (present.some((each) => each !== column))
    entries.push(entry('ungroup-all', strings.clearGrouping, []));
  if (present.length === 0) return entries;
  return [
    ...entries,
    { id: 'expand-all', label: strings.openAllGroups, action: () => engine.setAllOpen(true) },
    { id: 'collapse-all', label: strings.closeAllGroups, action: () => engine.setAllOpen(false) },
  ];
}
