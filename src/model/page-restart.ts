import type { RowModel } from './row-model.js';

/** Goes back to the first page when the rows are sorted, filtered or grouped in another way. */
export function restartPagesOnNewQuestion<T>(
  model: Pick<RowModel<T>, 'tree' | 'events' | 'query'>,
): void {
  const { tree, events, query } = model;
  const restart = () => tree.pages.size > 0 && tree.pages.turnTo(1);
  // Frameworks give a new function on every render, so one function is not told from another.
  const filterOf = () =>
    JSON.stringify([typeof query.filter === 'function' || query.filter, query.where]);
  let filter = filterOf();
  events.on('filterChanged', () => {
    if (filter !== (filter = filterOf())) restart();
  });
  events.on('groupsChanged', restart);
  // A table ends its sort when a row is moved, which is no reason to leave that row.
  events.on('sortChanged', ({ sort }) => sort.length > 0 && restart());
}
