import { expectArray, expectCount, expectOneOf, expectSize, refuse } from '../core/expect.js';
import type { SortKeyRequest } from './source.js';
import { readCondition, type Condition } from './where/condition.js';
import { messageOf } from '../core/report.js';
import { SORT_ORDERS } from '../core/sort/order.js';

export interface SavedColumn {
  key: string;
  /** Absent while the column still fits itself to its contents. */
  width?: number;
  hidden: boolean;
}

export interface SaveOptions {
  /** Adds the text filter, `where` and the page. */
  query?: boolean;
}

/** What the user has done to a view, as plain JSON data. Any view restores what another saved. */
export interface SavedState {
  version: 1;
  /** In the order shown. */
  columns: SavedColumn[];
  sort: SortKeyRequest[];
  /** Keys with commas between. */
  groupBy?: string;
  /** Present if it was saved with the query. Empty for no filter. */
  filter?: string;
  /** A state that has `filter` and lacks this stands for no condition. */
  where?: Condition | null;
  /** Present if it was saved with the query, by a view that has pages. */
  page?: number;
}

/** Checks a saved state, or its JSON text, in full, so that a bad one changes nothing. */
export function readSavedState(saved: SavedState | string): SavedState {
  let state = saved as SavedState;
  try {
    if (typeof saved === 'string') state = JSON.parse(saved) as SavedState;
  } catch (error) {
    throw new SyntaxError(`state is not JSON: ${messageOf(error)}`, { cause: error });
  }
  if (typeof state !== 'object' || !state) refuse('state', 'what saveState() returned', state);
  if (state.version !== 1) refuse('state.version', '1', state.version);
  const expectText = (name: string, key: unknown) =>
    typeof key === 'string' || refuse(name, 'a string', key);
  expectArray('state.columns', state.columns).forEach((column, index) => {
    expectText(`state.columns[${index}].key`, column?.key);
    if (column.width !== undefined) expectSize(`state.columns[${index}].width`, column.width);
  });
  expectArray('state.sort', state.sort).forEach((by, index) => {
    expectText(`state.sort[${index}].key`, by?.key);
    expectOneOf(`state.sort[${index}].order`, by.order, SORT_ORDERS);
  });
  if (state.groupBy !== undefined) expectText('state.groupBy', state.groupBy);
  if (state.filter !== undefined) expectText('state.filter', state.filter);
  if (state.page !== undefined) expectCount('state.page', state.page, 1);
  readCondition(state.where, 'state.where');
  return state;
}
