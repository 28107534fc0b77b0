import { expect } from 'chai';
import '../../../src/fields/index.js';
import { click, drag, dragTo, mouseUp, press } from '../support/input.js';
import { boxOf, eventually, find, findAll, frames, mount } from '../support/page.js';
import { cellOf, headingOf, mountView, orders, plain, rowsOf, scrollTo, TAGS } from './support.js';

const numbered = (count, more = {}) =>
  Array.from({ length: count }, (_, nth) => ({ key: `c${nth}`, width: 150, ...more }));

for (const tag of TAGS) {
  describe(`the layout of a ${tag}`, () => {
    for (const dir of ['ltr', 'rtl']) {
      const [start, end, forward] = dir === 'ltr' ? ['left', 'right', 1] : ['right', 'left', -1];

      it(`keeps a column at the far edge, with its heading and total, ${dir}`, async () => {
        const columns = [
          { key: 'total', width: 110, frozen: 'end', aggregate: 'sum' },
          { key: 'name', frozen: true },
          ...numbered(8),
        ];
        const view = await mountView(tag, `dir="${dir}" selection-boxes`, { columns });
        for (const x of [0, 333, 9999]) {
          await scrollTo(view, x, 0);
          const edge = boxOf(find(view, '.viewport'))[end];
          const cell = cellOf(view, 2, 'total');
          for (const each of [cell, headingOf(view, 'Total'), find(view, '.totals .total')])
            expect(boxOf(each)[end]).to.be.closeTo(edge, 1);
          const { x: left, y: top } = boxOf(cell);
          expect(view.shadowRoot.elementFromPoint(left + 55, top + 9)).to.equal(cell);
        }
      });

      it(`keeps an edge under the pointer, and gives shares back on Escape, ${dir}`, async () => {
        const view = await mountView(tag, `dir="${dir}" selection-boxes`, {
          columns: numbered(3, { width: '1fr' }),
        });
        const edges = () =>
          ['C0', 'C1', 'C2'].map((label) => Math.round(boxOf(headingOf(view, label))[end]));
        const before = edges();
        const at = (x) => ({ x, y: boxOf(headingOf(view, 'C1')).top + 9 });
        await dragTo(at(before[1]), at(before[1] + 50 * forward));
        expect(edges()).to.deep.equal([before[0], before[1] + 50 * forward, before[2]]);
        await press('Escape');
        await mouseUp();
        view.style.width = '500px';
        await eventually(() =>
          expect(boxOf(headingOf(view, 'C0')).width).to.be.closeTo(view.view.visibleWidth() / 3, 1),
        );
      });

      it(`has groups over their columns, which split as one is dragged, ${dir}`, async () => {
        const columns = [{ key: 'name', width: 90 }, ...numbered(3, { width: 90, group: 'Sales' })];
        const view = await mountView(tag, `dir="${dir}" column-moving-enabled`, { columns });
        const first = Number(headingOf(view, 'Name').ariaColIndex);
        const groups = () => findAll(view, '[part=column-group]');
        const spans = () => groups().map((each) => [each.ariaColIndex - first, +each.ariaColSpan]);
        expect(spans()).to.deep.equal([[1, 3]]);
        expect(boxOf(groups()[0])[start]).to.be.closeTo(boxOf(headingOf(view, 'C0'))[start], 1);
        expect(boxOf(groups()[0])[end]).to.be.closeTo(boxOf(headingOf(view, 'C2'))[end], 1);
        expect(
          findAll(view, '[role=row]')
            .slice(0, 3)
            .map((row) => row.ariaRowIndex),
        ).to.deep.equal(['1', '2', '3']);
        expect(find(view, '.stage').ariaRowCount).to.equal('42');
        await drag(headingOf(view, 'Name'), headingOf(view, 'C0'));
        expect(spans()).to.deep.equal([
          [0, 1],
          [2, 2],
        ]);
      });
    }

    it('takes the new settings of a column as attributes', async () => {
      const view = await mount(
        `<${tag}><coll-column key="total" frozen="end" group='["A","B"]' sortable="false"></coll-column>
          <coll-column key="name" width="2fr" max-width="300" group="A"></coll-column></${tag}>`,
        { items: orders(3) },
      );
      expect(view.columns[0]).to.deep.include({
        frozen: 'end',
        group: ['A', 'B'],
        sortable: false,
      });
      expect(boxOf(headingOf(view, 'Name')).width).to.equal(300);
    });

    it('is as high as its rows and bars, up to its max-height', async () => {
      const view = await mountView(tag, 'auto-height', { items: orders(5) });
      const expectHeight = (height) => eventually(() => expect(view.clientHeight).to.equal(height));
      await expectHeight(32 + 5 * 28);
      view.items = orders(100);
      await expectHeight(32 + 100 * 28);
      expect([rowsOf(view).length, view.view.verticalScrollBar().isVisible()]).to.deep.equal([
        100,
        false,
      ]);
      view.pageSize = 10;
      await expectHeight(32 + 10 * 28 + 38);
      view.style.maxHeight = '202px';
      await expectHeight(200);
      await eventually(() => expect(view.view.verticalScrollBar().isVisible()).to.be.true);
      view.style.maxHeight = '';
      view.autoHeight = false;
      await expectHeight(358);
    });

    it('has every one of 2,500 rows in the page, and scrolls within the window past that', async () => {
      const view = await mountView(tag, 'auto-height', { items: orders(2500) });
      expect(rowsOf(view).length).to.equal(2500);
      await click(cellOf(view, 0, 'name'));
      await press('PageDown');
      expect(view.view.currentRecord().id).to.be.closeTo(innerHeight / 28, 2);
      window.scrollTo(0, 0);
      view.items = orders(100_000);
      await eventually(() => expect(view.offsetHeight).to.be.within(innerHeight - 3, innerHeight));
      expect(rowsOf(view).length).to.be.below(60);
    });

    it('has the page follow the current row', async () => {
      const box = await mount(
        `<div style="padding: ${innerHeight - 120}px 0 900px"><${tag}></${tag}></div>`,
      );
      const view = Object.assign(box.firstChild, { columns: plain(), items: orders(40) });
      await frames();
      await click(cellOf(view, 0, 'name'));
      await press(...Array(8).fill('ArrowDown'));
      expect(boxOf(cellOf(view, 8, 'name')).bottom).to.be.closeTo(
        document.documentElement.clientHeight,
        2,
      );
      expect(view.view.contentsY()).to.equal(0);
      window.scrollTo(0, 0);
    });
  });
}

