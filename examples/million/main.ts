import 'coll-widgets/listview';
import type { ColumnDefinition } from 'coll-widgets/listview';
import { makeBooks } from '../shared/books.js';
import { MAX_FILE_BYTES, readRecords } from './read-records.js';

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

function say(message: string, isError = false): void {
  status.textContent = message;
  status.classList.toggle('error', isError);
}

function showCounts(): void {
  const [all, selected] = [list.items.length, list.view.selectedCount()];
  say(`${all.toLocaleString()} records, ${selected.toLocaleString()} selected`);
}

function show(items: unknown[], columns: ColumnDefinition[]): void {
  list.view.clear();
  Object.assign(list, { filter: (search.value = ''), sort: [], columns, items, loading: false });
  showCounts();
}

async function open(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    if (file.size > MAX_FILE_BYTES) throw new Error(`it is over ${MAX_FILE_BYTES / 1e6} MB`);
    const { records, columns, warning } = readRecords(new Uint8Array(await file.arrayBuffer()));
    show(records, columns);
    heading.textContent = file.name;
    if (warning) say(`${status.textContent}. ${warning}`);
  } catch (error) {
    say(`Could not open ${file.name}: ${(error as Error).message}`, true);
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
