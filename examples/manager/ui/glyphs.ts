// Line icons, each one path on a grid of 24.
import { html, type TemplateResult } from 'lit';

export const GLYPHS = {
  plus: 'M12 5v14M5 12h14',
  close: 'M6 6l12 12M18 6L6 18',
  more: 'M5 11.5a.5.5 0 1 0 .01 0M12 11.5a.5.5 0 1 0 .01 0M19 11.5a.5.5 0 1 0 .01 0',
  up: 'M12 19V5M7 10l5-5 5 5',
  down: 'M12 5v14M7 14l5 5 5-5',
  undo: 'M8 5L4 9l4 4M4 9h10a5.5 5.5 0 0 1 0 11h-3',
  redo: 'M16 5l4 4-4 4M20 9H10a5.5 5.5 0 0 0 0 11h3',
  list: 'M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1',
  covers: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z',
  table: 'M3 5h18v14H3zM3 10h18M3 14.5h18M9 5v14',
  folder: 'M3 19V5h6l2 3h10v11z',
  filter: 'M4 5h16l-6 8v5l-4 2v-7z',
  person: 'M12 4a4 4 0 1 0 .01 0M5 21a7 6 0 0 1 14 0',
  stack: 'M12 4l9 4.5-9 4.5-9-4.5zM3 12.5l9 4.5 9-4.5M3 16.5l9 4.5 9-4.5',
  card: 'M6 3h12v18H6zM9 7h6v5H9zM9 16h6',
  edit: 'M4 20l1-5L16 4l4 4L9 19zM14 6l4 4',
  book: 'M12 7c-2-2-5-2-9-2v13c4 0 7 0 9 2 2-2 5-2 9-2V5c-4 0-7 0-9 2v13',
  quote: 'M10 12H4V6h6v7q0 4-4 5M20 12h-6V6h6v7q0 4-4 5',
  speech: 'M4 5h16v11h-8l-5 4v-4H4zM8 9h8M8 12h5',
  film: 'M4 4h16v16H4zM8 4v16M16 4v16M4 9h4M4 15h4M16 9h4M16 15h4',
  note: 'M9 17V6l10-2v11M6.5 14.5a2.5 2.5 0 1 0 .01 0M16.5 12.5a2.5 2.5 0 1 0 .01 0',
  pad: 'M8 7h8a5.5 5.5 0 0 1 0 11H8A5.5 5.5 0 0 1 8 7M6 12.5h4M8 10.5v4M15 13.5h.01M17.5 11.5h.01',
  coin: 'M12 3a9 9 0 1 0 .01 0M10 10l2.5-2v8M10 16h5',
  stamp: 'M5 4h3l1 1.5L10 4h4l1 1.5L16 4h3v16h-3l-1-1.5-1 1.5h-4l-1-1.5L8 20H5zM9 9h6v6H9z',
  glass: 'M8 3h8l1 6a5 5 0 0 1-10 0zM12 14v7M8 21h8M7.5 8h9',
  die: 'M4 4h16v16H4zM8.5 8.5h.01M15.5 8.5h.01M12 12h.01M8.5 15.5h.01M15.5 15.5h.01',
};

export type GlyphName = keyof typeof GLYPHS;

/** In the colour of the text around it. */
export function glyph(name: GlyphName): TemplateResult {
  return html`<svg class="glyph" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${GLYPHS[name]}></path>
  </svg>`;
}
