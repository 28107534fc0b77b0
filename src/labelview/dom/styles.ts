import { css } from 'lit';

export const optionStyles = css`
  .option {
    position: absolute;
    contain: strict;
    border-radius: 6px;

    &.lifted {
      opacity: 0.45;
    }
    &.selected {
      background: var(--_selection-idle);
      color: var(--_selection-color);
      forced-color-adjust: none;
    }
    :host(:focus-within) &.selected {
      background: var(--_selection);
    }
    &.renaming > .text {
      visibility: hidden;
    }
    &.placeholder > .text::after {
      content: '';
      display: inline-block;
      width: min(80%, 120px);
      height: 8px;
      border-radius: 4px;
      background: color-mix(in srgb, var(--_color) 10%, transparent);
    }
  }
  @media (hover: hover) {
    .option:not(.selected):hover {
      background: var(--_hover);
    }
  }
  .stage:focus-visible .option.current,
  .option.drop-target {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  .overlay > .failure {
    position: absolute;
    inset: auto 12px 12px;
    display: flex;
    align-items: center;
    width: fit-content;
    margin: auto;
    padding: 6px 8px 6px 12px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    color: var(--_error);
    box-shadow: var(--_shadow);
  }
  @media (forced-colors: active) {
    .stage .option.selected.current {
      outline: 2px dashed HighlightText;
    }
  }
`;
