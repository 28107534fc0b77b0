import { ColumnElement } from '../dataview/dom/column-element.js';
import { define } from '../core/dom/dom.js';
import { TableElement } from './dom/element.js';

export * from '../model/public.js';
export * from './headless.js';
export { ColumnElement, TableElement };

define('coll-column', ColumnElement);
define('coll-table', TableElement);

declare global {
  interface HTMLElementTagNameMap {
    'coll-table': TableElement;
  }
}
