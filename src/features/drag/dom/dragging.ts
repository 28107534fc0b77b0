import { css } from 'lit';
import { create, placeAt } from '../../../core/dom/dom.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ItemEngine } from '../../../itemview/engine.js';
import { Drag } from '../drag.js';
import { listenForDrags } from './drag-source.js';

/** Starts native drags, and marks where they would land. */
export function attachDragging<T>(parts: ElementParts<ItemEngine<T>>): () => void {
  const { overlay } = parts;
  const marker = create('div', 'marker', { part: 'drop-marker', hidden: '' });
  if (parts.engine().layout.dropMarker) overlay.append(marker);
  listenForDrags(parts);
  return () => {
    const engine = parts.engine();
    const { layout } = engine;
    const { spot, lifted } = engine.features.get(Drag<T>);
    // Where items may lie anywhere, a drop of its own on empty space is not a drop into the view.
    const isFreeMove = layout.dropFreely !== undefined && lifted.size > 0;
    overlay.classList.toggle('drop-target', spot?.node === null && !isFreeMove);
    const row = engine.rowOf(spot?.node ?? null);
    const line =
      spot?.node && row >= 0 && spot.position !== 'into'
        ? layout.dropMarker?.(spot.node, row, spot.position)
        : undefined;
    if (marker.hidden !== !line) marker.hidden = !line;
    if (line) placeAt(marker, line.x, line.y, line.width, line.height);
  };
}

export const dragStyles = css`
  .overlay > .marker {
    position: absolute;
    border-radius: 2px;
    background: var(--_accent);
    forced-color-adjust: none;
    pointer-events: none;
  }

  .overlay.drop-target {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .drag-image {
    position: absolute;
    top: 0;
    max-width: 240px;
    padding: 4px 10px;
    border-radius: 6px;
    background: var(--_accent);
    color: var(--_on-accent);
    white-space: nowrap;
    z-index: -1;
  }
`;
