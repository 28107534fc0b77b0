// Real PostgreSQL, behind a real HTTP server, against the model in memory.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { PGlite } from '@electric-sql/pglite';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sqlSource } from 'coll-widgets/sql';
import { by } from '../contract/views.js';
import { range } from '../support.js';
import {
  atRest,
  columns,
  condition,
  groupingViews,
  idsOf,
  meets,
  records,
  totalsOf,
} from './support.js';

const database = new PGlite();
const statements = [];
async function query(text, values) {
  statements.push({ text, values });
  return (await database.query(text, values)).rows;
}

const declared = columns().map((column) => ({ ...column, array: column.key === 'tags' }));
const orders = sqlSource({ table: 'shop.the "orders"', columns: declared, query });
const server = createServer(async (request, response) => {
  try {
    response.end(JSON.stringify(await orders[request.url.slice(1)](await json(request))));
  } catch (error) {
    response.writeHead(400).end(error.message);
  }
});

async function post(method, request) {
  const url = `http://127.0.0.1:${server.address().port}/${method}`;
  const response = await fetch(url, {
    method: 'POST',
    body: JSON.stringify(request),
    signal: request.signal,
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

const remote = { pageSize: 7, getRows: (request) => post('getRows', request) };

async function store(list) {
  await database.exec('TRUNCATE shop."the ""orders"""');
  const rows = 'jsonb_populate_recordset(NULL::shop."the ""orders""", $1::text::jsonb)';
  // Backwards, so that only the tie-break can give the order of the ids.
  await database.query(`INSERT INTO shop."the ""orders""" SELECT * FROM ${rows}`, [
    JSON.stringify(list.toReversed()),
  ]);
}

beforeAll(async () => {
  await database.exec(`CREATE SCHEMA shop; CREATE TABLE shop."the ""orders""" (
    id integer PRIMARY KEY, name text, kind varchar(9), price numeric(12, 2), day date,
    at timestamptz, paid boolean, tags text[], secret text)`);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
}, 180_000);

afterAll(async () => {
  server.closeAllConnections();
  server.close();
  await database.close();
});

// The names are left out, since how they sort is the collation's business.
const sort = fc
  .shuffledSubarray(['kind', 'price', 'day', 'at', 'paid', 'tags'], { maxLength: 2 })
  .chain((keys) => fc.tuple(...keys.map((key) => fc.constantFrom(key, `-${key}`))))
  .map((keys) => by(...keys));
const filter = fc.constantFrom(
  null,
  null,
  null,
  'emile',
  '5%',
  '_',
  'zoe 2024',
  '19.99',
  'Y ЖУК',
  '23:59',
);

describe('PostgreSQL and the model in memory', () => {
  it.each(groupingViews)(
    'give a $name the same rows, groups and totals',
    async ({ viewOf, outline }) => {
      const groupBy = fc.constantFrom(null, null, 'kind', 'tags', 'paid,at', 'price,tags');
      const property = fc.asyncProperty(
        records,
        condition,
        sort,
        filter,
        groupBy,
        async (list, where, keys, text, groups) => {
          await store(list);
          const [local, served] = [list, []].map((items) => {
            const view = viewOf(items, columns());
            view.resize(900, 9000);
            view.setSortKeys(keys);
            view.setWhere(where);
            view.setFilter(text);
            view.setGroupBy(groups);
            return view;
          });
          served.setSource(remote);
          for (let level = 0; level < 3; level++) {
            served.expandAll();
            await atRest(served);
          }
          expect(outline(served)).toBe(outline(local));
          expect(served.totals()).toEqual(local.totals());
          expect([
            ...new Map(served.shownRecords().map((each) => [each.id, each])).values(),
          ]).toEqual(local.shownRecords());
        },
      );
      await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60) });
    },
    300_000,
  );

  it('agree on every condition, and on the totals and counts of groups and values', async () => {
    const aggregates = { price: 'sum', day: 'max', paid: 'count', tags: 'distinct' };
    const property = fc.asyncProperty(
      records,
      fc.array(condition, { minLength: 4, maxLength: 4 }),
      fc.constantFrom('kind', 'tags', 'price'),
      async (list, conditions, key) => {
        await store(list);
        for (const where of conditions) {
          const { rows } = await post('getRows', { start: 0, end: 50, where });
          expect(idsOf(rows)).toEqual(idsOf(list.filter((each) => meets(each, where))));
        }
        const [where] = conditions;
        const passing = list.filter((each) => meets(each, where));
        const having = (value) =>
          passing.filter((each) =>
            meets(each, value === null ? { key, op: 'blank' } : { key, op: 'equals', value }),
          );
        const values = [null, ...new Set(passing.flatMap((each) => each[key] ?? []))].filter(
          (value) => having(value).length > 0,
        );
        const groups = await post('getRows', {
          start: 0,
          end: 50,
          where,
          groupBy: [key],
          aggregates,
        });
        expect([groups.count, groups.recordCount, groups.totals]).toEqual([
          values.length,
          passing.length,
          totalsOf(passing),
        ]);
        expect(new Set(groups.rows)).toEqual(
          new Set(
            values.map((value) => ({
              isGroup: true,
              value,
              count: having(value).length,
              totals: totalsOf(having(value)),
            })),
          ),
        );
        expect(new Set(await post('getValues', { key, where }))).toEqual(
          new Set(values.map((value) => ({ value, count: having(value).length }))),
        );
      },
    );
    await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60) });
  }, 300_000);
});

