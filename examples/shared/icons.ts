// Pictures for the examples and stories, drawn here so that nothing has to be fetched.
import { seededRandom } from './books.js';

export const urlOf = (markup: string) => `data:image/svg+xml,${encodeURIComponent(markup)}`;
export const svg = (width: number, height: number, content: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${content}</svg>`;

/** XML has no way to write control characters or half a surrogate pair. */
const escaped = (text: string) =>
  text.replace(/[\p{Cc}\p{Cs}]/gu, ' ').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const folderIcon = urlOf(
  svg(
    48,
    48,
    `<path d="M3 11a4 4 0 0 1 4-4h11l5 5h18a4 4 0 0 1 4 4v8H3z" fill="#3f8be0"/>
    <rect x="3" y="16" width="42" height="26" rx="4" fill="#6fb1f7"/>`,
  ),
);

export const fileIcon = urlOf(
  svg(
    48,
    48,
    `<path d="M12 3h17l11 11v27a4 4 0 0 1-4 4H12a4 4 0 0 1-4-4V7a4 4 0 0 1 4-4z" fill="#c9d0dc"/>
    <path d="M29 3l11 11h-8a3 3 0 0 1-3-3z" fill="#98a3b6"/>
    <path d="M15 23h18M15 29h18M15 35h11" stroke="#6d7890" stroke-width="2.5" stroke-linecap="round"/>`,
  ),
);

const text = (content: string, x: number, y: number, size: number) =>
  `<text x="${x}" y="${y}" font-size="${size}" font-family="Georgia,serif">${escaped(content)}</text>`;

/** Breaks text into lines of about 14 characters. */
const linesOf = (content: string) => content.match(/\S.{0,13}(?=\s|$)|\S{1,14}/gu) ?? [];

/** Draws between `top` and `bottom`. `paint` gives a colour for each number. */
type Motif = (
  top: number,
  bottom: number,
  paint: (nth: number) => string,
  random: () => number,
) => string[];

const times = (count: number, draw: (nth: number) => string) =>
  Array.from({ length: count }, (_, nth) => draw(nth));

const MOTIFS: Motif[] = [
  function discs(top, bottom, paint, random) {
    return times(3, (nth) => {
      const radius = (bottom - top) * (0.3 + 0.25 * random());
      const [x, y] = [30 + 70 * nth, top + radius * (1 + 0.7 * random())];
      return `<circle cx="${x}" cy="${y | 0}" r="${radius | 0}" fill="${paint(nth)}" opacity=".8"/>`;
    });
  },
  function waves(top, bottom, paint, random) {
    return times(4, (nth) => {
      const [y, swell] = [top + 14 + (nth * (bottom - top)) / 4.5, 50 * random() - 25];
      return `<path d="M0 ${y | 0}q50 ${swell | 0} 100 0t100 0V${bottom}H0z" fill="${paint(nth)}"/>`;
    });
  },
  function arches(top, bottom, paint, random) {
    const x = random() < 0.5 ? 60 : 140;
    return times(4, (nth) => {
      const radius = (bottom - top) * (1 - nth * 0.22);
      return `<circle cx="${x}" cy="${bottom}" r="${radius | 0}" fill="${paint(nth)}"/>`;
    });
  },
  function peaks(top, bottom, paint, random) {
    return times(3, (nth) => {
      const [x, y] = [30 + ((nth * 80 + 60 * random()) % 160), top + (nth * (bottom - top)) / 4];
      return `<path d="M${(x - 130) | 0} ${bottom}L${x | 0} ${y | 0}L${(x + 130) | 0} ${bottom}z" fill="${paint(nth)}"/>`;
    });
  },
];

/** A dark ground for white text, then four colours from back to front. */
const PALETTES = [
  '#1d3557 #457b9d #7fb3c4 #a8dadc #f1eee2',
  '#4a1c2b #9c3240 #d9654b #eba05e #f5d9a0',
  '#1f3d36 #35705c #6ba17c #b4c98f #ece4bb',
  '#2d2350 #5b4290 #a566a8 #e493a5 #f8d0b8',
  '#23262e #4b5565 #b8553a #dd9a4e #eee0c6',
  '#0f4451 #1b8085 #e0b354 #e58a4e #cc5a41',
  '#8a3522 #bd5f35 #dd9552 #ecc585 #3c4a4f',
  '#16294d #2a4d8f #d8574a #eda58a #f3e7d3',
  '#3b2a22 #74503a #ad8350 #d6b877 #7d9481',
];

/** SVG markup of a cover whose colours and shapes follow from its text. It is 200 wide. */
export function coverMarkup(title: string, byline: string, height = 300): string {
  const random = seededRandom(
    [...(byline + title)].reduce((hash, letter) => (hash * 31 + letter.codePointAt(0)!) | 0, 7),
  );
  const [ground, ...colors] = PALETTES[Math.floor(random() * PALETTES.length)].split(' ');
  const paint = (nth: number) => colors[nth];
  const motif = MOTIFS[Math.floor(random() * MOTIFS.length)];
  const lines = linesOf(title).slice(0, height > 250 ? 4 : 3);
  const bylineY = 42 + lines.length * 26;
  const shapes = motif(Math.max(bylineY + 14, height * 0.52), height, paint, random);
  return svg(
    200,
    height,
    `<rect width="200" height="${height}" fill="${ground}"/>${shapes.join('')}
    <g fill="#fff">${lines.map((line, nth) => text(line, 16, 40 + nth * 26, 21)).join('')}
    ${text(byline.slice(0, 26), 16, bylineY, 13)}</g>`,
  );
}

export const coverUrl = (title: string, byline: string, height?: number) =>
  urlOf(coverMarkup(title, byline, height));

/** SVG markup of a label, 200 by 300, in the colour of the `type` of wine. */
export function wineLabelMarkup(producer: string, grape: string, vintage: string, type: string) {
  const ink = /red/i.test(type) ? '#7a1f35' : /white/i.test(type) ? '#55661f' : '#22405f';
  const rows = [4, 3, 2, 1].flatMap((count, row) =>
    times(
      count,
      (nth) => `<circle cx="${107 - count * 7 + nth * 14}" cy="${52 + row * 12}" r="6"/>`,
    ),
  );
  const name = linesOf(producer).map((line, nth) => text(line, 100, 134 + nth * 23, 19));
  return svg(
    200,
    300,
    `<rect width="200" height="300" fill="#f4ecda"/>
    <rect x="10" y="10" width="180" height="280" fill="none" stroke="${ink}"/>
    <g fill="${ink}" text-anchor="middle">${rows.join('')}${name.join('')}
    <path d="M100 44q2-14 18-14q-4 14-18 14zM10 240h180v50H10z"/>${text(grape, 100, 220, 15)}
    <g fill="#f4ecda">${text(vintage, 100, 273, 22)}</g></g>`,
  );
}
