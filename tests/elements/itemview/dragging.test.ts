import { expect } from 'chai';
import {
  click,
  devTools,
  drag,
  dragTo,
  inChromium,
  mouseUp,
  pointOf,
  press,
} from '../support/input.js';
import { boxOf, eventually, findAll, frames, mount, record } from '../support/page.js';
import { describeViews, item, numbered, recordsOf, texts } from './views.js';

describeViews('drags', ({ markup, mountView }) => {
  async function mountPair() {
    const style = 'style="height: 250px" items-movable';
    const [from, to] = (
      await mount(`<div>${markup(style)}${markup(`${style} accept-drops`)}</div>`)
    ).children;
    [from.items, to.items] = [recordsOf('abc'), recordsOf('x')];
    await frames();
    return [from, to];
  }

  inChromium('its selection to another view', async () => {
    const [from, to] = await mountPair();
    await click(item(from, 'a'));
    await click(item(from, 'c'), { hold: ['Control'] });
    await drag(item(from, 'c'), pointOf(to, { x: 400, y: 200 }));
    expect([texts(from), texts(to), to.selectedItems.length]).to.deep.equal([
      ['b'],
      ['x', 'a', 'c'],
      2,
    ]);
  });

  it('by keyboard to another view', async () => {
    const [from, to] = await mountPair();
    await click(item(from, 'b'));
    await press('Control+x', 'Tab', 'Control+v');
    expect([texts(from), texts(to)]).to.deep.equal([
      ['a', 'c'],
      ['x', 'b'],
    ]);
  });

  inChromium('nothing after Escape', async () => {
    const [from, to] = await mountPair();
    await dragTo(item(from, 'a'), to);
    expect(findAll(from, '.lifted').length).to.equal(1);
    await press('Escape');
    await mouseUp();
    expect([
      texts(from).length,
      findAll(from, '.lifted'),
      findAll(to, '.marker:not([hidden]), .drop-target'),
    ]).to.deep.equal([3, [], []]);
  });

  inChromium('with scrolling near its edge', async () => {
    const view = await mountView({ items: numbered(2000) }, 'items-movable');
    await dragTo(item(view, 'Row 1'), { x: 200, y: boxOf(view).bottom - 6 });
    await eventually(() => expect(view.view.contentsY()).to.be.above(300));
    await mouseUp();
  });

  inChromium('files in from outside', async () => {
    const view = await mountView({ items: recordsOf('a') }, 'accept-drops');
    const drops = record(view, 'coll-dropped');
    const data = { items: [], files: [new URL(import.meta.url).pathname], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await devTools('Input.dispatchDragEvent', { type, data, ...pointOf(view) });
    }
    expect(drops.map(({ files }) => files[0].name)).to.deep.equal(['dragging.test.ts']);
  });
});
