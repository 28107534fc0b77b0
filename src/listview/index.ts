import { ColumnElement } from '../core/dom/column-element.js';
import { define } from '../core/dom/dom.js';
import { ListViewElement } from './dom/element.js';

export * from '../core/public.js';
export * from './headless.js';
export { ColumnElement, ListViewElement };

define('coll-column', ColumnElement);
define('coll-listview', ListViewElement);

declare global {
  interface HTMLElementTagNameMap {
    'coll-listview': ListViewElement;
  }
}
