import { css } from 'lit';

export const listStyles = css`
  /* The controls before the rows lie in the margin beside it. */
  .has-lead > .viewport {
    overflow-x: visible;
    contain: size layout style;
  }

  .row {
    position: absolute;
    inset-inline: calc(-1 * var(--_lead)) 0;
    display: flex;
    contain: strict;
    background: var(--_background);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;

    &.odd {
      background: var(
        --coll-stripe-background,
        color-mix(in srgb, var(--_color) 2.5%, var(--_background))
      );
    }

    &.fitted {
      contain: layout style paint;
    }

    &.disabled > *,
    &.lifted > * {
      opacity: 0.45;
    }
  }

  @media (hover: hover) {
    .whole-rows .row:not(.selected, .disabled, .heading):hover {
      background: var(--_hover);
    }
  }

  .cell {
    flex: none;
    align-content: center;
    padding-inline: var(--_padding);
    &.rich {
      display: flex;
      align-items: center;
    }

    &.custom > .text {
      flex: 1;
    }

    &.wraps {
      overflow: hidden;
      padding-block: 5px;
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }

    &.narrow {
      padding-inline: 0;
    }

    &.indented {
      padding-inline-start: 4px;
    }

    &.frozen {
      z-index: 1;
      background: inherit;
    }

    &.end-edge {
      box-shadow: inset calc(var(--_forward) * 1px) 0 var(--_border);
    }

    .scrolled &.edge {
      border-inline-end: 1px solid var(--_border);
    }
  }

  .whole-rows .row.selected,
  .row.selected > .tree {
    background: var(--_selection-idle);
    color: var(--_selection-color);
    forced-color-adjust: none;

    :host(:focus-within) & {
      background: var(--_selection);
    }
  }

  /* Only the cell that has the keyboard has an id. */
  .stage:focus-visible .row > .cell[id] {
    border-radius: 5px;
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .stage:focus-visible.whole-rows:not([aria-activedescendant^='cell']) .row.current::after,
  .stage:focus-visible:not(.whole-rows, [aria-activedescendant^='cell'])
    .row.current
    > .tree::after,
  .row.drop-target::after {
    content: '';
    position: absolute;
    z-index: 4;
    inset: 0;
    border: 2px solid var(--_accent);
    border-radius: 5px;
    pointer-events: none;
  }

  .stage:not(.whole-rows) .tree {
    position: relative;
  }

  .row.failed {
    color: var(--_error);
  }

  .sticky > .row {
    background: var(--_surface);

    &:last-child {
      border-bottom: 1px solid var(--_border);
    }
  }

  .empty-area {
    position: absolute;
  }

  @media (forced-colors: active) {
    .row.odd:not(.selected) {
      background: Canvas;
    }

    .row.selected {
      --_muted: HighlightText;
    }

    .stage .row.selected::after {
      border-color: HighlightText !important;
      border-style: dashed !important;
    }

    .row.disabled {
      color: GrayText;
    }
  }
`;
