import { css } from 'lit';

/** Buttons, popups and dialogs. */
export const kitStyles = css`
  :host {
    --_height: var(--coll-field-height, 32px);
    --_field-radius: calc(var(--_radius) * 0.75);
    --_field-border: var(
      --coll-field-border-color,
      color-mix(in srgb, var(--_color) 32%, var(--_background))
    );
    box-sizing: border-box;
    text-align: start;
  }

  @media (pointer: coarse) {
    :host {
      --_height: var(--coll-field-height, 40px);
    }
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }

  svg {
    flex: none;
  }

  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    margin: 0;
    padding: 0;
    border: none;
    background: none;
    color: inherit;
    font: inherit;

    &:disabled {
      opacity: 0.45;
    }
  }

  .button {
    min-height: var(--_height);
    padding-inline: 14px;
    border: 1px solid var(--_field-border);
    border-radius: var(--_field-radius);
    background: var(--_background);
    font-weight: 500;

    &:enabled:hover {
      background: var(--_hover);
    }
  }

  .button.primary {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;

    &:enabled:hover {
      background: color-mix(in srgb, var(--_accent) 88%, var(--_color));
    }
  }

  .button.quiet {
    min-height: calc(var(--_height) - 8px);
    padding-inline: 6px;
    border: none;
    background: none;
    color: var(--_accent);
    font-weight: 400;
  }

  .tool {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    width: calc(var(--_height) - 6px);
    height: calc(var(--_height) - 6px);
    border-radius: 4px;
    color: var(--_muted);
    outline-offset: -2px;

    &:not(:disabled):hover {
      background: var(--_hover);
      color: var(--_color);
    }
  }

  .popup,
  dialog {
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    outline: none;
    background: var(--_background);
    color: var(--_color);
    box-shadow: var(--_shadow);
    text-align: start;
    white-space: normal;
  }

  .popup {
    inset: 0 auto auto 0;
    max-width: calc(100vw - 16px);
    max-height: var(--_room);
    margin: 0;
    overflow: auto;
  }

  /* In a low window a tall popup fits neither above nor below its field, so it is centred. */
  @media (height < 560px) {
    .popup[role='dialog'] {
      inset: 0 !important;
      max-height: calc(100dvh - 16px);
      margin: auto;
    }
  }

  dialog {
    flex-direction: column;
    max-width: calc(100vw - 16px);
    max-height: calc(100dvh - 16px);

    &[open] {
      display: flex;
    }

    &::backdrop {
      background: #0a0c1273;
    }

    & > h2 {
      margin: 0;
      padding: 16px 16px 12px;
      font-size: 1.15em;
      font-weight: 600;
    }

    & > .body {
      flex: 1 1 auto;
      min-height: 0;
      padding: 2px 16px 16px;
      overflow: auto;
    }
  }

  .footer {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    align-items: center;
    justify-content: end;
    padding: 10px 16px;
    border-top: 1px solid var(--_border);
    background: var(--_surface);
  }

  .status {
    flex: 1;
    color: var(--_muted);

    &.invalid {
      color: var(--_error);
    }
  }

  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (forced-colors: active) {
    :host {
      --_field-border: CanvasText;
    }
  }
`;
