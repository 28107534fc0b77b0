import '@lit-labs/virtualizer';
import { grid } from '@lit-labs/virtualizer/layouts/grid.js';
import { html } from 'lit';
import { PICTURES } from '../page/data.js';
import { add } from '../page/host.js';

export function showTiles(box, items) {
  const css =
    '.tile { text-align: center } .tile img { display: block; width: 64px; height: 64px; margin: auto }';
  const virtualizer = add(box, 'lit-virtualizer', css);
  Object.assign(virtualizer, {
    scroller: true,
    layout: grid({ itemSize: { width: '120px', height: '120px' }, gap: '10px' }),
    renderItem: ({ id }) =>
      html`<div class="tile"><img alt="" src=${PICTURES[id % 16]} />${id}</div>`,
    items,
  });
}
