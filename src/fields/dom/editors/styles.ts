// Each of these is adopted only by the fields that show its editor.

import { css } from 'lit';

export const calendarStyles = css`
  .calendar {
    padding: 8px;
    user-select: none;
  }

  .months {
    display: flex;
    align-items: center;

    & svg:dir(rtl) {
      scale: -1 1;
    }
  }

  #month {
    flex: 1;
    font-weight: 600;
    text-align: center;
  }

  .calendar table {
    margin: 4px auto;
    border-spacing: 2px;
    font: inherit;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }

  .calendar th {
    height: 24px;
    color: var(--_muted);
    font-weight: 500;
  }

  .day {
    width: 34px;
    height: 30px;
    padding: 0;
    border-radius: var(--_field-radius);
    outline-offset: 0;
    cursor: default;

    &.outside {
      color: color-mix(in srgb, var(--_color) 62%, var(--_background));
    }

    &:hover {
      background: var(--_hover);
    }

    &[aria-current] {
      color: var(--_accent);
      font-weight: 700;
      text-decoration: underline 2px;
      text-underline-offset: 4px;
    }

    &[aria-selected='true'] {
      background: var(--_accent);
      color: var(--_on-accent);
      outline-offset: 1px;
      forced-color-adjust: none;
    }
  }

  .shortcuts {
    display: flex;
    justify-content: space-between;
    padding-top: 6px;
    border-top: 1px solid var(--_border);
  }
`;

export const ratingStyles = css`
  .stars {
    --_star: var(--coll-star-color, light-dark(#bf7a00, #f5b83d));
    display: flex;
    align-items: center;
    width: fit-content;
    max-width: 100%;
    height: var(--_height);
    border-radius: var(--_field-radius);
    outline-offset: -1px;

    & .placeholder {
      margin-inline: 6px;
    }

    &[aria-disabled] {
      opacity: 0.55;
    }
  }

  .star {
    display: grid;
    place-content: center;
    width: calc(var(--_height) * 0.75);
    height: 100%;
    color: color-mix(in srgb, var(--_color) 55%, var(--_background));

    & svg {
      width: 20px;
      height: 20px;
    }

    &.lit {
      color: var(--_star);
    }
  }

  @media (hover: hover) {
    .stars:not([aria-disabled]) .star:is(:hover, :has(~ .star:hover)) {
      color: var(--_star);
      cursor: pointer;

      &:not(.lit) svg {
        fill: color-mix(in srgb, var(--_star) 35%, transparent);
      }
    }
  }

  .in-cell .stars {
    width: 100%;
    height: 100%;
    padding-inline: var(--_editor-padding, 6px);
    outline: none;

    & .star,
    & svg {
      width: 16px;
    }
  }
`;

export const paragraphStyles = css`
  textarea.box {
    display: block;
    flex: 1;
    height: auto;
    min-height: 8em;
    padding: 7px 9px;
    resize: vertical;
  }

  .excerpt {
    gap: 12px;
    align-items: start;
    height: auto;
    min-height: var(--_height);
    padding: 6px 9px;

    & .text {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 3;
      white-space: pre-line;
    }

    & .action {
      color: var(--_accent);
      font-weight: 500;

      .disabled & {
        color: inherit;
      }
    }
  }

  .writing {
    width: 44em;

    & textarea.box {
      height: min(24em, 55dvh);
      resize: none;
    }
  }
`;

export const imageStyles = css`
  .box.image {
    flex-wrap: wrap;
    gap: 12px;
    height: auto;
    padding: 10px;
    border-style: dashed;

    /* The dashes invite a drop. */
    .disabled & {
      border-style: solid;
    }

    &.drop-target {
      border-color: var(--_accent);
      background: var(--_selection-idle);
    }

    .disabled & .placeholder {
      opacity: 0.6;
    }

    .disabled & .preview,
    &[aria-busy='true'] .preview {
      opacity: 0.5;
    }
  }

  .preview {
    --_size: var(--coll-image-size, 112px);
    display: grid;
    gap: 2px;
    place-content: center;
    place-items: center;
    width: var(--_size);
    height: var(--_size);
    border-radius: 4px;
    background: var(--_surface);
    color: var(--_muted);

    & svg {
      width: 28px;
      height: 28px;
      stroke-width: 0.8;
    }

    & :is(img, canvas) {
      display: block;
      max-width: var(--_size);
      max-height: var(--_size);
      border-radius: 4px;
    }

    &:has(img, canvas) {
      background: none;
    }

    &.whole:has(img, canvas) {
      --_size: var(--coll-image-size, 220px);
      justify-content: start;
      width: auto;
      height: auto;
    }
  }

  .sources {
    display: grid;
    flex: 1 1 12em;
    gap: 8px;

    & .buttons {
      display: flex;
      gap: 8px;
    }

    & input.box {
      padding-inline: 9px;
    }
  }
`;

export const tableStyles = css`
  coll-table {
    flex: auto;
    height: var(--coll-table-field-height, 200px);
    border-color: var(--_field-border);
    border-radius: var(--_field-radius);

    .invalid > & {
      border-color: var(--_error);
    }

    .disabled > & {
      border-color: var(--_border);
    }
  }

  .table-tools {
    display: flex;
    align-items: center;
    justify-content: space-between;
    font-size: 0.92em;
  }

  .renaming input {
    width: 22em;
    max-width: 100%;
    padding-inline: 9px;
  }

  .rows {
    width: 100%;
    border-collapse: collapse;
    font: inherit;

    & :is(th, td) {
      padding-block: 3px;
      padding-inline: 0 12px;
      overflow-wrap: break-word;
      text-align: start;
      vertical-align: top;
    }

    & th {
      color: var(--_muted);
      font-weight: 400;
    }

    & tbody tr + tr {
      border-top: 1px solid var(--_border);
    }
  }
`;
