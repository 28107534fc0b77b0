import type { CopiedCell } from './copy.js';
import { attributesOfText, attributesOfValue, defuseCall } from './sheet-cells.js';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Without this style Excel starts a new row. */
const LINE_BREAK = '<br style="mso-data-placement:same-cell">';

/** The name by which a paste knows one of our tables, whose cells are exact. */
export const GENERATOR = 'coll-widgets';

/** A cell is null where another spans it. */
export function toHtmlTable(rows: readonly (readonly (CopiedCell | null)[])[]): string {
  const body = rows.map((row) => `<tr>${row.map(cellMarkup).join('')}</tr>`).join('');
  const table = `<table data-generator="${GENERATOR}"><tbody>${body}</tbody></table>`;
  // Google Sheets looks at its own attributes only inside this element.
  const origin = 'google-sheets-html-origin';
  const isForSheets = body.includes(' data-sheets-value="');
  return `<meta charset="utf-8">${isForSheets ? `<${origin}>${table}</${origin}>` : table}`;
}

function cellMarkup(cell: CopiedCell | null): string {
  if (!cell) return '';
  const { text, exact, numberFormat, span } = cell;
  const attributes = (exact && attributesOfValue(exact, numberFormat)) ?? attributesOfText(text);
  if (span) Object.assign(attributes, { rowspan: span.row, colspan: span.col });
  const opening = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${escape(`${value}`)}"`,
  );
  const content = escape(defuseCall(text)).replace(/\r\n?|\n/g, LINE_BREAK);
  // Calc keeps spaces nowhere else.
  const isSpaced = /(^|[ \n]) | ($|\n)/.test(text);
  return `<td${opening.join('')}>${isSpaced ? `<pre style="font:inherit;margin:0">${content}</pre>` : content}</td>`;
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character]);
}
