import { ColumnElement } from '../dataview/dom/column-element.js';
import { define } from '../core/dom/dom.js';
import { IconViewElement } from './dom/element.js';

export * from '../model/public.js';
export * from './headless.js';
export { ColumnElement, IconViewElement };

define('coll-column', ColumnElement);
define('coll-iconview', IconViewElement);

declare global {
  interface HTMLElementTagNameMap {
    'coll-iconview': IconViewElement;
  }
}
