// There is no 'use client' here: server components use the views directly.
import { CollIconView, CollListBox, CollListView, CollTable } from 'coll-widgets/react';
import type { ReactNode } from 'react';
import { Badges } from './badges';

const items = Array.from({ length: 7 }, (_, id) => ({ id, title: `Book ${id}`, price: id * 2 }));
const columns = [{ key: 'title' }, { key: 'price' }];
const books = { label: 'Books', items, columns };
const summed = [{ key: 'title' }, { key: 'price', group: 'Sales', aggregate: 'sum' as const }];

export const samples: Record<string, ReactNode> = {
  list: <CollListView {...books} sort="-price" />,
  table: <CollTable {...books} />,
  icons: <CollIconView {...books} />,
  box: <CollListBox {...books} />,
  'height-by-class': <CollListView {...books} className="short" />,
  'height-by-style': <CollTable {...books} style={{ height: 240 }} />,
  'auto-list': <CollListView {...books} autoHeight />,
  'auto-table': <CollTable {...books} autoHeight />,
  'auto-capped': <CollListView {...books} autoHeight className="capped" />,
  'auto-roomy': <CollListView {...books} autoHeight className="roomy" />,
  'auto-totals': <CollListView {...books} autoHeight columns={summed} />,
  'auto-pages': <CollTable {...books} autoHeight pageSize={5} />,
  'auto-components': <Badges items={items} />,
};
