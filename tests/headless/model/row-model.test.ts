// The model alone, with no view, against a naive one.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runToEnd } from '../../../src/core/job.js';
import { applyEdit } from '../../../src/model/edit-pipeline.js';
import { FollowedSet } from '../../../src/model/followed-set.js';
import { RowModel } from '../../../src/model/row-model.js';
import { kindOf, placesOf, rowCount, rowOf } from '../../../src/model/tree/rows.js';
import { range, tick } from '../support.js';
import { filterText, flatten, forest, NaiveModel, sortKeys, values, word } from './naive.js';

function modelOf(items, policy = {}) {
  const model = new RowModel(policy);
  model.defineColumns([{ key: 'text' }, { key: 'n', type: 'number' }]);
  model.setItems(items);
  return model;
}

function placesShown({ tree }) {
  tree.settle();
  return placesOf(tree, range(rowCount(tree)));
}

const idsAt = (model, places) => model.recordsAt(places).map(({ id }) => id);
const rowsOf = (model) => idsAt(model, placesShown(model));
const placeOf = (model, id) => model.find([id])[0];
const nodeOf = (model, id) => placeOf(model, id).branch.node(placeOf(model, id).slot);
const ascending = (numbers) => [...numbers].sort((a, b) => a - b);

function edit(model, id, key, text, ask = () => true) {
  const { edits, columns, history } = model;
  const target = edits.targetFor(edits.refTo(placeOf(model, id), columns.withKey(key)));
  let outcome;
  history.group(() => (outcome = applyEdit(target, { draft: { text }, cause: 'edit', ask })));
  return outcome;
}

function replayAll({ history }, direction) {
  while (history.has(direction)) runToEnd(history.replaying(direction));
}

const step = fc.record({
  action: fc.constantFrom(...'sort filter insert update edit remove fold choose renew'.split(' ')),
  pick: fc.nat(40),
  sort: sortKeys,
  filter: filterText,
  values,
});

/** Each does the same to both models. `id` is that of some record. */
const ACTIONS = {
  sort({ model, naive }, { sort }) {
    model.query.setSortKeys(sort);
    naive.sort = sort;
  },
  filter({ model, naive }, { filter }) {
    model.query.setFilter(filter);
    naive.setFilter(filter);
  },
  insert({ model, naive, isNested }, { id, pick, values, newId }) {
    const record = { id: newId, ...values };
    if (isNested && pick % 2) {
      model.insert([record], model.tree.childrenOf(nodeOf(model, id)));
      return naive.insert(record, id, null);
    }
    const { branch, slot } = placeOf(model, id);
    naive.insert(record, branch.parent?.record.id ?? null, id);
    model.insert([record], branch, slot);
  },
  update({ model, naive }, { id, values }) {
    expect(model.update([{ ...nodeOf(model, id).record, ...values }])).toBe(1);
    Object.assign(naive.find(id), values);
  },
  edit({ model, naive }, { id, values: { text } }) {
    edit(model, id, 'text', text);
    naive.find(id).text = text;
  },
  remove({ model, naive }, { id }) {
    expect(model.remove([id])).toBe(1);
    naive.remove(id);
  },
  fold({ model, naive }, { id }) {
    model.tree.setOpen(nodeOf(model, id), !naive.open.has(id));
    naive.setOpen(id, !naive.open.has(id));
  },
  choose({ model, set, chosen }, { id }) {
    set.entries.set(placeOf(model, id), true);
    chosen.add(id);
  },
  /** The same records as new objects, in another order. A filter would open branches afresh. */
  renew({ model, naive, isNested }) {
    if (isNested && naive.filter) return;
    const items = structuredClone(naive.top).reverse();
    model.setItems(items);
    naive.setItems(items);
  },
};

