import { css } from 'lit';
import { create, px } from '../../../core/dom/dom.js';
import { lease } from '../../../core/dom/leases.js';
import { windowOf } from '../../../core/dom/realm.js';
import { BAR_HEIGHT, barsIn } from '../../../dataview/dom/bars.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import { rowCount } from '../../../model/tree/rows.js';
import { MOST_ROWS, NOTICE_ROWS } from '../limits.js';

/** Gives the element something in its flow that is as high as the rows. Its `max-height` does the rest. */
export function attachAutoHeight<T>(parts: ElementParts<ViewEngine<T>>): () => void {
  let spacer: HTMLElement | undefined;
  let written = '';
  let isFollowingPrint = false;
  // Paper has another width, and no observer is told of that.
  const followPrint = () => {
    const print = windowOf(parts.host).matchMedia('print');
    const refit = () => {
      parts.remeasure();
      parts.engine().view.flush();
    };
    isFollowingPrint = true;
    print.addEventListener('change', refit);
    lease(parts.viewport, () => {
      isFollowingPrint = false;
      print.removeEventListener('change', refit);
    });
  };
  return () => {
    const height = parts.host.autoHeight ? heightFor(parts.engine(), parts.root) : '';
    parts.engine().longestPage = height ? windowOf(parts.host).innerHeight : Infinity;
    if (height && !isFollowingPrint && typeof matchMedia === 'function') followPrint();
    if (height === written) return;
    spacer ??= parts.root.appendChild(create('div', ''));
    spacer.style.height = written = height;
    // WebKit gives the scroller's old height unless it is made to lay out the whole element.
    parts.host.getBoundingClientRect();
    parts.remeasure();
  };
}

function heightFor<T>({ view, tree, rowHeight }: ViewEngine<T>, root: ShadowRoot): string {
  const contents = view.contentsHeight();
  const bar = view.horizontalScrollBar().isVisible() ? view.scrollBarThickness() : 0;
  const around = view.topMargin() + view.bottomMargin() + bar + barsIn(root).length * BAR_HEIGHT;
  const height = px((contents || NOTICE_ROWS * rowHeight) + around);
  // A source that has not given its count would be read to its end.
  const isEndless = !tree.root.store.isComplete && tree.pages.size === 0;
  const isLong = isEndless || (rowCount(tree) || contents / rowHeight) > MOST_ROWS;
  return isLong ? `min(${height}, 100svh - 2px)` : height;
}

export const autoHeightStyles = css`
  :host([auto-height]) {
    height: auto;
  }

  /* A box that scrolls or contains is not broken across pages, and what does not fit is lost. */
  @media print {
    :host([auto-height]) .scroller {
      overflow: clip !important;
    }

    :host([auto-height]) :is(.frame, .viewport, .overlay) {
      contain: none;
    }

    :host([auto-height]) .frame {
      position: relative;
      max-width: 100%;
    }
  }
`;
