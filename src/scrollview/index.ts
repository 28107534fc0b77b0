import { define } from '../core/dom/dom.js';
import { ScrollViewElement } from './dom/element.js';

export * from '../model/public.js';
export * from './headless.js';
export { ScrollViewElement };

define('coll-scrollview', ScrollViewElement);

declare global {
  interface HTMLElementTagNameMap {
    'coll-scrollview': ScrollViewElement;
  }
}
