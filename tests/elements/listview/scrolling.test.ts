import { expect } from 'chai';
import { click, devTools, drag, inChromium, pointOf, press, wheel } from '../support/input.js';
import { boxOf, eventually, find, findAll, frames, mount, sleep } from '../support/page.js';
import {
  computed,
  headings,
  mountList,
  numbered,
  row,
  rows,
  scroller,
  selectedIds,
  texts,
} from './support.js';

const wide = (count, width) =>
  Array.from({ length: count }, (_, nth) => ({ key: `c${nth}`, width, value: () => nth }));

describe('a list of 10,000,000 rows', () => {
  const LAST = 'Row 9999999';
  const isWhollyShown = (list, text) =>
    boxOf(row(list, text)).bottom <= boxOf(find(list, '.viewport')).bottom + 1;

  it('shows the last row after End', async () => {
    const list = await mountList({ source: computed(1e7) });
    await click(row(list, 'Row 1'));
    await press('End');
    expect(isWhollyShown(list, LAST)).to.be.true;
    await press('ArrowUp');
    expect(selectedIds(list)).to.deep.equal([9_999_998]);
  });

  it('shows the last row after ensureItemVisible', async () => {
    const list = await mountList({ source: computed(1e7) });
    list.view.ensureItemVisible(list.view.lastItem());
    await frames();
    expect(isWhollyShown(list, LAST)).to.be.true;
  });

  it('shows the last row when the scroller is at its end', async () => {
    const list = await mountList({ source: computed(1e7) });
    scroller(list).scrollTop = scroller(list).scrollHeight;
    await eventually(() => expect(isWhollyShown(list, LAST)).to.be.true);
  });

  inChromium('shows the last row after the thumb is dragged to the end', async () => {
    const list = await mountList({ source: computed(1e7) });
    const { right, top, bottom } = boxOf(scroller(list));
    await drag({ x: right - 5, y: top + 17 }, { x: right - 5, y: bottom + 40 });
    await eventually(() => expect(isWhollyShown(list, LAST)).to.be.true);
  });

  it('moves as far for a wheel notch as a short list does', async () => {
    const travel = async (count) => {
      const list = await mountList({ source: computed(count) });
      const start = count * 14;
      list.view.setContentsPos(0, start);
      await frames();
      await wheel(list, 0, 120);
      await eventually(() => expect(list.view.contentsY()).to.be.above(start));
      await sleep(600);
      list.remove();
      return list.view.contentsY() - start;
    };
    expect(await travel(1e7)).to.be.closeTo(await travel(1000), 2);
  });

  it('keeps the same few nodes wherever it is', async () => {
    const list = await mountList({ source: computed(1e7) });
    const seen = new Set();
    for (let step = 0; step < 40; step++) {
      scroller(list).scrollTop += step % 2 ? 50_000 : 90;
      await frames(1);
      for (const node of findAll(list, '.row')) seen.add(node);
      expect(findAll(list, '.row').length).to.be.below(15);
    }
    expect(seen.size).to.be.below(40);
  });
});

describe('columns', () => {
  async function expectAlignedAtColumn40() {
    const list = await mountList({ items: numbered(50), columns: wide(40, 97) });
    scroller(list).scrollLeft = 1e6;
    await eventually(() => expect(headings(list).at(-1).textContent).to.equal('C39'));
    const [heading, cell] = [headings(list).at(-1), rows(list)[0].lastChild].map(boxOf);
    expect(cell.left).to.be.closeTo(heading.left, 0.5);
    expect(cell.right).to.be.closeTo(heading.right, 0.5);
    expect(rows(list)[0].children.length).to.be.below(10);
  }

  it('line up with their headings at 110% zoom', async () => {
    document.body.style.zoom = '1.1';
    await expectAlignedAtColumn40().finally(() => (document.body.style.zoom = ''));
  });

  inChromium('line up with their headings at a pixel ratio of 1.25', async () => {
    const screen = { width: 1000, height: 700, mobile: false };
    await devTools('Emulation.setDeviceMetricsOverride', { ...screen, deviceScaleFactor: 1.25 });
    await expectAlignedAtColumn40().finally(() =>
      devTools('Emulation.setDeviceMetricsOverride', { ...screen, deviceScaleFactor: 1 }),
    );
  });

  for (const dir of ['ltr', 'rtl']) {
    const [start, end, forward] = dir === 'ltr' ? ['left', 'right', 1] : ['right', 'left', -1];

    it(`freeze, scroll and resize from the ${start} under ${dir}`, async () => {
      const columns = wide(20, 100);
      columns[0].frozen = true;
      const list = await mountList({ items: numbered(50), columns }, `dir="${dir}"`);
      const edge = boxOf(find(list, '.viewport'))[start];
      scroller(list).scrollLeft = 350 * forward;
      await eventually(() => expect(list.view.contentsX()).to.equal(350));
      const [frozen, next] = rows(list)[0].children;
      expect([frozen.textContent, next.textContent]).to.deep.equal(['0', '4']);
      expect(boxOf(frozen)[start]).to.be.closeTo(edge, 0.5);
      expect(boxOf(next)[end]).to.be.closeTo(edge + 150 * forward, 0.5);

      const handle = {
        x: boxOf(headings(list)[0])[end] - forward,
        y: pointOf(headings(list)[0]).y,
      };
      await drag(handle, pointOf(handle, { x: 40 * forward }));
      expect(list.view.columnWidth(0)).to.equal(140);
    });
  }
});

