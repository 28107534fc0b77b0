import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runToEnd } from '../../../src/core/job.js';
import { readingHtmlTable } from '../../../src/table/clipboard/read-html.js';
import { toHtmlTable } from '../../../src/table/clipboard/write-html.js';
import { Table } from '../../../src/table/headless.js';
import { press } from '../support.js';
import {
  announcements,
  column,
  dragBetween,
  dump,
  middleOf,
  ranges,
  recordTable,
  select,
  tableOf,
} from './support.js';

const parseHtmlTable = (html) =>
  runToEnd(readingHtmlTable(html, () => {})).map((row) => row.map((cell) => cell.text ?? cell));
const awkward = fc.string({ unit: fc.constantFrom(...'a1 \t\n"\'=-+@<&>('), maxLength: 5 });
const grids = fc.integer({ min: 1, max: 3 }).chain((width) =>
  fc.array(fc.array(awkward, { minLength: width, maxLength: width }), {
    minLength: 1,
    maxLength: 3,
  }),
);

describe('copy and paste', () => {
  it('read quotes, line breaks and a closing newline, and give the same back', () => {
    const table = new Table(2, 3);
    table.pasteText('a\t"b\nc"\t"say ""hi"""\r\n');
    expect(dump(table)).toEqual([
      ['a', 'b\nc', 'say "hi"'],
      ['', '', ''],
    ]);
    expect(table.copyText()).toBe('a\t"b\nc"\t"say ""hi"""');
  });

  it('take a quote that is part of the text as it is', () => {
    const table = new Table(1, 2);
    table.pasteText('"Tosca" and others\t5" disk');
    expect(dump(table)).toEqual([['"Tosca" and others', '5" disk']]);
  });

  it('round-trip any texts, as text and as HTML', () => {
    fc.assert(
      fc.property(grids, (grid) => {
        const from = tableOf(grid);
        const to = new Table(1, 1);
        press(from, 'Ctrl+a');
        to.pasteText(from.copyText());
        expect(dump(to)).toEqual(grid);
        expect(
          parseHtmlTable(toHtmlTable(grid.map((row) => row.map((text) => ({ text }))))),
        ).toEqual(grid);
      }),
    );
  });

  it('keep formulas from running, and negative numbers as numbers', () => {
    const table = tableOf([['=1+1', '@x', '-5.5', '-a', '+1']]);
    press(table, 'Ctrl+a');
    expect(table.copyText()).toBe("'=1+1\t'@x\t-5.5\t'-a\t+1");
  });

  it('read an HTML table with spans, styles and entities', () => {
    const html = `<style>td{}</style><!--<td>no--><table><tr><td rowspan=2 title="a>b">x &amp; y<th>
      <b>one</b><br> two <tr><td>&#x41;&nbsp;<script>bad()</script></table><table><tr><td>other`;
    expect(parseHtmlTable(html)).toEqual([
      ['x & y', 'one\ntwo'],
      ['', 'A '],
    ]);
  });

  it.each([
    ['en', 1234],
    ['de', 1.234],
  ])('read numbers as %s writes them, and name what does not parse', (locale, expected) => {
    const items = [{ n: 0 }, { n: 0 }];
    const table = recordTable(items);
    const messages = announcements(table);
    table.setLocale(locale);
    const report = table.pasteText('1,234\n1.2,3');
    expect([items, report.changed]).toEqual([[{ n: expected }, { n: 0 }], 1]);
    expect(messages).toEqual(['Refused in row 2, column N: “1.2,3” is not a number']);
  });

  it('grow the table as part of the same step, where that is allowed', () => {
    const table = tableOf([['a']]);
    table.pasteText('1\t2\n3\t4');
    expect([dump(table), ranges(table)]).toEqual([
      [
        ['1', '2'],
        ['3', '4'],
      ],
      [[0, 0, 1, 1]],
    ]);
    table.undo();
    expect(dump(table)).toEqual([['a']]);
    table.setGrowsOnPaste(false);
    expect([table.pasteText('1\t2\n3\t4').refusedCount, dump(table)]).toEqual([3, [['1']]]);
  });

  it('repeat through a larger selection, and pass over hidden lines', () => {
    const table = new Table(5, 1);
    table.hideRow(1);
    table.selectColumn(0);
    table.pasteText('x\ny');
    expect([column(table, 0), table.copyText()]).toEqual([['x', '', 'y', 'x', 'y'], 'x\ny\nx\ny']);
  });

  it('close up several ranges', () => {
    const table = tableOf([
      ['a', 'b', 'c'],
      ['d', 'e', 'f'],
    ]);
    table.selectColumn(2);
    table.selectCells(0, 0, 0, 0);
    expect(table.copyText()).toBe('a\tc\n\tf');
  });

  it('refuse more than the limit before anything changes', () => {
    const table = new Table(1e8, 1e5);
    press(table, 'Ctrl+a');
    expect(() => table.copyText()).toThrow(/No more than 2\D?000\D?000 cells/);
    expect(() => table.pasteText('x')).toThrow(RangeError);
    table.clearSelection();
    expect(() => table.pasteText('x\t'.repeat(2_000_001))).toThrow(RangeError);
    expect([table.text(0, 0), table.numCols()]).toEqual(['', 1e5]);
  });
});

