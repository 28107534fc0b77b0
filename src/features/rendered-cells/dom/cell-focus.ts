// How the keyboard gets to the controls that the application has put into cells, and back.

import { isComposing, keyOf } from '../../../core/dom/dom-input.js';
import { firstControlIn } from '../../../core/dom/flat-tree.js';
import { lease } from '../../../core/dom/leases.js';
import { isElement } from '../../../core/dom/realm.js';
import { chordOf } from '../../../core/input.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import { RenderedCells } from '../rendered-cells.js';

type Parts<T> = ElementParts<ViewEngine<T>>;

/** Where such controls can be. */
const HOLDERS = '.custom > .text, .detail';

export function attachCellFocus<T>(parts: Parts<T>): () => void {
  const { host, stage, viewport } = parts;
  let listening: AbortController | null = null;
  let control: Node | null = null;
  // Not `focusin`, which a control that passes the focus on at once never sends.
  const focused = (event: FocusEvent) => {
    control = event.target as Node;
    followFocus(parts, event);
  };
  const rescueFocus = () => {
    const { activeElement, body } = host.ownerDocument;
    if (control?.isConnected === false && activeElement === body)
      stage.focus({ preventScroll: true });
  };
  const left = () => {
    if (!reviewVisit(parts)) control = null;
  };
  viewport.addEventListener('focus', focused, true);
  viewport.addEventListener('focusout', () => setTimeout(left));
  viewport.addEventListener('keydown', (event) => leaveOnEscape(parts, event));
  stage.parentElement!.addEventListener('keydown', (event) => enterCell(parts, event), true);
  return () => {
    // Slotted content leaves only after the frame.
    if (control) queueMicrotask(rescueFocus);
    if (listening) return;
    listening = new AbortController();
    // Shift+Tab comes in from outside, so it has to be heard there.
    const onKey = (event: KeyboardEvent) => keyOf(event) === 'Tab' && narrowTabOrder(parts, event);
    host.ownerDocument.addEventListener('keydown', onKey, {
      capture: true,
      signal: listening.signal,
    });
    lease(stage, () => {
      listening!.abort();
      listening = null;
    });
  };
}

/**
 * For one press of Tab, puts all controls out of its reach but those of a list's current row, or of
 * the table's cell that has the focus. They are the application's, so their `tabindex` is not touched.
 */
function narrowTabOrder<T>(parts: Parts<T>, event: KeyboardEvent): void {
  const { host, stage, viewport } = parts;
  const engine = parts.engine();
  const path = event.composedPath();
  if (!event.shiftKey && !path.includes(host)) return;
  const currentRow = () => viewport.querySelector('.layer > .row.current');
  if (path[0] === stage && !event.shiftKey && currentRow()) {
    setVisited(engine, true);
    engine.view.flush();
    if (firstControlIn(currentRow()!)) engine.setCurrent(engine.current!);
    engine.view.flush();
  }
  const row = currentRow();
  const isKept = (holder: Element) =>
    path.includes(holder) || (row !== null && rowElementOf(holder) === row);
  const barred = [...viewport.querySelectorAll<HTMLElement>(HOLDERS)].filter(
    (holder) => !holder.inert && !isKept(holder),
  );
  for (const holder of barred) holder.inert = true;
  setTimeout(() => {
    for (const holder of barred) holder.inert = false;
    reviewVisit(parts);
  });
}

/** The current row stays in the DOM wherever the view scrolls, and so does the focus in it. */
function followFocus<T>(parts: Parts<T>, event: FocusEvent): void {
  const engine = parts.engine();
  const own = event
    .composedPath()
    .find((node) => isElement(node) && parts.viewport.contains(node)) as Element;
  const element = rowElementOf(own);
  const row = parts.rows().find((painted) => painted.element === element)?.row;
  if (row === undefined) return;
  const index = Number(own.closest('.cell')?.ariaColIndex);
  const isByKey =
    (event.composedPath()[0] as Element).matches(':focus-visible') && !own.closest('.cell:active');
  engine.followFocus(row, engine.columnLayout!.sectionAtAriaIndex(index), isByKey);
  setVisited(engine, true);
}

/** Enter in a table, on a cell that has a control. */
function enterCell<T>({ stage, viewport, engine }: Parts<T>, event: KeyboardEvent): void {
  const target = event.target as Element;
  if (chordOf(event) !== 'Enter' || isComposing(event)) return;
  if (target !== stage && !target.matches('.catcher > *')) return;
  engine().view.flush();
  const cell = viewport.querySelector('.cell.current.rendered');
  const control = cell && firstControlIn(cell);
  if (!control) return;
  event.preventDefault();
  event.stopPropagation();
  control.focus({ preventScroll: true });
}

function leaveOnEscape<T>({ stage, viewport, host }: Parts<T>, event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
  // This press is for closing that.
  if ([viewport, host].some((scope) => scope.querySelector(':popover-open, dialog[open]'))) return;
  event.preventDefault();
  event.stopPropagation();
  stage.focus({ preventScroll: true });
}

/** Returns whether the focus is still among the controls. */
function reviewVisit<T>(parts: Parts<T>): boolean {
  const isWithin = parts.viewport.matches(':focus-within');
  setVisited(parts.engine(), isWithin);
  return isWithin;
}

function setVisited<T>({ features, view }: ViewEngine<T>, areVisited: boolean): void {
  const cells = features.get(RenderedCells<T>);
  if (cells.areVisited === areVisited) return;
  cells.areVisited = areVisited;
  if (cells.arePresent) view.update();
}

/** A panel comes right after its row. */
function rowElementOf(element: Element): Element | null {
  return element.closest('.row') ?? element.closest('.detail-row')?.previousElementSibling ?? null;
}
