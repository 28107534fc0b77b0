import { expectArray, refuse } from '../core/expect.js';
import { readCondition } from '../model/where/condition.js';
import type { Schema } from './schema.js';
import { Parameters } from './statement.js';
import { conditionSql, filterSql } from './where.js';

/** Runs a statement, and resolves to its rows as objects. */
export type SqlQuery = (text: string, values: string[]) => PromiseLike<readonly unknown[]>;

/** The selected values of one row. */
export type Texts = (string | null)[];

/** The rows that a request is about. It runs statements on those. */
export class Selection {
  readonly #query: SqlQuery;
  readonly #signal: AbortSignal | undefined;
  readonly #tests: ((parameters: Parameters) => string | string[])[];

  constructor(
    readonly schema: Schema,
    query: SqlQuery,
    request: { where?: unknown; filter?: unknown; signal?: unknown },
  ) {
    if (typeof request !== 'object' || !request) refuse('The request', 'an object', request);
    const where = readCondition(request.where);
    this.#query = query;
    // As JSON, a signal becomes an empty object.
    this.#signal = request.signal instanceof AbortSignal ? request.signal : undefined;
    this.#tests = [
      (parameters) => (where ? conditionSql(schema, where, parameters) : []),
      (parameters) => filterSql(schema, request.filter, parameters),
    ];
  }

  narrow(test: (parameters: Parameters) => string): void {
    this.#tests.push(test);
  }

  /** Every selected value has to be text. */
  async select(
    write: (parameters: Parameters) => { selected: string[]; joined?: string; rest?: string },
  ): Promise<Texts[]> {
    const parameters = new Parameters();
    const { selected, joined = '', rest = '' } = write(parameters);
    const tests = this.#tests.flatMap((test) => test(parameters));
    const list = selected.map((sql, nth) => `${sql} AS c${nth}`).join(', ');
    const parts = [
      `SELECT ${list} FROM ${this.schema.table}`,
      joined,
      tests.length > 0 && `WHERE ${tests.join(' AND ')}`,
      rest,
    ];
    this.#signal?.throwIfAborted();
    const answer = await this.#query(parts.filter(Boolean).join(' '), parameters.values);
    this.#signal?.throwIfAborted();
    const rows = expectArray('The result of query', answer) as Record<string, string | null>[];
    return rows.map((row) => selected.map((_, nth) => row[`c${nth}`]));
  }
}
