import { isLanguageTag } from '../locale.js';

/** The nearest valid `lang` at or above an element, through shadow roots. */
export function pageLanguage(element: Element): string | undefined {
  for (let at: Element | undefined = element; at; at = (at.getRootNode() as ShadowRoot).host) {
    const tag = at.closest('[lang]')?.getAttribute('lang');
    if (tag) return isLanguageTag(tag) ? tag : undefined;
  }
  return undefined;
}
