// Loaded on first use.

import { copyWith } from '../../core/dom/clipboard-events.js';
import type { MenuItem } from '../../core/menu-item.js';
import { strings } from '../../core/strings.js';
import { toTabSeparated } from '../../core/tabular-text.js';
import type { MenuRequest } from '../../dataview/feature.js';
import type { ItemEngine } from '../../itemview/engine.js';
import type { TreeNode } from '../../model/tree/node.js';

/** On a row that is not selected, as can be in some modes, copying takes that row alone. */
export function rowCommands<T>(
  engine: ItemEngine<T>,
  { node }: MenuRequest<T>,
  host: Element,
): MenuItem[][] {
  const { selector } = engine;
  const lone = node && !selector.has(node) ? node : null;
  const action = () =>
    lone ? copyRow(engine, lone, host) : host.ownerDocument.execCommand('copy');
  return [
    [{ id: 'copy', label: strings.copy, disabled: !lone && selector.entries.isEmpty, action }],
  ];
}

function copyRow<T>(engine: ItemEngine<T>, { branch, slot }: TreeNode<T>, host: Element): void {
  const texts = engine.layout.shownColumns().map((column) => engine.textOf(branch, slot, column));
  copyWith(host, (event) => {
    event.preventDefault();
    event.clipboardData?.setData('text/plain', toTabSeparated([texts]));
  });
}
