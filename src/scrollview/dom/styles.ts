import { css } from 'lit';

export const scrollStyles = css`
  :host {
    height: 360px;
  }

  /* Nothing else is in flow. This gives a width where the contents decide it, as in a flex row. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 480px);
  }

  .scroller {
    position: absolute;
    inset: 0;
    overflow: hidden;
    overflow-anchor: none;
    outline: none;
    scrollbar-color: color-mix(in srgb, var(--_color) 32%, var(--_background)) var(--_background);
    scrollbar-width: thin;
  }

  .sizer {
    width: 100%;
    height: 100%;
    overflow: clip;
  }

  .frame {
    position: sticky;
    top: 0;
    inset-inline-start: 0;
    overflow: clip;
    contain: strict;
  }

  .stage,
  .viewport,
  .overlay,
  .margin,
  .child,
  canvas.contents {
    position: absolute;
  }

  .stage {
    inset: 0;
    outline: none;
    user-select: none;
    -webkit-user-select: none;
  }

  .viewport,
  .overlay,
  .margin {
    overflow: clip;
    contain: strict;
  }

  .viewport.dragged-over * {
    pointer-events: none;
  }

  .overlay {
    pointer-events: none;

    & > * {
      pointer-events: auto;
    }
  }

  .child {
    width: max-content;
    user-select: text;

    &.sized {
      display: grid;
      grid-template: 100% / 100%;
    }
  }

  .corner {
    position: absolute;
    inset: 0;
    pointer-events: none;

    & > .child {
      pointer-events: auto;
      overflow: clip;
    }
  }
`;
