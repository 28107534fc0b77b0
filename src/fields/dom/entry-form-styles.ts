import { css } from 'lit';

export const entryFormStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
  }

  form {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
  }

  [role='tablist'] {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    padding-inline: 6px;
    background: var(--_surface);
    box-shadow: 0 -1px var(--_border) inset;
  }

  [role='tab'] {
    position: relative;
    gap: 4px;
    max-width: 100%;
    min-height: calc(var(--_height) + 6px);
    padding-inline: 10px;
    border-radius: var(--_field-radius);
    outline-offset: -4px;
    color: var(--_muted);
    font-weight: 500;

    &:hover,
    &[aria-selected='true'] {
      color: var(--_color);
    }

    &[aria-selected='true']::after {
      content: '';
      position: absolute;
      inset: auto 10px 0;
      border-bottom: 2px solid var(--_accent);
    }

    & > span {
      display: flex;
      color: var(--_error);
    }
  }

  .panel {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    padding: 16px;
    overflow: auto;
    outline-offset: -2px;
  }

  .lines {
    display: grid;
    grid-template-columns: repeat(
      auto-fill,
      minmax(min(100%, var(--coll-form-column-width, var(--_column, 17em))), 1fr)
    );
    gap: 14px 16px;

    &.filled {
      flex: 1 0 auto;

      & coll-field {
        flex: auto;
      }
    }
  }

  .line {
    display: flex;
    flex-wrap: wrap;
    gap: inherit;
    min-width: 0;

    &.wide {
      grid-column: 1 / -1;
    }

    /* Check boxes have no label above them, so they do not line up with other editors. */
    &.tick:not(.tick + .tick),
    .tick + &:not(.tick) {
      grid-column-start: 1;
    }
  }

  .cell {
    display: flex;
    flex: 1 1 9em;
    flex-direction: column;
    min-width: 0;

    & > .button {
      align-self: start;
      margin-inline-start: -6px;
      font-size: 0.92em;
    }
  }

  .reading {
    --_column: 13em;
    display: block;

    & .lines {
      row-gap: 10px;
    }
  }

  .section + .section {
    margin-top: 14px;
    padding-top: 14px;
    border-top: 1px solid var(--_border);
  }

  .heading {
    margin-bottom: 8px;
    font-weight: 600;
  }

  .empty {
    padding: 24px;
    color: var(--_muted);
    text-align: center;
  }
`;
