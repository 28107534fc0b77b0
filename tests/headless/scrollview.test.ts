import { describe, expect, it, vi } from 'vitest';
import { ScrollView } from 'coll-widgets/headless';
import { press, record } from './support.js';

function viewOf(width = 1000, height = 2000) {
  const view = new ScrollView();
  view.resize(200, 100);
  view.resizeContents(width, height);
  return view;
}
const position = (view) => [view.contentsX(), view.contentsY()];
const bars = (view) => [
  view.horizontalScrollBar().isVisible(),
  view.verticalScrollBar().isVisible(),
];

describe('position', () => {
  it('stays inside the contents, also when they shrink', () => {
    const view = viewOf();
    view.setContentsPos(-5, 1e6);
    expect(position(view)).toEqual([0, 1900]);
    view.scrollBy(30, -100);
    expect(position(view)).toEqual([30, 1800]);
    view.resizeContents(100, 500);
    expect([...position(view), view.contentsWidth(), view.contentsHeight()]).toEqual([
      0, 400, 100, 500,
    ]);
  });

  it('reaches single pixels of 10^10', () => {
    const view = viewOf(1e10, 1e10);
    view.setContentsPos(9_876_543_210, 5e9 + 1);
    expect(view.viewportToContents(1, 2)).toEqual({ x: 9_876_543_211, y: 5e9 + 3 });
    expect(view.contentsToViewport({ x: 9_876_543_211, y: 5e9 })).toEqual({ x: 1, y: -1 });
  });

  it('is announced before it changes, and only then', () => {
    const view = viewOf();
    const seen = [];
    view.on('contentsMoving', ({ y }) => seen.push([view.contentsY(), y]));
    view.setContentsPos(0, 50);
    view.setContentsPos(0, 50);
    expect(seen).toEqual([[0, 50]]);
  });

  it('lets two views follow each other', () => {
    const [a, b] = [viewOf(), viewOf()];
    a.on('contentsMoving', ({ x, y }) => b.setContentsPos(x, y));
    b.on('contentsMoving', ({ x, y }) => a.setContentsPos(x, y));
    a.scrollBy(10, 20);
    expect([position(a), position(b)]).toEqual([
      [10, 20],
      [10, 20],
    ]);
  });

  it('ensureVisible scrolls no more than the margins need', () => {
    const view = viewOf();
    view.ensureVisible(500, 500, 10, 20);
    expect(position(view)).toEqual([310, 420]);
    view.ensureVisible(400, 470, 10, 20);
    expect(position(view)).toEqual([310, 420]);
    view.ensureVisible(300, 300);
    expect(position(view)).toEqual([250, 250]);
  });

  it('center takes margins as fractions', () => {
    const view = viewOf();
    view.center(500, 500);
    expect(position(view)).toEqual([400, 450]);
    view.center(700, 700, 0, 0.5);
    expect(position(view)).toEqual([500, 625]);
  });

  it('follows the keys, by the steps of the bars', () => {
    const view = viewOf();
    view.verticalScrollBar().setSteps(7);
    press(view, 'ArrowDown', 'ArrowRight', 'PageDown');
    expect(position(view)).toEqual([20, 107]);
    press(view, 'Ctrl+End');
    expect(position(view)).toEqual([800, 1900]);
    expect(press(view, 'x')).toBe(false);
  });
});

describe('scroll bars and margins', () => {
  it('one bar can call for the other', () => {
    const view = viewOf(195, 100);
    view.setScrollBarThickness(10);
    expect(bars(view)).toEqual([false, false]);
    view.resizeContents(195, 101);
    expect([...bars(view), view.visibleWidth(), view.visibleHeight()]).toEqual([
      true,
      true,
      190,
      90,
    ]);
  });

  it('modes force a bar on or off, and the program can still scroll', () => {
    const view = viewOf(10, 2000);
    view.setHScrollBarMode('always-on');
    view.setVScrollBarMode('always-off');
    view.verticalScrollBar().setValue(70);
    view.updateScrollBars();
    expect([view.hScrollBarMode(), view.vScrollBarMode()]).toEqual(['always-on', 'always-off']);
    expect([...bars(view), view.contentsY()]).toEqual([true, false, 70]);
  });

  it('margins come off the viewport', () => {
    const view = viewOf();
    view.setMargins(1, 2, 3, 4);
    expect([view.leftMargin(), view.topMargin(), view.rightMargin(), view.bottomMargin()]).toEqual([
      1, 2, 3, 4,
    ]);
    expect([view.viewport().width(), view.viewport().height()]).toEqual([196, 94]);
  });
});

describe('children', () => {
  it('are placed, moved, hidden and removed', () => {
    const [view, child] = [viewOf(), {}];
    view.addChild(child, 5, 6);
    view.moveChild(child, 7, 8);
    expect([view.childX(child), view.childY(child), view.childIsVisible(child)]).toEqual([
      7,
      8,
      true,
    ]);
    view.showChild(child, false);
    expect(view.childIsVisible(child)).toBe(false);
    view.removeChild(child);
    expect(view.childX(child)).toBe(0);
  });

  it('whichever comes first, a child or a size, settles the policy', () => {
    const [view, child] = [new ScrollView(), {}];
    expect(view.resizePolicy()).toBe('default');
    view.addChild(child);
    view.setChildSize(child, 300, 400);
    expect([view.resizePolicy(), view.contentsHeight()]).toEqual(['auto-one', 400]);
    view.setResizePolicy('manual');
    view.setChildSize(child, 1, 1);
    expect(view.contentsHeight()).toBe(400);
    expect(viewOf().resizePolicy()).toBe('manual');
  });
});

describe('painting', () => {
  function hosted() {
    const [view, paint, queue] = [viewOf(), vi.fn(), []];
    view.setHost({ paint, requestFrame: (callback) => queue.push(callback) });
    const frame = () => {
      paint.mockClear();
      for (const callback of queue.splice(0)) callback();
      return paint.mock.calls.length;
    };
    frame();
    return { view, frame };
  }

  it('happens once for many changes, and not for a part that is out of view', () => {
    const { view, frame } = hosted();
    view.updateContents(500, 500, 10, 10);
    expect(frame()).toBe(0);
    for (let x = 0; x < 100; x++) view.updateContents({ x, y: 0, width: 5, height: 5 });
    expect(frame()).toBe(1);
  });

  it('waits while updates are off', () => {
    const { view, frame } = hosted();
    view.viewport().setUpdatesEnabled(false);
    view.scrollBy(5, 5);
    expect(frame()).toBe(0);
    view.setUpdatesEnabled(true);
    expect(frame()).toBe(1);
  });
});

it.each([
  [(view) => view.resizeContents(NaN, 5), /width/],
  [(view) => view.resizeContents(5, 1e16), /height must be at most/],
  [(view) => view.setContentsPos(5, undefined), /y must be/],
  [(view) => view.setMargins(1, -1, 0, 0), /topMargin/],
  [(view) => view.setVScrollBarMode('on'), /vScrollBarMode/],
  [(view) => view.setResizePolicy('auto'), /resizePolicy/],
])('refuses %s and changes nothing', (misuse, message) => {
  const view = viewOf();
  const moves = record(view, 'contentsMoving');
  expect(() => misuse(view)).toThrow(message);
  expect([view.contentsWidth(), view.visibleWidth(), moves]).toEqual([1000, 200, []]);
});
