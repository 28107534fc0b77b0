import { expect } from 'chai';
import { Table } from '../../../src/table/index.js';
import {
  click,
  devTools,
  drag,
  inChromium,
  pointOf,
  press,
  type,
  wheel,
} from '../support/input.js';
import {
  boxOf,
  eventually,
  find,
  findAll,
  frames,
  inView,
  mount,
  record,
  takeErrors,
} from '../support/page.js';
import {
  cell,
  change,
  columns,
  current,
  focused,
  heading,
  isWhollyShown,
  mountStock,
  mountTable,
  numbered,
  rowHeading,
  scroller,
  selected,
} from './support.js';

/** Before CSS zoom was standardised, boxes were reported unzoomed, so a driver cannot aim at them. */
const withZoom = 'currentCSSZoom' in Element.prototype ? it : it.skip;

class Computed extends Table {
  text(row, col) {
    return super.text(row, col) || `${row}:${col}`;
  }
}

const mountComputed = (rows, cols, attributes?) =>
  mountTable({ view: new Computed(rows, cols) }, attributes);

/** Every painted cell has the text, and the place, that belong to its indexes. */
function expectRightCells(table) {
  const cells = inView(table, '[role=gridcell]');
  expect(cells.length).to.be.above(40);
  for (const each of cells) {
    const [row, col] = [each.parentNode.ariaRowIndex - 2, each.ariaColIndex - 2];
    expect(each.textContent).to.equal(`${row}:${col}`);
    expect(boxOf(each).left).to.be.closeTo(boxOf(heading(table, col)).left, 1);
    expect(boxOf(each).top).to.be.closeTo(boxOf(rowHeading(table, row)).top, 0.1);
  }
}

describe('a table of 100,000,000 by 100,000', () => {
  it('shows its last cell and edits it', async () => {
    const table = await mountTable({ view: new Table(1e8, 1e5) });
    await click(cell(table, 1, 1));
    await press('Control+End');
    await type('end');
    await press('Enter');
    const last = cell(table, 1e8 - 1, 1e5 - 1);
    expect([last.textContent, isWhollyShown(table, last)]).to.deep.equal(['end', true]);
    await press('ArrowUp');
    expect(current(table)).to.deep.equal([1e8 - 2, 1e5 - 1]);
  });

  it('reaches it with the scroll bars', async () => {
    const table = await mountComputed(1e8, 1e5);
    scroller(table).scrollTo(scroller(table).scrollWidth, scroller(table).scrollHeight);
    await eventually(() => expect(isWhollyShown(table, cell(table, 1e8 - 1, 1e5 - 1))).to.be.true);
    expectRightCells(table);
  });
});

describe('a table of 10,000,000 rows', () => {
  // Only Chromium's scroll bar has a known shape, and lies within its driver's reach.
  inChromium('shows the last row after the thumb is dragged to the end', async () => {
    const table = await mountComputed(1e7, 5);
    const { right, top, bottom } = boxOf(scroller(table));
    await drag({ x: right - 5, y: top + 17 }, { x: right - 5, y: bottom + 40 });
    await eventually(() => expect(isWhollyShown(table, cell(table, 1e7 - 1, 0))).to.be.true);
  });

  it('goes to any row, and moves only a few rows for a wheel notch', async () => {
    const table = await mountComputed(1e7, 5);
    await click(cell(table, 1, 0));
    await change(table, (view) => view.ensureCellVisible(9e6, 0));
    await press('ArrowDown');
    expect([selected(table), isWhollyShown(table, cell(table, 2, 0))]).to.deep.equal([
      ['2,0'],
      true,
    ]);
    await change(table, (view) => view.ensureCellVisible(5e6, 0));
    expect(isWhollyShown(table, cell(table, 5e6, 0))).to.be.true;
    const start = table.view.contentsY();
    await wheel(table, 0, 120);
    await eventually(() => expect(table.view.contentsY()).to.be.above(start));
    expect(table.view.contentsY() - start).to.be.below(10 * 28);
  });
});

