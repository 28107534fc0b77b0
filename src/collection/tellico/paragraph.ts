// Tellico shows a paragraph as HTML, and its editor turns each line break into a tag.

import type { Attributes } from '../xml/xml-text.js';

const BREAK = /<br\s*\/?>/gi;

/** Marks a paragraph in which someone typed that tag. */
const AS_TYPED = 'coll-widgets-as-typed';

export function decodeParagraph(text: string, attributes: Attributes): string {
  return attributes[AS_TYPED] ? text : text.replace(BREAK, '\n');
}

export function encodeParagraph(text: string): [text: string, attributes?: Attributes] {
  return text.search(BREAK) < 0 ? [text.replaceAll('\n', '<br/>')] : [text, { [AS_TYPED]: 'true' }];
}
