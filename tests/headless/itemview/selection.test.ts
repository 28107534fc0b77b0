import { describe, expect, it, vi } from 'vitest';
import { clickAt, press, record, recordNames, takeReported } from '../support.js';
import { click, current, numbered, pointOf, selected, views } from './views.js';

describe.each(views)('selecting in a $name', ({ viewOf, forward, sort }) => {
  const letters = (mode) => viewOf([...'abcdef'], mode);

  it('single: one item, which the user cannot unselect', () => {
    const view = letters('single');
    const changes = record(view, 'selectionChanged');
    click(view, 1);
    click(view, 2, 'Shift');
    click(view, 2, 'Ctrl');
    press(view, 'Ctrl+a', forward);
    expect(changes.map(({ item }) => item.text())).toEqual(['b', 'c', 'd']);
    expect([view.selectionMode(), view.selectedItem().text()]).toEqual(['single', 'd']);
    view.clearSelection();
    expect([selected(view), view.selectedItem()]).toEqual(['', null]);
  });

  it('multi: a click or Space toggles, and arrows only move', () => {
    const view = letters('multi');
    for (const row of [0, 2, 4, 2]) click(view, row);
    press(view, forward);
    expect([selected(view), current(view)]).toEqual(['ae', 'd']);
    press(view, ' ');
    expect(selected(view)).toBe('ade');
  });

  it('extended: a click replaces, Ctrl toggles and Shift reaches', () => {
    const view = letters();
    click(view, 5);
    click(view, 0);
    click(view, 2, 'Ctrl');
    click(view, 4, 'Shift');
    expect(selected(view)).toBe('acde');
    click(view, 0, 'Ctrl');
    expect([selected(view), current(view)]).toEqual(['cde', 'a']);
  });

  it('extended: Shift on a selected item unselects up to it', () => {
    const view = letters();
    view.selectAll(true);
    view.setCurrentItem(view.itemAtRow(1));
    click(view, 3, 'Shift');
    expect(selected(view)).toBe('aef');
  });

  it('extended: by keyboard', () => {
    const view = letters();
    click(view, 0);
    press(view, `Shift+${forward}`, `Ctrl+${forward}`, `Ctrl+${forward}`, 'Ctrl+ ');
    expect(selected(view)).toBe('abd');
    press(view, 'End');
    expect(selected(view)).toBe('f');
    press(view, 'Shift+Home');
    expect(selected(view)).toBe('abcdef');
  });

  it('extended: dragging selects what it passes, and lets go on the way back', () => {
    const view = letters();
    view.setItemsMovable(false);
    view.contentsMousePressEvent(pointOf(view, 1));
    for (const row of [4, 3]) view.contentsMouseMoveEvent(pointOf(view, row));
    view.contentsMouseReleaseEvent(pointOf(view, 3));
    expect(selected(view)).toBe('bcd');
  });

  it('none: there is a current item but no selection', () => {
    const view = letters('none');
    click(view, 1);
    press(view, 'Ctrl+a', ' ', forward);
    view.setSelected(view.itemAtRow(0), true);
    expect([selected(view), current(view)]).toEqual(['', 'c']);
  });

  it('the user passes over what is not selectable', () => {
    const view = letters();
    view.itemAtRow(1).setSelectable(false);
    click(view, 1);
    expect([selected(view), view.itemAtRow(1).isSelectable()]).toEqual(['', false]);
    press(view, 'Ctrl+a');
    expect(selected(view)).toBe('acdef');
  });

  it('selects and inverts all of a million without reading a record', () => {
    const items = numbered(1e6);
    let reads = 0;
    const view = viewOf([]);
    view.setItems(new Proxy(items, { get: (target, key) => (reads++, target[key]) }));
    view.setSelected(view.itemAtRow(5), true);
    reads = 0;
    view.invertSelection();
    expect(view.selectedRanges()).toEqual([
      { start: 0, end: 5 },
      { start: 6, end: 1e6 },
    ]);
    view.selectAll(true);
    expect([view.selectedCount(), reads]).toEqual([1e6, 0]);
  });

  it('selection and anchor follow their records through a sort', () => {
    const view = letters();
    click(view, 1);
    sort(view, false);
    click(view, 2, 'Shift');
    expect(selected(view)).toBe('dcb');
  });

  it('select-all takes the filtered items only', () => {
    const view = viewOf(['ant', 'bee', 'Änne']);
    view.setFilter('an');
    press(view, 'Ctrl+a');
    view.setFilter(null);
    expect(selected(view)).toBe('antÄnne');
  });

  it('typing goes to a prefix, and a repeated letter steps', () => {
    vi.useFakeTimers();
    const view = viewOf(['apple', 'Émile', 'emu', 'pear', 'egg']);
    const typed = (text) => (vi.advanceTimersByTime(2000), press(view, ...text), current(view));
    expect(['emu', 'e', 'ee', 'z'].map(typed)).toEqual(['emu', 'egg', 'emu', 'emu']);
    vi.useRealTimers();
  });

  it('Page keys move by about a screen and keep the current item in view', () => {
    const view = viewOf(numbered(1000));
    click(view, 0);
    press(view, 'PageDown', 'PageDown');
    const [item] = view.selectedItems();
    expect(view.rowOf(item)).toBeGreaterThan(15);
    expect(view.itemRect(item)).not.toBeNull();
    press(view, 'PageUp', 'PageUp');
    expect(current(view)).toBe('Row 0');
  });

  it('signals a click in the documented order', () => {
    const view = letters();
    const order = [
      'currentChanged',
      'selectionChanged',
      'pressed',
      'mouseButtonPressed',
      'rightButtonPressed',
      'clicked',
      'mouseButtonClicked',
      'rightButtonClicked',
    ];
    const names = recordNames(view, ...order);
    clickAt(view, { ...pointOf(view, 1), button: 'right' });
    expect(names).toEqual(order);
  });

  it('signals which item was meant, or none', () => {
    const view = letters();
    const signals = [
      'clicked',
      'doubleClicked',
      'returnPressed',
      'contextMenuRequested',
      'onItem',
      'onViewport',
    ];
    const logs = signals.map((signal) => record(view, signal));
    const nowhere = { x: 390, y: 360 };
    clickAt(view, nowhere);
    view.contentsMouseDoubleClickEvent(pointOf(view, 2));
    press(view, 'Enter');
    view.contentsContextMenuEvent(pointOf(view, 3));
    for (const point of [pointOf(view, 4), pointOf(view, 4), nowhere])
      view.contentsMouseMoveEvent(point);
    const texts = logs.map((log) => log.map(({ item }) => item?.text() ?? 'none').join());
    expect(texts).toEqual(['none', 'c', 'c', 'd', 'e', 'none']);
  });

  it('survives a listener that throws, destroys the item or clears the view', () => {
    for (const react of [
      () => JSON.parse('!'),
      ({ item }) => item?.destroy(),
      (_, view) => view.clear(),
    ]) {
      for (const signal of ['currentChanged', 'selectionChanged', 'pressed']) {
        const view = letters('single');
        const stop = view.on(signal, (detail) => (stop(), react(detail, view)));
        click(view, 1);
        view.setItems([{ text: 'x' }, { text: 'y' }]);
        click(view, 1);
        expect(selected(view)).toBe('y');
      }
    }
    expect(takeReported()).toHaveLength(3);
  });

  it('refuses bad input by name and keeps its state', () => {
    const view = letters();
    click(view, 1);
    expect(() => view.setItems('abc')).toThrow(/items must be an array/);
    expect(() => view.setSelectionMode('many')).toThrow(/selectionMode/);
    expect(() => view.setSource({})).toThrow(/source.getRows/);
    expect(() => view.setFilter(5)).toThrow(/filter/);
    expect([view.rowCount(), selected(view), view.selectionMode()]).toEqual([6, 'b', 'extended']);
  });
});
