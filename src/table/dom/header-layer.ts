import { placeAt, px, setAttribute, tokenList } from '../../core/dom/dom.js';
import { strings } from '../../core/strings.js';
import { LeadCell } from '../../dataview/dom/lead-cell.js';
import { presentHeading } from '../../dataview/dom/rendering.js';
import { HeaderPointer } from '../../header/dom/header-pointer.js';
import { HeaderStrip } from '../../header/dom/header-strip.js';
import type { ShownSection } from '../../header/sections.js';
import type { Axis } from '../block.js';
import type { TableEngine } from '../engine.js';

export interface HeaderElements {
  frame: HTMLElement;
  viewport: HTMLElement;
  /** Holds the corner and the column headings. */
  row: HTMLElement;
  /** Holds the rows, each of which paints its own header. */
  layer: HTMLElement;
}

const isOnRowHeader = (event: Event) => (event.target as Element).closest('.row-header') !== null;

/** The column headings and the corner, and the pointer on both headers. */
export class HeaderLayer<T> {
  readonly #engine: () => TableEngine<T>;
  readonly #row: HTMLElement;
  readonly #corner: HTMLElement;
  readonly #strip: HeaderStrip;
  readonly #rowPointer: HeaderPointer;
  readonly #lead = new LeadCell<T>();
  #paintedAt = NaN;

  constructor(
    { frame, viewport, row, layer }: HeaderElements,
    engine: () => TableEngine<T>,
    openColumnMenu: (event: MouseEvent, col: number) => void,
  ) {
    const [corner, headings] = row.children as unknown as HTMLElement[];
    this.#engine = engine;
    this.#row = row;
    this.#corner = corner;
    this.#strip = new HeaderStrip(headings, frame, () => engine().lines.col.header, {
      name: 'column',
      isFocused: () => engine().keyboard.header === 'col',
      present: (element, col, content) =>
        presentHeading(element, engine().columns.at(col), content),
      decorate: (element, { index }) => {
        const { selector, columns } = engine();
        setAttribute(element, 'role', 'columnheader');
        setAttribute(element, 'aria-colindex', columns.ariaIndexOf(index));
        const touched = !selector.selectsRows && selector.hasLine('col', index, false);
        const unsortable = columns.at(index)?.definition.sortable === false;
        return tokenList('', {
          unsortable,
          touched,
          whole: touched && selector.hasLine('col', index, true),
        });
      },
    });
    this.#rowPointer = new HeaderPointer(
      { container: layer, origin: viewport, guideParent: frame, accepts: isOnRowHeader },
      () => engine().lines.row.header,
    );
    corner.addEventListener('click', () => engine().mouse.clickCorner());
    headings.addEventListener('contextmenu', (event) => {
      const col = this.#strip.sectionAt(event);
      if (this.#menu('col', this.#strip, event)) openColumnMenu(event, col);
    });
    layer.addEventListener('contextmenu', (event) => {
      if (isOnRowHeader(event)) this.#menu('row', this.#rowPointer, event);
    });
  }

  /** The id of the heading that has the keyboard. */
  get currentId(): string | null {
    return this.#strip.currentId;
  }

  get painted() {
    return this.#strip.painted;
  }

  headingOf(col: number): HTMLElement {
    return this.#strip.elementOf(col) ?? this.#strip.element;
  }

  cancel(): void {
    this.#strip.cancel();
    this.#rowPointer.cancel();
  }

  paint(columns: readonly ShownSection[], isStale: boolean): void {
    const engine = this.#engine();
    const { view, layout, features } = engine;
    if (!isStale && view.contentsX() === this.#paintedAt) return;
    this.#paintedAt = view.contentsX();
    this.#strip.paint(columns);
    if (!isStale) return;
    const [left, top] = [view.leftMargin(), view.topMargin() && layout.headerHeight];
    this.#row.hidden = top === 0 || view.numCols() === 0;
    this.#row.style.top = px(view.topMargin() - top);
    this.#row.style.height = px(top);
    setAttribute(this.#row, 'aria-rowindex', engine.headRowCount() || null);
    this.#lead.showIn(this.#row, features.leads(), null);
    this.#corner.hidden = layout.rowHeaderRoom === 0;
    setAttribute(this.#corner, 'aria-colindex', layout.leadingCells || null);
    if (this.#corner.textContent !== strings.selectAll)
      this.#corner.textContent = strings.selectAll;
    placeAt(this.#corner, left - layout.rowHeaderRoom, 0, layout.rowHeaderRoom, top);
    placeAt(this.#strip.element, left, 0, view.visibleWidth(), top);
    this.#rowPointer.paintGuide();
  }

  /** Returns false if the application shows a menu of its own. */
  #menu(axis: Axis, pointer: HeaderStrip | HeaderPointer, event: MouseEvent): boolean {
    const index = pointer.sectionAt(event);
    pointer.cancel();
    if (index < 0) return true;
    return this.#engine().mouse.headingMenu(axis, index, {
      globalPos: { x: event.x, y: event.y },
      preventDefault: () => event.preventDefault(),
    });
  }
}
