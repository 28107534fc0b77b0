import { expect } from 'chai';
import {
  CheckTableItem,
  ComboTableItem,
  registerColumnType,
  TableItem,
} from '../../../src/table/index.js';
import {
  click,
  compose,
  devTools,
  doubleClick,
  drag,
  inChromium,
  press,
  type,
} from '../support/input.js';
import { boxOf, eventually, find, frames, mount, record } from '../support/page.js';
import {
  cell,
  change,
  columns,
  current,
  editor,
  focused,
  mountStock,
  mountTable,
  numbered,
} from './support.js';

async function mountWith(makeItem) {
  const table = await mountTable();
  await change(table, (view) => view.setItem(1, 1, makeItem(view)));
  return [table, table.view.item(1, 1)];
}

describe('editing in a table', () => {
  it('replaces on typing, and edits on F2', async () => {
    const table = await mountStock();
    await click(cell(table, 0, 0));
    await type('Bolt 8');
    await press('Tab', '4', '2', 'ArrowDown', 'F2', 'End', '5', 'Enter');
    await press('x', 'Escape');
    expect(table.items.slice(0, 3).map(({ name, stock }) => [name, stock])).to.deep.equal([
      ['Bolt 8', 42],
      ['Item 1', 105],
      ['Item 2', 20],
    ]);
    await press('Control+z');
    expect(cell(table, 1, 1).textContent).to.equal('10');
  });

  it('edits on a double click', async () => {
    const table = await mountStock();
    await doubleClick(cell(table, 2, 0));
    expect([focused(table), editor(table).value]).to.deep.equal([editor(table), 'Item 2']);
  });

  it('commits once on a click elsewhere, inside or outside', async () => {
    const table = await mountStock();
    const outside = table.parentNode.appendChild(document.createElement('input'));
    const changes = record(table, 'coll-value-changed');
    await click(cell(table, 0, 0));
    await type('a');
    await click(cell(table, 3, 0));
    await type('b');
    await click(outside);
    expect(changes).to.deep.equal([
      { row: 0, col: 0 },
      { row: 3, col: 0 },
    ]);
    expect([editor(table), document.activeElement]).to.deep.equal([null, outside]);
  });

  it('keeps an invalid draft with its reason', async () => {
    const table = await mountStock();
    await click(cell(table, 1, 1));
    await type('many');
    await press('Enter');
    await click(cell(table, 5, 0));
    expect([focused(table).value, current(table)]).to.deep.equal(['many', [1, 1]]);
    expect(find(table, '[part=problem]').textContent).to.equal('“many” is not a number');
    await press('Escape');
    expect([table.items[1].stock, find(table, '[part=problem]')]).to.deep.equal([10, null]);
  });

  it('keeps draft and caret through scrolling, inserting, sorting and resizing', async () => {
    const table = await mountStock(500);
    await click(cell(table, 1, 0));
    await press('F2', 'Home', 'A');
    await change(table, (view) => view.scrollBy(0, 5000));
    await change(table, (view) => view.insertRows(0, 2));
    await change(table, (view) => view.sortColumn(1, false, true));
    table.style.height = '250px';
    await frames();
    await press('B');
    expect(boxOf(editor(table)).top).to.be.closeTo(boxOf(cell(table, 498, 0)).top, 1);
    await press('Enter');
    expect(table.items[1].name).to.equal('ABItem 1');
  });

  it('keeps the keyboard when the edited row is removed', async () => {
    const table = await mountStock();
    await click(cell(table, 1, 0));
    await type('gone');
    await change(table, (view) => view.removeRow(1));
    await press('ArrowDown');
    expect([editor(table), table.items[1].name, current(table)]).to.deep.equal([
      null,
      'Item 1',
      [2, 0],
    ]);
  });

  inChromium('composes with an IME from the first letter', async () => {
    const table = await mountStock();
    await click(cell(table, 1, 0));
    const first = focused(table);
    await compose('ㅎ');
    await compose('한');
    expect([editor(table), first.value]).to.deep.equal([first, '한']);
    for (const key of ['Enter', 'Escape', 'ArrowDown']) {
      const keyOfTheIme = { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 };
      await devTools('Input.dispatchKeyEvent', keyOfTheIme);
    }
    expect([table.view.isEditing(), current(table)]).to.deep.equal([true, [1, 0]]);
    await devTools('Input.insertText', { text: '한' });
    await press('Enter');
    await compose('に');
    await devTools('Input.insertText', { text: '日本' });
    await press('Enter');
    expect([table.items[1].name, table.items[2].name]).to.deep.equal(['한', '日本']);
  });

  inChromium('carries nothing over from a composition on a read-only cell', async () => {
    const table = await mountStock();
    table.view.setRowReadOnly(0, true);
    await click(cell(table, 0, 0));
    await compose('に');
    await devTools('Input.insertText', { text: '日' });
    await press('ArrowDown');
    await devTools('Input.insertText', { text: '😀' });
    await press('Enter');
    expect([table.items[0].name, table.items[1].name]).to.deep.equal(['Item 0', '😀']);
  });

  for (const timezoneId of ['America/Los_Angeles', 'Pacific/Auckland']) {
    inChromium(`leaves dates on their day in ${timezoneId}`, async () => {
      await devTools('Emulation.setTimezoneOverride', { timezoneId });
      try {
        const date = new Date('2024-03-01');
        const table = await mountTable({ items: [{ day: date }, { day: '2024-03-01' }, {}] });
        await click(cell(table, 0, 0));
        await press('F2', 'Enter', 'F2', 'Tab', 'ArrowUp');
        await drag(find(table, '.fill-handle'), cell(table, 2, 0));
        expect(table.items.map(({ day }) => day)).to.deep.equal([date, '2024-03-01', '2024-03-02']);
      } finally {
        await devTools('Emulation.setTimezoneOverride', { timezoneId: '' });
      }
    });
  }

  it('closes one level for each Escape in a dialog', async () => {
    const dialog = await mount('<dialog style="width: 500px"><div></div></dialog>');
    const table = Object.assign(document.createElement('coll-table'), {
      columns,
      items: numbered(5),
    });
    dialog.firstChild.attachShadow({ mode: 'open' }).append(table);
    dialog.showModal();
    await frames(3);
    await click(cell(table, 1, 0));
    await press('F2', 'Escape');
    expect([editor(table), dialog.open]).to.deep.equal([null, true]);
    await press('Escape');
    await eventually(() => expect(dialog.open).to.be.false);
  });

  it("uses a column type's editor, and gives it the key that began the edit", async () => {
    registerColumnType('digit', {
      createEditor({ value, commit }) {
        const element = Object.assign(document.createElement('div'), { tabIndex: -1 });
        element.addEventListener('keydown', ({ key }) => {
          value = Number(key);
          commit();
        });
        return { element, read: () => ({ value }), focus: () => element.focus() };
      },
    });
    const table = await mountTable({
      columns: [{ key: 'n', type: 'digit' }],
      items: [{ n: 1 }, { n: 2 }],
    });
    await click(cell(table, 0, 0));
    await press('4');
    await press('ArrowDown');
    expect([table.items[0].n, current(table)]).to.deep.equal([4, [1, 0]]);
  });
});

