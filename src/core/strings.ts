import type { SortOrder } from './sort/order.js';
import { checkSpelling } from './spelling.js';

const required = {
  empty: 'No items',
  noMatches: 'No matching items',
  loading: 'Loading…',
  loadFailed: (reason: string) => `Could not load: ${reason}`,
  retry: 'Retry',
  noValue: '(None)',
  sorted: (column: string, order: SortOrder) => `Sorted by ${column}, ${order}`,
  resized: (section: string, size: number) => `${section}, ${size} pixels`,
  sectionMoved: (section: string, position: number) => `${section} moved to position ${position}`,
  columnsMenu: 'Columns',
  fitColumn: (column: string) => `Fit “${column}” to its contents`,
  fitAllColumns: 'Fit all columns',
  notANumber: (text: string) => `“${text}” is not a number`,
  edit: (column: string) => (column ? `Edit ${column}` : 'Rename'),
  itemCount: (count: number) => (count === 1 ? '1 item' : `${count} items`),
  pickedUp: (what: string) => `Picked up ${what}. Go to the new place and paste.`,
  dropped: (what: string, position: 'before' | 'into' | 'after', target: string) =>
    target ? `Dropped ${what} ${position} ${target}` : `Dropped ${what}`,
  checked: (what: string, on: boolean) => `${what}, ${on ? 'checked' : 'not checked'}`,
  loaded: (count: number) => (count === 1 ? '1 item loaded' : `${count} items loaded`),
  cannotDrop: 'Cannot drop here',
  tooMany: (limit: number) => `No more than ${limit} can be taken at once`,
  cells: 'Cells',
  cellName: (row: string, column: string) => `row ${row}, column ${column}`,
  cellsChanged: (count: number) => (count === 1 ? '1 cell changed' : `${count} cells changed`),
  refused: (count: number, cell: string, reason: string) =>
    `${count === 1 ? 'Refused' : `Refused ${count} cells, the first`} in ${cell}: ${reason}`,
  readOnly: 'The cell is read-only',
  noRoom: 'The table ends before this cell',
  notAChoice: (text: string) => `“${text}” is not one of the choices`,
  notLoaded: 'Some of these rows are not loaded yet',
  tooManyCells: (limit: number) => `No more than ${limit.toLocaleString()} cells at a time`,
  spansInSort: 'Cannot sort across merged cells',
  selectAll: 'Select all',
  undone: 'Undone',
  redone: 'Redone',
  leaveTable: 'Press Escape and then Tab to leave the table',
  required: 'Select an item',
};

const AGGREGATES = {
  sum: 'Sum',
  average: 'Avg',
  min: 'Min',
  max: 'Max',
  count: 'Count',
  distinct: 'Distinct',
};

const OPERATORS = {
  equals: 'is',
  'not-equals': 'is not',
  contains: 'contains',
  'not-contains': 'does not contain',
  'starts-with': 'starts with',
  'ends-with': 'ends with',
  'less-than': 'is less than',
  'at-most': 'is at most',
  'greater-than': 'is more than',
  'at-least': 'is at least',
  between: 'is between',
  in: 'is',
  'not-in': 'is not',
  blank: 'is blank',
  'not-blank': 'is not blank',
};

const DATE_OPERATORS: Partial<typeof OPERATORS> = {
  'less-than': 'is before',
  'at-most': 'is on or before',
  'greater-than': 'is after',
  'at-least': 'is on or after',
};

