import { css } from 'lit';

export const fieldsDialogStyles = css`
  :host {
    display: contents;
  }

  .fields {
    width: 62em;
    height: 48em;

    & > .body {
      display: grid;
      grid-template: minmax(0, 1fr) / 21em minmax(0, 1fr);
      padding: 0;
      border-top: 1px solid var(--_border);
    }
  }

  .side {
    display: flex;
    flex-direction: column;
    border-inline-end: 1px solid var(--_border);
  }

  coll-listview {
    --coll-stripe-background: transparent;
    flex: 1;
    height: auto;
    min-height: 0;
    border: none;
    border-radius: 0;

    &::part(cell) {
      padding-inline: 16px 0;
    }

    &::part(cell-type) {
      padding-inline: 0 12px;
      opacity: 0.75;
    }
  }

  .tools {
    display: flex;
    gap: 8px;
    align-items: center;
    padding: 10px 12px 10px 16px;
    border-top: 1px solid var(--_border);

    & > .button + .tool {
      margin-inline-start: auto;
    }
  }

  .settings,
  .switches {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 15em), 1fr));
    gap: 14px 16px;
    align-content: start;
  }

  .settings {
    position: relative;
    grid-auto-rows: max-content;
    padding: 16px;
    overflow: auto;
  }

  .switches {
    row-gap: 2px;
  }

  .wide {
    grid-column: 1 / -1;
  }

  #properties {
    --coll-table-field-height: 124px;
  }

  .question {
    width: min(30em, 100vw - 48px);

    & p {
      margin: 0 0 6px;
      overflow-wrap: anywhere;
    }
  }

  /* The list goes above the settings, and the two scroll as one. */
  @media (width < 640px) {
    .fields {
      height: 100dvh;

      & > .body {
        display: block;
      }
    }

    .side {
      height: 17em;
      border-inline-end: none;
      border-bottom: 1px solid var(--_border);
    }

    .settings {
      overflow: visible;
    }
  }
`;
