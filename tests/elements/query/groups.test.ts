import { expect } from 'chai';
import { click, doubleClick, drag, press, type, withRightButton } from '../support/input.js';
import { boxOf, eventually, find, findAll, frames, mount } from '../support/page.js';
import { columns, mountView, named, TAGS, textOf, textsOf, withText } from './support.js';

const HEADINGS = '.layer > [part~=group-row]';
const summaryOf = (row) =>
  [...row.querySelectorAll('.banner .text:not(:has(.text)), .count, .total')].map(textOf).join(' ');
const headings = (view) => findAll(view, HEADINGS).map(summaryOf);
const expectHeadings = (view, wanted) =>
  eventually(() => expect(headings(view)).to.deep.equal(wanted));
const expectTotals = (view, wanted) =>
  eventually(() => expect(textsOf(view, '.totals .total')).to.deep.equal(wanted));
const many = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    name: `n${id}`,
    kind: `k${id % 2}`,
    paid: id % 4 < 2,
    price: 0.1,
  }));

for (const tag of TAGS) {
  describe(`groups and totals in a ${tag}`, () => {
    it('stand under their column, in its format, and follow every change', async () => {
      const view = await mountView(tag, {}, 'group-by="kind"');
      await expectHeadings(view, ['fruit 2 $12.10', 'leaf 1 $0.20', '(None) 1 $1,500.00']);
      await expectTotals(view, ['$1,512.30']);
      const { left, right } = boxOf(withText(view, '.section', 'Price'));
      for (const total of findAll(view, '.total'))
        expect([boxOf(total).left, boxOf(total).right]).to.deep.equal([left, right]);
      const [stage, totals] = [find(view, '.stage'), find(view, '[part=totals]')];
      expect([stage.role, stage.ariaRowCount, totals.ariaRowIndex]).to.deep.equal([
        'treegrid',
        '9',
        '9',
      ]);
      expect(boxOf(totals).top).to.equal(boxOf(find(view, '.viewport')).bottom);

      view.view.updateRecords([{ id: 3, name: 'Pear', kind: 'leaf', price: 0.1 }]);
      view.where = { key: 'price', op: 'less-than', value: 1 };
      await expectHeadings(view, ['fruit 1 $0.10', 'leaf 2 $0.30']);
      await expectTotals(view, ['$0.40']);
      view.items[0].price = 0.5;
      if (tag === 'coll-table') view.view.updateCell(1, 2);
      else view.view.triggerUpdate();
      await expectTotals(view, ['$0.80']);
      view.columns = columns().map((column) => ({ ...column, aggregate: undefined }));
      await frames();
      expect([find(view, '.totals'), view.view.bottomMargin()]).to.deep.equal([null, 0]);
    });

    it('are worked out for many records, and widen a column that fits itself', async () => {
      const view = await mountView(tag, {
        items: many(60_000).map((each) => ({ ...each, price: 999.1 })),
        columns: columns().with(2, { ...columns()[2], width: undefined }),
        groupBy: 'kind',
      });
      await expectTotals(view, ['$59,946,000.00']);
      await expectHeadings(view, ['k0 30,000 $29,973,000.00']);
      const total = find(view, '.totals .total');
      expect(total.scrollWidth).to.be.at.most(total.clientWidth);
    });

    it('put the totals of narrow first columns after the label, and cut none of it', async () => {
      const view = await mount(
        `<${tag} group-by="kind"><coll-column key="name" width="90" aggregate="distinct"></coll-column><coll-column key="price" width="70" aggregate="sum"></coll-column><coll-column key="id" width="90" aggregate="average"></coll-column><coll-column key="kind"></coll-column></${tag}>`,
        { items: many(6) },
      );
      const [count, total] = ['.count', '.total'].map((part) => find(view, `${HEADINGS} ${part}`));
      expect([total.dataset.label, total.textContent]).to.deep.equal(['Name Distinct', '3']);
      expect(boxOf(total).left).to.be.at.least(boxOf(count).right);
      for (const text of findAll(view, `${HEADINGS} :is(.text, .total)`))
        expect(text.clientWidth).to.be.at.least(Math.max(text.scrollWidth, 1));
    });

    it('keep their headings in view, where they still close, and keep the current row clear of them', async () => {
      const view = await mountView(tag, { items: many(400), groupBy: 'kind,paid' });
      view.view.setContentsPos(0, 1000);
      await frames();
      const { left, top } = boxOf(find(view, '.viewport'));
      const rowAt = (y) => view.shadowRoot.elementFromPoint(left + 100, top + y).closest('.row');
      expect([14, 42].map((y) => summaryOf(rowAt(y)))).to.deep.equal([
        'k0 200 $20.00',
        'false 100 $10.00',
      ]);
      await click({ x: left + 100, y: top + 100 });
      await press('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp');
      await frames();
      expect(boxOf(find(view, '.layer .current')).top).to.be.closeTo(top + 56, 1);
      await click(rowAt(14).querySelector('.expander'));
      await eventually(() => expect(findAll(view, HEADINGS)[0].ariaExpanded).to.equal('false'));
    });

    withRightButton('are made and unmade in the column menu', async () => {
      const view = await mountView(tag);
      const choose = async (label, entry) => {
        await click(named(view, label), { button: 'right', x: 12 });
        await eventually(() => expect(find(view, '.menu')?.style.left).to.be.ok);
        await click(withText(view, '.menu-entry', entry));
        await frames();
      };
      await choose('Kind', 'Group by Kind');
      await choose('Paid', 'Then group by Paid');
      await choose('Name', 'Collapse all groups');
      expect([view.groupBy, headings(view).length]).to.deep.equal(['kind,paid', 3]);
      await choose('Name', 'Expand all groups');
      expect(headings(view)).to.have.length(7);
      await choose('Kind', 'Ungroup Kind');
      expect(view.groupBy).to.equal('paid');
    });

    it('show what a source says of its groups', async () => {
      const group = { isGroup: true, value: 'fruit', count: 1200, totals: { price: 5 } };
      const getRows = async ({ groupPath }) =>
        groupPath.length > 0 ? many(3) : { rows: [group], count: 1, totals: { price: 7 } };
      const view = await mountView(tag, { groupBy: 'kind', source: { getRows } });
      await expectHeadings(view, ['fruit 1,200 $5.00']);
      await expectTotals(view, ['$7.00']);
      await doubleClick(find(view, HEADINGS), { x: 200 });
      await eventually(() => expect(withText(view, '.cell', 'n2')).to.exist);
    });
  });
}

