import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { listOf } from '../listview/support.js';
import { press, range, tick } from '../support.js';
import { click, current, views } from './views.js';

const COUNT = 52_000;
const keyOf = (id) => (id * 7919) % COUNT;
const scrambled = () => range(COUNT).map((id) => ({ id, text: `t${keyOf(id)}` }));
const byText = (a, b) => a.text.slice(1) - b.text.slice(1);
const idsOf = (records) => records.map(({ id }) => id).join();
const shownIds = async (view) => idsOf(await view.loadRows(0, view.rowCount()));

async function untilIdle(view) {
  while (view.isBusy()) await tick();
}

// A clock that races ends each slice after a step or two, however fast the machine is.
let clock;
beforeEach(() => {
  let now = 0;
  clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 13));
});
afterEach(() => clock.mockRestore());

describe.each(views)('long work in a $name', ({ viewOf, sort }) => {
  it('arranges new items in slices, and the user stays with their record', async () => {
    const items = scrambled();
    const view = viewOf(items);
    sort(view, true);
    const item = view.itemAtRow(30_000);
    view.ensureItemVisible(item);
    click(view, 30_000);
    const { y } = view.itemRect(item);

    const fewer = items.filter(({ id }) => keyOf(id) >= 1500).reverse();
    view.setItems(fewer);
    expect(view.isBusy()).toBe(true);
    await untilIdle(view);
    expect([current(view), view.itemRect(item)?.y]).toEqual(['t30000', y]);
    expect(await shownIds(view)).toBe(idsOf(fewer.toSorted(byText)));
  });

  it('goes on through changes to records, and ends with them in place', async () => {
    const items = scrambled();
    const view = viewOf(items);
    sort(view, true);
    let changes = 0;
    for (; view.isBusy(); changes++) {
      const changed = Object.assign(items[changes], { text: `t${2 * COUNT - changes}` });
      view.updateRecords([changed]);
      await new Promise(setImmediate);
    }
    expect(changes).toBeGreaterThan(1);
    expect(await shownIds(view)).toBe(idsOf(items.toSorted(byText)));
  });
});

it('shows no new record before the filter has passed it', () => {
  const items = scrambled();
  const view = listOf(items);
  view.setSelectionMode('extended');
  view.setFilter(({ id }) => id % 1000 === 0);
  expect(view.rowCount()).toBe(52);
  view.setItems([{ id: -1, text: 'new' }, ...items]);
  press(view, 'Ctrl+a');
  expect([view.isBusy(), view.selectedCount()]).toEqual([true, 52]);
});

it('opens a branch without waiting for the sort', () => {
  const items = scrambled();
  items[0].children = [{ text: 't2' }, { text: 't1' }];
  const view = listOf(items);
  view.setSorting(0);
  press(view, 'ArrowDown', 'ArrowRight');
  expect(view.isBusy()).toBe(true);
  expect(range(4).map((row) => view.itemAtRow(row).text(0))).toEqual(['t0', 't1', 't2', 't1']);
});

it('ends in the plain order, whatever interrupts it', async () => {
  const actions = ['items', 'sort', 'filter', 'update', 'remove', 'group', 'wait'];
  const steps = fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(999)), {
    minLength: 5,
    maxLength: 9,
  });
  const property = fc.asyncProperty(steps, async (edits) => {
    let records = range(COUNT).map((id) => ({ id, n: keyOf(id), kind: id % 3 }));
    let [sign, divisor, isGrouped] = [1, 1, false];
    const view = listOf([], [{ key: 'n' }, { key: 'kind' }]);
    view.setSorting(0);
    view.setItems(records);
    for (const [action, nth] of edits) {
      if (action === 'sort') sign = (nth % 3) - 1;
      if (action === 'group') isGrouped = !isGrouped;
      if (action === 'items') view.setItems((records = records.toSpliced(nth, 3)));
      else if (action === 'sort') view.setSorting(sign ? 0 : -1, sign > 0);
      else if (action === 'group') view.setGroupBy(isGrouped ? 'kind' : null);
      else if (action === 'wait') await tick();
      else if (action === 'update') view.updateRecords([Object.assign(records[nth], { n: -nth })]);
      else if (action === 'remove') {
        view.removeRecords([records[nth]]);
        records = records.toSpliced(nth, 1);
      } else {
        const by = (divisor = 1 + (nth % 3));
        view.setFilter(by > 1 ? ({ n }) => n % by === 0 : null);
      }
    }
    const expected = records
      .filter(({ n }) => n % divisor === 0)
      .sort((a, b) => (isGrouped && a.kind - b.kind) || sign * (a.n - b.n));
    expect(await shownIds(view)).toBe(idsOf(expected));
  });
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 12) });
});