describe('a request from a client', () => {
  const page = { start: 0, end: 10 };

  it('can name only declared columns, and gets only those', async () => {
    await store([{ id: 1, name: 'a', secret: 'hush' }]);
    statements.length = 0;
    const faults = [
      [{ sort: by('secret') }, 'sort[0].key must be the key of a column, not "secret"'],
      [{ sort: [{ key: 'name', order: 'ASC; --' }] }, 'sort[0].order'],
      [{ where: { key: 'secret', op: 'blank' } }, '"secret"'],
      [{ where: { key: 'price', op: 'equals', value: '1 OR 1' } }, 'must be a number'],
      [{ where: { key: 'name', op: 'equals', value: 'a\0' } }, 'null character'],
      [{ groupBy: ['constructor'] }, '"constructor"'],
      [{ groupBy: ['kind'], groupPath: [{}] }, 'The value for "kind"'],
      [{ groupPath: ['a'] }, 'no longer than groupBy'],
      [{ aggregates: { secret: 'max' } }, '"secret"'],
      [{ aggregates: { price: 'pg_sleep' } }, '"pg_sleep"'],
      [{ aggregates: { name: 'sum' } }, '"sum" does not suit "name"'],
      [{ filter: {} }, 'filter must be text'],
      [{ filter: 'a '.repeat(51) }, 'limit of 50 words'],
      [{ start: '0' }, 'start must be'],
      [{ end: 10_001 }, 'end must be a whole number from 0 to 10000'],
    ];
    for (const [fault, message] of faults)
      await expect(post('getRows', { ...page, ...fault })).rejects.toThrow(message);
    await expect(post('getValues', { key: 'secret' })).rejects.toThrow('"secret"');
    expect(statements).toEqual([]);
    expect((await post('getRows', page)).rows[0]).not.toHaveProperty('secret');
    expect((await post('getRows', { ...page, filter: 'hush' })).count).toBe(0);
  });

  it('has its values travel as parameters only', async () => {
    const odd = `zq'";--$1\\`;
    await store([
      { id: 1, name: odd },
      { id: 2, name: 'zq' },
    ]);
    statements.length = 0;
    const where = {
      all: ['equals', 'contains', 'at-least'].map((op) => ({ key: 'name', op, value: odd })),
    };
    const { rows } = await post('getRows', {
      ...page,
      where,
      filter: odd,
      groupBy: ['name'],
      groupPath: [odd],
    });
    expect([idsOf(rows), await post('getValues', { key: 'name', text: odd })]).toEqual([
      [1],
      [{ value: odd, count: 1 }],
    ]);
    expect(statements.filter(({ text }) => text.includes('zq'))).toEqual([]);
  });

  it('is spared the count and the totals once the view has them', async () => {
    await store(range(30).map((id) => ({ id })));
    statements.length = 0;
    await atRest(groupingViews[0].viewOf(remote, columns()));
    expect([
      statements.length > 3,
      statements.filter(({ text }) => text.includes('count(*)')).length,
    ]).toEqual([true, 1]);
  });
});

