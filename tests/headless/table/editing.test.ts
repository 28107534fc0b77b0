import { describe, expect, it } from 'vitest';
import { CheckTableItem, ComboTableItem, Table, TableItem } from '../../../src/table/headless.js';
import { clickAt, press, record, takeReported } from '../support.js';
import {
  ArrayTable,
  column,
  current,
  dump,
  edit,
  middleOf,
  recordTable,
  tableOf,
} from './support.js';

function withItem(editType) {
  const table = tableOf([
    ['', ''],
    ['', ''],
  ]);
  table.setItem(1, 0, new TableItem(table, editType, 'old'));
  return table;
}

describe('editing', () => {
  it('calls the hooks in the documented order', () => {
    const calls = [];
    class Logged extends Table {}
    for (const name of [
      'beginEdit',
      'createEditor',
      'endEdit',
      'setCellContentFromEditor',
      'activateNextCell',
    ]) {
      Logged.prototype[name] = function (...args) {
        calls.push(`${name}(${args})`);
        return Table.prototype[name].apply(this, args);
      };
    }
    const table = tableOf([['old'], ['']], Logged);
    table.on('valueChanged', () => calls.push(`valueChanged ${table.isEditing()}`));
    press(table, 'n', 'o', 'Enter');
    expect(calls).toEqual([
      'beginEdit(0,0,true)',
      'createEditor(0,0,false)',
      'endEdit(0,0,true,true)',
      'setCellContentFromEditor(0,0)',
      'valueChanged false',
      'activateNextCell()',
    ]);
    expect([table.text(0, 0), current(table)]).toEqual(['no', [1, 0]]);
  });

  it('replaces the item on typing, unless it is not replaceable, and edits it on F2', () => {
    const table = tableOf([['a', 'b', 'c']]);
    const items = [0, 1, 2].map((col) => table.item(0, col));
    items[1].setReplaceable(false);
    press(table, 'x', 'Tab', 'x', 'Tab', 'F2', 'x', 'Enter');
    expect(dump(table)).toEqual([['x', 'bx', 'cx']]);
    expect(items.map((item, col) => item === table.item(0, col))).toEqual([false, true, true]);
    while (table.undo());
    expect([dump(table), table.item(0, 0) === items[0]]).toEqual([[['a', 'b', 'c']], true]);
  });

  it('changes nothing on Escape, or when the editor is closed as it opened', () => {
    const table = tableOf([['a', '']]);
    const changes = record(table, 'valueChanged');
    press(table, 'x', 'Escape', 'F2', 'Tab', 'F2', 'Enter');
    expect([dump(table), changes, table.item(0, 1), table.undo()]).toEqual([
      [['a', '']],
      [],
      null,
      false,
    ]);
  });

  it('follows the four edit types', () => {
    const opens = (editType) => {
      const table = withItem(editType);
      const atRest = table.cellWidget(1, 0) !== null;
      table.setCurrentCell(1, 0);
      const whenCurrent = table.cellWidget(1, 0) !== null;
      press(table, '!', 'ArrowRight');
      return [atRest, whenCurrent, table.text(1, 0), table.cellWidget(1, 0) !== null];
    };
    expect(opens('never')).toEqual([false, false, 'old', false]);
    expect(opens('on-typing')).toEqual([false, false, '!', false]);
    expect(opens('when-current')).toEqual([false, true, 'old!', false]);
    expect(opens('always')).toEqual([true, true, 'old!', true]);
  });

  it('renews an editor that always shows when its item changes', () => {
    const table = withItem('always');
    edit(table, 1, 0, 'new');
    table.undo();
    expect(table.cellWidget(1, 0).value).toBe('old');
  });

  it.each([
    ['table', (table) => table.setReadOnly(true)],
    ['row', (table) => table.setRowReadOnly(0, true)],
    ['column', (table) => table.setColumnReadOnly(0, true)],
    ['item', (table) => table.item(0, 0).setEnabled(false)],
  ])('leaves a read-only %s alone', (_, lock) => {
    const table = tableOf([['a']]);
    lock(table);
    press(table, 'x', 'Enter', 'Delete', 'F2');
    expect(table.pasteText('y').refused[0].reason).toBe('The cell is read-only');
    expect([table.text(0, 0), table.isEditing()]).toEqual(['a', false]);
  });

  it('keeps a refused draft, and the current cell, until it is put right', () => {
    class Strict extends Table {
      validate(_row, _col, value) {
        return value.length > 1 ? 'Too long' : null;
      }
    }
    const table = tableOf([['a'], ['b']], Strict);
    press(table, 'x', 'y', 'Enter');
    clickAt(table, middleOf(table, 1, 0));
    expect([table.cellWidget(0, 0).value, table.text(0, 0), current(table)]).toEqual([
      'xy',
      'a',
      [0, 0],
    ]);
    table.cellWidget(0, 0).value = 'x';
    press(table, 'Enter');
    expect([table.text(0, 0), table.isEditing()]).toEqual(['x', false]);
  });

  it('asks the listeners first', () => {
    const items = [{ n: 1 }];
    const table = recordTable(items);
    const edits = record(table, 'edit');
    const stop = table.on('edit', (detail) => detail.preventDefault());
    edit(table, 0, 0, '2');
    expect([items[0].n, table.isEditing()]).toEqual([1, false]);
    expect(edits[0]).toMatchObject({
      record: items[0],
      key: 'n',
      value: 2,
      oldValue: 1,
      cause: 'edit',
    });
    stop();
    table.on('edit', ({ refuse }) => refuse('No'));
    edit(table, 0, 0, '3');
    expect([items[0].n, table.isEditing()]).toEqual([1, true]);
  });

  it('counts a canceled edit that the listener has written itself', () => {
    const totals = new Map([['a', 1]]);
    const table = recordTable(
      [{ id: 'a' }],
      [{ key: 'total', editable: true, value: ({ id }) => totals.get(id) }],
    );
    table.on('edit', ({ record, value, preventDefault }) => {
      totals.set(record.id, value);
      preventDefault();
    });
    expect([table.pasteText('5').changed, table.text(0, 0), table.items()]).toEqual([
      1,
      '5',
      [{ id: 'a' }],
    ]);
  });

  it('commits once when a listener moves on', () => {
    const table = tableOf([['a'], ['b']]);
    const changes = record(table, 'valueChanged');
    table.on('edit', () => table.setCurrentCell(1, 0));
    press(table, 'x', 'Enter');
    expect([changes, column(table, 0)]).toEqual([[{ row: 0, col: 0 }], ['x', 'b']]);
  });

  it('stays with its cell through inserts and sorts, and ends when that is removed', () => {
    const table = tableOf([['c'], ['a'], ['b']]);
    table.editCell(0, 0);
    table.cellWidget(0, 0).value = 'draft';
    table.insertRows(0);
    table.sortColumn(0, true, true);
    table.sortColumn(0, false);
    press(table, 'Enter');
    expect(column(table, 0)).toEqual(['draft', 'b', 'a', '']);
    table.editCell(1, 0);
    table.removeRow(1);
    expect(table.isEditing()).toBe(false);
  });

  it("goes through an item's own editor", () => {
    class Slider extends TableItem {
      createEditor() {
        return { position: Number(this.text()) };
      }
      setContentFromEditor({ position }) {
        this.setText(String(position));
      }
    }
    const table = new Table(1, 1);
    table.setItem(0, 0, new Slider(table, 'on-typing', '3'));
    table.beginEdit(0, 0, false).position = 8;
    table.endEdit(0, 0, true, false);
    expect(table.text(0, 0)).toBe('8');
    table.undo();
    expect(table.text(0, 0)).toBe('3');
  });

  it('reports an editor that cannot be made, and goes on', () => {
    const table = tableOf([['a', 'b']]);
    table.item(0, 0).createEditor = () => {
      throw new Error('no editor');
    };
    press(table, 'F2', 'ArrowRight', 'x', 'Enter');
    expect([takeReported(), dump(table)]).toEqual([['no editor'], [['a', 'x']]]);
  });
});

