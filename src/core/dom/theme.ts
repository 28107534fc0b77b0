import { css } from 'lit';
import { DEFAULT_HEIGHTS } from '../widget.js';

/**
 * The design tokens. Each public `--coll-*` property is read once into a private one, so that a
 * page can set it on any ancestor and still have the default where it does not.
 */
export const tokens = css`
  :host {
    --_background: var(--coll-background, light-dark(#fff, #1c1d21));
    --_color: var(--coll-color, light-dark(#1d2026, #e7e8ec));
    --_muted: var(--coll-muted-color, color-mix(in srgb, var(--_color) 72%, var(--_background)));
    --_accent: var(--coll-accent-color, light-dark(#2160dc, #78a9ff));
    --_on-accent: var(--coll-on-accent-color, light-dark(#fff, #0d1b33));
    --_error: var(--coll-error-color, light-dark(#c02626, #ff8f87));
    --_border: var(--coll-border-color, color-mix(in srgb, var(--_color) 15%, var(--_background)));
    --_surface: var(
      --coll-header-background,
      color-mix(in srgb, var(--_color) 4%, var(--_background))
    );
    --_hover: var(
      --coll-hover-background,
      color-mix(in srgb, var(--_color) 6%, var(--_background))
    );
    --_selection: var(
      --coll-selection-background,
      color-mix(in srgb, var(--_accent) 21%, var(--_background))
    );
    --_selection-idle: var(
      --coll-selection-idle-background,
      color-mix(in srgb, var(--_accent) 13%, var(--_background))
    );
    --_selection-color: var(--coll-selection-color, var(--_color));
    --_match: var(--coll-match-background, light-dark(#ffe58a, #6b5410));
    --_radius: var(--coll-radius, 8px);
    --_shadow: 0 6px 20px light-dark(#14182426, #0009), 0 1px 3px #0000001f;

    color: var(--_color);
    font-family: var(--coll-font-family, system-ui, -apple-system, 'Segoe UI', sans-serif);
    font-size: var(--coll-font-size, 13px);
    line-height: 1.35;
  }

  :host(:state(border-reset)) {
    border: 1px solid var(--_border) !important;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }

  @media (prefers-color-scheme: dark) {
    :host(:state(follows-system)) {
      color-scheme: dark;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    *,
    ::before,
    ::after {
      animation: none !important;
      transition: none !important;
    }
  }

  @media (forced-colors: active) {
    :host {
      --_background: Canvas;
      --_color: CanvasText;
      --_muted: CanvasText;
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_error: CanvasText;
      --_border: CanvasText;
      --_surface: Canvas;
      --_hover: Canvas;
      --_selection: Highlight;
      --_selection-idle: Highlight;
      --_selection-color: HighlightText;
      --_match: Mark;
    }
  }
`;

/**
 * The frame of a widget, and the parts that every widget has.
 *
 * Text runs in its own direction, so it is cut at its own end, but it lines up with the page.
 * Finding that direction slows a scroll, so rows do it only where it can differ from the page's.
 * Firefox takes the side of an ellipsis from the box, so for it both sides are named.
 */
export const widgetStyles = css`
  :host {
    display: block;
    position: relative;
    box-sizing: border-box;
    min-width: 0;
    overflow: hidden;
    overflow: clip;
    isolation: isolate;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    text-align: start;
    -webkit-tap-highlight-color: transparent;
  }

  .probes,
  .probes > * {
    position: absolute;
    inset: 0;
    visibility: hidden;
  }

  .row-probe {
    height: var(--coll-row-height, ${DEFAULT_HEIGHTS.row}px);
  }

  .header-probe {
    height: var(--coll-header-height, ${DEFAULT_HEIGHTS.header}px);
  }

  .probes > .font-probe {
    inset: 0 auto auto 0;

    &::before {
      content: 'Hamburgefonstiv0123';
    }
  }

  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    margin-inline-end: 6px;
    object-fit: contain;
    pointer-events: none;
  }

  :where(.text:not(.cell > *, .option > *), .total, .menu-entry, .tip, [data-rtl]),
  :where(.text:dir(rtl), .cell:dir(rtl)) {
    unicode-bidi: plaintext;
  }

  :where(.text, .cell, .total, .menu-entry, .tip) {
    text-align: -webkit-match-parent;
    text-align: match-parent;
    text-overflow: ellipsis;
    text-overflow: ellipsis ellipsis;
  }

  .text {
    min-width: 0;
    overflow: hidden;
  }

  .status {
    position: absolute;
    z-index: 9;
    inset: auto 12px 20px;
    width: fit-content;
    margin: auto;
    pointer-events: none;

    /* Clear of the rows, since Orca reads all that is on a line with the one that it has come to. */
    &:not(.shown) {
      inset-block: auto 100%;
      clip-path: inset(50%);
    }
  }

  .status.shown,
  .tip {
    padding: 5px 10px;
    border: 1px solid var(--_border);
    border-radius: 6px;
    background: var(--_background);
    color: var(--_color);
    box-shadow: var(--_shadow);
  }

  .tip {
    inset: 0 auto auto 0;
    width: max-content;
    max-width: min(36em, 90vw);
    max-height: 50vh;
    margin: 0;
    overflow: hidden;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    pointer-events: none;
  }
`;
