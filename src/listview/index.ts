import { ColumnElement } from '../dataview/dom/column-element.js';
import { define } from '../core/dom/dom.js';
import { ListViewElement } from './dom/element.js';

export * from '../model/public.js';
export * from './headless.js';
export { ColumnElement, ListViewElement };

define('coll-column', ColumnElement);
define('coll-listview', ListViewElement);

declare global {
  interface HTMLElementTagNameMap {
    'coll-listview': ListViewElement;
  }
}
