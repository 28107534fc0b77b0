import { html, type TemplateResult } from 'lit';

/** Strokes on a square of 16. */
const PATHS = {
  up: 'M4.5 10 8 6.5 11.5 10',
  down: 'M4.5 6.5 8 10l3.5-3.5',
  back: 'M10 4 6 8l4 4',
  forward: 'm6 4 4 4-4 4',
  farBack: 'M7.5 4l-4 4 4 4M12.5 4l-4 4 4 4',
  farForward: 'm3.5 4 4 4-4 4M8.5 4l4 4-4 4',
  plus: 'M8 3.5v9M3.5 8h9',
  minus: 'M3.5 8h9',
  check: 'm3.5 8.5 3 3 6-7',
  alert: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 5v3.5M8 11v.01',
  calendar: 'M2.5 3.75h11v9.75h-11zM2.5 6.75h11M5.25 2v2.5M10.75 2v2.5',
  folder: 'M2 3.5h4L7.5 5H14v7.5H2z',
  link: 'M9.5 2.5h4v4M13.5 2.5l-6 6M11.5 9.5v4h-9v-9h4',
  image: 'M2 3h12v10H2zM2 11l3.5-3.5 4 4M8.5 10.5l2-2L14 12M10.5 5.75v.01',
  star: 'm8 1.8 1.9 3.95 4.3.6-3.13 3.02.76 4.3L8 11.62l-3.83 2.05.76-4.3L1.8 6.35l4.3-.6z',
};

export type IconName = keyof typeof PATHS;

/** Drawn by attributes alone, since it also appears in views, which have none of the kit's styles. */
export function icon(name: IconName, isFilled = false): TemplateResult {
  return html`<svg
    viewBox="0 0 16 16"
    width="16"
    height="16"
    fill=${isFilled ? 'currentColor' : 'none'}
    stroke="currentColor"
    stroke-width=${name === 'star' ? 1 : 1.4}
    stroke-linecap="round"
    stroke-linejoin="round"
    aria-hidden="true"
  >
    <path d=${PATHS[name]}></path>
  </svg>`;
}
