import { css } from 'lit';
import {
  CELL_PADDING,
  CHEVRON_ROOM,
  EXPANDER_OVERHANG,
  LINE_HEIGHT,
  TREE_STEP,
} from '../metrics.js';

export const tableStyles = css`
  .stage {
    --_grid: var(--coll-grid-color, color-mix(in srgb, var(--_color) 10%, var(--_background)));
    --_padding: ${CELL_PADDING}px;
    --_step: ${TREE_STEP}px;
    --_cursor: color-mix(in srgb, var(--_color) 45%, var(--_background));
    --_tint: var(--_selection-idle);
    isolation: isolate;

    &.gridless {
      --_grid: transparent;
    }

    :host(:focus-within) & {
      --_cursor: var(--_accent);
    }
  }

  /* The row headers lie in the margin beside it, and the column header covers the margin above. */
  .viewport {
    overflow: visible;
    contain: size layout style;
  }

  .layer {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .rule {
    position: absolute;
    top: var(--_rule-start);
    width: 1px;
    height: var(--_rule-length);
    border-inline-start: 1px solid var(--_grid);
  }

  .row {
    position: absolute;
    inset-inline-start: calc(-1 * var(--_before-origin));
    display: flex;
    width: var(--_row-length);
    padding-inline-start: var(--_before-origin);
    border-block-end: 1px solid var(--_grid);

    &.frozen {
      z-index: 5;
      background: var(--_background);
    }

    /* The application may give it a background, which the frozen cells then have too. */
    &.styled {
      background: var(--_background);

      & > .frozen:not(.selected) {
        background: inherit;
      }
    }

    /* Where there is room for one line only, line breaks show as spaces. */
    &.tall {
      white-space: pre;
    }

    &.edge > .cell {
      border-block-end-color: var(--_border);
      border-block-end-width: 2px;
    }
  }

  .cell {
    flex: none;
    height: calc(100% + 1px);
    align-content: safe center;
    padding-block-end: 1px;
    padding-inline: ${CELL_PADDING}px ${CELL_PADDING + 1}px;
    line-height: ${LINE_HEIGHT}px;

    /* Borders on every cell would double the cost of a frame, so only those that hide the rules have any. */
    &:where(.selected, .span, .frozen, .edge),
    :where(.row.frozen, .row.styled) > & {
      padding-block-end: 0;
      padding-inline-end: ${CELL_PADDING}px;
      border: 0 solid var(--_grid);
      border-inline-end-width: 1px;
      border-block-end-width: 1px;
    }

    &.rich {
      display: flex;
      align-items: safe center;
    }

    &.custom > .text {
      flex: 1;
      white-space: nowrap;
    }

    &.wraps {
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }

    &[aria-rowspan]:not(.wraps) {
      white-space: pre;
    }

    &.narrow {
      padding-inline: 0;
    }

    &.indented {
      padding-inline-start: ${CELL_PADDING - EXPANDER_OVERHANG}px;
    }

    &.span,
    &.frozen {
      z-index: 1;
      background: var(--_background);
    }

    &.frozen {
      z-index: 2;
    }

    &.edge {
      border-inline-end: 2px solid var(--_border);
    }

    &.end-edge {
      box-shadow: calc(var(--_forward) * -2px) 0 var(--_border);
    }

    &.selected {
      background: var(--_tint);
      color: var(--_selection-color);
      forced-color-adjust: none;
    }

    &.current {
      outline: 2px solid var(--_cursor);
      outline-offset: -2px;
    }

    &.disabled {
      color: color-mix(in srgb, var(--_color) 64%, var(--_background));

      & > :not(.text) {
        opacity: 0.45;
      }
    }

    &.failed {
      border-color: transparent;
      color: var(--_error);
    }

    &.combo {
      position: relative;
      padding-inline-end: ${CHEVRON_ROOM}px;

      &::after {
        content: '';
        position: absolute;
        top: calc(50% - 5px);
        inset-inline-end: 9px;
        width: 6px;
        height: 6px;
        border: solid var(--_muted);
        border-width: 0 1.5px 1.5px 0;
        rotate: 45deg;
      }
    }
  }

  /* Its banner ends where the totals begin, so the row itself shows that it is current. */
  .row.heading {
    & > .total {
      margin-inline-start: var(--_before-origin);
    }

    & > .banner {
      outline: none;

      & > .text {
        display: flex;
        flex: 0 1 auto;
      }
    }

    &:has(> .banner.current)::after {
      content: '';
      position: absolute;
      inset-block: 0;
      inset-inline-start: calc(var(--_before-origin) + var(--_view-start));
      width: var(--_view-width);
      border: 2px solid var(--_cursor);
    }

    &.stuck {
      border-color: var(--_border);
    }
  }

  .center > .check {
    margin: 0;
  }

  .cell[aria-readonly] > .check,
  [aria-readonly] .cell .check {
    opacity: 0.6;
  }

  .cell.row-header {
    z-index: 3;
    justify-content: center;
    border-color: var(--_border);
    background: var(--_surface);
    color: var(--coll-header-color, var(--_muted));
    text-align: center;
    touch-action: pan-x;

    .placeholder > &::after {
      content: none;
    }

    .on-handle & {
      cursor: row-resize;
    }
  }

  .stage .lead {
    height: calc(100% + 1px);
    border-block-end: 1px solid var(--_border);
    background: var(--_surface);

    .head > & {
      position: absolute;
      height: 100%;
    }
  }

  .head {
    position: absolute;
    z-index: 1;
    inset: 0 0 auto;

    & .section::after {
      inset-block: 0;
    }

    :host(:focus-within) & .section.current {
      outline: 2px solid var(--_accent);
      outline-offset: -2px;
    }
  }

  .head-corner {
    position: absolute;
    border: 0 solid var(--_border);
    border-inline-end-width: 1px;
    border-block-end-width: 1px;
    background: var(--_surface);
    font-size: 0;

    &::after {
      content: '';
      position: absolute;
      inset-inline-end: 4px;
      bottom: 4px;
      border: 5px solid transparent;
      border-inline-end-color: var(--_border);
      border-block-end-color: var(--_border);
    }
  }

  .stage :is(.row-header, .section, .lead).touched {
    background: color-mix(in srgb, var(--_accent) 9%, var(--_surface));
    color: var(--coll-header-color, var(--_color));
  }

  .stage :is(.row-header, .section, .lead):is(.whole, .moving) {
    background: var(--_selection);
    color: var(--_selection-color);
    forced-color-adjust: none;
  }

  .range {
    position: absolute;
    border: 1px solid var(--_cursor);
    pointer-events: none;

    &.preview {
      border: 1px dashed var(--_color);
    }
  }

  .fill-handle {
    position: absolute;
    width: 9px;
    height: 9px;
    margin-block-start: -5px;
    margin-inline-start: -5px;
    border: 1px solid var(--_background);
    border-radius: 2px;
    background: var(--_cursor);
    cursor: crosshair;
    forced-color-adjust: none;
    touch-action: none;

    @media (pointer: coarse) {
      &::after {
        content: '';
        position: absolute;
        inset: -9px;
      }
    }
  }

  .editor {
    --_editor-padding: ${CELL_PADDING}px;
    border-radius: 0;
    accent-color: var(--_accent);
    font-variant-numeric: tabular-nums;

    &:not(.resting, .parked) {
      z-index: 5;
      box-shadow: var(--_shadow);
    }

    &.resting {
      outline: 1px solid color-mix(in srgb, var(--_color) 35%, var(--_background));
      outline-offset: -3px;
      border: solid transparent;
      border-width: 2px 0;
      background: none;

      &::before {
        content: '';
        position: absolute;
        z-index: -1;
        inset: 0 2px;
        background: var(--_background);
      }
    }

    &.standing:has(> textarea) {
      min-height: 0;
    }
  }

  .editor > [type='range'] {
    margin: 0 ${CELL_PADDING}px;
    outline: none;
  }

  select.text-editor {
    padding-inline-start: 4px;
    background: var(--_background);
  }

  .overlay > .catcher {
    position: absolute;
    width: 24px;
    opacity: 0;
    pointer-events: none;
  }

  @media (forced-colors: active) {
    .stage {
      --_grid: GrayText;
      --_cursor: GrayText;
    }

    :host(:focus-within) .stage {
      --_cursor: CanvasText;
    }

    .cell.selected.current {
      outline: 2px dashed HighlightText;
    }

    .cell.selected > .check {
      border-color: HighlightText;
    }

    .cell.disabled {
      color: GrayText;
    }
  }
`;
