import { ColumnElement } from '../dataview/dom/column-element.js';
import { define } from '../core/dom/dom.js';
import { ListBoxElement } from './dom/element.js';

export * from '../model/public.js';
export * from './headless.js';
export { ColumnElement, ListBoxElement };

define('coll-column', ColumnElement);
define('coll-listbox', ListBoxElement);

declare global {
  interface HTMLElementTagNameMap {
    'coll-listbox': ListBoxElement;
  }
}
