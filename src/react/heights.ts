// The heights that the elements will have, for the server's HTML. They follow the elements' styles.

import { DEFAULT_HEIGHTS } from '../core/widget.js';
import { BAR_HEIGHT } from '../dataview/dom/bars.js';
import { MOST_ROWS, NOTICE_ROWS } from '../features/auto-height/limits.js';
import type { ColumnDefinition } from '../model/column.js';
import type { AnyProps } from './props.js';

export const VIEW_HEIGHT = '360px';
export const LIST_BOX_HEIGHT = '226px';

const ROW = `var(--coll-row-height, ${DEFAULT_HEIGHTS.row}px)`;
const HEADER = `var(--coll-header-height, ${DEFAULT_HEIGHTS.header}px)`;
export const BORDERS = 2;

export const HEADER_HEIGHT = `calc(${HEADER} + ${BORDERS}px)`;

interface GridProps {
  autoHeight?: boolean;
  headerHidden?: boolean;
  items?: readonly unknown[];
  source?: { count?: number };
  numRows?: number;
  columns?: readonly ColumnDefinition[];
  pageSize?: number;
  page?: number;
}

/** For a list view or a table. Filters, groups and wrapped text are not worked out. */
export function gridHeightFor(props: AnyProps): string {
  const { autoHeight, headerHidden, items, source, numRows, pageSize, page } = props as GridProps;
  if (!autoHeight) return VIEW_HEIGHT;
  const columns = ((props as GridProps).columns ?? []).filter(({ hidden }) => !hidden);
  const count = items?.length ?? source?.count ?? numRows ?? 0;
  const left = pageSize ? count - ((page ?? 1) - 1) * pageSize : count;
  const rows = pageSize ? Math.min(pageSize, left > 0 ? left : count % pageSize) : count;
  const levels = columns.map(({ group }) => [group ?? []].flat().length);
  const headers = headerHidden ? 0 : 1 + Math.max(0, ...levels);
  const totals = count > 0 && columns.some(({ aggregate }) => aggregate) ? 1 : 0;
  const rest = BORDERS + (pageSize ? BAR_HEIGHT : 0);
  const height = `calc(${(rows || NOTICE_ROWS) + totals} * ${ROW} + ${headers} * ${HEADER} + ${rest}px)`;
  return rows > MOST_ROWS ? `min(${height}, 100svh)` : height;
}
