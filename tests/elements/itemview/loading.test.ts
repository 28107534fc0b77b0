import { expect } from 'chai';
import { click, press } from '../support/input.js';
import { eventually, find, findAll, frames, mount, record, sleep } from '../support/page.js';
import {
  computed,
  describeViews,
  item,
  items,
  numbered,
  scroller,
  selectedIds,
  stage,
  texts,
} from './views.js';

/** A source on the test server, which really is slow and really fails. */
function remote(settings) {
  const run = Math.random();
  const signals = [];
  return {
    signals,
    log: async () => (await fetch(`/rows/log?run=${run}`)).json(),
    async getRows({ start, end, sort, signal }) {
      signals.push(signal);
      const query = new URLSearchParams({
        run,
        start,
        end,
        order: sort[0]?.order ?? '',
        ...settings,
      });
      const response = await fetch(`/rows?${query}`, { signal });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return response.json();
    },
  };
}

describeViews('loads from a server', ({ mountView }) => {
  it('shows placeholders, then rows, also after a fast scroll', async () => {
    const source = Object.assign(remote({ delay: 300 }), { count: 1e7 });
    const view = await mountView({ source });
    expect([items(view)[0].ariaBusy, stage(view).ariaBusy]).to.deep.equal(['true', 'true']);
    await eventually(() => expect(texts(view)[0]).to.equal('Row 0'));
    for (let step = 1; step <= 30; step++) {
      scroller(view).scrollTop = (scroller(view).scrollHeight * step) / 30;
      await frames(1);
    }
    await eventually(() => expect(texts(view).at(-1)).to.equal('Row 9999999'));

    expect(stage(view).ariaBusy).to.equal(null);
  });

  it('aborts a slow page when the sort changes, or the element goes', async () => {
    const source = remote({ delay: 400, count: 500 });
    const view = await mountView({ source });
    view.sort = [{ key: 'text', order: 'descending' }];
    await eventually(() => expect(texts(view)[0]).to.equal('Row 499'));
    view.view.reload();
    await frames();
    const failures = record(view, 'coll-load-failed');
    view.remove();
    await sleep(500);
    expect([source.signals.map(({ aborted }) => aborted), failures]).to.deep.equal([
      [true, false, true],
      [],
    ]);
  });

  it('shows a failure once, and loads on Retry', async () => {
    const source = remote({ failures: 1, delay: 150 });
    const view = await mountView({ source });
    const failures = record(view, 'coll-load-failed');
    await eventually(() =>
      expect(find(view, '.retry').parentNode.textContent).to.contain('HTTP 503'),
    );
    await sleep(300);
    expect([failures.length, (await source.log()).length, stage(view).ariaBusy]).to.deep.equal([
      1,
      1,
      null,
    ]);
    await click(find(view, '.retry'));
    await eventually(() => expect(texts(view)[0]).to.equal('Row 0'));
  });
});

describeViews('lives in a page', ({ markup, mountView, role }) => {
  it('reaches the last of 10,000,000 items', async () => {
    const view = await mountView({ source: computed(1e7) });
    await click(item(view, 'Row 1'));
    await press('End');
    expect([texts(view).at(-1), selectedIds(view)]).to.deep.equal(['Row 9999999', [9_999_999]]);
  });

  it('reads only a few of a million records to show them', async () => {
    let reads = 0;
    await mountView({
      items: new Proxy(numbered(1e6), { get: (target, key) => (reads++, target[key]) }),
    });
    expect(reads).to.be.below(3000);
  });

  it('scrolls to an item that was asked for before it had a size', async () => {
    const box = await mount(`<div hidden>${markup()}</div>`);
    const element = Object.assign(box.firstChild, { items: numbered(500) });
    element.view.ensureItemVisible(element.view.itemAtRow(1));
    box.hidden = false;
    await frames();
    expect(element.view.contentsY()).to.equal(0);
  });

  it('gives true counts and indexes in the middle of a scroll, in the order of the DOM', async () => {
    const view = await mountView({ items: numbered(100_000) });
    for (const top of [70_000, 69_950, 70_100]) {
      scroller(view).scrollTop = top;
      await frames();
      const indexes = items(view).map((shown) =>
        role === 'grid' ? shown.ariaRowIndex - 2 : shown.ariaPosInSet - 1,
      );
      expect(texts(view)).to.deep.equal(indexes.map((_, nth) => `Row ${indexes[0] + nth}`));
      expect(texts(view)).to.deep.equal(indexes.map((index) => `Row ${index}`));
    }
    const count = role === 'grid' ? stage(view).ariaRowCount - 1 : +items(view)[0].ariaSetSize;
    expect([stage(view).role, stage(view).ariaLabel, count]).to.deep.equal([
      role,
      'Items',
      100_000,
    ]);
  });

  it('is made hidden, shown, moved and resized', async () => {
    const box = await mount(`<div hidden>${markup()}</div>`);
    const view = Object.assign(box.firstChild, { items: numbered(5000) });
    await frames();
    box.hidden = false;
    await frames();
    expect(texts(view).slice(0, 2)).to.deep.equal(['Row 0', 'Row 1']);
    scroller(view).scrollTop = 9000;
    await frames();
    const before = texts(view);
    (await mount('<div></div>')).append(view);
    await frames();
    expect([texts(view), scroller(view).scrollTop]).to.deep.equal([before, 9000]);
    view.style.height = '600px';
    await eventually(() => expect(findAll(view, '.layer > *').length).to.be.above(before.length));
  });
});
