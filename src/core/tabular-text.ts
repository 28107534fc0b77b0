/** The most cells that one copy or paste may hold. */
export const MAX_CLIPBOARD_CELLS = 2_000_000;

const FORMULA_START = /^'*\s*[=+\-@]/;
const SIGNED_NUMBER = /^[+-](\d[\d.,'’\u00a0\u202f ]*|[.,]\d+)(e[+-]?\d+)?%?$/i;

function looksLikeFormula(text: string): boolean {
  return FORMULA_START.test(text) && !SIGNED_NUMBER.test(text);
}

/** Puts an apostrophe before text that a spreadsheet would run. Signed numbers stay as they are. */
export function defuseFormula(text: string): string {
  return looksLikeFormula(text) ? `'${text}` : text;
}

/** The exact inverse of `defuseFormula`. */
export function restoreFormula(text: string): string {
  return text.startsWith("'") && looksLikeFormula(text.slice(1)) ? text.slice(1) : text;
}

/** Rows as the tab-separated text that spreadsheets exchange. */
export function toTabSeparated(rows: readonly (readonly string[])[]): string {
  const quote = (text: string) =>
    /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return rows.map((row) => row.map((text) => quote(defuseFormula(text))).join('\t')).join('\n');
}