describe('rows that grow to hold their text', () => {
  const mountWrapping = (count) =>
    mountTable({
      columns: [{ key: 'name', width: 160, wrap: true }],
      items: Array.from({ length: count }, (_, id) => ({ name: 'Some words '.repeat(id % 7) })),
    });

  it('end a jump on its row, and hold still while unmeasured ones come in above', async () => {
    const table = await mountWrapping(80_000);
    await change(table, (view) => view.ensureCellVisible(70_000, 0));
    expect(isWhollyShown(table, cell(table, 70_000, 0))).to.be.true;
    for (let step = 0; step < 4; step++) {
      const row = inView(table, '.row')[0].ariaRowIndex - 2;
      const { top } = boxOf(cell(table, row, 0));
      await change(table, (view) => view.scrollBy(0, -90));
      expect(boxOf(cell(table, row, 0)).top - top).to.be.closeTo(90, 1);
    }
  });

  it('fill every frame of a continuous resize', async () => {
    const table = await mountWrapping(500);
    table.view.setColumnStretchable(0, true);
    // Observers are called in the order in which they were made, so this one sees what is painted.
    const gaps = [];
    const observer = new ResizeObserver(() => {
      const last = inView(table, '.row').at(-1);
      gaps.push(boxOf(scroller(table)).bottom - boxOf(last).bottom);
    });
    observer.observe(table);
    for (let step = 0; step < 8; step++) {
      Object.assign(table.style, { width: `${200 + step * 45}px`, height: `${150 + step * 50}px` });
      await frames(1);
    }
    await frames(1);
    observer.disconnect();
    expect(gaps.length).to.be.at.least(8);
    expect(Math.max(...gaps)).to.be.below(1);
  });
});

