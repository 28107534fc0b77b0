// The declared columns, which are all that a request can name, and the SQL that reads each.

import { fitsDouble, isDecimal } from '../core/decimal.js';
import { expectArray, expectFormats, refuse } from '../core/expect.js';
import type { Formats } from '../model/column-type.js';
import { declaredKind, type ValueKind } from '../model/where/meaning.js';
import { quoteName } from './statement.js';

/** A view's column definition will do. What is not named here is passed over. */
export interface SqlColumn extends Formats {
  /** The property of the records. With dots, they get nested objects. */
  key: string;
  /** As in a view. `date` is for a `date`, `datetime` for a `timestamptz` and `checkbox` for a `boolean`. */
  type?: string;
  /** Its name in the database, if that is not the key. */
  name?: string;
  /** Whether it is an array in the database. */
  array?: boolean;
  /** The collation that orders its text, such as `und-x-icu`. */
  collation?: string;
  /** As in a view, the text filter does not look in it. */
  hidden?: boolean;
}

const TYPES: Record<ValueKind, string> = {
  text: 'text',
  number: 'numeric',
  date: 'date',
  datetime: 'timestamptz',
  boolean: 'boolean',
};

/** The white space that JavaScript trims. What `\s` means to PostgreSQL depends on its locale. */
const NOT_BLANK = String.raw`'[^\t-\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]'`;

export function sqlTypeOf(kind: ValueKind): string {
  return TYPES[kind];
}

export class TableColumn {
  /** Undefined for a column of no type, which may be anything that can be cast to text. */
  readonly kind: ValueKind | undefined;
  /** The column itself, in the table that goes by the name of `t`. */
  readonly sql: string;

  constructor(readonly definition: SqlColumn) {
    this.kind = declaredKind(definition);
    this.sql = `t.${quoteName(definition.name ?? definition.key)}`;
  }

  get key(): string {
    return this.definition.key;
  }

  get isArray(): boolean {
    return Boolean(this.definition.array);
  }

  /** A value of the column, as null if it is blank. */
  unlessBlank(value: string): string {
    if (this.kind && this.kind !== 'text') return value;
    // An enum or a UUID that is declared as text behaves as text.
    return `(CASE WHEN ${value}::text ~ ${NOT_BLANK} THEN ${value}${this.kind ? '::text' : ''} END)`;
  }

  collated(text: string): string {
    const { collation } = this.definition;
    return collation ? `${text} COLLATE ${quoteName(collation)}` : text;
  }

  /** Whether the column's value, or one of its elements, passes a test. */
  some(test: (value: string) => string): string {
    return this.isArray
      ? `EXISTS (SELECT FROM unnest(${this.sql}) AS e (value) WHERE ${test('e.value')})`
      : `(${test(this.sql)})`;
  }

  /** Whether the column, or one of its elements, is other than blank. */
  get hasValue(): string {
    return this.some((each) => `${this.unlessBlank(each)} IS NOT NULL`);
  }

  /** What to sort the rows by. Null is a blank. */
  get sortKey(): string {
    // A view shows a blank check box as an empty one, and sorts it with those.
    if (this.kind === 'boolean' && !this.isArray) return `coalesce(${this.sql}, false)`;
    if (!this.isArray) return this.collated(this.unlessBlank(this.sql));
    return this.collated(`nullif(array_to_string(${this.sql}, '; ', ''), '')`);
  }

  /** Selects a value in a form that no driver alters. `read` takes it from there. */
  selected(value: string): string {
    if (this.kind === 'date') return `to_char(${value}, 'YYYY-MM-DD')`;
    if (this.kind === 'datetime')
      return `to_char(${value} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US')`;
    return this.kind ? `${value}::text` : `to_jsonb(${value})::text`;
  }

  read(text: string | null): unknown {
    if (text === null || this.kind === 'text' || this.kind === 'date') return text;
    if (this.kind === 'boolean') return text === 'true';
    if (this.kind === 'datetime') return `${text.replace(/000$/, '')}Z`;
    return this.kind === 'number' || isDecimal(text) ? readNumber(text) : JSON.parse(text);
  }

  /** Like `selected` for the column as a whole. */
  get selectedWhole(): string {
    if (!this.isArray) return this.selected(this.sql);
    const elements = `SELECT ${this.selected('e.value')} FROM unnest(${this.sql}) WITH ORDINALITY AS e (value, at) ORDER BY e.at`;
    return `(CASE WHEN ${this.sql} IS NOT NULL THEN to_jsonb(ARRAY(${elements}))::text END)`;
  }

  readWhole(text: string | null): unknown {
    if (!this.isArray || text === null) return this.read(text);
    return (JSON.parse(text) as (string | null)[]).map((element) => this.read(element));
  }
}

/** A number, unless that would change a digit. Then it stays text, which a number column takes too. */
export function readNumber(text: string): number | string {
  return isDecimal(text) && fitsDouble(text) ? Number(text) : text;
}

export class Schema {
  /** With its alias. */
  readonly table: string;
  readonly columns: readonly TableColumn[];
  readonly id: TableColumn;
  /** The declared columns, and the id if that is not among them. */
  readonly selected: readonly TableColumn[];

  constructor(table: string, columns: readonly SqlColumn[], idKey: string) {
    const expectName = (name: string, value: unknown) =>
      (typeof value === 'string' && value && !value.includes('\0')) ||
      refuse(name, 'a name', value);
    expectName('table', table);
    expectName('idKey', idKey);
    expectArray('columns', columns).forEach((column, index) => {
      expectName(`columns[${index}].key`, column?.key);
      expectName(`columns[${index}].name`, column.name ?? column.key);
      expectFormats(`columns[${index}]`, column);
    });
    this.table = `${table.split('.').map(quoteName).join('.')} AS t`;
    this.columns = columns.map((column) => new TableColumn({ ...column }));
    this.id = this.columns.find(({ key }) => key === idKey) ?? new TableColumn({ key: idKey });
    this.selected = [...new Set([this.id, ...this.columns])];
  }

  /** `name` says where in the request the key is. */
  column(name: string, key: unknown): TableColumn {
    return (
      this.columns.find((column) => column.key === key) ?? refuse(name, 'the key of a column', key)
    );
  }
}
