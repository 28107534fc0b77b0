import { css } from 'lit';
import { ContentHolder } from '../../../core/dom/content-holder.js';
import { create, px, setAttribute } from '../../../core/dom/dom.js';
import { nextFrame } from '../../../core/dom/realm.js';
import { SizeObserver } from '../../../core/dom/size-observer.js';
import { guarded } from '../../../core/report.js';
import { revision } from '../../../core/widget.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import { Rendering } from '../../../dataview/dom/rendering.js';
import type { ItemEngine } from '../../../itemview/engine.js';
import type { TreeNode } from '../../../model/tree/node.js';
import { placesOf } from '../../../model/tree/rows.js';
import { Details, type RenderDetail } from '../details.js';

/** Puts a panel after each painted row whose record has one open, and makes room for it. */
export function attachDetailPanels<T>(parts: ElementParts<ItemEngine<T>>): () => void {
  /** By the element of their row. */
  const panels = new Map<HTMLElement, Panel<T>>();
  const resizes = new SizeObserver(parts.host, () => parts.engine().view.update());
  let hasRoom = false;
  return () => {
    const engine = parts.engine();
    const details = engine.features.get(Details<T>);
    if (!details.hasOpen && !hasRoom) return;
    const rows = parts.rows();
    const open = placesOf(
      engine.tree,
      rows.map(({ row }) => row),
    ).flatMap(({ branch, slot }, nth) =>
      details.isOpen(branch.record(slot))
        ? { node: branch.node(slot), rowElement: rows[nth].element }
        : [],
    );
    const wanted = new Map(
      details.hasOpen ? open.map(({ rowElement, node }) => [rowElement, node]) : [],
    );
    for (const [rowElement, panel] of panels) {
      if (wanted.has(rowElement) && engine.tree.idOf(wanted.get(rowElement)!.record) === panel.id)
        continue;
      if (panel.element.matches(':focus-within')) parts.stage.focus({ preventScroll: true });
      resizes.unobserve(panel.element);
      panel.element.remove();
      panels.delete(rowElement);
    }
    for (const [rowElement, node] of wanted) {
      if (!panels.has(rowElement)) panels.set(rowElement, new Panel(engine.tree.idOf(node.record)));
      panels.get(rowElement)!.paint(engine, details.render!, rowElement, node);
    }
    const heights = Array.from(
      wanted,
      ([rowElement, node]) => [node, panels.get(rowElement)!.element.offsetHeight] as const,
    );
    if (makeRoom(engine, details, heights)) parts.paintAgain();
    hasRoom = details.hasOpen;
    // An observer that is started within another's callback would report a loop.
    for (const panel of panels.values()) panel.watch(resizes);
  };
}

/** Returns whether any row has changed its height. */
function makeRoom<T>(
  engine: ItemEngine<T>,
  details: Details<T>,
  measured: readonly (readonly [TreeNode<T>, number])[],
): boolean {
  const room = engine.layout.heights!;
  const closed = [...room.extended].filter(
    ({ record }) => !details.hasOpen || !details.isOpen(record),
  );
  // A hidden element has no heights.
  const changed = measured.filter(
    ([node, height]) => height > 0 && height !== room.extensionAt(node),
  );
  if (closed.length + changed.length === 0) return false;
  engine.anchor.capture();
  for (const node of closed) room.extend(node, null);
  for (const [node, height] of changed) room.extend(node, height);
  engine.sync();
  const opened = details.takeJustOpened();
  if (changed.some(([node]) => node === opened)) engine.reveal(opened!);
  return true;
}

class Panel<T> {
  readonly element = create('div', 'detail-row', { role: 'row', 'data-control': '' });
  readonly #cell = this.element.appendChild(
    create('div', 'detail', { part: 'detail', role: 'gridcell' }),
  );
  readonly #holder = new ContentHolder(this.#cell);
  readonly #rendering = new Rendering(this.#cell);
  #revision = -1;
  #isWatched = false;

  constructor(readonly id: unknown) {}

  paint(
    engine: ItemEngine<T>,
    render: RenderDetail<T>,
    rowElement: HTMLElement,
    node: TreeNode<T>,
  ): void {
    const { element } = this;
    if (rowElement.nextSibling !== element) rowElement.after(element);
    element.style.top = px(parseFloat(rowElement.style.top) + engine.layout.heights!.of(node));
    if (engine.view[revision] === this.#revision) return;
    this.#revision = engine.view[revision];
    setAttribute(element, 'aria-level', rowElement.ariaLevel);
    setAttribute(this.#cell, 'aria-colspan', rowElement.closest('.stage')!.ariaColCount);
    const record = engine.model.unsaved.shown(node.record!);
    const origin = [render, node.record, engine.renderings.redraws];
    const content = this.#rendering.take(origin, { record }, true, () =>
      guarded(() => render(record), null),
    );
    this.#holder.show(this.#rendering.inLightDom(content, false), false);
  }

  watch(resizes: SizeObserver): void {
    if (this.#isWatched) return;
    this.#isWatched = true;
    nextFrame(this.element, () => this.element.isConnected && resizes.observe(this.element));
  }
}

export const detailStyles = css`
  .detail-row {
    position: absolute;
    inset-inline: calc(-1 * var(--_lead)) 0;
  }

  .detail {
    display: flow-root;
    padding: 12px 16px;
    overflow-x: auto;
    border-block: 1px solid var(--_border);
    background: var(--_surface);
    cursor: auto;
    user-select: text;
    -webkit-user-select: text;
  }
`;