describe('life in a page', () => {
  it('lays itself out when it is first shown', async () => {
    const box = await mount('<div style="display: none"><coll-listview></coll-listview></div>');
    const list = Object.assign(box.firstChild, {
      items: [{ text: 'A title of some considerable length' }],
    });
    await frames();
    box.style.display = '';
    await frames();
    const cell = rows(list)[0].firstChild;
    expect(cell.textContent).to.equal('A title of some considerable length');
    expect(cell.scrollWidth).to.equal(cell.clientWidth);
    expect(cell.clientWidth).to.be.within(180, 300);
  });

  it('keeps its place when it is moved, and still follows its size', async () => {
    const list = await mountList({ items: numbered(5000) });
    scroller(list).scrollTop = 28 * 700;
    await eventually(() => click(row(list, 'Row 703')));
    const before = texts(list);
    list.remove();
    await frames();
    (await mount('<div></div>')).append(list);
    await frames();
    expect(texts(list)).to.deep.equal(before);
    expect(scroller(list).scrollTop).to.equal(28 * 700);
    expect(row(list, 'Row 703').ariaSelected).to.equal('true');
    list.style.height = '500px';
    await eventually(() => expect(texts(list).length).to.equal(17));
  });

  it('has no blank frame while it is resized and its rows are measured', async () => {
    const items = numbered(3000).map(({ id }) => ({ id, text: 'word '.repeat(5 + (id % 40)) }));
    const list = await mountList(
      { items, columns: [{ key: 'text', wrap: true }] },
      'resize-mode="last-column"',
    );
    list.view.setContentsPos(0, 30_000);
    // Observers run in the order of their making, so this one sees what the frame will show.
    const gaps = [];
    const observer = new ResizeObserver(() =>
      gaps.push(boxOf(find(list, '.viewport')).bottom - boxOf(rows(list).at(-1)).bottom),
    );
    observer.observe(list);
    for (let step = 0; step < 30; step++) {
      Object.assign(list.style, { width: `${250 + step * 12}px`, height: `${200 + step * 14}px` });
      await frames(1);
    }
    observer.disconnect();
    expect(gaps.length).to.be.above(25);
    expect(Math.max(...gaps)).to.be.at.most(1);
  });

  it('goes on from the focused row after a wheel took that out of view', async () => {
    const list = await mountList({ items: numbered(5000) });
    await click(row(list, 'Row 3'));
    await wheel(list, 0, 9000);
    await eventually(() => expect(texts(list)).not.to.include('Row 3'));
    await sleep(500);
    expect(rows(list).filter((shown) => shown.matches('.current, .selected'))).to.be.empty;
    expect(list.shadowRoot.activeElement.role).to.equal('grid');
    await press('ArrowDown');
    expect(row(list, 'Row 4').ariaSelected).to.equal('true');
  });

  it('paints once for any number of changes in one task', async () => {
    let painted = 0;
    const render = (text, { id }) => ((painted += +(id === 0)), text);
    const list = await mountList({
      items: numbered(100),
      columns: [{ key: 'text', width: 200, render }],
    });
    painted = 0;
    for (let nth = 0; nth < 50; nth++) list.view.updateRecords([{ id: 0, text: `Take ${nth}` }]);
    await frames();
    expect([texts(list)[0], painted]).to.deep.equal(['Take 49', 1]);
  });
});
