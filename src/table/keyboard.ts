import {
  chordOf,
  hasCommand,
  isCharacter,
  replayDirectionOf,
  type KeyInput,
} from '../core/input.js';
import { input } from '../header/internals.js';
import type { Direction } from '../model/history.js';
import { blockOf, isSameCell, type Axis, type Cell } from './block.js';
import { blanksForTargets } from './clipboard/copy.js';
import { ComboTableItem } from './combo-item.js';
import type { OpenEdit } from './editing.js';
import { isTextBox } from './editors.js';
import type { TableEngine } from './engine.js';
import { fillFromEdge } from './fill.js';
import {
  cellBeyond,
  dataEdge,
  followingCell,
  neighbourOf,
  outermost,
  pageFrom,
  type Sign,
} from './navigation.js';
import { announceRange } from './spoken-range.js';

const ARROWS: Record<string, [Axis, Sign] | undefined> = {
  ArrowUp: ['row', -1],
  ArrowDown: ['row', 1],
  ArrowLeft: ['col', -1],
  ArrowRight: ['col', 1],
};

const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'];

/** The keys of a spreadsheet. */
export class TableKeyboard<T> {
  readonly #engine: TableEngine<T>;
  /** The header that has the keys, if the cells do not. */
  header: Axis | null = null;
  tabMovesCell = true;
  /** Set by Escape, so that the next Tab leaves the table. */
  #letsTabOut = false;
  /** The column in which a run of Tabs along a row began, and the cell that it has reached. */
  #tabRun: { firstCol: number; reached: Cell } | null = null;

  constructor(engine: TableEngine<T>) {
    this.#engine = engine;
  }

  /** The cell that has the keys. For a heading, the other index is -1. */
  get cell(): Cell {
    const { lines, selector } = this.#engine;
    const axis = this.header;
    if (!axis) return selector.current;
    return { row: -1, col: -1, [axis]: lines[axis].header[input].currentIndex };
  }

  press(event: KeyInput): void {
    if (MODIFIERS.includes(event.key)) return;
    this.#engine.features.interrupted();
    const letsTabOut = this.#letsTabOut;
    this.#letsTabOut = event.key === 'Escape';
    if (event.key === 'Tab' && (letsTabOut || this.header)) return;
    const chord = chordOf(event);
    const isUsed = this.#inHeaders(event, chord) ?? this.#inCells(event, chord);
    if (isUsed) event.preventDefault?.();
  }

  /** Moves the current cell as the user would, and shows it. */
  goTo(cell: Cell, extend = false): void {
    const { selector, layout, editing } = this.#engine;
    this.#tabRun = null;
    if (!selector.pick(cell, extend ? 'extend' : 'replace')) return;
    layout.reveal(cell);
    if (!extend) editing.arrive();
  }

  /** The user has gone straight into an editor that always shows. */
  editInPlace({ address }: OpenEdit<T>): void {
    const cell = this.#engine.cellOf(address);
    this.goTo(cell);
    this.#engine.editing.start(cell, false, false);
  }

