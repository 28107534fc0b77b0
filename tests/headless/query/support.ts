// Seeded records and conditions, and the plainest possible reading of what they mean.
import fc from 'fast-check';
import { idle, viewNamed } from '../contract/views.js';
import { range } from '../support.js';

export const columns = () => [
  { key: 'name', type: 'text' },
  { key: 'kind', type: 'text' },
  { key: 'price', type: 'number', aggregate: 'sum' },
  { key: 'day', type: 'date', aggregate: 'max' },
  { key: 'at', type: 'datetime', dateFormat: { timeZone: 'America/New_York' } },
  { key: 'paid', type: 'checkbox', aggregate: 'count' },
  { key: 'tags', type: 'text', aggregate: 'distinct' },
];

const NAMES = ['Émile', 'emile', 'Zoë', 'Łódź 5%', '5_0', 'a\\b', `O'Neil "x"`, 'Жук', '{a,b}'];
const KINDS = ['a', 'b', 'c'];
const TAGS = ['x', 'y', 'z'];
const CENTS = [-250, 0, 10, 20, 30, 110, 1999, 100_000];
const DAYS = ['2023-12-31', '2024-01-01', '2024-02-29', '2024-03-10', '2024-03-11'];
// Around midnight in New York, also on the day that its clocks go forward.
const TIMES = [
  '2024-01-01T04:59:59.999Z',
  '2024-01-01T05:00:00.000Z',
  '2024-03-10T12:30:00.000Z',
  '2024-03-11T03:59:00.000Z',
  '2024-03-11T04:00:00.000Z',
];

const from = (values) => fc.constantFrom(...values);
const price = from(CENTS).map((cents) => cents / 100);
const orBlank = (value, blanks = [null]) => fc.oneof({ weight: 4, arbitrary: value }, from(blanks));

export const fields = {
  name: orBlank(from(NAMES), [null, '', ' ']),
  kind: orBlank(from(KINDS)),
  price: orBlank(price),
  day: orBlank(from(DAYS)),
  at: orBlank(from(TIMES)),
  paid: orBlank(fc.boolean()),
  tags: orBlank(fc.subarray(TAGS)),
};

export const records = fc
  .array(fc.record(fields), { maxLength: 25, size: 'max' })
  .map((list) => list.map((record, id) => ({ id, ...record })));

const EQUALITY = ['equals', 'not-equals', 'in', 'not-in', 'blank', 'not-blank'];
const ORDER = ['less-than', 'at-most', 'greater-than', 'at-least', 'between'];
const LIKE = ['contains', 'not-contains', 'starts-with', 'ends-with'];

function comparisons(key, ops, operand) {
  return from(ops).chain((op) => {
    if (op.endsWith('blank')) return fc.constant({ key, op });
    const value =
      op === 'between'
        ? fc.tuple(operand, operand)
        : /^(not-)?in$/.test(op)
          ? fc.array(operand, { maxLength: 3 })
          : operand;
    return value.map((given) => ({ key, op, value: given }));
  });
}

const comparison = fc.oneof(
  comparisons('name', EQUALITY, from([...NAMES, '', ' '])),
  comparisons('name', LIKE, from(['EMI', 'lodz', '%', '_', '\\', "'", 'e', 'ж', '', '5_'])),
  comparisons('kind', [...EQUALITY, ...ORDER], from(KINDS)),
  comparisons('price', [...EQUALITY, ...ORDER], price),
  comparisons('day', [...EQUALITY, ...ORDER], from(DAYS)),
  comparisons('at', [...EQUALITY, ...ORDER], from([...DAYS, ...TIMES])),
  comparisons('paid', EQUALITY, fc.boolean()),
  comparisons('tags', [...EQUALITY, ...LIKE, ...ORDER], from(TAGS)),
);

const joined = (member) => {
  const members = fc.array(member, { maxLength: 3 });
  return fc.oneof(
    comparison,
    members.map((all) => ({ all })),
    members.map((any) => ({ any })),
  );
};

export const condition = fc.option(joined(joined(comparison)));

const isBlank = (value) => value === null || value === undefined || String(value).trim() === '';
const bare = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replace('ł', 'l');
const dayInNewYork = (time) =>
  new Date(time).toLocaleDateString('sv', { timeZone: 'America/New_York' });

export function meets(record, where) {
  if (!where) return true;
  if (where.all) return where.all.every((member) => meets(record, member));
  if (where.any) return where.any.some((member) => meets(record, member));
  const { key, op, value } = where;
  if (op.startsWith('not-')) return !meets(record, { key, op: op.slice(4), value });
  const held = [record[key]].flat().filter((each) => !isBlank(each));
  if (op === 'blank') return held.length === 0;
  return held.some((each) => {
    const order = (operand) => {
      const own = key === 'at' && operand.length === 10 ? dayInNewYork(each) : each;
      return own < operand ? -1 : +(own > operand);
    };
    return {
      equals: () => order(value) === 0,
      in: () => value.some((operand) => order(operand) === 0),
      'less-than': () => order(value) < 0,
      'at-most': () => order(value) <= 0,
      'greater-than': () => order(value) > 0,
      'at-least': () => order(value) >= 0,
      between: () => order(value[0]) >= 0 && order(value[1]) <= 0,
      contains: () => bare(each).includes(bare(value)),
      'starts-with': () => bare(each).startsWith(bare(value)),
      'ends-with': () => bare(each).endsWith(bare(value)),
    }[op]();
  });
}

export function totalsOf(list) {
  const valuesOf = (key) =>
    list.flatMap((record) => record[key]).filter((value) => !isBlank(value));
  return {
    price: valuesOf('price').reduce((cents, amount) => cents + Math.round(amount * 100), 0) / 100,
    day: valuesOf('day').sort().at(-1) ?? null,
    paid: valuesOf('paid').length,
    tags: new Set(valuesOf('tags')).size,
  };
}

/** Like `idle`, but also for the requests that an answer leads to. */
export async function atRest(view) {
  do await idle(view);
  while (view.isBusy());
}

export const idsOf = (list) => list.map(({ id }) => id);

/** The two views that group. `outline` gives each row: a heading's label, or a record's id. */
export const groupingViews = [
  {
    ...viewNamed('ListView'),
    outline: (view) =>
      range(view.rowCount())
        .map((row) => view.itemAtRow(row).data?.id ?? view.itemAtRow(row).text(0))
        .join(' '),
    setOpen: (view, row, open) => view.itemAtRow(row).setOpen(open),
  },
  {
    ...viewNamed('Table'),
    outline(view) {
      view.record(0);
      return range(view.numRows())
        .map((row) => view.record(row)?.id ?? view.rowGroup(row)?.label ?? '')
        .join(' ');
    },
    setOpen: (view, row, open) => view.setRowOpen(row, open),
  },
];
