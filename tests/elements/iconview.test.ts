import { expect } from 'chai';
import { html } from 'lit';
import { IconViewItem } from '../../src/iconview/index.js';
import {
  item,
  items,
  numbered,
  recordsOf,
  scroller,
  selectedIds,
  texts,
} from './itemview/views.js';
import { click, drag, dragTo, inChromium, mouseUp, pointOf, press } from './support/input.js';
import { boxOf, eventually, find, findAll, frames, mount, record } from './support/page.js';

const mountIcons = (properties, attributes = '') =>
  mount(
    `<coll-iconview label="Icons" selection-mode="extended" ${attributes}></coll-iconview>`,
    properties,
  );
const svg = (size, note = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"><desc>${note}</desc></svg>`;
const urlOf = (markup) => `data:image/svg+xml,${encodeURIComponent(markup)}`;

describe('<coll-iconview>', () => {
  for (const attributes of [
    '',
    'item-text-pos="right"',
    'arrangement="top-to-bottom" word-wrap="false"',
  ]) {
    it(`paints where its geometry says, with [${attributes}]`, async () => {
      const icons = await mountIcons(
        { items: numbered(9).map((record) => ({ ...record, icon: urlOf(svg(900)) })) },
        attributes,
      );
      const [model, painted, origin] = [
        icons.view.itemAtRow(7),
        item(icons, 'Row 7'),
        boxOf(find(icons, '.viewport')),
      ];
      const relative = ({ x, y, width, height }) => ({
        x: x - origin.x,
        y: y - origin.y,
        width,
        height,
      });
      expect(relative(boxOf(painted))).to.deep.equal(model.rect());
      expect(relative(boxOf(painted.querySelector('img')))).to.deep.equal(model.pixmapRect(false));
      const text = document.createRange();
      text.selectNodeContents(painted.querySelector('.text'));
      for (const [side, length] of Object.entries(relative(boxOf(text)))) {
        expect(length, side).to.be.closeTo(model.textRect(false)[side], 4);
      }
    });
  }

  it("reads icons only near the viewport, and never shows another item's", async () => {
    const asked = new Set();
    const iconKey = ({ id }) => (asked.add(id), urlOf(svg(10, id)));
    const icons = await mountIcons({ items: numbered(1e6), iconKey });

    scroller(icons).scrollTop = 500_000;
    await frames();
    expect(items(icons).map((tile) => tile.querySelector('img').src)).to.deep.equal(
      texts(icons).map((text) => urlOf(svg(10, text.slice(4)))),
    );
    expect(asked.size).to.be.below(60);
  });

  it('drops the old picture at once when the new one is slow to come', async () => {
    const iconKey = ({ id }) =>
      id < 100 ? urlOf(svg(10)) : `/rows?delay=2000&start=${id}&end=${id}`;
    const icons = await mountIcons({ items: numbered(1000), iconKey });
    const loaded = () => findAll(icons, 'img').filter(({ naturalWidth }) => naturalWidth > 0);
    await eventually(() => expect(loaded().length).to.equal(items(icons).length));
    const earlier = findAll(icons, 'img');
    scroller(icons).scrollTop = 10_000;
    await frames();
    expect([loaded().length, earlier.some(({ isConnected }) => isConnected)]).to.deep.equal([
      0,
      false,
    ]);
  });

  it('has a default icon, a fallback for a broken one, and vector pictures', async () => {
    const icons = await mountIcons({
      items: [
        { text: 'none' },
        { text: 'broken', icon: 'data:image/png;base64,AAAA' },
        { text: 'vector' },
      ],
    });
    icons.view.lastItem().setPicture('<svg width="7" height="7"></svg>');
    const standIn = (text) => getComputedStyle(item(icons, text).firstChild, '::before').clipPath;
    await eventually(() =>
      expect(item(icons, 'vector').querySelector('img').naturalWidth).to.be.above(0),
    );
    await eventually(() =>
      expect(new Set(['none', 'broken', 'vector'].map(standIn)).size).to.equal(3),
    );
    icons.defaultIcon = urlOf(svg(3));
    await eventually(() =>
      expect(item(icons, 'none').querySelector('img').src).to.equal(urlOf(svg(3))),
    );
  });

  it('paints what a subclass says, where it says', async () => {
    class Card extends IconViewItem {
      calcRect() {
        this.setItemRect({ x: 0, y: 0, width: 200, height: 60 });
        this.setTextRect({ x: 70, y: 10, width: 120, height: 40 });
      }
      paintItem() {
        return html`<b>${this.text()}</b>`;
      }
    }
    const icons = await mountIcons();
    new Card(icons.view, 'a');
    await frames();
    const [tile, label] = [items(icons)[0], find(icons, 'b').closest('.text')].map(boxOf);
    expect([tile.width, label.left - tile.left]).to.deep.equal([200, 70]);
  });

  it("flows anew as it is resized, and keeps the user's place", async () => {
    const icons = await mountIcons({ items: numbered(50_000) });
    scroller(icons).scrollTop = 300_000;
    await frames();
    const [first] = texts(icons);
    for (const width of [600, 500, 380, 260, 420, 800]) {
      icons.style.width = `${width}px`;
      await frames();
      expect(texts(icons)).to.include(first);
      expect(scroller(icons).scrollWidth).to.equal(scroller(icons).clientWidth);
    }
  });

  it('has a rubber band that scrolls', async () => {
    const icons = await mountIcons({ items: numbered(5000) });
    await dragTo(pointOf(icons, { x: 4, y: 4 }), pointOf(icons, { x: 60, y: 420 }));
    await eventually(() => expect(icons.view.selectedCount()).to.be.above(8));
    expect(find(icons, '.band').hidden).to.be.false;
    await mouseUp();
    expect([selectedIds(icons).slice(0, 3), find(icons, '.band').hidden]).to.deep.equal([
      [0, 5, 10],
      true,
    ]);
  });

  it('mirrors under rtl', async () => {
    const icons = await mountIcons(
      { items: numbered(200) },
      'dir="rtl" arrangement="top-to-bottom"',
    );
    await click(item(icons, 'Row 0'));
    await press('ArrowLeft');
    expect(boxOf(item(icons, 'Row 0')).left).to.be.above(boxOf(find(icons, '.selected')).left);
    await press('End');
    await click(items(icons).at(-2));
    expect(selectedIds(icons)).to.deep.equal([198]);
  });

  inChromium('lets the user move an icon, or drop it on a folder', async () => {
    const icons = await mountIcons(
      { items: [...recordsOf('a'), { text: 'folder', children: [] }] },
      'items-movable',
    );
    const [moves, drops] = [record(icons, 'coll-moved'), record(icons, 'coll-dropped')];
    const start = pointOf(item(icons, 'a'));
    await drag(start, pointOf(start, { x: 250, y: 150 }));
    expect(pointOf(item(icons, 'a'))).to.deep.equal(pointOf(start, { x: 250, y: 150 }));
    await drag(item(icons, 'a'), item(icons, 'folder'));
    expect([moves.length, drops[1].item.text()]).to.deep.equal([1, 'folder']);
  });
});

describe('<coll-listbox>', () => {
  it('shows strings in columns, and submits them', async () => {
    const form = await mount(
      '<form><coll-listbox label="Letters" name="letter" column-mode="3"></coll-listbox></form>',
    );
    const box = Object.assign(form.firstChild, { items: [...'abcdef'] });
    await frames();
    expect(boxOf(item(box, 'c')).top).to.equal(boxOf(item(box, 'a')).top);
    await click(item(box, 'c'));
    await press('ArrowRight');
    expect([new FormData(form).get('letter'), box.columnMode, box.rowMode]).to.deep.equal([
      'e',
      3,
      'variable',
    ]);
  });

  it('cuts off no text in columns of their own widths, and scrolls sideways', async () => {
    const texts = numbered(200).map(({ id }) => `Item ${'long '.repeat(id % 7)}${id}`);
    const box = await mount(
      '<coll-listbox label="Items" row-mode="fit-to-height" variable-width></coll-listbox>',
      { items: texts },
    );
    box.focus();
    await press('End');
    expect(items(box).at(-1).textContent).to.equal(texts.at(-1));
    expect(findAll(box, '.text').filter((text) => text.scrollWidth > text.clientWidth)).to.be.empty;
    expect(scroller(box).scrollHeight).to.equal(scroller(box).clientHeight);
  });

  inChromium('is reordered by dragging', async () => {
    const box = await mount('<coll-listbox label="Letters" items-movable></coll-listbox>', {
      items: [...'abc'],
    });
    await drag(item(box, 'a'), pointOf(item(box, 'b'), { y: 24 }));
    expect(box.view.records()).to.deep.equal([...'bac']);
  });
});
