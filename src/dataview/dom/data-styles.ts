import { css } from 'lit';

/** What the views of data share: cells, notices, the busy bar, check boxes and placeholders. */
export const dataStyles = css`
  .stage {
    cursor: default;
    -webkit-touch-callout: none;
    --_forward: 1;

    &:dir(rtl) {
      --_forward: -1;
    }
  }

  .stage.readable .viewport {
    user-select: text;
    -webkit-user-select: text;
  }

  :host(:is(:disabled, [disabled])) .scroller {
    opacity: 0.55;
  }

  .layer {
    position: absolute;
    top: 0;
    inset-inline: 0;
    will-change: transform;
  }

  .cell {
    &.clips {
      overflow: hidden;
    }

    &.center {
      justify-content: center;
      text-align: center;
    }

    &.right {
      justify-content: end;
      text-align: right;

      &:dir(rtl) {
        text-align: left;
      }
    }
  }

  .template {
    display: contents;
  }

  mark {
    border-radius: 2px;
    background: var(--_match);
    color: inherit;
  }

  .overlay > .notice {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    padding: 16px;
    color: var(--_muted);
    text-align: center;
    pointer-events: none;

    & ::slotted(*) {
      pointer-events: auto;
    }
  }

  .stage:focus-visible:not([aria-activedescendant]) + .overlay {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .busy {
    position: absolute;
    inset: 0 0 auto;
    height: 2px;
    background: linear-gradient(90deg, transparent, var(--_accent), transparent);
    animation: sweep 1.1s 0.1s linear infinite backwards;
  }

  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 100%;
    }
  }

  .placeholder .cell::after {
    content: '';
    display: block;
    width: 62%;
    height: 8px;
    border-radius: 4px;
    background: color-mix(in srgb, var(--_color) 10%, transparent);
  }

  .check {
    display: grid;
    flex: none;
    place-content: center;
    width: 16px;
    height: 16px;
    margin-inline-end: 8px;
    border: 1.5px solid color-mix(in srgb, var(--_color) 52%, var(--_background));
    border-radius: 4px;
    background: var(--_background);
    color: var(--_on-accent);
    forced-color-adjust: none;

    &.of-value {
      display: inline-grid;
      margin: 0;
      vertical-align: middle;
    }

    &:not([aria-checked='false']) {
      border-color: var(--_accent);
      background: var(--_accent);

      &::before {
        content: '';
        width: 8px;
        border-bottom: 2px solid;
      }
    }

    &[role='checkbox'][aria-checked='true']::before {
      width: 5px;
      height: 9px;
      border-right: 2px solid;
      translate: 0 -1px;
      rotate: 45deg;
    }

    &[role='radio'] {
      border-radius: 50%;

      &[aria-checked='true']::before {
        width: 6px;
        border: 3px solid;
        border-radius: 50%;
      }
    }
  }

  .retry {
    margin-inline-start: 12px;
  }

  .retry,
  .action {
    flex: none;
    padding: 1px 10px;
    border: 1px solid var(--_border);
    border-radius: 5px;
    background: var(--_background);
    color: var(--_color);
    font: inherit;
    cursor: pointer;
  }
`;