describe('filling', () => {
  const handleOf = (table, row, col) => ({
    x: table.columnPos(col) + table.columnWidth(col),
    y: table.rowPos(row) + 28,
  });

  function filled(texts, count, keys = {}) {
    const table = new Table(count, 1);
    table.resize(400, 400);
    table.setLocale('en');
    texts.forEach((text, row) => table.setText(row, 0, text));
    select(table, 0, 0, texts.length - 1, 0);
    dragBetween(table, handleOf(table, texts.length - 1, 0), middleOf(table, count - 1, 0, keys));
    return column(table, 0).slice(texts.length);
  }

  it.each([
    [['7'], ['7', '7']],
    [
      ['a', 'b'],
      ['a', 'b', 'a'],
    ],
    [
      ['1', '3'],
      ['5', '7'],
    ],
    [
      ['0.1', '0.2'],
      ['0.3', '0.4'],
    ],
    [
      ['1', '0'],
      ['-1', '-2'],
    ],
    [
      ['1', '2', '4'],
      ['1', '2'],
    ],
    [['2024-02-28'], ['2024-02-29', '2024-03-01']],
    [['2024-03-04', '2024-03-11'], ['2024-03-18']],
    [
      ['2023-12-31', '2024-01-31'],
      ['2024-02-29', '2024-03-31'],
    ],
    [['2024-11'], ['2024-12', '2025-01']],
    [['A-008', 'A-009'], ['A-010']],
  ])('continues %j with %j', (texts, expected) => {
    expect(filled(texts, texts.length + expected.length)).toEqual(expected);
  });

  it('only copies while Ctrl is held', () => {
    expect(filled(['1', '2'], 4, { ctrlKey: true })).toEqual(['1', '2']);
  });

  it('goes backwards, as one step', () => {
    const table = tableOf([['', '', '5', '6']]);
    select(table, 0, 2, 0, 3);
    dragBetween(table, handleOf(table, 0, 3), middleOf(table, 0, 0));
    expect([dump(table), ranges(table)]).toEqual([[['3', '4', '5', '6']], [[0, 0, 0, 3]]]);
    table.undo();
    expect(dump(table)).toEqual([['', '', '5', '6']]);
  });

  it('keeps the kind of a record’s values', () => {
    const items = [{ day: new Date(2024, 2, 30), tags: ['a'] }, {}];
    const table = recordTable(items);
    select(table, 0, 0, 0, 1);
    dragBetween(table, handleOf(table, 0, 1), middleOf(table, 1, 1));
    expect(items[1]).toEqual({ day: new Date(2024, 2, 31), tags: ['a'] });
    expect(items[1].tags).not.toBe(items[0].tags);
  });

  it('copies down with Ctrl+D, from above if one row is selected', () => {
    const table = tableOf([
      ['1', 'x'],
      ['', ''],
      ['', ''],
    ]);
    select(table, 0, 0, 2, 0);
    press(table, 'Ctrl+d', 'ArrowRight', 'ArrowDown', 'Ctrl+d');
    expect(dump(table)).toEqual([
      ['1', 'x'],
      ['1', 'x'],
      ['1', ''],
    ]);
  });
});
