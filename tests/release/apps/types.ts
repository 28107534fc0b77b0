// Compiled against the packed declarations. Each expected error shows that a type is not `any`.
import { ListView, type ListViewElement } from 'coll-widgets';
import { createColumnHelper } from 'coll-widgets/table';
import { readCollection } from 'coll-widgets/collection';

const list = document.querySelector('coll-listview') as ListViewElement<{ title: string }>;
list.addEventListener('coll-current-changed', ({ detail }) => {
  // @ts-expect-error The record has no such property.
  return detail.item?.data?.title + detail.item?.data?.year;
});
// @ts-expect-error There is no such mode.
document.createElement('coll-iconview').selectionMode = 'some';
document.createElement('coll-table').addEventListener('coll-value-changed', ({ detail }) => {
  // @ts-expect-error A row is a number.
  return detail.row.length;
});
// @ts-expect-error There is no such signal.
new ListView().on('selected', () => {});
// @ts-expect-error An entry has values, not value.
void (await readCollection(new Uint8Array())).collection.entries[0].value;

// A type that is declared through one entry is known to the helper of another.
declare module 'coll-widgets/listview' {
  interface ColumnTypes {
    minutes: true;
  }
}
declare module 'coll-widgets/listview' {
  interface ColumnTypes {
    money: true;
  }
}
const column = createColumnHelper<{ length: number }>();
column({ key: 'length', type: 'minutes', format: (length) => length.toFixed() });
column({ key: 'length', type: 'money' });
// @ts-expect-error There is no such type.
column({ key: 'length', type: 'minuets' });
