// What passes between an element and the framework whose components it shows.

import type { Content, OwnContent } from '../content.js';

/** By element: turns a framework's own kind of content, such as JSX, into content that any view knows. */
export const contentAdapters = new WeakMap<Element, (content: Content) => OwnContent>();

/** The elements that have just given a framework something to render, which it does a moment later. */
export const beingFilled = new WeakSet<Element>();

export function adapt(content: Content, host: Element | undefined): OwnContent {
  const adapter = host && contentAdapters.get(host);
  if (adapter) return adapter(content);
  if (typeof content === 'object' && content && '$$typeof' in content)
    throw new TypeError('JSX can be shown only by the components of coll-widgets/react');
  return content as OwnContent;
}
