import { css } from 'lit';

export const iconStyles = css`
  .option {
    border-radius: var(--_radius);

    /* Its parts are placed by margins, since positioning each would cost a paint layer. */
    display: flex;
    align-items: start;

    & > * {
      flex: none;
    }
  }
  .picture {
    margin-inline: var(--_picture-x) calc(-1 * (var(--_picture-x) + var(--_picture-width)));
    margin-top: var(--_picture-y);
    width: var(--_picture-width);
    height: var(--_picture-height);

    & > .icon {
      display: block;
      width: 100%;
      height: 100%;
      margin: 0;
      object-position: bottom;
    }

    /* A sheet with a folded corner stands in for a missing picture, and a torn one for a broken. */
    &:empty {
      display: flex;
    }
    &:empty::before {
      content: '';
      width: min(78%, var(--_picture-height) * 0.78);
      aspect-ratio: 0.78;
      margin: auto auto 0;
      border-radius: 7%;
      background: color-mix(in srgb, var(--_color) 20%, var(--_background));
      clip-path: polygon(0 0, 66% 0, 100% 26%, 100% 100%, 0 100%);
      forced-color-adjust: none;
    }
    &.broken::before {
      clip-path: polygon(
        0 0,
        66% 0,
        100% 26%,
        100% 52%,
        74% 66%,
        50% 52%,
        26% 66%,
        0 52%,
        0 60%,
        26% 74%,
        50% 60%,
        74% 74%,
        100% 60%,
        100% 100%,
        0 100%
      );
    }
    .placeholder > &::before {
      opacity: 0.45;
    }
  }
  .option > .text {
    margin-inline-start: var(--_label-x);
    margin-top: var(--_label-y);
    display: -webkit-box;
    width: var(--_label-width);
    max-height: var(--_label-height);
    line-height: var(--_line);
    overflow-wrap: anywhere;
    text-align: center;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--_lines);

    /* A line is centred before its ellipsis is added, which may then stand out at the side. */
    overflow: visible clip;

    .one-line & {
      display: block;
      overflow: hidden;
      white-space: nowrap;
    }
    .beside & {
      align-self: center;
      margin-top: 0;
      text-align: -webkit-match-parent;
      text-align: match-parent;
    }
  }
  .stage:not(.beside) + .overlay .editor {
    text-align: center;
  }
  .overlay > .band {
    position: absolute;
    border: 1px solid var(--_accent);
    border-radius: 3px;
    background: color-mix(in srgb, var(--_accent) 14%, transparent);
    pointer-events: none;
  }
`;
