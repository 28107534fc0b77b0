import '../../dist/iconview/index.js';
import { PICTURES } from '../page/data.js';
import { add } from '../page/host.js';

export function showTiles(box, items) {
  const look = { gridX: 120, gridY: 120, spacing: 10, iconSize: 64 };
  Object.assign(add(box, 'coll-iconview'), look, {
    label: 'Books',
    textKey: 'id',
    iconKey: ({ id }) => PICTURES[id % 16],
    items,
  });
}
