import { define } from '../core/dom/dom.js';
import { HeaderElement } from './dom/element.js';

export * from '../model/public.js';
export * from './headless.js';
export { HeaderElement };

define('coll-header', HeaderElement);

declare global {
  interface HTMLElementTagNameMap {
    'coll-header': HeaderElement;
  }
}
