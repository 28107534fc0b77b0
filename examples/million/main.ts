import 'coll-widgets/listview';
import type { ColumnDefinition } from 'coll-widgets/listview';
import { makeBooks, type Book } from '../shared/books.js';

const list = document.querySelector('coll-listview')!;
const heading = document.querySelector('h1')!;
const search = document.querySelector<HTMLInputElement>('[type=search]')!;
const picker = document.querySelector<HTMLInputElement>('[type=file]')!;
const grouping = document.querySelector('select')!;
const status = document.querySelector('.status')!;

const bookColumns: ColumnDefinition[] = [
  { key: 'id', label: 'No.', type: 'number', width: 140 },
  { key: 'title', width: 300 },
  { key: 'author', width: 160 },
  { key: 'year', type: 'number' },
  { key: 'genre' },
  { key: 'pages', type: 'number', aggregate: 'average' },
  { key: 'price', numberFormat: { style: 'currency', currency: 'EUR' }, aggregate: 'sum' },
  { key: 'publisher' },
  { key: 'language' },
];

const GROUPINGS = ['genre', 'author', 'year', 'genre,language', 'publisher,year'];

let books: Book[] = [];

/** Aborted when another file is opened. */
let reading = new AbortController();

function say(message: string, isError = false): void {
  status.textContent = message;
  status.classList.toggle('error', isError);
}

function showCounts(): void {
  const [all, selected] = [list.items.length, list.view.selectedCount()];
  say(`${all.toLocaleString()} records, ${selected.toLocaleString()} selected`);
}

function show(items: readonly unknown[], columns: ColumnDefinition[]): void {
  list.view.clear();
  Object.assign(list, { filter: null, where: null, groupBy: null, sort: [] });
  Object.assign(list, { columns, items, loading: false });
  showQuery();
  showCounts();
}

/** The headings and the chips change the query too, so the controls follow the list. */
function showQuery(): void {
  const { filter, groupBy, columns } = list;
  if (!filter && search.value.trim()) search.value = '';
  const labelOf = (key: string) =>
    list.view.columnText(columns.findIndex((column) => column.key === key));
  const offered = list.items === books ? GROUPINGS : columns.map(({ key }) => key);
  const options = [...new Set([...offered, ...(groupBy ? [groupBy] : [])])].map((keys) => {
    const labels = labelOf(keys) ?? keys.split(',').map(labelOf).join(', then ');
    return new Option(`By ${labels}`, keys);
  });
  grouping.replaceChildren(new Option('Not grouped', ''), ...options);
  grouping.value = groupBy ?? '';
}

async function open(file: File | undefined): Promise<void> {
  if (!file) return;
  reading.abort();
  const { signal } = (reading = new AbortController());
  const onProgress = (done: number) => say(`Reading ${file.name}: ${Math.round(done * 100)}%`);
  try {
    // The file readers are larger than the list, and most visits do not need them.
    const { readRecords } = await import('./read-records.js');
    const { records, columns, warnings } = await readRecords(file, { signal, onProgress });
    signal.throwIfAborted();
    show(records, columns);
    heading.textContent = file.name;
    if (warnings.length > 0) say(`${status.textContent}. ${warnings[0]}`);
  } catch (error) {
    const { name, message } = error as Error;
    const cause = name === 'ReadError' ? message : `${file.name}: ${message}`;
    if (!signal.aborted) say(`Could not open ${cause}`, true);
  }
}

list.addEventListener('coll-selection-changed', showCounts);
list.addEventListener('coll-query-changed', showQuery);
grouping.addEventListener('change', () => (list.groupBy = grouping.value || null));
search.addEventListener('input', () => (list.filter = search.value));
document.querySelector('button')!.addEventListener('click', () => picker.click());
picker.addEventListener('change', () => {
  void open(picker.files?.[0]);
  picker.value = '';
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  void open(event.dataTransfer?.files[0]);
});

// After the first frame, so that the page shows while the records are being made.
requestAnimationFrame(() => setTimeout(() => show((books = makeBooks(1_000_000)), bookColumns)));