  /** Enter: accepts an edit, and goes on down, or with `back` up. */
  enter(back: boolean): void {
    const { editing, view, selector } = this.#engine;
    if (!editing.commit()) return;
    if (!back) return view.activateNextCell();
    this.goTo(cellBeyond(this.#engine, selector.current, -1) ?? selector.current);
  }

  goToNextRow(): void {
    const { current } = this.#engine.selector;
    const from = { row: current.row, col: this.#firstColumnOfRun(current) };
    const next = current.row < 0 ? null : cellBeyond(this.#engine, from, 1);
    if (next) this.goTo(next);
  }

  /** Tab: accepts an edit, and goes to the next cell. Returns false if the focus is to move on. */
  advance(step: Sign): boolean {
    const { editing, selector } = this.#engine;
    if (!editing.commit()) return true;
    const { current } = selector;
    const next = this.tabMovesCell && followingCell(this.#engine, current, step);
    if (!next) return false;
    const firstCol = this.#firstColumnOfRun(current);
    this.goTo(next);
    if (next.row === current.row && next.col > firstCol) this.#tabRun = { firstCol, reached: next };
    return true;
  }

  /**
   * A key in a one-line editor. After typing into a cell all arrows go on to the next one; in an
   * editor that opened itself, up and down. Returns whether the key was used.
   */
  leaveByArrow(event: KeyInput): boolean {
    const { editing, selector } = this.#engine;
    const edit = editing.active;
    const arrow = ARROWS[chordOf(event)];
    if (!edit || !arrow || !isTextBox(edit.editor.element)) return false;
    if (!edit.isTyped && (edit.takesFocus || arrow[0] === 'col')) return false;
    if (editing.commit()) this.#stepFrom(selector.current, ...arrow);
    return true;
  }

  enterHeader(axis: Axis | null): void {
    const { lines, selector } = this.#engine;
    if (axis === this.header) return;
    this.header = axis;
    if (axis) lines[axis].header[input].currentIndex = Math.max(selector.current[axis], 0);
    this.#engine.repaintAll();
  }

  #firstColumnOfRun(current: Cell): number {
    const run = this.#tabRun;
    return run && isSameCell(run.reached, current) ? run.firstCol : current.col;
  }

  #stepFrom(cell: Cell, axis: Axis, step: Sign): void {
    this.goTo(neighbourOf(this.#engine, cell, axis, step) ?? cell);
  }

  /** Whether the key was used, or null if it is one for the cells. */
  #inHeaders(event: KeyInput, chord: string): boolean | null {
    const { lines, selector, editing } = this.#engine;
    const axis = this.header;
    if (chord === 'F6' && editing.commit()) {
      const later = (['col', 'row'] as const).slice(axis === 'row' ? 2 : axis ? 1 : 0);
      const isUsable = (next: Axis) => !lines[next].header.isHidden() && lines[next].count > 0;
      this.enterHeader(later.find(isUsable) ?? null);
      return this.header !== axis;
    }
    if (!axis || hasCommand(event)) return null;
    const { header } = lines[axis];
    if (chord !== 'Escape' && chord !== (axis === 'col' ? 'ArrowDown' : 'ArrowRight')) {
      header.keyPressEvent(event);
      return false;
    }
    const cell = { ...selector.current, [axis]: header[input].currentIndex };
    this.enterHeader(null);
    if (chord !== 'Escape' && this.#engine.has(cell)) this.goTo(cell);
    return true;
  }

  #inCells(event: KeyInput, chord: string): boolean {
    const engine = this.#engine;
    const { selector, editing, sorter, lines, features, branches } = engine;
    const { current } = selector;
    const direction = replayDirectionOf(event);
    if (direction) {
      this.#replay(direction);
      return true;
    }
    if (features.keyPressed(event, engine.current)) return true;
    if (current.row < 0) return false;
    if (branches.pressArrow(chord, current)) return true;

    const isAtTop = chord === 'ArrowUp' && !neighbourOf(engine, current, 'row', -1);
    if (isAtTop && sorter.isOffered && !lines.col.header.isHidden() && editing.commit()) {
      this.enterHeader('col');
      return true;
    }
    const target = this.#targetOf(event, current);
    if (target) this.goTo(target, event.shiftKey);
    if (target && event.shiftKey && selector.mode !== 'single-row') announceRange(engine);
    return target !== null || this.#act(chord, current) || this.#type(event);
  }

  #replay(direction: Direction): void {
    const engine = this.#engine;
    engine.attempt(() =>
      engine.overrides(direction)
        ? engine.view[direction]()
        : engine.batch.replay(direction, 'sliced'),
    );
  }

  #targetOf(event: KeyInput, cell: Cell): Cell | null {
    const engine = this.#engine;
    const { key, altKey } = event;
    const arrow = ARROWS[key];
    if (arrow && !altKey) {
      return (hasCommand(event) ? dataEdge : neighbourOf)(engine, cell, ...arrow) ?? cell;
    }
    if ((key === 'Home' || key === 'End') && !altKey) {
      const step = key === 'End' ? 1 : -1;
      const inRow = outermost(engine, cell, 'col', step);
      return hasCommand(event) ? outermost(engine, inRow, 'row', step) : inRow;
    }
    if ((key !== 'PageUp' && key !== 'PageDown') || hasCommand(event)) return null;
    const axis = altKey ? 'col' : 'row';
    const target = pageFrom(engine, cell, axis, key === 'PageDown' ? 1 : -1);
    // The view turns a page too, so that the current cell keeps its place on screen.
    const { sizes, header } = engine.lines[axis];
    header.setOffset(header.offset() + sizes.offsetOf(target[axis]) - sizes.offsetOf(cell[axis]));
    return target;
  }

  /** Returns whether the key was used. */
  #act(chord: string, cell: Cell): boolean {
    const engine = this.#engine;
    const { selector, editing, writer, records, cells } = engine;
    const block = selector.targets.at(-1) ?? blockOf(cell);
    const isCombo = cells.itemAt(cell.row, cell.col) instanceof ComboTableItem;
    switch (chord) {
      case 'Tab':
      case 'Shift+Tab':
        return this.advance(chord === 'Tab' ? 1 : -1);
      case 'Escape':
        if (!editing.active) return false;
        editing.cancel();
        break;
      case 'Enter':
      case 'Shift+Enter':
        if (records.failureAt(cell.row)) engine.view.retry();
        else this.enter(chord !== 'Enter');
        break;
      case 'F2':
      case 'Alt+ArrowDown':
        if (chord !== 'F2' || !writer.toggle(cell)) editing.start(cell, false);
        break;
      case ' ':
        if (records.headingAt(cell.row)) engine.branches.toggle(cell.row);
        else if (isCombo) editing.start(cell, false);
        else if (!writer.toggle(cell)) editing.type(' ');
        break;
      case 'Delete':
      case 'Backspace':
        if (editing.active) return false;
        engine.attempt(() => engine.batch.write('clear', blanksForTargets(engine)));
        break;
      case 'Ctrl+d':
      case 'Ctrl+r':
        if (engine.isReadOnly) return false;
        engine.attempt(() => fillFromEdge(engine, block, chord === 'Ctrl+d' ? 'row' : 'col'));
        break;
      case 'Ctrl+a':
        selector.chooseAll();
        announceRange(engine);
        break;
      case 'Shift+ ':
      case 'Ctrl+ ':
        selector.choose(block, chord === 'Shift+ ' ? 'row' : 'col');
        announceRange(engine);
        break;
      default:
        return false;
    }
    return true;
  }

  #type(event: KeyInput): boolean {
    return isCharacter(event) && !this.header && this.#engine.editing.type(event.key);
  }
}