describe.each([
  ['flat records', false],
  ['a tree', true],
])('a model of %s', (_, isNested) => {
  it('shows what a naive one does, and takes a set along with its records', () => {
    fc.assert(
      fc.property(
        forest(isNested),
        fc.array(step, { maxLength: 30, size: 'max' }),
        (given, steps) => {
          const items = Object.freeze(structuredClone(given));
          const [model, naive, chosen] = [modelOf(items), new NaiveModel(), new Set()];
          const set = new FollowedSet(model);
          naive.setItems(items);
          steps.forEach((each, nth) => {
            const id = naive.all[each.pick % naive.all.length]?.id;
            if (id === undefined) return;
            const world = { model, naive, set, chosen, isNested };
            ACTIONS[each.action](world, { ...each, id, newId: 100 + nth });
            // Some changes pile up unread, as they do between two frames.
            if (each.pick % 3 === 0) return;
            const places = placesShown(model);
            expect(idsAt(model, places)).toEqual(naive.rows);
            expect(places.map((place) => rowOf(model.tree, place))).toEqual(range(places.length));
          });
          expect(rowsOf(model)).toEqual(naive.rows);
          expect(model.list(model.tree.root).map(({ id }) => id)).toEqual(
            naive.top.map(({ id }) => id),
          );
          expect(ascending(idsAt(model, set.entries.places()))).toEqual(
            ascending(chosen).filter((id) => naive.find(id)),
          );
        },
      ),
    );
  });

  it('undoes and redoes edits through any sort, filter and new items', () => {
    const edits = fc.array(fc.tuple(fc.nat(40), word, sortKeys, filterText, fc.boolean()));
    fc.assert(
      fc.property(forest(isNested), edits, (given, steps) => {
        fc.pre(given.length > 0);
        const model = modelOf(structuredClone(given));
        const count = flatten(given).length;
        for (const [pick, text, sort, filter, isRenewed] of steps) {
          edit(model, pick % count, 'text', text);
          model.query.setSortKeys(sort);
          model.query.setFilter(filter);
          if (isRenewed) model.setItems(structuredClone(model.items));
        }
        const edited = structuredClone(model.items);
        replayAll(model, 'undo');
        expect(model.items).toEqual(given);
        replayAll(model, 'redo');
        expect(model.items).toEqual(edited);
      }),
    );
  });

  it('with rowsStayPut, moves no row for an edit until the query is changed', () => {
    const edits = fc.array(fc.tuple(fc.nat(40), word));
    fc.assert(
      fc.property(forest(isNested), sortKeys, filterText, edits, (given, sort, filter, steps) => {
        const model = modelOf(structuredClone(given), { rowsStayPut: true });
        model.tree.setAllOpen(null, true);
        model.query.setSortKeys(sort);
        model.query.setFilter(filter);
        const rows = rowsOf(model);
        fc.pre(rows.length > 0);
        for (const [pick, text] of steps) edit(model, rows[pick % rows.length], 'text', text);
        expect(rowsOf(model)).toEqual(rows);

        const naive = Object.assign(new NaiveModel(), { sort, filter: 'r' });
        naive.setItems(model.items);
        naive.open = new Set(naive.all.map(({ id }) => id));
        model.query.setSortKeys(sort);
        model.query.setFilter('r');
        expect(rowsOf(model)).toEqual(naive.rows);
      }),
    );
  });
});

describe('an edit', () => {
  const record = () => ({ id: 1, text: 'ash', n: 2 });

  it('is parsed by its column, and put to the listeners before it is written', () => {
    const model = modelOf([record()]);
    const heard = [];
    const ask = ({ value, oldValue }) => heard.push([value, oldValue, model.items[0].n]) > 0;
    expect(edit(model, 1, 'n', '7', ask)).toEqual({ result: 'written' });
    expect([heard, model.items[0].n]).toEqual([[[7, 2, 2]], 7]);
  });

  it.each([
    ['cannot be parsed', 'seven', () => true, 'refused'],
    ['is refused', '7', ({ refuse }) => (refuse('No'), true), 'refused'],
    ['is cancelled', '7', () => false, 'unchanged'],
    ['changes nothing', '2', () => true, 'unchanged'],
  ])('that %s leaves the record and the history alone', (_, text, ask, result) => {
    const model = modelOf([record()]);
    expect(edit(model, 1, 'n', text, ask).result).toBe(result);
    expect([model.items, model.history.has('undo')]).toEqual([[record()], false]);
  });
});

describe('a model of a source', () => {
  const kindsOf = (model) => placesShown(model).map(kindOf);

  it('tells placeholders, failures and records apart', async () => {
    let isDown = true;
    const model = modelOf([]);
    const getRows = async () =>
      isDown ? Promise.reject(new Error('down')) : { rows: [{ id: 0 }] };
    const fetchRows = () => (model.tree.loader.demand(placesShown(model)), tick());
    model.setSource({ count: 1, getRows });
    expect(kindsOf(model)).toEqual(['placeholder']);
    await fetchRows();
    expect(kindsOf(model)).toEqual(['failure']);
    isDown = false;
    model.tree.loader.retry();
    await fetchRows();
    expect(kindsOf(model)).toEqual(['record']);
  });

  it('loads any range of rows, whatever is in its cache', async () => {
    const all = range(500).map((id) => ({ id }));
    const model = modelOf([]);
    model.setSource({
      count: 500,
      pageSize: 30,
      getRows: ({ start, end }) => ({ rows: all.slice(start, end) }),
    });
    await fc.assert(
      fc.asyncProperty(fc.nat(499), fc.nat(499), fc.nat(100), async (seen, start, length) => {
        const end = Math.min(start + length, 500);
        model.tree.resolve();
        model.tree.loader.demand(placesOf(model.tree, [seen]));
        model.tree.resolve();
        expect(await model.load([{ start, end }])).toEqual(all.slice(start, end));
      }),
    );
  });
});
