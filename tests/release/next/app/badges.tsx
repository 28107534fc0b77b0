'use client';

import { CollListView, createColumnHelper } from 'coll-widgets/react';

interface Book {
  title: string;
}

const column = createColumnHelper<Book>();
const columns = [column({ key: 'title', render: (title) => <b>{title}</b> })];

/** A function cannot cross from the server, so columns with callbacks need a client component. */
export function Badges({ items }: { items: Book[] }) {
  return <CollListView label="Books" items={items} columns={columns} autoHeight />;
}
