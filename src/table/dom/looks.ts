// What the model says about a cell or a row header, in the terms in which it is painted.

import { html } from 'lit';
import type { Content } from '../../core/content.js';
import { tokenList } from '../../core/dom/dom.js';
import { guarded, messageOf, report } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import { input } from '../../header/internals.js';
import { CheckTableItem } from '../check-item.js';
import { ComboTableItem } from '../combo-item.js';
import type { TableEngine } from '../engine.js';
import { checkOf } from '../writer.js';
import type { CellLook } from './table-cell.js';

export interface CellState {
  isCurrent: boolean;
  isSelected: boolean;
  /** Classes that come from where the cell is. */
  classes: string;
  part: string;
  /** The width for one line of text; none in a row that is too low for it. */
  room: number;
}

export const BLANK: Readonly<CellLook> = {
  content: '',
  icon: null,
  check: null,
  clips: false,
  classes: 'cell',
  part: 'cell',
  isCurrent: false,
  isSelected: null,
  isReadOnly: false,
};

/** What application code throws for one cell is reported, and leaves that cell empty. */
export function lookOfCell<T>(
  sheet: TableEngine<T>,
  row: number,
  col: number,
  state: CellState,
): CellLook {
  const { view, cells, writer, selector } = sheet;
  const { isCurrent, isSelected } = state;
  const cell = { row, col };
  const look: CellLook = {
    content: '',
    icon: null,
    check: null,
    clips: true,
    classes: state.classes,
    part: state.part,
    isCurrent,
    isSelected: selector.mode === 'none' && !isSelected ? null : isSelected,
    isReadOnly: !sheet.isReadOnly && !writer.allows(cell),
  };
  if (isSelected) addState(look, 'selected');
  if (isCurrent) addState(look, 'current');
  try {
    const item = cells.itemAt(row, col);
    const field = cells.fieldAt(cell);
    const isOn = field ? checkOf(field) : item instanceof CheckTableItem ? item.isChecked() : null;
    const isBareCheck = field !== null && isOn !== null && !sheet.overrides('paintCell');
    const content = (look.content = isBareCheck ? '' : view.paintCell(row, col, isSelected));
    look.icon = view.pixmap(row, col);
    if (isOn !== null) look.check = { isOn, label: (!field && item?.text()) || sheet.nameOf(cell) };
    const alignment = isBareCheck
      ? 'center'
      : (item?.alignment() ?? field?.column.align ?? alignmentOf(sheet, content));
    if (alignment !== 'left') look.classes += ` ${alignment}`;
    if (item?.wordWrap() ?? field?.column.definition.wrap) look.classes += ' wraps';
    if (item instanceof ComboTableItem) look.classes += ' combo';
    if (item?.isEnabled() === false) look.classes += ' disabled';
    look.clips = item instanceof ComboTableItem || mayOverflow(sheet, content, state.room);
  } catch (error) {
    report(error);
  }
  return look;
}

export function lookOfRowHeader<T>(sheet: TableEngine<T>, row: number, room: number): CellLook {
  const { selector, keyboard } = sheet;
  const { header } = sheet.lines.row;
  const { gesture } = header[input];
  const isCurrent = keyboard.header === 'row' && header[input].currentIndex === row;
  const content = guarded(() => header.paintSectionLabel(row), '');
  return {
    content,
    clips: mayOverflow(sheet, content, room),
    icon: header.iconSet(row),
    check: null,
    classes: tokenList('cell row-header', {
      current: isCurrent,
      touched: selector.hasLine('row', row, false),
      whole: selector.hasLine('row', row, true),
      moving: gesture?.kind === 'move' && gesture.section === row,
    }),
    part: 'row-header',
    isCurrent,
    isSelected: null,
    isReadOnly: false,
  };
}

/** The one cell of a row that could not be loaded. Without a failure to tell of, it is empty. */
export function lookOfFailure(failure: { error: unknown } | null, isCurrent: boolean): CellLook {
  const content =
    failure &&
    html`${strings.loadFailed(messageOf(failure.error))}
      <button class="retry" part="retry" tabindex="-1">${strings.retry}</button>`;
  const classes = tokenList('cell failed', { current: isCurrent });
  return { ...BLANK, content, classes, isCurrent, isReadOnly: true };
}

function mayOverflow<T>({ fitter }: TableEngine<T>, content: Content, room: number): boolean {
  return typeof content !== 'string' || !fitter.widths.fits(content, room);
}

function addState(look: CellLook, state: string): void {
  look.classes += ` ${state}`;
  look.part += ` ${state}-cell`;
}

function alignmentOf<T>(sheet: TableEngine<T>, content: Content) {
  return typeof content === 'object' ? 'left' : sheet.alignmentOf(String(content ?? ''));
}