describe('columns in the database', () => {
  it('keep their digits and kinds, and may have other names', async () => {
    await database.exec(`CREATE TABLE odd (key bigint, big numeric, ratio float8, who text, at timestamptz, sizes integer[], plain integer);
      INSERT INTO odd VALUES (9007199254740993, 12345678901234567890.12, 0.1, 'Lee', '2024-01-15 08:00:00.000123+01', '{1,2}', 10),
        (2, 0.01, 0.2, 'Kim', NULL, '{4}', 9)`);
    const source = sqlSource({
      table: 'odd',
      idKey: 'key',
      query,
      columns: [
        { key: 'big', type: 'number' },
        { key: 'ratio', type: 'number' },
        { key: 'customer.name', name: 'who', collation: 'C' },
        { key: 'at', type: 'datetime' },
        { key: 'sizes', type: 'number', array: true },
        { key: 'plain' },
      ],
    });
    const aggregates = {
      big: 'sum',
      ratio: 'sum',
      sizes: 'average',
      'customer.name': 'min',
      plain: 'max',
    };
    const where = { key: 'plain', op: 'at-least', value: 9 };
    const { rows, totals } = await source.getRows({
      start: 0,
      end: 1,
      sort: by('-plain', 'customer.name'),
      where,
      aggregates,
    });
    expect(rows).toEqual([
      {
        key: '9007199254740993',
        big: '12345678901234567890.12',
        ratio: 0.1,
        customer: { name: 'Lee' },
        at: '2024-01-15T07:00:00.000123Z',
        sizes: [1, 2],
        plain: 10,
      },
    ]);
    expect(totals).toEqual({
      big: '12345678901234567890.13',
      ratio: 0.3,
      sizes: 2.33333333333333,
      'customer.name': 'Kim',
      plain: 10,
    });
  });

  it('of no type open each of their groups, and compare only what looks like the operand', async () => {
    await database.exec(`CREATE TYPE mood AS ENUM ('sad', 'glad');
      CREATE TABLE mixed (id integer, note text, code char(5), doc jsonb, ratio float8, big numeric, mood mood);
      INSERT INTO mixed VALUES (1, '2024-01-02', 'ab', '"x"', 1.1::float8 * 3, 12345678901234567890, 'sad'),
        (2, 'abc', 'c', '{"a": 1}', 2, 1, 'glad'), (3, '7', NULL, NULL, NULL, NULL, NULL)`);
    const keys = ['note', 'code', 'doc', 'ratio', 'big'];
    const source = sqlSource({
      table: 'mixed',
      columns: [...keys.map((key) => ({ key })), { key: 'mood', type: 'text' }],
      query,
    });
    const rowsFor = async (request) =>
      (await source.getRows({ start: 0, end: 9, ...request })).rows;
    for (const key of keys) {
      const groups = await rowsFor({ groupBy: [key] });
      const members = await Promise.all(
        groups.map(({ value }) => rowsFor({ groupBy: [key], groupPath: [value] })),
      );
      expect(idsOf(members.flat()).sort()).toEqual([1, 2, 3]);
    }
    const equal = async (value) =>
      idsOf(await rowsFor({ where: { key: 'note', op: 'equals', value } }));
    expect([await equal('2024-01-02'), await equal(7), await equal(true)]).toEqual([[1], [3], []]);
    expect(idsOf(await rowsFor({ sort: by('mood') }))).toEqual([2, 1, 3]);
  });

  it('list timestamps by their day in the zone of the column, and take many days back', async () => {
    await store([
      { id: 1, at: '2024-01-01T04:59:00Z', day: '2024-01-03' },
      { id: 2, at: '2024-01-01T05:00:00Z', day: '2024-01-04' },
    ]);
    expect(await post('getValues', { key: 'at', text: '2023' })).toEqual([
      { value: '2023-12-31', count: 1 },
    ]);
    const value = range(12).map((nth) => `2024-01-${`${2 * nth + 1}`.padStart(2, '0')}`);
    const idsWith = async (key) =>
      idsOf((await post('getRows', { start: 0, end: 9, where: { key, op: 'in', value } })).rows);
    expect([await idsWith('at'), await idsWith('day')]).toEqual([[2], [1]]);
  });
});
