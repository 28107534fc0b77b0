// Huge counts, odd values, faulty application code, zoom and right-to-left pages.
import { expect } from 'chai';
import { click, devTools, drag, inChromium, press, type, wheel } from '../support/input.js';
import { boxOf, eventually, find, frames, takeErrors } from '../support/page.js';
import {
  computed,
  describeViews,
  editor,
  item,
  items,
  numbered,
  recordsOf,
  scroller,
  selectedIds,
  texts,
} from './views.js';

const by = (order) => [{ key: 'text', order }];

describeViews('under strain', ({ tag, forward, mountView }) => {
  it('scrolls to the last of 10,000,000 items, and back by less than a screen', async () => {
    const view = await mountView({ source: computed(1e7) });
    view.view.ensureItemVisible(view.view.itemAtRow(9_999_999));
    await frames();
    expect(texts(view).at(-1)).to.equal('Row 9999999');
    const end = view.view.contentsY();
    await wheel(view, 0, -60);
    await eventually(() => expect(end - view.view.contentsY()).to.be.within(10, 250));
  });

  inChromium('reaches the last of 10,000,000 items by the thumb', async () => {
    const view = await mountView({ source: computed(1e7) });
    const { right, top, bottom } = boxOf(scroller(view));
    await drag({ x: right - 5, y: top + 17 }, { x: right - 5, y: bottom + 40 });
    await eventually(() => expect(texts(view).at(-1)).to.equal('Row 9999999'));
  });

  it('fills every frame while it is resized', async () => {
    const view = await mountView({ items: numbered(5000) });
    view.view.setContentsPos(0, 9000);
    const gaps = [];
    const observer = new ResizeObserver(() =>
      gaps.push(boxOf(find(view, '.viewport')).bottom - boxOf(items(view).at(-1)).bottom),
    );
    observer.observe(view);
    for (let step = 0; step < 12; step++) {
      Object.assign(view.style, { width: `${250 + step * 30}px`, height: `${200 + step * 35}px` });
      await frames(1);
    }
    observer.disconnect();
    expect(gaps.length).to.be.above(9);
    expect(Math.max(...gaps)).to.be.at.most(view.view.spacing?.() ?? 1);
  });

  it('keeps selection and anchor through a sort, and selects only what the filter shows', async () => {
    const view = await mountView({ items: recordsOf(['b', 'ax', 'd', 'cx']) });
    await click(item(view, 'b'));
    view.sort = by('descending');
    await frames();
    await click(item(view, 'd'), { hold: ['Shift'] });
    expect(selectedIds(view)).to.deep.equal(['d', 'cx', 'b']);
    view.filter = 'x';
    await press('Control+a');
    view.filter = '';
    expect(selectedIds(view)).to.deep.equal(['cx', 'ax']);
  });

  it('sorts blanks last both ways, and words as people do', async () => {
    const values = [3, null, 1, '', NaN, undefined, 2];
    const view = await mountView({ items: values.map((text, id) => ({ id, text })) });
    const idsBy = async (order) => {
      view.sort = by(order);
      await click(items(view)[0]);
      await press('Control+a');
      return selectedIds(view).join('');
    };
    await frames();
    expect([await idsBy('descending'), await idsBy('ascending')]).to.deep.equal([
      '0621345',
      '2601345',
    ]);
    view.items = recordsOf(['Zoë', 'Émile', 'abel', 'item 10', 'item 9']);
    await frames();
    expect(texts(view)).to.deep.equal(['abel', 'Émile', 'item 9', 'item 10', 'Zoë']);
  });

  for (const [locale, value] of [
    ['en', 1234],
    ['de', 1.234],
  ]) {
    it(`reads 1,234 as ${value} under ${locale}, and refuses what is no number`, async () => {
      const columns = [{ key: 'text', type: 'number', width: 200, editable: true }];
      const view = await mountView({ columns, locale, items: [{ text: 7 }] });
      await click(item(view, '7'));
      await press('F2');
      await type('1,2,3');
      await press('Enter');
      expect(view.view.renameProblem()).to.contain('1,2,3');
      await press('Control+a');
      await type('1,234');
      await press('Enter');
      expect(view.items[0].text).to.equal(value);
    });
  }

  it('goes on working when a comparer or a listener throws', async () => {
    const compare = (a, b) => ([a, b].includes('b') ? JSON.parse('!') : a.localeCompare(b));
    const view = await mountView({
      columns: [{ key: 'text', width: 200, compare }],
      items: recordsOf('cba'),
      sort: by('ascending'),
    });
    expect([texts(view), takeErrors().length]).to.deep.equal([['a', 'c', 'b'], 1]);
    view.view.on('currentChanged', ({ item }) => item.text() === 'a' && JSON.parse('!'));
    await click(item(view, 'a'));
    await press(forward);
    expect([selectedIds(view), takeErrors().length]).to.deep.equal([['c'], 1]);
  });

  it('starts from the right under rtl, editor and all', async () => {
    const view = await mountView({ items: recordsOf('abc') }, 'dir="rtl"');
    const edge = boxOf(find(view, '.viewport')).right;
    await click(item(view, 'a'));
    await press(tag === 'coll-iconview' ? 'ArrowLeft' : 'ArrowDown', 'Home', 'F2');
    expect(edge - boxOf(item(view, 'a')).right).to.be.within(0, 40);
    expect(edge - boxOf(editor(view)).right).to.be.within(0, 60);
  });

  inChromium('is picked and renamed at 200% zoom', async () => {
    const screen = (width, height, deviceScaleFactor) =>
      devTools('Emulation.setDeviceMetricsOverride', {
        width,
        height,
        deviceScaleFactor,
        mobile: false,
      });
    await screen(640, 400, 2);
    try {
      const view = await mountView({ items: numbered(5000) });
      view.parentNode.style.width = '';
      await frames();
      await click(item(view, 'Row 2'));
      expect(selectedIds(view)).to.deep.equal([2]);
      await press('End', 'F2');
      const { left, right, top, bottom } = boxOf(editor(view));
      expect([left >= 0, top >= 0, right <= innerWidth, bottom <= innerHeight]).not.to.include(
        false,
      );
      await press('x', 'Enter');
      expect(texts(view).at(-1)).to.equal('x');
    } finally {
      await screen(1000, 700, 1);
    }
  });
});
