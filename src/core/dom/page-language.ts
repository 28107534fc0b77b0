import { isLanguageTag } from '../locale.js';
import { hostOf } from './flat-tree.js';

/** The nearest valid `lang` at or above an element, through shadow roots. */
export function pageLanguage(element: Element): string | undefined {
  for (let at: Element | undefined = element; at; at = hostOf(at)) {
    const tag = at.closest('[lang]')?.getAttribute('lang');
    if (tag) return isLanguageTag(tag) ? tag : undefined;
  }
  return undefined;
}
