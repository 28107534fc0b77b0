import { css } from 'lit';

export const editorStyles = css`
  .editor {
    position: absolute;
    z-index: 4;
    display: grid;
    grid-template: 100% / 100%;
    border-radius: 4px;
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
    background: var(--_background);

    &.invalid {
      outline-color: var(--_error);
    }

    &:has(> textarea):not(.parked) {
      min-height: 4.8em;
      box-shadow: var(--_shadow);
    }
  }

  .overlay > .parked {
    opacity: 0;
    pointer-events: none;
  }

  .text-editor {
    width: 100%;
    min-width: 0;
    margin: 0;
    padding: 0 var(--_editor-padding, 6px);
    border: none;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
    resize: none;

    &:is(textarea) {
      padding-block: 5px;
    }
  }

  .rendered-editor {
    display: grid;
    grid-template: 100% / 100%;
    outline: none;
  }

  .check-editor {
    place-self: center;
    width: 16px;
    height: 16px;
    margin: 0;
    outline: none;
    accent-color: var(--_accent);
  }

  #problem {
    border-color: var(--_error);
    color: var(--_error);
  }
`;
