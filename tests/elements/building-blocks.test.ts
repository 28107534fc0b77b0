// How <coll-header> and <coll-scrollview> live in a page.
import { expect } from 'chai';
import { Header } from '../../src/header/index.js';
import '../../src/scrollview/index.js';
import { click, drag, inChromium, pointOf, press, tap, touch } from './support/input.js';
import {
  boxOf,
  eventually,
  find,
  findAll,
  frames,
  mount,
  record,
  takeErrors,
} from './support/page.js';

const HEADER = `<coll-header label="Columns" labels='["A","B","C"]'></coll-header>`;
const MAP = '<coll-scrollview label="Map" contents-width="1e8" contents-height="1e8">';
const sections = (header) => findAll(header, '.section');

async function mountHidden(markup) {
  const box = await mount(`<div hidden>${markup}</div>`);
  box.hidden = false;
  await frames();
  return box.firstChild;
}

async function moveElsewhere(element) {
  element.remove();
  (await mount('<div></div>')).append(element);
  await frames();
}

async function resizeInSteps(element, look) {
  for (let width = 300; width <= 500; width += 25) {
    element.style.width = `${width}px`;
    await frames(1);
  }
  await eventually(() => expect(look()).to.be.closeTo(500, 3));
}

describe('<coll-header> in a page', () => {
  it('is made hidden, shown, moved and resized', async () => {
    const header = await mountHidden(HEADER);
    const widths = () => sections(header).map((section) => boxOf(section).width);
    expect(widths()).to.deep.equal([0, 1, 2].map((nth) => header.view.sectionSize(nth)));
    header.view.resizeSection(1, 123);
    await moveElsewhere(header);
    expect(widths()[1]).to.equal(123);
    header.view.setStretchEnabled(true);
    await resizeInSteps(header, () => widths().reduce((sum, width) => sum + width));
  });

  it('mirrors under rtl', async () => {
    const header = await mount(HEADER, { dir: 'rtl' });
    const [first, second] = sections(header).map(boxOf);
    expect(second.right).to.be.closeTo(first.left, 0.5);
    const handle = pointOf(sections(header)[0], { x: 1 });
    await drag(handle, pointOf(handle, { x: -30 }));
    expect(header.view.sectionSize(0)).to.equal(first.width + 30);
    const clicks = record(header, 'coll-clicked');
    header.focus();
    await press('Home', 'ArrowLeft', ' ');
    expect(clicks).to.deep.equal([{ section: 1 }]);
  });

  inChromium('is tapped and resized by a finger', async () => {
    const header = await mount(HEADER);
    const clicks = record(header, 'coll-clicked');
    const { width } = boxOf(sections(header)[0]);
    const handle = pointOf(sections(header)[0], { x: width - 1 });
    await touch('Start', handle);
    for (const x of [20, 40]) await touch('Move', pointOf(handle, { x }));
    await touch('End');
    await tap(sections(header)[2]);
    await eventually(() =>
      expect([header.view.sectionSize(0), clicks]).to.deep.equal([width + 40, [{ section: 2 }]]),
    );
  });

  it('goes on working when a label or a listener throws', async () => {
    const view = new (class extends Header {
      paintSectionLabel = (index) => (index === 1 ? JSON.parse('!') : `<${index}>`);
    })(3);
    view.on('pressed', () => JSON.parse('!'));
    const header = await mount('<coll-header label="Columns"></coll-header>', { view });
    const clicks = record(header, 'coll-clicked');
    await click(sections(header)[2]);
    expect([sections(header)[2].textContent, clicks]).to.deep.equal(['<2>', [{ section: 2 }]]);
    expect(takeErrors().length).to.be.above(1);
  });
});

describe('<coll-scrollview> in a page', () => {
  const position = ({ view }) => [view.contentsX(), view.contentsY()];

  it('is made hidden, shown, moved and resized', async () => {
    const map = await mountHidden(`${MAP}</coll-scrollview>`);
    expect(map.view.visibleWidth()).to.equal(find(map, '.scroller').clientWidth);
    map.view.setContentsPos(5e7, 7e7);
    await frames();
    const { scrollTop } = find(map, '.scroller');
    await moveElsewhere(map);
    expect([...position(map), find(map, '.scroller').scrollTop]).to.deep.equal([
      5e7,
      7e7,
      scrollTop,
    ]);
    await resizeInSteps(map, () => map.view.width());
  });

  it('keeps the coordinates of a drawing under rtl, and turns only its children', async () => {
    const map = await mount(`${MAP}<p data-x="200">Here</p></coll-scrollview>`, { dir: 'rtl' });
    map.focus();
    await press('ArrowRight');
    const [x] = position(map);
    const child = map.querySelector('p');
    expect([x > 0, getComputedStyle(child).direction]).to.deep.equal([true, 'rtl']);
    expect(boxOf(child).left - boxOf(find(map, '.viewport')).left).to.be.closeTo(200 - x, 1);
  });

  it('goes on working when drawing or a listener throws', async () => {
    const map = await mount(`${MAP}</coll-scrollview>`);
    map.view.drawContents = () => JSON.parse('!');
    map.view.on('contentsMoving', () => JSON.parse('!'));
    map.focus();
    await press('ArrowDown', 'ArrowDown');
    expect(position(map)[1]).to.equal(2 * map.view.verticalScrollBar().lineStep());
    expect(takeErrors().length).to.be.above(2);
    map.remove();
  });
});