describe('the kinds of item', () => {
  it('opens an editor while its cell is current, and lets the arrows pass through', async () => {
    const [table, item] = await mountWith((view) => new TableItem(view, 'when-current', 'old'));
    await click(cell(table, 0, 1));
    await press('ArrowDown');
    expect(focused(table).value).to.equal('old');
    await press('End', '!', 'ArrowDown');
    expect([item.text(), editor(table), current(table)]).to.deep.equal(['old!', null, [2, 1]]);
  });

  it('always shows an editor, which a click enters', async () => {
    const [table, item] = await mountWith((view) => new TableItem(view, 'always', 'old'));
    const changes = record(table, 'coll-value-changed');
    await click(table.view.cellWidget(1, 1));
    await press('End', '!', 'Enter');
    expect([item.text(), changes.length, current(table)]).to.deep.equal(['old!', 1, [2, 1]]);
    await press('ArrowUp', 'F2', 'End', '?', 'Escape');
    expect(find(table, '.editor > input').value).to.equal('old!');
    await press('ArrowLeft');
    expect(current(table)).to.deep.equal([1, 0]);
  });

  it('toggles a check item', async () => {
    const [table, item] = await mountWith((view) => new CheckTableItem(view, 'Paid'));
    await click(find(table, '.check'));
    expect([item.isChecked(), find(table, '.check').ariaChecked]).to.deep.equal([true, 'true']);
    await press(' ');
    expect([item.isChecked(), editor(table)]).to.deep.equal([false, null]);
  });

  it('chooses from a combo item by typing', async () => {
    const [table, item] = await mountWith(
      (view) => new ComboTableItem(view, ['Red', 'Green', 'Grey']),
    );
    await click(cell(table, 1, 1), { x: 20 });
    await type('grey');
    expect(editor(table).localName).to.equal('select');
    await press('Tab');
    expect([item.currentItem(), cell(table, 1, 1).textContent, current(table)]).to.deep.equal([
      2,
      'Grey',
      [1, 2],
    ]);
  });

  it('offers markup in a list as text', async () => {
    const markup = '<img src=x onerror="throw 1">';
    const [table] = await mountWith((view) => new ComboTableItem(view, [markup], true));
    await click(cell(table, 1, 1), { x: 20 });
    await press('F2');
    expect([find(table, 'option').text, find(table, 'img')]).to.deep.equal([markup, null]);
  });

  it('takes new text into an editable combo item', async () => {
    const [table, item] = await mountWith((view) => new ComboTableItem(view, ['Red'], true));
    await click(cell(table, 1, 1), { x: 20 });
    await type('Teal');
    await press('Enter');
    expect([item.currentText(), item.count()]).to.deep.equal(['Teal', 2]);
  });
});

