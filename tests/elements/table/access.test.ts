import { expect } from 'chai';
import { CheckTableItem, ComboTableItem, TableItem } from '../../../src/table/index.js';
import { click, devTools, inChromium, press } from '../support/input.js';
import { find, frames } from '../support/page.js';
import { cell, change, columns, current, mountStock, mountTable } from './support.js';

async function violationsIn(element) {
  if (!window.axe) {
    const script = Object.assign(document.createElement('script'), {
      src: '/node_modules/axe-core/axe.min.js',
    });
    await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
  }
  const { violations } = await window.axe.run(element, { resultTypes: ['violations'] });
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

describe('a table for everyone', () => {
  for (const scheme of ['light', 'dark']) {
    it(`gives axe nothing to find, ${scheme}`, async () => {
      const table = await mountTable({}, `num-rows="40" style="color-scheme: ${scheme}"`);
      await change(table, (view) => {
        view.setItem(0, 0, new CheckTableItem(view, 'Paid'));
        view.setItem(0, 1, new ComboTableItem(view, ['Red']));
        view.setItem(0, 2, new TableItem(view, 'always', 'Open'));
        view.setText(1, 0, 'Off');
        view.item(1, 0).setEnabled(false);
        view.setText(2, 0, 'Span');
        view.item(2, 0).setSpan(2, 2);
      });
      await click(cell(table, 2, 0));
      expect(await violationsIn(table)).to.deep.equal([]);
      await press('F2');
      expect(await violationsIn(table)).to.deep.equal([]);
    });
  }

  it('gives axe nothing to find in a filtered tree', async () => {
    const items = [{ name: 'Kit', children: [{ name: 'Bolt' }, { name: 'Nut' }] }];
    const table = await mountTable({ columns, items }, 'children-key="children" filter="bolt"');
    await click(cell(table, 1, 0));
    expect(await violationsIn(table)).to.deep.equal([]);
  });

  it('gives axe nothing to find when it is empty, loading or has failed', async () => {
    const states = [
      { items: [] },
      { columns, source: { count: 50, getRows: () => new Promise(() => {}) } },
      { columns, source: { getRows: () => Promise.reject(new Error('down')) } },
    ];
    for (const state of states)
      expect(await violationsIn(await mountTable(state))).to.deep.equal([]);
  });

  it('can be entered and left with Tab in both directions', async () => {
    const table = await mountStock();
    const [before, after] = [document.createElement('input'), document.createElement('input')];
    table.before(before);
    table.after(after);
    await click(before);
    await press('Tab', 'Tab');
    expect([document.activeElement, current(table)]).to.deep.equal([table, [0, 1]]);
    await press('Escape', 'Tab');
    expect(document.activeElement).to.equal(after);
    await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab');
    expect(document.activeElement).to.equal(before);
    await press('Tab', 'Control+End', '7', 'Tab');
    expect([document.activeElement, table.items[19].stock]).to.deep.equal([after, 7]);
  });

  it('keeps the focus on the grid itself while it is read-only', async () => {
    const table = await mountStock(5, 'readonly');
    await click(cell(table, 0, 0));
    await press('x', 'ArrowDown');
    const grid = table.shadowRoot.activeElement;
    expect([grid.role, grid.ariaReadOnly, current(table)]).to.deep.equal(['grid', 'true', [1, 0]]);
  });

  inChromium('shows the focus and the selection in forced colours', async () => {
    await devTools('Emulation.setEmulatedMedia', {
      features: [{ name: 'forced-colors', value: 'active' }],
    });
    try {
      const table = await mountStock();
      await click(cell(table, 0, 0));
      await press('Shift+ArrowDown');
      await frames();
      const { outlineColor, outlineStyle, backgroundColor } = getComputedStyle(
        find(table, '.cell.current'),
      );
      expect(outlineStyle).to.equal('dashed');
      expect([outlineColor, getComputedStyle(table).backgroundColor]).not.to.include(
        backgroundColor,
      );
    } finally {
      await devTools('Emulation.setEmulatedMedia', { features: [] });
    }
  });
});
