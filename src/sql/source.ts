import { expectArray, expectCount, expectOneOf, refuse } from '../core/expect.js';
import { SORT_ORDERS } from '../core/sort/order.js';
import { writePath } from '../model/record-paths.js';
import { MOST_SOURCE_VALUES } from '../model/source.js';
import type {
  GroupRow,
  RowPage,
  RowRequest,
  Source,
  ValueCount,
  ValuesRequest,
} from '../model/source.js';
import { readCondition, type Operand } from '../model/where/condition.js';
import { Schema, TableColumn, type SqlColumn } from './schema.js';
import { Selection, type SqlQuery, type Texts } from './selection.js';
import type { Parameters } from './statement.js';
import { TotalsSql } from './totals.js';
import { comparisonSql, containsSql, expectText, shownText, wallClock } from './where.js';

/** The most rows that one request may ask for. */
const MOST_ROWS = 10_000;

export interface SqlOptions {
  /** A table or a view, with its schema and a dot before it if need be. */
  table: string;
  columns: readonly SqlColumn[];
  /** The column that tells rows apart, and decides between those that a sort leaves tied. Default `id`. */
  idKey?: string;
  query: SqlQuery;
}

/** A view's request, also after a trip as JSON. It is checked in full. */
export type SqlRowRequest<T = unknown> = Pick<RowRequest<T>, 'start' | 'end'> &
  Partial<RowRequest<T>>;

export type SqlValuesRequest<T = unknown> = Pick<ValuesRequest<T>, 'key'> &
  Partial<ValuesRequest<T>>;

export interface SqlSource<T> extends Source<T> {
  /** While `groupPath` is shorter than `groupBy`, the rows are `GroupRow`s. */
  getRows(request: SqlRowRequest<T>): Promise<RowPage<T>>;
  getValues(request: SqlValuesRequest<T>): Promise<ValueCount[]>;
}

/** A source that speaks PostgreSQL. It needs no DOM, so it serves behind an endpoint as well as in a page. */
export function sqlSource<T = Record<string, unknown>>(options: SqlOptions): SqlSource<T> {
  const { table, columns, idKey = 'id', query } = options;
  if (typeof query !== 'function') refuse('query', 'a function', query);
  const schema = new Schema(table, columns, idKey);
  return {
    getRows: async (request) =>
      (await getRows(new Selection(schema, query, request), request)) as RowPage<T>,
    getValues: async (request) => getValues(new Selection(schema, query, request), request),
  };
}

async function getRows<T>(
  selection: Selection,
  request: SqlRowRequest<T>,
): Promise<RowPage<unknown>> {
  const { schema } = selection;
  const start = expectCount('start', request.start);
  const end = expectCount('end', request.end, start, start + MOST_ROWS);
  const listOf = <Entry>(name: string, list: Entry[] | undefined) =>
    expectArray(name, list ?? []).length > schema.columns.length
      ? refuse(name, 'no longer than the columns', list, RangeError)
      : (list ?? []);
  const sort = listOf('sort', request.sort).map((by, nth) => ({
    column: schema.column(`sort[${nth}].key`, by?.key),
    direction:
      expectOneOf(`sort[${nth}].order`, by.order ?? 'ascending', SORT_ORDERS) === 'ascending'
        ? 'ASC'
        : 'DESC',
  }));
  const groupBy = listOf('groupBy', request.groupBy).map((key, nth) =>
    schema.column(`groupBy[${nth}]`, key),
  );
  const path = listOf('groupPath', request.groupPath);
  const totals = new TotalsSql(schema, request.aggregates ?? null);
  if (path.length > groupBy.length) refuse('groupPath', 'no longer than groupBy', path, RangeError);
  if (request.parent) refuse('parent', 'null, since a table has no tree', request.parent);
  path.forEach((value, depth) =>
    selection.narrow((parameters) => inGroupSql(groupBy[depth], value, parameters)),
  );

  const limits = (parameters: Parameters) =>
    `LIMIT ${parameters.add(end - start, 'bigint')} OFFSET ${parameters.add(start, 'bigint')}`;
  const grouped = groupBy.at(path.length);
  let page: RowPage<unknown>;
  if (grouped) {
    const direction = sort.find(({ column }) => column === grouped)?.direction ?? 'ASC';
    const groups = await selection.select((parameters) => ({
      selected: [
        grouped.selected('g.value'),
        'count(*)::text',
        '(count(*) OVER ())::text',
        ...totals.selected,
      ],
      joined: valuesJoin(grouped, (value) => groupValue(grouped, value)),
      rest: `GROUP BY g.value ORDER BY ${grouped.collated('g.value')} ${direction} NULLS LAST ${limits(parameters)}`,
    }));
    const rows = groups.map(([value, count, , ...rest]): GroupRow => ({
      isGroup: true,
      value: grouped.read(value),
      count: Number(count),
      ...(!totals.isEmpty && { totals: totals.read(rest) }),
    }));
    page = { rows, ...(groups.length > 0 && { count: Number(groups[0][2]) }) };
  } else {
    const order = [
      ...sort.map(({ column, direction }) => `${column.sortKey} ${direction} NULLS LAST`),
      schema.id.sql,
    ];
    const found = await selection.select((parameters) => ({
      selected: schema.selected.map((column) => column.selectedWhole),
      rest: `ORDER BY ${order.join(', ')} ${limits(parameters)}`,
    }));
    page = { rows: found.map((texts) => recordOf(schema, texts)) };
  }
  // These take a pass over all the rows that match, which a page does not.
  if (request.hasTotals === true) return page;
  const [[count, ...rest]] = await selection.select(() => ({
    selected: ['count(*)::text', ...totals.selected],
  }));
  if (!totals.isEmpty) page.totals = totals.read(rest);
  if (grouped) page.recordCount = Number(count);
  if (!grouped || Number(count) === 0) page.count = Number(count);
  return page;
}

