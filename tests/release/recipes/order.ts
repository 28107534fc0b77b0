export interface Order {
  id: number;
  customer: string;
  status: string;
}

export const makeOrders = (count: number): Order[] =>
  Array.from({ length: count }, (_, id) => ({ id, customer: `Customer ${id}`, status: 'open' }));

/** How many components have been mounted, and how many of those are left. The tests read it. */
export const census = { mounts: 0, alive: 0 };

/** Counts a component, and returns what to call when it goes. */
export function countMount(): () => void {
  census.mounts++;
  census.alive++;
  return () => void census.alive--;
}