describe('a page that resets every border', () => {
  const RESET = '* { border: 0 solid; margin: 0; padding: 0 }';
  const frameOf = (element) => getComputedStyle(element).borderTop;

  for (const tag of [...TAGS, 'coll-entry-form']) {
    it(`leaves the frame of a ${tag} as it is, unless it names that`, async () => {
      const usual = frameOf(await mount(`<${tag}></${tag}>`));
      expect(usual).to.match(/^1px solid/);
      expect(frameOf(await mount(`<${tag}></${tag}><style>${RESET}</style>`))).to.equal(usual);
      expect(frameOf(await mount(`<${tag} style="border: none"></${tag}>`))).to.match(/^0px/);
    });
  }

  it('may do so after the widget shows', async () => {
    const view = await mountView('coll-listview');
    const usual = frameOf(view);
    await mount(`<style>${RESET}</style>`);
    await eventually(() => expect(frameOf(view)).to.equal(usual));
  });
});

describe('the text of a list', () => {
  for (const [mode, isSelected] of [
    ['none', true],
    ['extended', false],
  ]) {
    it(`${isSelected ? 'can' : 'cannot'} be selected with the mode ${mode}`, async () => {
      const view = await mountView('coll-listview', `selection-mode="${mode}"`);
      const [from, to] = [1, 2].map((id) => boxOf(cellOf(view, id, 'name')));
      await drag({ x: from.x + 4, y: from.y + 14 }, { x: to.x + 140, y: to.y + 14 });
      const text = String(view.shadowRoot.getSelection?.() ?? getSelection());
      expect(/Order 1\s+10\s+Order 2/.test(text), text).to.equal(isSelected);
      getSelection().removeAllRanges();
    });
  }
});
