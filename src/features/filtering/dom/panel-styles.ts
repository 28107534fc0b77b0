import { css } from 'lit';

export const panelStyles = css`
  .filter-panel {
    display: flex;
    flex-direction: column;
    gap: 8px;
    width: min(22em, 100vw - 16px);
    max-height: var(--_room);
    margin: 0;
    padding: 12px;
    overflow: auto;
    overscroll-behavior: contain;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    outline: none;
    background: var(--_background);
    color: var(--_color);
    box-shadow: var(--_shadow);
    accent-color: var(--_accent);

    & > * {
      flex: none;
    }

    & :is(select, input:not([type='checkbox'], [type='radio'])) {
      width: 100%;
      min-width: 0;
      height: 30px;
      margin: 0;
      padding: 0 8px;
      border: 1px solid color-mix(in srgb, var(--_color) 30%, var(--_background));
      border-radius: 6px;
      background: var(--_background);
      color: inherit;
      font: inherit;

      &::placeholder {
        color: var(--_muted);
      }

      &[aria-invalid] {
        border-color: var(--_error);
        outline-color: var(--_error);
      }

      /* Safari on a phone zooms in on smaller text. */
      @media (pointer: coarse) {
        height: 38px;
        font-size: max(1em, 16px);
      }
    }

    & :is(select, input, button):focus-visible {
      outline: 2px solid var(--_accent);
      outline-offset: -1px;
    }

    & :is([type='checkbox'], [type='radio'], .primary):focus-visible {
      outline-offset: 2px;
    }

    & select {
      padding-inline-start: 4px;
    }

    & hr {
      margin: 4px -12px;
      border: solid var(--_border);
      border-width: 1px 0 0;
    }

    & footer {
      display: flex;
      justify-content: space-between;
      margin-block-start: 2px;
    }

    & .action {
      min-height: 28px;
      padding-inline: 14px;

      &.primary {
        border-color: var(--_accent);
        background: var(--_accent);
        color: var(--_on-accent);
        forced-color-adjust: none;
        font-weight: 600;
      }
    }
  }

  .boxes {
    display: flex;
    gap: 8px;

    &:not(:has(input)) {
      display: none;
    }
  }

  .choice {
    display: flex;
    gap: 8px;
    align-items: center;
    min-height: 28px;
    padding-inline: 6px;

    & > input {
      width: 16px;
      height: 16px;
      margin: 0;
    }

    .filter-panel > & {
      margin-block-end: -8px;
      font-weight: 600;
    }
  }

  .filter-panel > .values-box {
    display: grid;
    flex: 0 1 var(--_rows-height);
    grid-template: 100% / 100%;
    min-height: 56px;
    height: var(--_rows-height);

    & > .note {
      place-self: center;
    }
  }

  .values {
    overflow: hidden auto;
    overscroll-behavior: contain;
    outline: none;
    scrollbar-width: thin;
    user-select: none;
    -webkit-user-select: none;
  }

  .values-sizer {
    position: relative;
  }

  .value {
    position: absolute;
    inset-inline: 0;
    display: flex;
    align-items: center;
    height: var(--_height);
    padding-inline: 6px;
    border-radius: 5px;
    white-space: nowrap;

    & > .text {
      flex: 1;
    }

    & > .count {
      font-variant-numeric: tabular-nums;
    }

    .values:focus-visible &.current {
      outline: 2px solid var(--_accent);
      outline-offset: -2px;
    }

    @media (hover: hover) {
      &:hover {
        background: var(--_hover);
      }
    }
  }

  .note,
  .value > .muted {
    margin: 0;
    color: var(--_muted);
    overflow-wrap: anywhere;

    &.refused {
      color: var(--_error);
    }
  }
`;
