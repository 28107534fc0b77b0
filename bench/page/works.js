// The works that every contender does. Each prepares, and returns the step to be measured.
import { seededRandom } from '../../examples/shared/books.js';
import { compareBy, firstIds, makeBooks, makeTree } from './data.js';
import {
  afterPaint,
  elementAt,
  framesUntil,
  isSelectedAt,
  numberAt,
  ROW,
  scrollerIn,
} from './screen.js';

const X = 230;
const [TOP, BOTTOM] = [84, 84 + 27 * ROW];
const STEPS = 60;

const idAt = (y) => numberAt(X, y);
const isFull = () => idAt(BOTTOM) - idAt(TOP) >= 26 && idAt(BOTTOM) - idAt(TOP) <= 28;

/** Whether the screen shows these ids from its top, allowing for headers of different heights. */
export function showsIds(ids) {
  const [top, bottom] = [ids.indexOf(idAt(TOP)), ids.indexOf(idAt(BOTTOM))];
  return top >= 0 && top < 4 && bottom - top === 27;
}

export async function shown(contender, box, count) {
  const records = makeBooks(count);
  const grid = await contender.show(box, records);
  await framesUntil(isFull);
  return { grid, records };
}

export async function timed(act, isRight) {
  const start = performance.now();
  act();
  await framesUntil(isRight);
  return performance.now() - start;
}

/**
 * A first pass checks every frame. The measured pass makes moves of the same kind without looking,
 * and waits as many frames for each as the contender usually needed.
 */
export async function scrolling(move) {
  const needed = [];
  for (let step = 0; step < STEPS; step++) needed.push(await framesUntil(move(step, true), 10));
  const frames = needed.toSorted((a, b) => a - b)[STEPS / 2];
  return async () => {
    for (let step = STEPS; step < 2 * STEPS; step++) {
      move(step, false);
      for (let frame = 0; frame < frames; frame++) await afterPaint();
    }
    return { per: STEPS, late: needed.filter((count) => count > 1).length };
  };
}

function stepping(box, distance, read, isWhole) {
  const scroller = scrollerIn(box);
  return scrolling((_step, looks) => {
    const before = looks && read();
    scroller.scrollTop += distance;
    return () => read() > before && isWhole();
  });
}

function jumping(box, count, read, isWhole) {
  const [scroller, random] = [scrollerIn(box), seededRandom(1)];
  const range = scroller.scrollHeight - scroller.clientHeight;
  let part = 0;
  return scrolling(() => {
    part = (part + 0.1 + 0.8 * random()) % 1;
    scroller.scrollTop = Math.round(part * range);
    return () => Math.abs(read() / count - part) < 0.02 && isWhole();
  });
}

const sorting = (key) => async (contender, box, count) => {
  const { grid, records } = await shown(contender, box, count);
  const ids = firstIds(records, compareBy(key), 40);
  return async () => {
    const start = performance.now();
    const ms = await timed(
      () => grid.sort(key),
      () => showsIds(ids),
    );
    while (grid.isBusy?.()) await new Promise((resolve) => setTimeout(resolve, 5));
    return { ms, whole: performance.now() - start };
  };
};

/** The least number in a column of points that is as high as a tile. */
function tileNear(y) {
  const numbers = Array.from({ length: 13 }, (_, nth) => numberAt(70, y + nth * 10));
  return Math.min(...numbers.filter((number) => number > 0));
}

async function tiled(contender, box) {
  await contender.showTiles(box, makeBooks(100_000));
  const isWhole = () => Number.isFinite(tileNear(0) + tileNear(660)) && elementAt(70, 400);
  await framesUntil(isWhole);
  return [() => tileNear(0), isWhole];
}

export const works = {
  async show(contender, box, count) {
    const records = (globalThis.kept = makeBooks(count));
    return async () => ({ ms: await timed(() => contender.show(box, records), isFull) });
  },
  async scroll(contender, box, count) {
    await shown(contender, box, count);
    return stepping(box, 3 * ROW, () => idAt(TOP), isFull);
  },
  async jump(contender, box, count) {
    await shown(contender, box, count);
    return jumping(box, count, () => idAt(TOP), isFull);
  },
  sortText: sorting('title'),
  sortNumber: sorting('price'),
  async selectAll(contender, box, count) {
    const { grid } = await shown(contender, box, count);
    return async () => ({
      ms: await timed(
        () => grid.selectAll(),
        () => isSelectedAt(X, TOP) && isSelectedAt(X, BOTTOM),
      ),
    });
  },
  async expandAll(contender, box) {
    const grid = await contender.show(box, makeTree(), { isTree: true });
    await framesUntil(() => idAt(BOTTOM) > 1000);
    return async () => ({ ms: await timed(() => grid.expandAll(), isFull) });
  },
  tileScroll: async (contender, box) => stepping(box, 130, ...(await tiled(contender, box))),
  tileJump: async (contender, box) => jumping(box, 100_000, ...(await tiled(contender, box))),
};
