import { ColumnElement } from '../core/dom/column-element.js';
import { define } from '../core/dom/dom.js';
import { ListBoxElement } from './dom/element.js';

export * from '../core/public.js';
export * from './headless.js';
export { ColumnElement, ListBoxElement };

define('coll-column', ColumnElement);
define('coll-listbox', ListBoxElement);

declare global {
  interface HTMLElementTagNameMap {
    'coll-listbox': ListBoxElement;
  }
}
