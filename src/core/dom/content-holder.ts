import { render } from 'lit';
import type { Content, Mountable, OwnContent, Pixmap } from '../content.js';
import { guarded } from '../report.js';
import type { TextQuery } from '../text-match.js';
import { create } from './dom.js';
import { hostOf } from './flat-tree.js';
import { adapt, beingFilled } from './framework-content.js';
import { lease } from './leases.js';
import { createContainer, createLightSlot } from './light-slot.js';
import { hasTag, isNode } from './realm.js';

interface Mounted {
  /** What stands for it in the holder's element. */
  readonly slot: HTMLElement;
  readonly container: HTMLElement;
  content: Mountable;
  state: unknown;
}

/** The blocks of Hebrew, Arabic and the scripts near them, and their presentation forms. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc]/;

/** Keeps an element filled with changing content. Text is rewritten in place. */
export class ContentHolder {
  #element: HTMLElement;
  #text: Text | null = null;
  #shown: OwnContent;
  #query: TextQuery | null = null;
  #mounted: Mounted | null = null;
  #hasRightToLeft = false;
  readonly #lightHost: Element | undefined;

  /** `lightHost` is for an element that is a child of a widget, and not in its shadow root. */
  constructor(element: HTMLElement, lightHost?: Element) {
    this.#element = element;
    this.#lightHost = lightHost;
  }

  /**
   * Shows content, marking the words of `query` in text. A template updates what the last one
   * rendered unless `isNewOwner`: one row's typed-in text or open details must not pass to another.
   */
  show(given: Content, isNewOwner: boolean, query: TextQuery | null = null): void {
    const element = this.#element;
    const isPlain = typeof given === 'string' || isNode(given);
    const content = isPlain ? given : guarded(() => adapt(given, this.#host), null);
    if (typeof content !== 'object' || content === null)
      return this.#showText(String(content ?? ''), query);
    const previous = this.#shown;
    this.#shown = content;
    this.#text = null;
    if (isNode(content)) {
      if (content.parentNode !== element) element.replaceChildren(content);
      return;
    }
    if ('mount' in content) return this.#mount(content, isNewOwner);
    const hadTemplate =
      typeof previous === 'object' && !isNode(previous) && !('mount' in previous!);
    if (isNewOwner || !hadTemplate) element.replaceChildren(create('span', 'template'));
    guarded(() => render(content, element.firstChild as HTMLElement), null);
  }

  /** Carries on in another element, taking along what is shown. */
  moveTo(element: HTMLElement): void {
    element.append(...this.#element.childNodes);
    element.toggleAttribute('data-rtl', this.#hasRightToLeft);
    this.#element = element;
  }

  get #host(): Element | undefined {
    return this.#lightHost ?? hostOf(this.#element);
  }

  #mount(content: Mountable, isNewOwner: boolean): void {
    const kept = !isNewOwner && this.#mounted?.slot.isConnected ? this.#mounted : null;
    if (kept?.content === content) return;
    const host = this.#host;
    if (host) beingFilled.add(host);
    if (kept && content.update) {
      kept.content = content;
      return guarded(() => content.update!(kept.container, kept.state), undefined);
    }
    let mounted: Mounted | null = (this.#mounted = null);
    const { slot, container } = this.#makeRoom(() => {
      if (this.#mounted === mounted) this.#mounted = null;
      mounted?.content.release?.(container, mounted.state);
    });
    this.#element.replaceChildren(slot);
    guarded(() => {
      this.#mounted = mounted = { slot, container, content, state: content.mount(container) };
    }, undefined);
  }

  /** Components are always in the light DOM, since their styles are the page's. */
  #makeRoom(onEnd: () => void): Pick<Mounted, 'slot' | 'container'> {
    const host = this.#lightHost ? undefined : this.#host;
    if (host) return createLightSlot(host, onEnd);
    const container = createContainer();
    lease(container, onEnd);
    return { slot: container, container };
  }

  #showText(text: string, query: TextQuery | null): void {
    if (text === this.#shown && query === this.#query) return;
    this.#shown = text;
    this.#query = query;
    // It stays, since the scripts may alternate down a column and each change costs a restyle.
    if (!this.#hasRightToLeft && RIGHT_TO_LEFT.test(text))
      this.#hasRightToLeft = this.#element.toggleAttribute('data-rtl', true);
    const matches = query?.rangesIn(text);
    if (matches?.length) {
      let end = 0;
      const pieces = matches.flatMap((match) => {
        const mark = create('mark', '', { part: 'match' });
        mark.textContent = text.slice(match.start, match.end);
        const before = text.slice(end, match.start);
        end = match.end;
        return [before, mark];
      });
      this.#element.replaceChildren(...pieces, text.slice(end));
      this.#text = null;
    } else if (this.#text) {
      this.#text.data = text;
    } else {
      this.#element.replaceChildren((this.#text = new Text(text)));
    }
  }
}

/** Keeps one picture in front of an element, or wherever a function puts it. */
export class IconHolder {
  readonly #insert: (icon: HTMLElement) => void;
  #pixmap: Pixmap | null = null;
  #element: HTMLElement | null = null;

  constructor(place: Element | ((icon: HTMLElement) => void)) {
    this.#insert = typeof place === 'function' ? place : (icon) => place.before(icon);
  }

  show(pixmap: Pixmap | null): void {
    if (pixmap === this.#pixmap) return;
    this.#pixmap = pixmap;
    const old = this.#element;
    // A reused <img> goes on showing the old picture until the new one has loaded.
    if (typeof pixmap === 'string' && hasTag(old, 'img') && old.naturalWidth > 0) {
      old.src = pixmap;
      if (old.complete && old.naturalWidth > 0) return;
    }
    this.#element = pixmap ? guarded(() => pictureOf(pixmap), null) : null;
    if (this.#element) this.#insert(this.#element);
    old?.remove();
    // This calls off a download that is still under way.
    old?.removeAttribute('src');
  }
}

export function pictureOf(pixmap: Pixmap): HTMLImageElement | HTMLCanvasElement {
  const source = hasTag(pixmap, 'img') ? pixmap.currentSrc || pixmap.src : pixmap;
  if (typeof source === 'string') {
    return create('img', 'icon', { part: 'icon', alt: '', draggable: 'false', src: source });
  }
  const canvas = create('canvas', 'icon', { part: 'icon', 'aria-hidden': 'true' });
  const { width, height } = source as { width: unknown; height: unknown };
  canvas.width = Number(width) || 256;
  canvas.height = Number(height) || 256;
  canvas.getContext('2d')?.drawImage(source, 0, 0, canvas.width, canvas.height);
  return canvas;
}
