import { expectArray, refuse } from '../core/expect.js';
import type { MenuItem } from '../core/menu-item.js';

export type MenuItems = readonly (MenuItem | 'separator')[];

/** What a menu is about to be opened on. */
export interface MenuContext<T> {
  readonly kind: 'row' | 'column';
  /** That of the column under the pointer, if any. */
  readonly key: string | undefined;
  /** That of the row under the pointer, if any. */
  readonly record: T | undefined;
  /** The built-in entries. */
  readonly items: MenuItems;
}

/** Returns the entries to show. Nothing leaves the menu as it is. */
export type MenuBuilder<T> = (context: MenuContext<T>) => MenuItems | null | undefined;

/** The groups of entries that a menu shows, once the application has had its say. */
export function menuGroups<T>(
  builtIn: readonly MenuItem[][],
  build: MenuBuilder<T> | null | undefined,
  subject: Omit<MenuContext<T>, 'items'>,
): MenuItem[][] {
  const filled = builtIn.filter((group) => group.length > 0);
  const items = filled.flatMap((group, nth) =>
    nth > 0 ? ['separator' as const, ...group] : group,
  );
  const groups: MenuItem[][] = [[]];
  expectArray('The result of menuItems', build?.({ ...subject, items }) ?? items).forEach(
    (item, index) => {
      if (item === 'separator') return void groups.push([]);
      if (typeof item?.label !== 'string' || typeof item.action !== 'function')
        refuse(`menuItems()[${index}]`, '"separator" or { label, action }', item);
      groups.at(-1)!.push(item);
    },
  );
  return groups.filter((group) => group.length > 0);
}
