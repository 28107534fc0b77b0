// What the model says about a cell or a row header, in the terms in which it is painted.

import { html } from 'lit';
import type { Content } from '../../core/content.js';
import { tokenList } from '../../core/dom/dom.js';
import { guarded, messageOf, report } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import { cellId } from '../../dataview/dom/cell-position.js';
import { Rendering } from '../../dataview/dom/rendering.js';
import { expanderOf } from '../../dataview/dom/tree-parts.js';
import { Grouping } from '../../features/grouping/grouping.js';
import { input } from '../../header/internals.js';
import type { TreeNode } from '../../model/tree/node.js';
import { CheckTableItem } from '../check-item.js';
import { ComboTableItem } from '../combo-item.js';
import type { TableEngine } from '../engine.js';
import { TREE_STEP } from '../metrics.js';
import type { CellLook, TableCell } from './table-cell.js';

export interface CellState {
  isCurrent: boolean;
  isSelected: boolean;
  /** Classes that come from where the cell is. */
  classes: string;
  part: string;
  /** The width for one line of text; none in a row that is too low for it. */
  room: number;
  showsTree: boolean;
  /** Where it is painted, and whether that showed another cell before. */
  target: Pick<TableCell, 'element' | 'rendering'>;
  isNewOwner: boolean;
}

export const BLANK: Readonly<CellLook> = {
  content: '',
  icon: null,
  check: null,
  indent: null,
  clips: false,
  classes: 'cell',
  part: 'cell',
  id: null,
  isSelected: null,
  isReadOnly: false,
};

/** What application code throws for one cell is reported, and leaves that cell empty. */
export function lookOfCell<T>(
  engine: TableEngine<T>,
  row: number,
  col: number,
  state: CellState,
): CellLook {
  const { view, cells, writer, selector } = engine;
  const { isCurrent, isSelected } = state;
  const cell = { row, col };
  const look: CellLook = {
    content: '',
    icon: null,
    check: null,
    indent: null,
    clips: true,
    classes: state.classes,
    part: state.part,
    id: isCurrent ? cellId(row, col) : null,
    isSelected: selector.mode === 'none' && !isSelected ? null : isSelected,
    isReadOnly: !engine.isReadOnly && !writer.allows(cell),
  };
  const place = state.showsTree ? engine.records.placeAt(row) : null;
  if (place) look.indent = { guides: place.branch.depth * TREE_STEP, expander: expanderOf(place) };
  if (isSelected) addState(look, 'selected');
  if (isCurrent) addState(look, 'current');
  try {
    const item = cells.itemAt(row, col);
    const value = cells.valueAt(cell);
    const valueParts = value ? engine.features.cellParts(value.record, value.column) : '';
    look.part += valueParts;
    const isOn = value
      ? value.column.checkOf(value.record)
      : item instanceof CheckTableItem
        ? item.isChecked()
        : null;
    const isBareCheck = value !== null && isOn !== null && !engine.overrides('paintCell');
    const paint = () => (isBareCheck ? '' : view.paintCell(row, col, isSelected));
    const { target, isNewOwner } = state;
    const content = (look.content = value?.column.definition.render
      ? (target.rendering ??= new Rendering(target.element)).ofCell(
          engine,
          value.column,
          value.record,
          isNewOwner,
          paint,
        )
      : paint());
    look.icon = view.pixmap(row, col);
    if (isOn !== null) {
      const text = !value && item?.text();
      look.check = { isOn, label: text || engine.nameOf(cell) };
      // Left to its content, the cell would say the box's label and not the state.
      look.name = (text ? `${text}, ` : '') + strings.checkState(isOn);
    }
    if (valueParts)
      look.description = engine.features.spokenState(engine.records.placeAt(row)!, value!.column);
    const alignment = isBareCheck
      ? 'center'
      : (item?.alignment() ?? value?.column.align ?? alignmentOf(engine, content));
    // A tree reads only if its indents start at the same edge.
    if (place) look.classes += ' indented';
    else if (alignment !== 'left') look.classes += ` ${alignment}`;
    if (item?.wordWrap() ?? value?.column.definition.wrap) look.classes += ' wraps';
    if (item instanceof ComboTableItem) look.classes += ' combo';
    if (item?.isEnabled() === false) look.classes += ' disabled';
    look.clips = item instanceof ComboTableItem || mayOverflow(engine, content, state.room);
  } catch (error) {
    report(error);
  }
  return look;
}

export function lookOfRowHeader<T>(engine: TableEngine<T>, row: number, room: number): CellLook {
  const { selector, keyboard } = engine;
  const { header } = engine.lines.row;
  const { gesture } = header[input];
  const isCurrent = keyboard.header === 'row' && header[input].currentIndex === row;
  const content = guarded(() => header.paintSectionLabel(row), '');
  return {
    content,
    clips: mayOverflow(engine, content, room),
    icon: header.iconSet(row),
    check: null,
    indent: null,
    classes: tokenList('cell row-header', {
      current: isCurrent,
      touched: selector.hasLine('row', row, false),
      whole: selector.hasLine('row', row, true),
      moving: gesture?.kind === 'move' && gesture.section === row,
    }),
    part: 'row-header',
    id: isCurrent ? cellId(row, -1) : null,
    isSelected: null,
    isReadOnly: false,
  };
}

/** The one cell of a group's heading. */
export function lookOfHeading<T>(
  engine: TableEngine<T>,
  node: TreeNode<T>,
  id: string | null,
): CellLook {
  const grouping = engine.features.get(Grouping<T>);
  const count = grouping.countText(node);
  return {
    ...BLANK,
    name: grouping.spokenName(node),
    content: html`<span class="text">${node.heading!.label}</span>
      <span class="count" part="count">${count}</span>`,
    indent: { guides: node.branch.depth * TREE_STEP, expander: expanderOf(node) },
    classes: tokenList('cell banner indented', { current: id }),
    id,
    isReadOnly: true,
  };
}

/** The one cell of a row that could not be loaded. Without a failure to tell of, it is empty. */
export function lookOfFailure(failure: { error: unknown } | null, id: string | null): CellLook {
  const content =
    failure &&
    html`${strings.loadFailed(messageOf(failure.error))}
      <button class="retry" part="retry" tabindex="-1">${strings.retry}</button>`;
  const classes = tokenList('cell failed', { current: id });
  return { ...BLANK, content, classes, id, isReadOnly: true };
}

function mayOverflow<T>({ fitter }: TableEngine<T>, content: Content, room: number): boolean {
  return typeof content !== 'string' || !fitter.widths.fits(content, room);
}

function addState(look: CellLook, state: string): void {
  look.classes += ` ${state}`;
  look.part += ` ${state}-cell`;
}

function alignmentOf<T>(engine: TableEngine<T>, content: Content) {
  return typeof content === 'object' ? 'left' : engine.alignmentOf(String(content ?? ''));
}