describe('scrolling a table', () => {
  it('draws its grid lines across the view, wherever it has come from', async () => {
    const table = await mountComputed(1e6, 1e5);
    for (const position of [3e6, 3e6 - 150_000, 0]) {
      await change(table, (view) => view.setContentsPos(position, position));
      expectRightCells(table);
      const view = boxOf(find(table, '.viewport'));
      const [row, rule] = ['.row', '.rule'].map((lines) => boxOf(inView(table, lines)[1]));
      const gaps = [row.left - view.left, view.right - row.right, rule.top - view.top];
      expect(Math.max(...gaps, view.bottom - rule.bottom)).to.be.below(1);
    }
  });

  it('recycles a bounded number of cells on both axes', async () => {
    const table = await mountComputed(1e6, 1000, 'frozen-rows="1" frozen-columns="1"');
    for (const [dx, dy] of [
      [37, 0],
      [250, 90],
      [-120, 5e6],
      [4e4, -61],
      [0, 13],
    ]) {
      await change(table, (view) => view.scrollBy(dx, dy));
      expectRightCells(table);
      expect(findAll(table, '*').length).to.be.below(250);
    }
    expect(isWhollyShown(table, cell(table, 0, 0))).to.be.true;
  });

  it('writes only to the cells that came in', async () => {
    const table = await mountComputed(1000, 1000);
    await change(table, (view) => view.setContentsPos(1010, 1010));
    const written = new Set();
    const observer = new MutationObserver((changes) =>
      changes.forEach(({ target }) => written.add(target)),
    );
    observer.observe(find(table, '.layer'), { subtree: true, characterData: true });
    await change(table, (view) => view.scrollBy(0, 28));
    observer.disconnect();
    expect(written.size).to.equal(cell(table, 40, 12).parentNode.children.length);
  });

  it('keeps the focus and the active descendant while the current cell is far away', async () => {
    const table = await mountStock(5000);
    await click(cell(table, 2, 1));
    await wheel(table, 0, 3000);
    await eventually(() => expect(table.view.contentsY()).to.be.above(400));
    const active = find(table, `#${focused(table).getAttribute('aria-activedescendant')}`);
    expect(active).to.equal(cell(table, 2, 1));
    expect(selected(table)).to.deep.equal(['2,1']);
    const indexes = findAll(table, '.row').map((row) => +row.ariaRowIndex);
    expect(indexes).to.deep.equal(indexes.toSorted((a, b) => a - b));
    expect(find(table, '[role=grid]').ariaRowCount).to.equal('5001');
    await press('ArrowDown');
    await eventually(() => expect(selected(table)).to.deep.equal(['3,1']));
  });

  inChromium('keeps headings and cells aligned at a pixel ratio of 1.25', async () => {
    const metrics = { width: 0, height: 0, deviceScaleFactor: 1.25, mobile: false };
    await devTools('Emulation.setDeviceMetricsOverride', metrics);
    try {
      const table = await mountComputed(50, 40, 'style="zoom: 1.1"');
      await change(table, (view) => view.ensureCellVisible(0, 39));
      expect(boxOf(cell(table, 0, 39)).right).to.be.closeTo(boxOf(heading(table, 39)).right, 1);
    } finally {
      await devTools('Emulation.clearDeviceMetricsOverride');
    }
  });

  withZoom('takes clicks, edits and resizes at 200% zoom', async () => {
    const table = await mountComputed(50, 40, 'style="zoom: 2; height: 200px"');
    await click(cell(table, 2, 1));
    await press('x');
    const [box, edited] = [boxOf(find(table, '[part=editor]')), boxOf(cell(table, 2, 1))];
    for (const side of ['left', 'top', 'right', 'bottom']) {
      expect(box[side], side).to.be.closeTo(edited[side], 2);
    }
    await press('Enter', 'End');
    expect([table.view.text(2, 1), isWhollyShown(table, cell(table, 3, 39))]).to.deep.equal([
      'x',
      true,
    ]);
    expect(boxOf(cell(table, 3, 39)).left).to.be.closeTo(boxOf(heading(table, 39)).left, 1);
    const edge = pointOf(heading(table, 38), { x: boxOf(heading(table, 38)).width - 2 });
    await drag(edge, pointOf(edge, { x: 40 }));
    expect(table.view.columnWidth(38)).to.equal(120);
  });

  it('paints a span whose first cell has scrolled away', async () => {
    const table = await mountTable({}, 'num-rows="100" num-cols="30"');
    await change(table, (view) => {
      view.setText(1, 1, 'Wide');
      view.item(1, 1).setSpan(8, 4);
      view.setContentsPos(250, 100);
    });
    const span = cell(table, 1, 1);
    expect([span.ariaRowSpan, boxOf(span).width, boxOf(span).height]).to.deep.equal([
      '8',
      400,
      224,
    ]);
    expect(cell(table, 5, 3).hidden).to.be.true;
    await click(pointOf(span, { x: 350, y: 200 }));
    expect(current(table)).to.deep.equal([1, 1]);
  });

  it('keeps a cell widget and its state', async () => {
    const table = await mountTable({}, 'num-rows="1000"');
    const widget = document.createElement('input');
    await change(table, (view) => view.setCellWidget(2, 1, widget));
    await click(widget);
    await type('kept');
    expect(current(table)).to.deep.equal([2, 1]);
    await change(table, (view) => view.scrollBy(0, 9000));
    await change(table, (view) => view.insertRows(0));
    await change(table, (view) => view.scrollBy(0, -9000));
    expect([widget.value, document.activeElement === widget]).to.deep.equal(['kept', true]);
    expect(boxOf(widget).top).to.be.closeTo(boxOf(cell(table, 3, 1)).top, 1);
    await press('Escape', 'ArrowDown', 'ArrowUp', 'F2');
    expect(document.activeElement).to.equal(widget);
    await change(table, (view) => view.clearCellWidget(3, 1));
    expect(widget.isConnected).to.be.false;
  });
});