describe('a table without items', () => {
  it('edits, pastes, clears and undoes through its overrides', () => {
    const data = [
      ['a', 'locked'],
      ['b', 'c'],
    ];
    const table = new ArrayTable(data);
    press(table, 'x', 'Enter', 'Delete', 'ArrowUp');
    const { refused } = table.pasteText('1\t2\n\t4\n5');
    expect(data).toEqual([
      ['1', 'locked'],
      ['', '4'],
    ]);
    expect(refused.map(({ text, reason }) => [text, reason])).toEqual([
      ['2', 'The cell is read-only'],
      ['5', 'The table ends before this cell'],
    ]);
    while (table.undo());
    expect([data, table.item(0, 0)]).toEqual([
      [
        ['a', 'locked'],
        ['b', 'c'],
      ],
      null,
    ]);
  });
});

describe('check and combo items', () => {
  it('toggle by Space and by a click on the box, each a step to undo', () => {
    const table = tableOf([['']]);
    const item = new CheckTableItem(table, 'Paid');
    table.setItem(0, 0, item);
    const changes = record(table, 'valueChanged');
    press(table, ' ');
    clickAt(table, { x: 80, y: 10 });
    expect([item.isChecked(), table.copyText()]).toEqual([true, 'true']);
    clickAt(table, { x: 14, y: 10 });
    expect([item.isChecked(), changes.length]).toEqual([false, 2]);
    table.undo();
    expect([item.isChecked(), item.text()]).toEqual([true, 'Paid']);
    expect(table.pasteText('perhaps').refusedCount).toBe(1);
  });

  it('take only their entries, unless they are editable', () => {
    const table = tableOf([['']]);
    const item = new ComboTableItem(table, ['Red', 'Green']);
    table.setItem(0, 0, item);
    table.pasteText('green');
    expect([item.currentItem(), item.currentText()]).toEqual([1, 'Green']);
    expect(table.pasteText('Blue').refused[0].reason).toBe('“Blue” is not one of the choices');
    item.setEditable(true);
    edit(table, 0, 0, 'Blue');
    expect([item.count(), table.text(0, 0), item.isEditable()]).toEqual([3, 'Blue', true]);
    item.setStringList(['S', 'M']);
    item.setCurrentItem('M');
    item.setCurrentItem(9);
    expect([item.currentText(), item.text(0)]).toEqual(['M', 'S']);
  });
});
