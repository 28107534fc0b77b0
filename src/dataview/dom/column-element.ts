import { ReactiveElement } from '@lit/reactive-element';
import { property } from 'lit/decorators/property.js';
import type { ColumnDefinition } from '../../model/column.js';
import type { Alignment } from '../../core/content.js';

/** Sent up to the view when a column's properties change. */
export const COLUMN_CHANGED = 'coll-column-changed';

const ON_UNLESS_FALSE = { converter: (text: string | null) => text !== 'false' };

/** The properties that are passed on only if they are set. */
// prettier-ignore
const OPTIONAL = [
  'label', 'group', 'width', 'minWidth', 'maxWidth', 'resizable', 'sortable', 'type', 'align',
  'slotted', 'numberFormat', 'dateFormat', 'aggregate', 'filterable', 'exportable', 'format', 'render',
  'renderHeader', 'renderEditor', 'parts', 'compare',
] as const;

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
  /** The heading above the heading. For several, a JSON array. */
  @property({ converter: (text) => (text?.startsWith('[') ? JSON.parse(text) : text) as unknown })
  group?: ColumnDefinition<T>['group'];
  /** In pixels, or as shares such as `2fr`. If absent, the column is fitted to the records. */
  @property({ converter: (text) => (text === null || text.endsWith('fr') ? text : Number(text)) })
  width?: ColumnDefinition<T>['width'];
  @property({ type: Number, attribute: 'min-width' }) minWidth?: number;
  @property({ type: Number, attribute: 'max-width' }) maxWidth?: number;
  /** `resizable="false"` keeps the user from resizing the column. */
  @property(ON_UNLESS_FALSE) resizable?: boolean;
  /** `sortable="false"` keeps the user from sorting by the column. */
  @property(ON_UNLESS_FALSE) sortable?: boolean;
  /** `text`, `number`, `date`, `datetime`, `checkbox` or a registered type. */
  @property() type?: string;
  /** `left`, `center` or `right`. */
  @property() align?: Alignment;
  @property({ type: Boolean }) editable = false;
  /** The bare attribute freezes the column at the start, and `end` at the far edge. */
  @property({ converter: (text) => (text === 'end' ? text : text !== null) })
  frozen: boolean | 'end' = false;
  /** Puts what `render` returns in the light DOM. */
  @property({ type: Boolean }) slotted?: boolean;
  @property({ type: Boolean }) wrap = false;
  /** `sum`, `average`, `min`, `max`, `count` or `distinct`; as a property, also a reducer. */
  @property() aggregate?: ColumnDefinition<T>['aggregate'];
  /** `filterable="false"` leaves out the column's filter button. */
  @property(ON_UNLESS_FALSE) filterable?: boolean;
  /** `exportable="false"` leaves the column out of exports. */
  @property(ON_UNLESS_FALSE) exportable?: boolean;
  /** Options of `Intl.NumberFormat`; as an attribute, in JSON. */
  @property({ type: Object, attribute: 'number-format' }) numberFormat?: Intl.NumberFormatOptions;
  /** Options of `Intl.DateTimeFormat`; as an attribute, in JSON. */
  @property({ type: Object, attribute: 'date-format' }) dateFormat?: Intl.DateTimeFormatOptions;
  @property({ attribute: false }) format?: ColumnDefinition<T>['format'];
  @property({ attribute: false }) render?: ColumnDefinition<T>['render'];
  @property({ attribute: false }) renderHeader?: ColumnDefinition<T>['renderHeader'];
  @property({ attribute: false }) renderEditor?: ColumnDefinition<T>['renderEditor'];
  @property({ attribute: false }) parts?: ColumnDefinition<T>['parts'];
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
    const { key, editable, frozen, wrap } = this;
    const given = OPTIONAL.flatMap((name) =>
      (this[name] ?? null) === null ? [] : [[name, this[name]] as const],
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