describe('the clipboard', () => {
  /** Firefox gives a constructed event a clipboard of its own, so the data is put on it directly. */
  async function send(table, name, formats = {}) {
    const clipboardData = {
      getData: (format) => formats[format] ?? '',
      setData: (format, text) => (formats[format] = text),
    };
    const event = new Event(name, { bubbles: true, composed: true, cancelable: true });
    focused(table).dispatchEvent(Object.assign(event, { clipboardData }));
    await frames();
    return formats;
  }

  inChromium('cuts and pastes a range with the real keys', async () => {
    const table = await mountStock();
    await click(cell(table, 1, 0));
    await press('Shift+ArrowRight', 'Control+x', 'ArrowDown', 'Home', 'Control+v');
    await eventually(() =>
      expect(table.items.slice(1, 3).map(({ name, stock }) => [name, stock])).to.deep.equal([
        ['', null],
        ['Item 1', 10],
      ]),
    );
    expect(editor(table)).to.be.null;
  });

  inChromium('cuts a great many cells in slices, and undoes that', async () => {
    // Most are blank, which counts for the copy and leaves little to clear.
    const items = Array.from({ length: 50_001 }, (_, nth) => ({
      name: nth % 100 ? '' : `n${nth}`,
    }));
    const text = items.map(({ name }) => name).join('\n');
    const table = await mountTable();
    table.items = items;
    await table.updateComplete;
    await click(cell(table, 0, 0));
    await press('Control+a', 'Control+x');
    await eventually(
      async () => expect((await navigator.clipboard.readText()) === text).to.be.true,
    );
    await eventually(() => expect(items.at(-1).name).to.equal(''));
    await press('Control+z');
    await eventually(() => expect(items[0].name).to.equal('n0'));
  });

  it('offers text and HTML, and takes HTML where the text has lost a line break', async () => {
    const table = await mountTable();
    await click(cell(table, 0, 0));
    await send(table, 'paste', {
      'text/plain': 'a\nb\t<c>\n',
      'text/html': '<table><tr><td>a<br>b<td>&lt;c&gt;</table>',
    });
    const copied = await send(table, 'copy');
    expect(copied['text/plain']).to.equal('"a\nb"\t<c>');
    expect(copied['text/html']).to.contain('<td>&lt;c&gt;</td>');
  });

  it('says what it refused, and when there is too much', async () => {
    const table = await mountStock();
    await click(cell(table, 0, 1));
    await send(table, 'paste', { 'text/plain': '5\nlots' });
    expect(find(table, '.status.shown').textContent).to.contain(
      'row 2, column Stock: “lots” is not a number',
    );
    const huge = await mountTable({}, 'num-rows="100000000"');
    huge.focus();
    await press('Control+a');
    expect(await send(huge, 'cut')).to.deep.equal({});
    expect(find(huge, '.status.shown').textContent).to.match(/No more than 2\D?000\D?000 cells/);
  });
});
