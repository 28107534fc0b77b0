// Pictures for the examples and stories, drawn here so that nothing has to be fetched.
import { seededRandom } from './books.js';

const urlOf = (markup: string) => `data:image/svg+xml,${encodeURIComponent(markup)}`;
const svg = (width: number, height: number, content: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${content}</svg>`;
const escaped = (text: string) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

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

/** SVG markup of a cover whose colours and shapes follow from the title. It is 200 wide. */
export function coverMarkup(title: string, byline: string, height = 300): string {
  const random = seededRandom(
    [...title].reduce((hash, letter) => (hash * 31 + letter.codePointAt(0)!) | 0, 7),
  );
  const hue = Math.floor(random() * 360);
  const discs = [40, 170, 210].map((turn) => {
    const [x, y, r] = [200 * random(), height * (0.72 + 0.3 * random()), 35 + 50 * random()].map(
      Math.round,
    );
    return `<circle cx="${x}" cy="${y}" r="${r}" fill="hsl(${hue + turn} 62% 60%)" opacity=".6"/>`;
  });
  const lines = (title.match(/\S.{0,13}(?=\s|$)|\S+/g) ?? []).slice(0, 4);
  const text = (content: string, y: number, size: number) =>
    `<text x="18" y="${y}" font-size="${size}" font-family="Georgia,serif" fill="#fff">${escaped(content)}</text>`;
  return svg(
    200,
    height,
    `<rect width="200" height="${height}" fill="hsl(${hue} 42% 27%)"/>${discs.join('')}
    ${lines.map((line, nth) => text(line, 42 + nth * 26, 21)).join('')}${text(byline, 44 + lines.length * 26, 13)}`,
  );
}

export const coverUrl = (title: string, byline: string) => urlOf(coverMarkup(title, byline));
