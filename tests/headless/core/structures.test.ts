import fc from 'fast-check';
import { expect, it } from 'vitest';
import { IndexList } from '../../../src/core/index-list.js';
import { Pool } from '../../../src/core/pool.js';
import { RangeSet } from '../../../src/core/range-set.js';
import { MAX_DOM_RANGE, ScrollScaler } from '../../../src/core/scroll-scaler.js';
import { SizeAxis } from '../../../src/core/size-axis.js';
import { range } from '../support.js';

const steps = (...actions) =>
  fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(40), fc.nat(40)), {
    maxLength: 40,
    size: 'max',
  });
const ascending = (numbers) => [...numbers].sort((a, b) => a - b);

it('SizeAxis agrees with an array of sizes', () => {
  fc.assert(
    fc.property(
      steps('resize', 'reset', 'hide', 'insert', 'remove', 'move', 'default'),
      (edits) => {
        const axis = new SizeAxis(10, 12);
        const model = range(12).map(() => ({}));
        for (const [action, a, b] of edits) {
          const at = a % model.length;
          if (action === 'insert' || model.length === 0) {
            axis.insert(at || 0, b % 5);
            model.splice(at || 0, 0, ...range(b % 5).map(() => ({})));
          } else if (action === 'resize') axis.resize(at, (model[at].size = b));
          else if (action === 'reset') axis.resize(at, (model[at].size = null));
          else if (action === 'hide') axis.setHidden(at, (model[at].hidden = b % 2 === 0));
          else if (action === 'default') axis.defaultSize = 1 + b;
          else if (action === 'remove') axis.splice(at, model.splice(at, b % 4).length);
          else {
            axis.move(at, b % model.length);
            model.splice(b % model.length, 0, ...model.splice(at, 1));
          }
        }
        const sizes = model.map(({ size, hidden }) => (hidden ? 0 : (size ?? axis.defaultSize)));
        const pixels = sizes.flatMap((size, index) => range(size).map(() => index));
        expect(sizes.map((_, index) => axis.sizeOf(index))).toEqual(sizes);
        expect(sizes.map((_, index) => axis.offsetOf(index))).toEqual(
          sizes.map((_, index) => pixels.filter((i) => i < index).length),
        );
        expect(range(pixels.length + 1).map((offset) => axis.indexAt(offset))).toEqual([
          ...pixels,
          -1,
        ]);
        expect(axis.indexesIn(15, 90)).toEqual([...new Set(pixels.slice(15, 90))]);
      },
    ),
  );
});

it('SizeAxis keeps nothing per default section', () => {
  const axis = new SizeAxis(24, 2e9);
  axis.resize(1e9, 50);
  expect([axis.runs().length, axis.offsetOf(1e9 + 1)]).toEqual([3, 24e9 + 50]);
  axis.resize(1e9, null);
  expect(axis.runs().length).toBe(1);
});

it('RangeSet agrees with a Set', () => {
  fc.assert(
    fc.property(steps('add', 'delete', 'union', 'without', 'intersection', 'flipped'), (edits) => {
      let set = new RangeSet();
      let model = [];
      for (const [action, a, b] of edits) {
        const other = range(b).slice(a);
        const [both, mine, theirs] = [
          model.filter((n) => other.includes(n)),
          model.filter((n) => !other.includes(n)),
          other.filter((n) => !model.includes(n)),
        ];
        const results = {
          add: [...model, ...theirs],
          delete: mine,
          without: mine,
          intersection: both,
          flipped: [...mine, ...theirs],
        };
        const next = ascending(results[action] ?? results.add);
        if (action === 'add' || action === 'delete')
          expect(set.set(a, b, action === 'add')).toBe(next.length !== model.length);
        else set = set[action](RangeSet.of(other.toReversed()));
        model = next;
      }
      expect([[...set], set.size, range(41).filter((n) => set.has(n))]).toEqual([
        model,
        model.length,
        model,
      ]);
      expect(set.equals(RangeSet.of(model))).toBe(true);
    }),
  );
});

it('IndexList agrees with an array', () => {
  fc.assert(
    fc.property(steps('insert', 'append', 'remove'), (edits) => {
      const list = new IndexList(5);
      let model = range(5);
      let next = 5;
      for (const [action, a, b] of edits) {
        if (action === 'remove') {
          const removed = range(1 + (b % 6)).map((nth) => (a + nth * 3) % next);
          list.remove(removed);
          model = model.filter((value) => !removed.includes(value));
        } else {
          const at = action === 'append' ? model.length : a % (model.length + 1);
          const added = range(b % 3).map(() => next++);
          list.insert(added, () => at);
          model.splice(at, 0, ...added);
        }
        if (a % 2) continue;
        expect(range(next).map((value) => list.positionOf(value))).toEqual(
          range(next).map((value) => model.indexOf(value)),
        );
      }
      expect([...list.slice()]).toEqual(model);
    }),
  );
});

