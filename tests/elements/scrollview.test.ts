import { expect } from 'chai';
import { ScrollView } from '../../src/scrollview/index.js';
import {
  click,
  doubleClick,
  drag,
  dragTo,
  inChromium,
  mouseUp,
  pointOf,
  press,
  touch,
  wheel,
} from './support/input.js';
import { boxOf, eventually, find, frames, mount, record, sleep } from './support/page.js';

const HUGE =
  '<coll-scrollview label="Map" contents-width="1e10" contents-height="1e10"></coll-scrollview>';

async function mountHuge(properties) {
  const element = await mount(HUGE, properties);
  element.view.setContentsPos(5e9, 7e9);
  await frames();
  return element;
}

describe('<coll-scrollview> of 10^10 pixels', () => {
  it('reaches the far corner by its scroller', async () => {
    const element = await mountHuge();
    const { view } = element;
    find(element, '.scroller').scrollTo(1e9, 1e9);
    await eventually(() =>
      expect(view.viewportToContents(view.visibleWidth(), view.visibleHeight())).to.deep.equal({
        x: 1e10,
        y: 1e10,
      }),
    );
  });

  it('moves by single pixels and by the usual key steps', async () => {
    const element = await mountHuge();
    const moves = record(element, 'coll-contents-moving');
    find(element, '.scroller').scrollBy(1, -1);
    await eventually(() => expect(moves).to.deep.equal([{ x: 5e9 + 1, y: 7e9 - 1 }]));
    element.focus();
    await press('ArrowDown', 'ArrowLeft');
    expect(moves.at(-1)).to.deep.equal({ x: 5e9 - 19, y: 7e9 + 19 });
  });

  inChromium('follows a finger', async () => {
    const element = await mountHuge();
    await touch('Start', pointOf(element));
    for (const y of [-30, -60, -90, -120]) await touch('Move', pointOf(pointOf(element), { y }));
    await sleep(200);
    await touch('End');
    expect(element.view.contentsY() - 7e9).to.be.within(90, 130);
  });

  it('takes the wheel along an axis whose bar is off', async () => {
    const element = await mountHuge({ vScrollBarMode: 'always-off' });
    await wheel(element, 0, 120);
    await eventually(() => expect(element.view.contentsY() - 7e9).to.be.within(30, 400));
    expect(element.view.visibleWidth()).to.equal(638);
  });
});

describe('a subclass of ScrollView', () => {
  async function mountLogging(...handlers) {
    const log = [];
    const view = new (class extends ScrollView {})();
    for (const name of handlers)
      view[`contents${name}Event`] = ({ x, y }) => log.push([name, x, y]);
    const element = await mountHuge({ view });
    const at = (x, y) => pointOf(find(element, '.viewport'), { x, y });
    return { element, log, at };
  }

  it('draws the part that shows', async () => {
    class Dot extends ScrollView {
      drawContents(painter, x, y) {
        painter.fillRect(5e9 + 10 - x, 7e9 + 10 - y, 4, 4);
      }
    }
    const element = await mountHuge({ view: new Dot() });
    const alphaAt = (x) =>
      find(element, 'canvas').getContext('2d').getImageData(x, 11, 1, 1).data[3];
    expect([alphaAt(11), alphaAt(5)]).to.deep.equal([255, 0]);
    element.view.scrollBy(6, 0);
    await frames();
    expect([alphaAt(11), alphaAt(5)]).to.deep.equal([0, 255]);
  });

  it('gets the mouse in contents coordinates, also outside itself', async () => {
    const { log, at } = await mountLogging('MousePress', 'MouseRelease');
    await drag(at(10, 20), at(700, 400));
    expect(log).to.deep.equal([
      ['MousePress', 5e9 + 10, 7e9 + 20],
      ['MouseRelease', 5e9 + 700, 7e9 + 400],
    ]);
  });

  it('gets moves, double clicks and the wheel', async () => {
    const { element, log, at } = await mountLogging('MouseMove', 'MouseDoubleClick', 'Wheel');
    await doubleClick(at(30, 40));
    await wheel(element, 0, 120);
    await eventually(() =>
      expect([...new Set(log.map(([name]) => name))]).to.deep.equal([
        'MouseMove',
        'MouseDoubleClick',
        'Wheel',
      ]),
    );
  });

  for (const scrolls of [true, false]) {
    inChromium(`gets drags, with dragAutoScroll ${scrolls}`, async () => {
      const { element, log, at } = await mountLogging('DragEnter', 'DragLeave', 'Drop');
      element.view.contentsDragMoveEvent = (event) => event.preventDefault();
      element.view.setDragAutoScroll(scrolls);
      await dragTo(await mount('<p draggable="true">Drag me</p>'), at(300, 335));
      // Long enough for the browser's own scrolling under a drag to set in.
      await sleep(700);
      await mouseUp();
      expect([log[0][0], log.at(-1)[0]]).to.deep.equal(['DragEnter', 'Drop']);
      expect(element.view.contentsY() > 7e9 + 20).to.equal(element.view.dragAutoScroll());
    });
  }
});

describe('children, margins and the corner', () => {
  it('a child sits at its contents coordinates and takes clicks', async () => {
    const element = await mountHuge();
    const button = Object.assign(document.createElement('button'), { textContent: 'Here' });
    const clicks = record(button, 'click');
    element.view.setMargins(30, 20, 0, 0);
    element.view.addChild(button, 5e9 + 100, 7e9 + 50);
    await frames();
    expect(boxOf(button).left - boxOf(element).left).to.equal(1 + 30 + 100);
    await click(button);
    expect(clicks.length).to.equal(1);
    element.view.removeChild(button);
    await frames();
    expect(button.isConnected).to.be.false;
  });

  it('the contents follow the size of an only child', async () => {
    const element = await mount(
      '<coll-scrollview><div style="width: 900px; height: 800px"></div></coll-scrollview>',
    );
    await eventually(() =>
      expect([element.contentsWidth, element.contentsHeight]).to.deep.equal([900, 800]),
    );
  });

  it('the corner widget lies where the bars meet', async () => {
    const element = await mountHuge();
    element.view.setCornerWidget(document.createElement('div'));
    await frames();
    const [corner, frame] = [element.view.cornerWidget(), find(element, '.scroller')].map(boxOf);
    expect([corner.right, corner.bottom, corner.width > 0]).to.deep.equal([
      frame.right,
      frame.bottom,
      true,
    ]);
  });
});