/** A new text goes here, so that a translation that is typed as `Strings` still compiles. */
const optional = {
  sortBy: (order: SortOrder) => `Sort ${order}`,
  thenSortBy: (order: SortOrder) => `Then sort ${order}`,
  clearSort: 'Clear sorting',
  yes: 'Yes',
  no: 'No',
  notYesOrNo: (text: string) => `“${text}” is neither yes nor no`,
  notWhole: (text: string) => `${text} is not a whole number`,
  tooManyDigits: (text: string) => `“${text}” has too many digits to be kept exactly`,
  notADate: (text: string) => `“${text}” is not a date. Use YYYY-MM-DD`,
  notADateTime: (text: string) => `“${text}” is not a date and time. Use YYYY-MM-DD HH:MM`,
  noSuchDate: (text: string) => `“${text}” is not in the calendar`,
  noSuchTime: (text: string) => `“${text}” does not exist: the clocks skip that time`,
  onlyDays: (text: string) => `“${text}” has a time of day, and this cell holds only a date`,
  onlyYears: (text: string) => `“${text}” is more than a year, and this cell holds only a year`,
  notTypable: 'This cell holds more than text, so text cannot take its place',
  notSaved: (count: number, reason: string) =>
    `${count === 1 ? '1 change was' : `${count} changes were`} not saved: ${reason}`,
  changedSince: (count: number) =>
    count === 1
      ? '1 value has changed since, and stays'
      : `${count} values have changed since, and stay`,
  discard: 'Discard',
  notCopied: (reason: string) => `Could not copy: ${reason}`,
  selectionLoading: 'The selected rows are still being loaded',
  amongSiblings: 'A row of a tree can change places with its siblings only',
  groupBy: (column: string) => `Group by ${column}`,
  thenGroupBy: (column: string) => `Then group by ${column}`,
  ungroup: (column: string) => `Ungroup ${column}`,
  clearGrouping: 'Ungroup all',
  groupedBy: (columns: readonly string[]) =>
    columns.length > 0 ? `Grouped by ${columns.join(', then ')}` : 'Not grouped',
  openAllGroups: 'Expand all groups',
  closeAllGroups: 'Collapse all groups',
  total: 'Total',
  aggregate: (name: keyof typeof AGGREGATES) => AGGREGATES[name],
  filterColumn: (column: string) => `Filter ${column}`,
  filtered: 'Filtered',
  operator: (name: keyof typeof OPERATORS, isForDates: boolean) =>
    (isForDates && DATE_OPERATORS[name]) || OPERATORS[name],
  condition: 'Condition',
  value: 'Value',
  from: 'From',
  to: 'To',
  either: 'Any',
  and: 'and',
  or: 'or',
  andMore: (count: string) => `and ${count} more`,
  searchValues: 'Search values',
  values: 'Values',
  selectMatches: 'Select all matches',
  noValues: 'No values',
  firstValuesOnly: (count: string) => `These are the first ${count} values. Search to find others.`,
  alsoInForce: (condition: string) => `Also in force: ${condition}`,
  clear: 'Clear',
  done: 'Done',
  filters: 'Filters',
  removeFilter: (filter: string) => `Remove filter: ${filter}`,
  clearFilters: 'Clear all',
  someOf: (count: string, all: string) => `${count} of ${all}`,
  found: (count: string) => `${count} found`,
  selectRow: 'Select row',
  selectGroup: 'Select group',
  details: 'Details',
  pages: 'Pages',
  page: 'Page',
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',
  ofPages: (count: string) => `of ${count}`,
  pageShown: (page: string, count: string | null) =>
    count ? `Page ${page} of ${count}` : `Page ${page}`,
  rowsOnPage: (first: string, last: string, all: string | null) =>
    `${first}–${last}${all ? ` of ${all}` : ''}`,
  noSuchParent: (id: string) => `There is no row “${id}” to be its parent`,
  ownAncestor: 'A row cannot go under itself, or under a row that is below it',
  rowMenu: 'Rows',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  pasteByKey: 'The browser did not let the menu paste. Press Ctrl+V, or ⌘V on a Mac',
  insertRows: (count: number, where: 'above' | 'below') =>
    count === 1 ? `Insert row ${where}` : `Insert ${count} rows ${where}`,
  rowName: (row: string) => `row ${row}`,
  columnName: (column: string) => `column ${column}`,
  level: (level: number) => `level ${level}`,
  checkState: (state: boolean | 'mixed'): string =>
    state === 'mixed' ? 'partly checked' : state ? 'checked' : 'not checked',
  detailState: (isOpen: boolean): string => (isOpen ? 'details shown' : 'details hidden'),
  saveState: (state: 'pending' | 'failed'): string =>
    state === 'pending' ? 'being saved' : 'not saved',
  groupOf: (label: string, count: string) => `${label}, group${count && ` of ${count}`}`,
  selectedCount: (count: string) => `${count} ${count === '1' ? 'item' : 'items'} selected`,
  allSelected: (count: string) => `All ${count && `${count} `}items selected`,
  selectedRows: (count: string, first: string, last: string) =>
    `${count} rows selected, ${first} to ${last}`,
  selectedCells: (count: string, first: string, last: string) =>
    `${count} cells selected, from ${first} to ${last}`,
  deleteRows: (count: number) => (count === 1 ? 'Delete row' : `Delete ${count} rows`),
};

/** Every text that the views show or announce. */
export type Strings = typeof required & Partial<typeof optional>;

const english = { ...required, ...optional };

export const strings = { ...english };

/** Translates all views. What is left out is English. Call it before the views are shown. */
export function setStrings(translation: Partial<Strings>): void {
  for (const key in translation) checkSpelling('string', key, Object.keys(english));
  Object.assign(strings, english, translation);
}
