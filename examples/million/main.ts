import 'coll-widgets/listview';
import type { ColumnDefinition } from 'coll-widgets/listview';
import { makeBooks } from '../shared/books.js';

const list = document.querySelector('coll-listview')!;
const heading = document.querySelector('h1')!;
const search = document.querySelector<HTMLInputElement>('[type=search]')!;
const picker = document.querySelector<HTMLInputElement>('[type=file]')!;
const status = document.querySelector('.status')!;

const bookColumns: ColumnDefinition[] = [
  { key: 'id', label: 'No.', type: 'number', width: 88 },
  { key: 'title', width: 300 },
  { key: 'author', width: 160 },
  { key: 'year', type: 'number' },
  { key: 'genre' },
  { key: 'pages', type: 'number' },
  { key: 'price', type: 'number', format: (price) => (price as number).toFixed(2) },
  { key: 'publisher' },
  { key: 'language' },
];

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
  Object.assign(list, { filter: (search.value = ''), sort: [], columns, items, loading: false });
  showCounts();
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
requestAnimationFrame(() => setTimeout(() => show(makeBooks(1_000_000), bookColumns)));
