// Reads a plain <table> or nested <ul> as records. Only text is taken from it.

import { hasTag } from '../../core/dom/realm.js';
import type { ColumnDefinition } from '../../model/column.js';

type MarkupRecord = Record<string, unknown>;

export interface MarkupData {
  /** False for a list, or a table without a heading row. */
  headings: boolean;
  columns: ColumnDefinition[];
  items: MarkupRecord[];
}

/** `declaredKeys` name a table's columns in order, where its headings have no `data-key`. */
export function readMarkup(host: Element, declaredKeys: readonly string[]): MarkupData | null {
  const source = host.querySelector(':scope > :is(table, ul, ol):not([slot])');
  if (!source) return null;
  return hasTag(source, 'table') ? readTable(source, declaredKeys) : readList(source);
}

function textOf(nodes: Iterable<Node>): string {
  const texts = Array.from(nodes, (node) =>
    node.nodeType === Node.COMMENT_NODE ? '' : node.textContent,
  );
  return texts.join('').replace(/\s+/g, ' ').trim();
}

function readTable(table: HTMLTableElement, declaredKeys: readonly string[]): MarkupData {
  const rows = [...table.rows].filter((row) => row.parentNode !== table.tFoot);
  const isHeading = (row?: HTMLTableRowElement) =>
    row !== undefined &&
    (row.parentNode === table.tHead || [...row.cells].every((cell) => cell.localName === 'th'));
  const bodyStart = table.tHead?.rows.length || +isHeading(rows[0]);
  const spread = (row?: HTMLTableRowElement) =>
    [...(row?.cells ?? [])].flatMap((cell) => [
      cell,
      ...new Array<undefined>(cell.colSpan - 1).fill(undefined),
    ]);
  const headings = spread(rows[bodyStart - 1]);
  const body = rows
    .slice(bodyStart)
    .map((row) => spread(row).map((cell) => textOf(cell?.childNodes ?? [])));
  const count = body.reduce((most, texts) => Math.max(most, texts.length), headings.length);

  const keys = new Set(['children', '__proto__']);
  const columns = Array.from({ length: count }, (_, index): ColumnDefinition => {
    const heading = headings[index];
    const label = textOf(heading?.childNodes ?? []);
    let key = heading?.dataset.key ?? declaredKeys[index] ?? (label || `column${index + 1}`);
    while (keys.has(key)) key += '_';
    keys.add(key);
    const filled = body.map((texts) => texts[index]).filter(Boolean);
    const isNumeric = filled.length > 0 && filled.every((text) => /^[+-]?\d+(\.\d+)?$/.test(text));
    return { key, label, type: heading?.dataset.type ?? (isNumeric ? 'number' : 'text') };
  });
  const items = body.map((texts) =>
    Object.fromEntries(columns.map(({ key }, index) => [key, texts[index] ?? ''])),
  );
  return { headings: bodyStart > 0, columns, items };
}

function readList(list: Element): MarkupData {
  const items: MarkupRecord[] = [];
  const pending: [Element, MarkupRecord[]][] = [[list, items]];
  for (const [parent, siblings] of pending) {
    for (const entry of parent.querySelectorAll(':scope > li')) {
      const nested = entry.querySelector(':scope > :is(ul, ol)');
      const children: MarkupRecord[] = [];
      const text = textOf([...entry.childNodes].filter((node) => node !== nested));
      siblings.push({ ...(entry.id && { id: entry.id }), text, ...(nested && { children }) });
      if (nested) pending.push([nested, children]);
    }
  }
  return { headings: false, columns: [{ key: 'text', label: '' }], items };
}
