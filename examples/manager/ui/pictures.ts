// Glyphs as image addresses, for the places where a view takes a pixmap.
import type { CollectionType } from 'coll-widgets/collection';
import { svg, urlOf } from '../../shared/icons.js';
import { GLYPHS, type GlyphName } from './glyphs.js';

const TYPE_LOOKS: Record<CollectionType, [glyph: GlyphName, hue: number]> = {
  book: ['book', 218],
  bibliography: ['quote', 250],
  comic: ['speech', 18],
  video: ['film', 275],
  music: ['note', 168],
  game: ['pad', 130],
  card: ['card', 195],
  coin: ['coin', 40],
  stamp: ['stamp', 5],
  wine: ['glass', 340],
  boardgame: ['die', 95],
  file: ['folder', 205],
  custom: ['stack', 305],
};

const path = (name: GlyphName, color: string, transform = '') =>
  `<path d="${GLYPHS[name]}" transform="${transform}" fill="none" stroke="${color}"
    stroke-width="1.9" stroke-linecap="round" stroke-linejoin="round"/>`;

export function typeIcon(type: CollectionType): string {
  const [name, hue] = TYPE_LOOKS[type];
  const tile = `<rect width="36" height="36" rx="9" fill="hsl(${hue},52%,44%)"/>`;
  return urlOf(svg(36, 36, tile + path(name, '#fff', 'translate(6 6)')));
}

/** In a grey that shows on both light and dark. */
export function glyphIcon(name: GlyphName): string {
  return urlOf(svg(24, 24, path(name, '#7c8494')));
}
