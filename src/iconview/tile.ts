// The inside of a tile. Hit testing and painting both go by these rectangles.
import type { Rect, Size } from '../core/geometry.js';

export type TextPos = 'bottom' | 'right';

export interface TileSettings {
  iconSize: number;
  /** The icon's width over its height. */
  iconAspectRatio: number;
  textPos: TextPos;
  /** Negative where the size follows from the rest. */
  gridX: number;
  gridY: number;
  maxItemWidth: number;
  wordWrap: boolean;
}

export interface Tile extends Size {
  picture: Rect;
  /** The room for the text. */
  label: Rect;
  lines: number;
  textPos: TextPos;
}

const PADDING = 6;
const GAP = 4;

export function tileFor(settings: TileSettings, lineHeight: number): Tile {
  const { iconSize, iconAspectRatio, textPos, gridX, gridY, maxItemWidth, wordWrap } = settings;
  const isBelow = textPos === 'bottom';
  const [iconWidth, iconHeight] = [iconSize, Math.round(iconSize / iconAspectRatio)];
  const wantedText = (wordWrap ? 2 : 1) * lineHeight;
  const natural = isBelow
    ? [Math.max(iconWidth + 2 * PADDING, maxItemWidth), iconHeight + GAP + wantedText + 2 * PADDING]
    : [iconWidth + maxItemWidth + 3 * PADDING, Math.max(iconHeight, wantedText) + 2 * PADDING];
  const width = gridX > 0 ? gridX : natural[0];
  const height = gridY > 0 ? gridY : natural[1];

  // In a grid that is too tight the icon gives way, so that a line of text always shows.
  const [innerWidth, innerHeight] = [width - 2 * PADDING, height - 2 * PADDING];
  const room = isBelow
    ? [innerWidth, innerHeight - GAP - lineHeight]
    : [gridX > 0 ? innerWidth / 2 : iconWidth, innerHeight];
  const scale = Math.max(0, Math.min(1, room[0] / iconWidth, room[1] / iconHeight)) || 0;
  const icon = { width: Math.round(iconWidth * scale), height: Math.round(iconHeight * scale) };
  const picture = isBelow
    ? { x: Math.round((width - icon.width) / 2), y: PADDING, ...icon }
    : { x: PADDING, y: Math.round((height - icon.height) / 2), ...icon };
  const [x, y] = isBelow ? [GAP, PADDING + icon.height + GAP] : [icon.width + 2 * PADDING, PADDING];
  const label = {
    x,
    y,
    width: Math.max(0, width - x - GAP),
    height: Math.max(0, height - y - PADDING),
  };
  const lines = wordWrap ? Math.max(1, Math.floor(label.height / lineHeight)) : 1;
  return { width, height, picture, label, lines, textPos };
}

/** The part of the label that a text takes, by breaking it into lines much as the browser will. */
export function textRectIn(
  tile: Tile,
  text: string,
  lineHeight: number,
  measure: (text: string) => number,
): Rect {
  const { label, textPos } = tile;
  const widths = [0];
  for (const word of tile.lines > 1 ? text.split(/(?=\s)/) : [text]) {
    const longer = widths.at(-1)! + measure(word);
    if (longer <= label.width || widths.at(-1) === 0) widths[widths.length - 1] = longer;
    else widths.push(measure(word.trimStart()));
    while (widths.at(-1)! > label.width && widths.length <= tile.lines)
      widths.push(widths.at(-1)! - label.width);
    if (widths.length > tile.lines) break;
  }
  const width = Math.min(label.width, Math.ceil(Math.max(...widths)));
  const height = Math.min(label.height, Math.min(widths.length, tile.lines) * lineHeight);
  return textPos === 'bottom'
    ? { x: label.x + Math.floor((label.width - width) / 2), y: label.y, width, height }
    : { x: label.x, y: label.y + Math.floor((label.height - height) / 2), width, height };
}
