// Loaded on first use.

import { copyWith } from '../../core/dom/clipboard-events.js';
import { windowOf } from '../../core/dom/realm.js';
import type { MenuItem } from '../../core/menu-item.js';
import { strings } from '../../core/strings.js';
import { paste } from '../clipboard/paste.js';
import type { TableEngine } from '../engine.js';
import { linesOf } from '../selector.js';
import { clipboardCommands } from './clipboard-commands.js';

/** Far more than anyone selects in order to insert as many. */
const MOST_INSERTED = 10_000;

/** The commands act on the selection, or else on the current cell. */
export function rowCommands<T>(
  engine: TableEngine<T>,
  _request: unknown,
  host: Element,
): MenuItem[][] {
  const clipboard = clipboardCommands(() => engine);
  const disabled = engine.selector.targets.length === 0;
  const copy = {
    id: 'copy',
    label: strings.copy,
    disabled,
    action: () => copyWith(host, clipboard.copy!),
  };
  if (engine.isReadOnly) return [[copy]];
  const cut = {
    id: 'cut',
    label: strings.cut,
    disabled,
    action: () => copyWith(host, clipboard.cut!),
  };
  const pasting = {
    id: 'paste',
    label: strings.paste,
    action: () => void pasteFromClipboard(engine, host),
  };
  // Those rows are the application's to add and remove, and `save` would never hear of it.
  const ownsRows = !engine.records.areFromSource && !engine.model.saves.save;
  return [[cut, copy, pasting], ownsRows ? structureCommands(engine) : []];
}

function structureCommands<T>(engine: TableEngine<T>): MenuItem[] {
  const { view, selector, lines } = engine;
  // These are read again when an entry is chosen, since rows may come and go under the open menu.
  const rows = () => lines.row.shownAmong(linesOf(selector.targets, 'row'));
  const range = () => selector.targets.at(-1)?.row ?? { start: 0, end: 0 };
  const count = Math.min(Math.max(lines.row.shownIn(range()).size, 1), MOST_INSERTED);
  const insertion = (where: 'above' | 'below'): MenuItem => ({
    id: `insert-${where}`,
    label: strings.insertRows(count, where),
    action: () =>
      engine.attempt(() => view.insertRows(range()[where === 'above' ? 'start' : 'end'], count)),
  });
  const remove = () =>
    engine.overrides('removeRows')
      ? view.removeRows([...rows()])
      : engine.structure.remove('row', rows());
  const deletion: MenuItem = {
    id: 'delete-rows',
    label: strings.deleteRows(Math.max(rows().size, 1)),
    disabled: rows().isEmpty,
    action: () => engine.attempt(remove),
  };
  return [insertion('above'), insertion('below'), deletion];
}

async function pasteFromClipboard<T>(engine: TableEngine<T>, host: Element): Promise<void> {
  let text: string;
  let html: string;
  try {
    const [item] = await windowOf(host).navigator.clipboard.read();
    const read = async (type: string) =>
      item?.types.includes(type) ? (await item.getType(type)).text() : '';
    [text, html] = await Promise.all([read('text/plain'), read('text/html')]);
  } catch {
    return engine.announce(strings.pasteByKey, true);
  }
  engine.attempt(() => paste(engine, 'sliced', text, html));
}
