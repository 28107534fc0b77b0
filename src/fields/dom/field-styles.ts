import { css } from 'lit';

/** The label, the messages, and the box and list that most editors use. */
export const fieldStyles = css`
  :host {
    display: block;
    min-width: 0;
  }

  .field {
    display: flex;
    flex-direction: column;
    gap: 4px;
    height: 100%;
  }

  label {
    align-self: start;
    font-weight: 500;
    overflow-wrap: anywhere;

    .disabled > & {
      color: var(--_muted);
    }

    .read-only > & {
      margin-bottom: -2px;
      color: var(--_muted);
      font-weight: 400;
    }

    & .required {
      margin-inline-start: 2px;
      color: var(--_error);
    }
  }

  .box {
    display: flex;
    align-items: center;
    width: 100%;
    min-width: 0;
    height: var(--_height);
    margin: 0;
    padding: 0;
    padding-inline-end: 2px;
    border: 1px solid var(--_field-border);
    border-radius: var(--_field-radius);
    background: var(--_background);
    color: inherit;
    font: inherit;
    text-align: start;

    .invalid > & {
      --_ring: var(--_error);
      border-color: var(--_error);
    }

    &:focus,
    &:has(> #control:focus) {
      outline: 2px solid var(--_ring, var(--_accent));
      outline-offset: -1px;
    }

    .disabled & {
      border-color: var(--_border);
      background: var(--_surface);
      color: var(--_muted);
    }

    & > input {
      flex: 1;
      width: 0;
      height: 100%;
      margin: 0;
      padding: 0 9px;
      border: none;
      outline: none;
      background: none;
      color: inherit;
      font: inherit;
      text-overflow: ellipsis;
      /* Firefox takes the end from the box, so there both sides are named. */
      text-overflow: ellipsis ellipsis;
    }
  }

  /* Each text runs in its own direction, but starts where the page's does. */
  input,
  textarea,
  .value {
    unicode-bidi: plaintext;

    :host(:dir(rtl)) & {
      text-align: right;
    }
  }

  /* Safari on a phone zooms in on a smaller text box. */
  @media (pointer: coarse) {
    .field:not(.in-cell) :is(input, textarea, .select) {
      font-size: max(16px, 1em);
    }
  }

  ::placeholder,
  .placeholder {
    color: color-mix(in srgb, var(--_color) 64%, var(--_background));
    opacity: 1;
  }

  .text {
    flex: 1;
    overflow: hidden;
    text-align: -webkit-match-parent;
    text-align: match-parent;
    text-overflow: ellipsis;
    text-overflow: ellipsis ellipsis;
    white-space: nowrap;
    unicode-bidi: plaintext;
  }

  .steppers {
    display: flex;
  }

  .select {
    padding-inline: 9px 7px;
    cursor: default;
    user-select: none;

    & > .text {
      align-self: stretch;
      align-content: center;
      outline: none;
    }
  }

  /* In a form the box grows to hold all the tags. */
  .field:not(.in-cell) > .select:has([part~='tag']) {
    height: auto;
    min-height: var(--_height);
    padding-block: 3px;

    & .text {
      line-height: 22px;
      white-space: normal;
    }
  }

  .options {
    min-width: var(--_anchor-width);
    max-height: min(20em, var(--_room, 20em));
    padding: 4px;
  }

  [role='option'] {
    display: flex;
    gap: 12px;
    align-items: center;
    justify-content: space-between;
    min-height: calc(var(--_height) - 4px);
    padding: 2px 8px;
    border-radius: 5px;
    overflow-wrap: anywhere;
    cursor: default;

    &:hover {
      background: var(--_hover);
    }

    &.active {
      background: var(--_selection);
      color: var(--_selection-color);
      forced-color-adjust: none;
    }
  }

  /* A checkbox stands before its label. */
  .field:has(> [type='checkbox']) {
    display: grid;
    grid-template: minmax(24px, auto) / auto 1fr;
    gap: 0 8px;
    align-content: start;
    align-items: center;

    & > label {
      align-self: center;
      justify-self: start;
      font-weight: 400;
    }

    & > :is(.help, .message) {
      grid-column: 2;
    }
  }

  /* Drawn as the views draw theirs. */
  [type='checkbox'] {
    display: grid;
    grid-area: 1 / 1;
    place-content: center;
    width: 16px;
    height: 16px;
    margin: 0;
    border: 1.5px solid color-mix(in srgb, var(--_color) 52%, var(--_background));
    border-radius: 4px;
    background: var(--_background);
    color: var(--_on-accent);
    appearance: none;
    forced-color-adjust: none;

    .invalid > & {
      border-color: var(--_error);
    }

    &:is(:checked, :indeterminate) {
      border-color: var(--_accent);
      background: var(--_accent);

      &::before {
        content: '';
        width: 8px;
        border-bottom: 2px solid;
      }
    }

    &:checked:not(:indeterminate)::before {
      width: 5px;
      height: 9px;
      border-right: 2px solid;
      translate: 0 -1px;
      rotate: 45deg;
    }

    &:disabled {
      opacity: 0.45;
    }
  }

  .value {
    min-height: 1.35em;
    outline: none;
    overflow-wrap: anywhere;
    white-space: pre-wrap;

    & > * {
      white-space: normal;
    }

    &:has(> a) {
      color: var(--_accent);
    }

    .field:not(.read-only) > & {
      min-height: var(--_height);
      padding: 4px 10px;
      align-content: center;
      border-radius: var(--_field-radius);
      background: var(--_surface);
    }
  }

  .help,
  .message {
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }

  .help {
    color: var(--_muted);
  }

  .problem {
    color: var(--_error);
  }

  .warning {
    color: light-dark(#8a5700, #f5b83d);
  }

  .message {
    display: flex;
    gap: 4px;

    &:not(:has(svg)) {
      position: absolute;
    }
  }

  /* In a cell, the view draws the frame and reports the problem. */
  .in-cell {
    --_height: 28px;

    & > .box {
      container-type: inline-size;
      height: 100%;
      border: none;
      outline: none !important;
      background: none;

      & > input,
      &.select {
        padding-inline: var(--_editor-padding, 6px) 2px;
      }

      & .tool {
        width: 20px;
      }
    }

    &.field:has(> [type='checkbox']) {
      grid-template: 100% / auto;
      justify-content: center;
    }
  }

  /* A narrow cell needs its room for the text, and keys do what these buttons do. */
  @container (width < 130px) {
    .in-cell :is(.steppers, a.tool) {
      display: none;
    }
  }

  .panel {
    display: grid;
    gap: 8px;
    width: max(28em, var(--_anchor-width));
    padding: 8px;

    & > .button {
      justify-self: end;
    }
  }

  @media (forced-colors: active) {
    .field.disabled {
      --_color: GrayText;
      --_muted: GrayText;
      --_border: GrayText;
      --_accent: GrayText;
      --_on-accent: Canvas;
      color: GrayText;

      & [type='checkbox'] {
        opacity: 1;
      }
    }
  }
`;