describe('a table on the page', () => {
  it('lays itself out when it is first shown', async () => {
    const table = await mountTable(
      { items: [{ title: 'A title that needs a good deal of room' }] },
      'hidden',
    );
    table.hidden = false;
    await frames(3);
    const { scrollWidth, clientWidth } = cell(table, 0, 0);
    expect(clientWidth).to.be.within(Math.max(scrollWidth, 200), 320);
  });

  it('keeps its place and selection when it is moved', async () => {
    const table = await mountStock(5000);
    await change(table, (view) => view.setCurrentCell(900, 1));
    await click(cell(table, 895, 0));
    const { scrollTop } = scroller(table);
    const parent = table.parentNode;
    table.remove();
    await frames();
    parent.append(table);
    parent.style.width = '400px';
    await frames(3);
    expect([scroller(table).scrollTop, selected(table), table.view.width()]).to.deep.equal([
      scrollTop,
      ['895,0'],
      398,
    ]);
  });

  it('cuts off the texts that are too long, and only spends a clip on those', async () => {
    const table = await mountTable({ columns, items: [{ name: 'W'.repeat(14), stock: 5 }] });
    const overflows = () => [0, 1].map((col) => getComputedStyle(cell(table, 0, col)).overflowX);
    expect(overflows()).to.deep.equal(['hidden', 'visible']);
    await change(table, (view) => view.setColumnWidth(1, 22));
    expect(overflows()).to.deep.equal(['hidden', 'hidden']);
  });

  it('grows a row until its wrapped text fits', async () => {
    const items = [{ name: 'Several words that take more than one line in this column' }];
    const table = await mountTable({ columns: [{ ...columns[0], wrap: true }], items });
    const { scrollHeight, clientHeight } = cell(table, 0, 0);
    expect(clientHeight).to.be.within(Math.max(scrollHeight, 40), 90);
  });

  it('takes its columns from markup', async () => {
    const markup =
      '<coll-table label="x"><coll-column key="stock" label="Left"></coll-column></coll-table>';
    const table = await mount(markup, { items: numbered(3) });
    expect([heading(table, 0).textContent, cell(table, 2, 0).textContent]).to.deep.equal([
      'Left',
      '20',
    ]);
    expect(table.view.isColumnReadOnly(0)).to.be.false;
  });

  it('mirrors on a right-to-left page', async () => {
    const table = await mountComputed(50, 30, 'dir="rtl" frozen-columns="1"');
    await click(cell(table, 1, 0));
    await press(...Array(8).fill('ArrowLeft'));
    expect([current(table), isWhollyShown(table, cell(table, 1, 8))]).to.deep.equal([[1, 8], true]);
    expect(boxOf(cell(table, 1, 0)).right).to.be.closeTo(boxOf(rowHeading(table, 1)).left, 1);
    expectRightCells(table);
    const edge = pointOf(heading(table, 0), { x: 1 });
    await drag(edge, pointOf(edge, { x: -30 }));
    expect(table.view.columnWidth(0)).to.equal(130);
  });

  it('shows markup as text, and survives a renderer that throws', async () => {
    const attack = '<img src=x onerror="throw 1">';
    const render = (_, { id }) => (id === 1 ? id.no.such : attack);
    const table = await mountTable({
      columns: [{ key: 'name', label: attack, render }],
      items: numbered(3),
    });
    await change(table, (view) => view.setRowLabels([attack]));
    const shown = [heading(table, 0), rowHeading(table, 0), cell(table, 2, 0)];
    expect(shown.map((each) => each.textContent)).to.deep.equal([attack, attack, attack]);
    expect([find(table, 'img'), cell(table, 1, 0).textContent]).to.deep.equal([null, '']);
    expect(takeErrors()).not.to.be.empty;
  });

  it('shows a failed page with a way to retry', async () => {
    let isDown = true;
    const getRows = async ({ start, end }) => {
      if (isDown) throw new Error('down');
      return numbered(end).slice(start);
    };
    const table = await mountTable({ columns });
    const failures = record(table, 'coll-load-failed');
    table.source = { count: 500, getRows };
    await eventually(() => expect(findAll(table, '.retry')).to.have.length(1));
    isDown = false;
    await click(find(table, '.retry'));
    await eventually(() => expect(cell(table, 3, 1).textContent).to.equal('30'));
    expect(failures).to.have.length(1);
  });
});

describe('removed tables', () => {
  inChromium('are collected', async () => {
    const parent = await mount('<div></div>');
    const use = async () => {
      const table = Object.assign(document.createElement('coll-table'), { items: numbered(50) });
      await parent.appendChild(table).updateComplete;
      table.focus();
      table.view.editCell(1, 1);
      table.view.flush();
      table.remove();
      return new WeakRef(table);
    };
    const used = [];
    while (used.length < 10) used.push(await use());
    await eventually(async () => {
      await devTools('HeapProfiler.collectGarbage');
      expect(used.filter((table) => table.deref()).length).to.be.below(3);
    });
  });
});
