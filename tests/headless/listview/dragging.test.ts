import { expect, it } from 'vitest';
import { press, record, recordNames } from '../support.js';
import { builtFrom, dump, listOf } from './support.js';

function movable(outline) {
  const view = listOf(outline);
  view.setSelectionMode('extended');
  view.setItemsMovable(true);
  view.expandAll();
  return view;
}

/** Drops items at a row; the fraction says how far down the row. Returns whether they were taken. */
function drop(view, row, items, source = view) {
  let isTaken = false;
  const data = { types: [], files: [], getData: () => '', items, source };
  const event = { x: 150, y: row * 28, data, preventDefault: () => (isTaken = true) };
  view.contentsDragEnterEvent(event);
  if (isTaken) view.contentsDropEvent(event);
  else view.contentsDragLeaveEvent(event);
  return isTaken;
}

it.each([
  [2.1, 'before c', 'b a c .d e'],
  [2.5, 'into c', 'b c .d .a e'],
  [2.9, 'before d', 'b c .a .d e'],
  [4.9, 'after e', 'b c .d e a'],
])('a drop at row %s goes %s', (row, said, result) => {
  const view = movable('a b c(d) e');
  const drops = record(view, 'dropped');
  drop(view, row, [view.firstChild()]);
  expect([`${drops[0].position} ${drops[0].item.text(0)}`, dump(view)]).toEqual([said, result]);
});

it('a branch cannot be dropped into itself', () => {
  const view = movable('a(b(c)) d');
  expect([0.5, 1.5, 2.1].map((row) => drop(view, row, [view.firstChild()]))).toEqual([
    false,
    false,
    false,
  ]);
});

it('a listener can call the move off', () => {
  const view = movable('a b');
  view.on('dropped', (detail) => detail.preventDefault());
  drop(view, 1.9, [view.firstChild()]);
  expect(dump(view)).toBe('a b');
});

it('items move to another view that accepts drops', () => {
  const [from, to] = [movable('a(b) c'), movable('x')];
  expect(drop(to, 0.1, [from.firstChild()], from)).toBe(false);
  to.setAcceptDrops(true);
  drop(to, 0.1, [from.firstChild()], from);
  expect([dump(from), dump(to), to.records().map(({ id }) => id)]).toEqual([
    'c',
    'a .b x',
    ['a', 'x'],
  ]);
});

it('an item decides for itself, and hears of the drag', () => {
  const { view, a } = builtFrom('a');
  const calls = recordNames(view, 'dropped');
  for (const name of ['dragEntered', 'dragLeft', 'dropped'])
    a[name] = () => calls.push(`item ${name}`);
  a.setDropEnabled(true);
  a.acceptDrop = ({ source }) => source === 'friend';
  drop(view, 0.5, [], 'stranger');
  drop(view, 0.5, [], 'friend');
  expect(calls).toEqual([
    'item dragEntered',
    'item dragLeft',
    'item dragEntered',
    'item dropped',
    'dropped',
  ]);
});

it('the keyboard moves items too, also between views', () => {
  const [view, other] = [movable('a(b) c d'), movable('x')];
  const after = (...keys) => (press(view, ...keys), dump(view));
  expect(after('End', 'Alt+ArrowUp')).toBe('a .b d c');
  expect(after('Alt+ArrowRight')).toBe('a .b .d c');
  expect(after('Alt+ArrowLeft', 'Ctrl+x', 'End', 'Ctrl+v')).toBe('a .b c d');
  other.setAcceptDrops(true);
  press(view, 'Home', 'Ctrl+x');
  press(other, 'Home', 'Ctrl+v');
  expect([dump(view), dump(other)]).toEqual(['c d', 'x a .b']);
});
