import type { MenuItem } from '../../../core/menu-item.js';
import { report } from '../../../core/report.js';
import { strings } from '../../../core/strings.js';
import type { ElementFeature, ElementParts } from '../../../dataview/dom/element-feature.js';
import type { MenuRequest } from '../../../dataview/feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import { RowMenu } from '../row-menu.js';

/** A view's own entries, in groups. */
export type RowCommands<T, Engine> = (
  engine: Engine,
  request: MenuRequest<T>,
  host: Element,
) => MenuItem[][];

/** The menu on the rows. `load` fetches the view's commands on first use. */
export function rowMenuFeature<T, Engine extends ViewEngine<T>>(
  load: () => Promise<{ rowCommands: RowCommands<T, Engine> }>,
): ElementFeature<Engine> {
  async function open(parts: ElementParts<Engine>, request: MenuRequest<T>): Promise<void> {
    const [{ rowCommands }, { openMenu }, { menuGroups }] = await Promise.all([
      load(),
      import('../../../core/dom/menu.js'),
      import('../../../dataview/menu-items.js'),
    ]);
    if (!parts.host.isConnected) return;
    const { node, column, pos } = request;
    const subject = { kind: 'row', key: column?.key, record: node?.record } as const;
    const commands = rowCommands(parts.engine(), request, parts.host);
    const groups = menuGroups(commands, parts.host.menuItems, subject);
    if (groups.length > 0) openMenu(parts.root, pos, strings.rowMenu, groups);
  }
  return {
    attach(parts) {
      const opener = (request: MenuRequest<T>) => void open(parts, request).catch(report);
      return () => {
        parts.engine().features.get(RowMenu<T>).open = parts.host.contextMenu ? opener : null;
      };
    },
  };
}
