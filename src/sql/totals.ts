import { averageOf } from '../core/exact-sum.js';
import { expectOneOf, refuse } from '../core/expect.js';
import { AGGREGATES, type AggregateName, type Totals } from '../model/aggregate.js';
import { readNumber, sqlTypeOf, type Schema, type TableColumn } from './schema.js';

/** What a statement selects for the totals, and the reading of that from one of its rows. */
export class TotalsSql {
  readonly #wanted: [TableColumn, AggregateName][];

  /** Throws if an aggregate is unknown, or does not suit its column. */
  constructor(schema: Schema, aggregates: unknown) {
    if (typeof aggregates !== 'object' || Array.isArray(aggregates))
      refuse('aggregates', 'an object by column key', aggregates);
    this.#wanted = Object.entries((aggregates ?? {}) as Record<string, AggregateName>).map(
      ([key, name]) => {
        const column = schema.column('A key in aggregates', key);
        expectOneOf(`aggregates.${key}`, name, AGGREGATES);
        const adds = name === 'sum' || name === 'average';
        if (adds && (column.kind ?? 'number') !== 'number')
          throw new TypeError(`"${name}" does not suit "${key}", which holds no numbers`);
        return [column, name];
      },
    );
  }

  get isEmpty(): boolean {
    return this.#wanted.length === 0;
  }

  /** All as text. An average takes two: its sum and its count. */
  get selected(): string[] {
    return this.#wanted.flatMap(([column, name]) =>
      (name === 'average' ? (['sum', 'values'] as const) : [name]).map(
        (part) => `(${aggregateSql(column, part)})::text`,
      ),
    );
  }

  read(texts: readonly (string | null)[]): Totals {
    let at = 0;
    const number = () => readNumber(texts[at++] ?? '0');
    const totals = this.#wanted.map(([column, name]) => {
      if (name === 'min' || name === 'max') return [column.key, column.read(texts[at++])];
      return [column.key, name === 'average' ? averageOf(number(), Number(number())) : number()];
    });
    return Object.fromEntries(totals) as Totals;
  }
}

/** `values` counts each element of an array, where `count` counts the records. */
function aggregateSql(
  column: TableColumn,
  name: Exclude<AggregateName, 'average'> | 'values',
): string {
  if (name === 'count') return `count(*) FILTER (WHERE ${column.hasValue})`;
  const value = column.unlessBlank(column.isArray ? 'e.value' : column.sql);
  const extreme =
    column.kind === 'boolean' ? { min: 'bool_and', max: 'bool_or' } : { min: 'min', max: 'max' };
  const sql = {
    sum: `sum(${value}::numeric)`,
    values: `count(${value})`,
    distinct: `count(DISTINCT ${value})`,
    min: column.selected(`${extreme.min}(${column.collated(value)})`),
    max: column.selected(`${extreme.max}(${column.collated(value)})`),
  }[name];
  if (!column.isArray) return sql;
  // Arrays of unlike lengths can be gathered only as JSON.
  const type = sqlTypeOf(column.kind ?? 'text');
  const lists = `jsonb_array_elements(jsonb_agg(to_jsonb(${column.sql})) FILTER (WHERE ${column.sql} IS NOT NULL)) AS l (list)`;
  return `SELECT ${sql} FROM (SELECT element::${type} FROM ${lists}, jsonb_array_elements_text(l.list) AS element) AS e (value)`;
}
