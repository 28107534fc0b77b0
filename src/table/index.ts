import { ColumnElement } from '../core/dom/column-element.js';
import { define } from '../core/dom/dom.js';
import { TableElement } from './dom/element.js';

export * from '../core/public.js';
export * from './headless.js';
export { ColumnElement, TableElement };

define('coll-column', ColumnElement);
define('coll-table', TableElement);

declare global {
  interface HTMLElementTagNameMap {
    'coll-table': TableElement;
  }
}
