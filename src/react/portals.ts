import { createElement, Suspense, useReducer } from 'react';
import type { ReactNode, ReactPortal } from 'react';
import { createPortal, flushSync } from 'react-dom';
import type { Content, Mountable, OwnContent } from '../core/content.js';
import { useEffectBeforePaint } from './hooks.js';

interface Place {
  readonly key: string;
  node: ReactNode;
}

/** The JSX that one view is showing, as portals into the places that it has made for them. */
export class PortalStore {
  readonly #portals = new Map<Place, ReactPortal>();
  #placeCount = 0;
  #renderAgain: (() => void) | null = null;
  #isFlushDue = false;

  get portals(): ReactPortal[] {
    return [...this.#portals.values()];
  }

  /** Turns JSX into content that the view can mount, and leaves other content alone. */
  readonly adapt = (content: Content): OwnContent => {
    if (content === false) return null;
    return isJsx(content) ? this.#mountable(content as ReactNode) : (content as OwnContent);
  };

  /** Returns the function that disconnects. */
  connect(renderAgain: () => void): () => void {
    this.#renderAgain = renderAgain;
    // Suspense disconnects what it hides, and the view may have painted meanwhile.
    if (this.#placeCount > 0) renderAgain();
    return () => (this.#renderAgain = null);
  }

  #mountable(node: ReactNode): Mountable<Place> {
    const show = (container: HTMLElement, place: Place) => {
      place.node = node;
      // A lazy component in one cell must not hide the whole view.
      this.#portals.set(
        place,
        createPortal(createElement(Suspense, null, node), container, place.key),
      );
      this.#changed();
      return place;
    };
    return {
      mount: (container) => show(container, { key: String(++this.#placeCount), node }),
      update: (container, place) => void (place.node !== node && show(container, place)),
      release: (_, place) => {
        this.#portals.delete(place);
        this.#changed();
      },
    };
  }

  #changed(): void {
    // Within one of React's events this renders before the event ends, which keeps an input's caret.
    this.#renderAgain?.();
    if (this.#isFlushDue) return;
    this.#isFlushDue = true;
    // Otherwise React would wait until after the frame, which would show empty cells.
    queueMicrotask(() => {
      this.#isFlushDue = false;
      if (this.#renderAgain) flushSync(this.#renderAgain);
    });
  }
}

/** Renders a store's portals. It is a child of the view, so they get its context, and a scroll renders nothing else. */
export function Portals({ store }: { store: PortalStore }): ReactNode {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useEffectBeforePaint(() => store.connect(renderAgain), [store]);
  return store.portals;
}

function isJsx(content: unknown): boolean {
  if (Array.isArray(content)) return content.some(isJsx);
  return content instanceof Promise || '$$typeof' in Object(content);
}