/** A pool, the nodes that it has in the page, and how many it has made. */
function countedPool() {
  const page = { nodes: [], made: 0 };
  const remove = (node) => (page.nodes = page.nodes.filter((other) => other !== node));
  const place = (node, before) =>
    remove(node).splice(before ? page.nodes.indexOf(before) : page.nodes.length, 0, node);
  return { page, pool: new Pool({ create: () => ({ serial: page.made++ }), place, remove }) };
}

it('Pool keeps its nodes in order, and each with its index', () => {
  fc.assert(
    fc.property(fc.array(fc.uniqueArray(fc.nat(25)).map(ascending)), (frames) => {
      const { pool, page } = countedPool();
      let before = new Map();
      for (const indexes of frames) {
        const madeBefore = page.made;
        const nodes = pool.assign(indexes);
        expect(page.nodes).toEqual(nodes);
        expect(page.made - madeBefore).toBe(Math.max(0, indexes.length - before.size));
        indexes.forEach((index, nth) => expect(before.get(index) ?? nodes[nth]).toBe(nodes[nth]));
        before = new Map(indexes.map((index, nth) => [index, nodes[nth]]));
      }
    }),
  );
});

it('Pool never recycles a node for the current index, and keeps the last current node in a jump', () => {
  const frame = fc.record({
    start: fc.nat(30),
    length: fc.integer({ min: 2, max: 8 }),
    at: fc.nat(),
  });
  fc.assert(
    fc.property(fc.array(frame), (frames) => {
      const { pool, page } = countedPool();
      let [before, lastCurrent] = [new Map(), null];
      for (const { start, length, at } of frames) {
        const indexes = range(length).map((nth) => start + nth);
        const madeBefore = page.made;
        const nodes = pool.assign(indexes, indexes[at % length]);
        const current = nodes[at % length];
        expect(page.nodes).toEqual(nodes);
        if (before.has(indexes[at % length]))
          expect(current).toBe(before.get(indexes[at % length]));
        else expect(current.serial).toBeGreaterThanOrEqual(madeBefore);
        if (lastCurrent && !indexes.some((index) => before.has(index)))
          expect(nodes).toContain(lastCurrent);
        [before, lastCurrent] = [
          new Map(indexes.map((index, nth) => [index, nodes[nth]])),
          current,
        ];
      }
    }),
  );
});

it('Pool takes each node to its new index, and never moves the pinned one', () => {
  const newIndexes = fc.array(fc.integer({ min: -1, max: 11 }), { maxLength: 12, size: 'max' });
  fc.assert(
    fc.property(newIndexes, fc.nat(11), (wanted, pinned) => {
      let parent = [];
      let moved = [];
      const remove = (node) => (parent = parent.filter((other) => other !== node));
      const place = (node, before) => {
        moved.push(node);
        remove(node).splice(before ? parent.indexOf(before) : parent.length, 0, node);
      };
      const pool = new Pool({ create: () => ({ wants: -1 }), place, remove });
      const old = [...pool.assign(range(wanted.length))];
      old.forEach((node, at) => (node.wants = wanted[at]));
      moved = [];
      pool.reindex(
        ({ wants }) => wants,
        (node) => node === old[pinned],
      );
      const nodes = pool.assign(range(12));
      expect(parent.map((node) => nodes.indexOf(node))).toEqual(range(12));
      for (const index of wanted) if (index >= 0) expect(nodes[index].wants).toBe(index);
      if (wanted[pinned] >= 0) expect(moved).not.toContain(old[pinned]);
    }),
    { numRuns: 2000 },
  );
});

it('ScrollScaler moves steps by their length and leaps to the ends', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 5e6, max: 2e9 }),
      fc.array(fc.integer({ min: -900, max: 900 })),
      (length, moves) => {
        const scaler = new ScrollScaler();
        scaler.configure(length * 5, 600);
        let dom = MAX_DOM_RANGE / 2;
        let contents = scaler.scrolled(dom);
        for (const move of moves) expect(scaler.scrolled((dom += move))).toBe((contents += move));
        expect([scaler.scrolled(MAX_DOM_RANGE), scaler.scrolled(0)]).toEqual([length * 5, 0]);
      },
    ),
  );
});