/** In the column's order, the blank first. A timestamp counts as its day. */
async function getValues<T>(
  selection: Selection,
  request: SqlValuesRequest<T>,
): Promise<ValueCount[]> {
  const column = selection.schema.column('key', request.key);
  const text = expectText('text', request.text);
  const isByDay = column.kind === 'datetime';
  const listed = isByDay ? new TableColumn({ ...column.definition, type: 'date' }) : column;
  if (text)
    selection.narrow((parameters) =>
      containsSql(shownText(listed, 'g.value', parameters), text, parameters),
    );
  const rows = await selection.select((parameters) => ({
    selected: [listed.selected('g.value'), 'count(*)::text'],
    joined: valuesJoin(column, (value) =>
      isByDay ? `${wallClock(column, value, parameters)}::date` : column.unlessBlank(value),
    ),
    // One more than is shown tells the view that the list is cut.
    rest: `GROUP BY g.value ORDER BY ${listed.collated('g.value')} NULLS FIRST LIMIT ${MOST_SOURCE_VALUES + 1}`,
  }));
  return rows.map(([value, count]) => ({ value: listed.read(value), count: Number(count) }));
}

/** Gives each row as `g.value` its value, or a row for each of those in its array. Null is the blank. */
function valuesJoin(column: TableColumn, valueOf: (value: string) => string): string {
  if (!column.isArray) return `CROSS JOIN LATERAL (SELECT ${valueOf(column.sql)}) AS g (value)`;
  const value = valueOf('e.value');
  return `LEFT JOIN LATERAL (SELECT DISTINCT ${value} FROM unnest(${column.sql}) AS e (value) WHERE ${value} IS NOT NULL) AS g (value) ON TRUE`;
}

/** A view shows timestamps to the minute, and so groups them. */
function groupValue(column: TableColumn, value: string): string {
  return column.kind === 'datetime' ? `date_trunc('minute', ${value})` : column.unlessBlank(value);
}

function inGroupSql(column: TableColumn, value: unknown, parameters: Parameters): string {
  const { key } = column;
  if (value === null) return `(${column.hasValue} IS NOT TRUE)`;
  if (!column.kind) {
    // As JSON, any type is told apart just as its groups are. A long number has come back as text.
    const json = parameters.add(JSON.stringify(value) ?? 'null', 'jsonb');
    return column.some(
      (each) => `to_jsonb(${each}) = ${json} OR to_jsonb(${each}::text) = ${json}`,
    );
  }
  const equals = readCondition({ key, op: 'equals', value }, 'groupPath') as {
    key: string;
    op: 'equals';
    value: Operand;
  };
  if (column.kind !== 'datetime') return comparisonSql(column, equals, parameters);
  const start = typeof value === 'string' && /Z$/.test(value) ? Date.parse(value) : NaN;
  if (Number.isNaN(start))
    refuse(`The value for "${key}" in groupPath`, 'a timestamp in UTC', value);
  const minute = [start, start + 59_999].map((time) => new Date(time).toISOString());
  return comparisonSql(column, { key, op: 'between', value: minute }, parameters);
}

function recordOf({ selected }: Schema, texts: Texts): object {
  const record = {};
  selected.forEach((column, nth) =>
    writePath(record, column.key.split('.'), column.readWhole(texts[nth])),
  );
  return record;
}