describe('a table', () => {
  const cell = (view, text) => withText(view, '[role=gridcell]', text);
  const expectSummary = (view, text) =>
    eventually(() =>
      expect(textsOf(view, '.range-summary:not([hidden])')).to.deep.equal(text ? [text] : []),
    );

  it('moves a row whose group is edited, while the keyboard goes on below it', async () => {
    const view = await mountView('coll-table', { groupBy: 'kind' });
    await click(findAll(view, '[part~=cell-kind]')[0]);
    await type('leaf');
    await press('Enter');
    await expectHeadings(view, ['fruit 1 $12.00', 'leaf 2 $0.30', '(None) 1 $1,500.00']);
    expect(view.view.currentRecord().id).to.equal(3);
    await press('Control+z');
    await expectHeadings(view, ['fruit 2 $12.10', 'leaf 1 $0.20', '(None) 1 $1,500.00']);
  });

  it('shows the count, sum and average of a range, as its column would', async () => {
    const view = await mountView('coll-table', { groupBy: 'kind' });
    await drag(cell(view, '$0.10'), findAll(view, '[part~=cell-price]')[2]);
    await expectSummary(view, 'Count 3 Sum $12.30 Avg $4.10');
    view.view.setText(1, 2, '3.1');
    await expectSummary(view, 'Count 3 Sum $15.30 Avg $5.10');
    await drag(cell(view, 'Apple'), cell(view, 'Pear'));
    await expectSummary(view, 'Count 2');
    await press('ArrowDown');
    await expectSummary(view, '');
  });

  it('sums up items, and many records, each cell once', async () => {
    const sheet = await mount('<coll-table num-rows="1000000" num-cols="5"></coll-table>');
    ['0.1', '0.2', 'x'].forEach((text, row) => sheet.view.setText(row, 0, text));
    sheet.view.selectCells(0, 0, 999_999, 4);
    sheet.view.selectCells(0, 0, 1, 1);
    await expectSummary(sheet, 'Count 3 Sum 0.3 Avg 0.15');
    const items = many(30_000).map((each) => ({ ...each, kind: ['a', 'b'] }));
    const view = await mountView('coll-table', { items, groupBy: 'kind' });
    view.view.selectColumn(2);
    await expectSummary(view, 'Count 30,000 Sum $3,000.00 Avg $0.10');
  });
});
