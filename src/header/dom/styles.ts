import { css } from 'lit';

export const headerStyles = css`
  .header {
    position: absolute;
    display: flex;
    overflow: clip;
    contain: strict;
    background: var(--_surface);
    border-block-end: 1px solid var(--_border);
    color: var(--coll-header-color, var(--_muted));
    font-weight: 600;
    white-space: nowrap;
    outline: none;
    user-select: none;
    -webkit-user-select: none;
    touch-action: pan-y;

    &.vertical {
      flex-direction: column;
      border-block-end: none;
      border-inline-end: 1px solid var(--_border);
      touch-action: pan-x;
    }
  }

  .section {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    min-width: 0;
    min-height: 0;
    padding-inline: min(var(--_padding, 10px), var(--_size) / 4);
    overflow: clip;
    background: var(--_surface);
    cursor: default;

    &::after {
      content: '';
      position: absolute;
      inset-block: 25%;
      inset-inline-end: 0;
      border-inline-end: 1px solid var(--_border);
    }

    .vertical > &::after {
      inset: auto 0 0;
      border-block-end: 1px solid var(--_border);
    }

    &.center {
      justify-content: center;
    }

    &.right {
      justify-content: end;

      & .arrow {
        order: -1;
        flex-direction: row-reverse;
        margin-inline: 0 4px;

        &::after {
          justify-content: end;
        }
      }
    }

    &.frozen {
      z-index: 1;
    }

    &.end-edge {
      box-shadow: inset calc(var(--_forward) * 1px) 0 var(--_border);
    }

    &[data-sort] {
      color: var(--coll-header-color, var(--_color));
    }

    &.pressed,
    &.moving {
      background: var(--_selection-idle);
    }

    &.moving {
      z-index: 2;
      opacity: 0.85;
    }

    :focus-visible &.current {
      outline: 2px solid var(--_accent);
      outline-offset: -2px;
      border-radius: 5px;
    }
  }

  @media (hover: hover) {
    .section.clickable:not(.pressed, .moving, .unsortable):hover {
      background: color-mix(in srgb, var(--_color) 5%, var(--_surface));
      color: var(--coll-header-color, var(--_color));
    }
  }

  .header.on-handle .section,
  .header.on-handle {
    cursor: col-resize;
  }

  .header.vertical.on-handle .section {
    cursor: row-resize;
  }

  .arrow {
    display: none;
    flex: none;
    align-items: center;
    gap: 3px;
    margin-inline-start: 4px;
    color: var(--_accent);
    font-size: 0.78em;

    [data-sort] > & {
      display: flex;
    }

    &::before {
      content: '';
      width: 6px;
      height: 6px;
      margin-inline: 2px;
      border: solid;
      border-width: 1.5px 0 0 1.5px;
      translate: 0 2px;
      rotate: 45deg;
    }

    [data-sort='descending'] > &::before {
      translate: 0 -2px;
      rotate: 225deg;
    }

    /* The rank stands out into the padding, since a fitted section has room for the arrow only. */
    &::after {
      content: attr(data-rank);
      display: flex;
      width: 0;
    }
  }

  .guide {
    position: absolute;
    z-index: 3;
    background: var(--_accent);
    forced-color-adjust: none;
    pointer-events: none;
  }
`;
