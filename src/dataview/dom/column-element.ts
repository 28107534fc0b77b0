import { ReactiveElement } from '@lit/reactive-element';
import { property } from 'lit/decorators/property.js';
import type { ColumnDefinition } from '../../model/column.js';
import type { Alignment } from '../../core/content.js';

/** Sent up to the view when a column's properties change. */
export const COLUMN_CHANGED = 'coll-column-changed';

/**
 * Declares a column of the `<coll-listview>` or `<coll-table>` that it is in. It shows nothing itself.
 *
 * @tag coll-column
 */
export class ColumnElement<T = unknown> extends ReactiveElement {
  /** The property of the records that the column shows. */
  @property() key = '';
  /** The heading. */
  @property() label?: string;
  /** In pixels. If absent, the column is fitted to the records. */
  @property({ type: Number }) width?: number;
  /** `text`, `number`, `date`, `datetime`, `checkbox` or a registered type. */
  @property() type?: string;
  /** `left`, `center` or `right`. */
  @property() align?: Alignment;
  @property({ type: Boolean }) editable = false;
  @property({ type: Boolean }) frozen = false;
  @property({ type: Boolean }) wrap = false;
  /** `sum`, `average`, `min`, `max`, `count` or `distinct`; as a property, also a reducer. */
  @property() aggregate?: ColumnDefinition<T>['aggregate'];
  /** `filterable="false"` leaves out the column's filter button. */
  @property({ converter: (text) => text !== 'false' }) filterable?: boolean;
  /** Options of `Intl.NumberFormat`; as an attribute, in JSON. */
  @property({ type: Object, attribute: 'number-format' }) numberFormat?: Intl.NumberFormatOptions;
  /** Options of `Intl.DateTimeFormat`; as an attribute, in JSON. */
  @property({ type: Object, attribute: 'date-format' }) dateFormat?: Intl.DateTimeFormatOptions;
  @property({ attribute: false }) format?: ColumnDefinition<T>['format'];
  @property({ attribute: false }) render?: ColumnDefinition<T>['render'];
  @property({ attribute: false }) compare?: ColumnDefinition<T>['compare'];
  /** Any further parts of the definition. */
  @property({ attribute: false }) options: Partial<ColumnDefinition<T>> = {};

  protected override createRenderRoot(): this {
    return this;
  }

  protected override updated(): void {
    this.parentElement?.dispatchEvent(new Event(COLUMN_CHANGED));
  }

  get definition(): ColumnDefinition<T> {
    const { key, label, width, type, align, editable, frozen, wrap, format, render, compare } =
      this;
    const { numberFormat, dateFormat, aggregate, filterable } = this;
    const settings = { label, width, type, align, numberFormat, dateFormat, aggregate, filterable };
    const given = Object.entries({ ...settings, format, render, compare }).filter(
      ([, value]) => value !== null && value !== undefined,
    );
    return {
      key,
      editable,
      frozen,
      wrap,
      hidden: Boolean(this.hidden),
      ...Object.fromEntries(given),
      ...this.options,
    };
  }
}

/** The columns that an element's `<coll-column>` children declare. */
export function declaredColumns<T>(host: Element): ColumnDefinition<T>[] {
  return [...host.querySelectorAll<ColumnElement<T>>(':scope > coll-column')].flatMap((column) => {
    customElements.upgrade(column);
    const { definition } = column;
    // Frameworks set properties just after they insert an element.
    if (!definition.key && column.hasUpdated) throw new TypeError('A <coll-column> needs a key');
    return definition.key ? definition : [];
  });
}

declare global {
  interface HTMLElementTagNameMap {
    'coll-column': ColumnElement;
  }
}
