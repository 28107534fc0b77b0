import type { ListViewElement } from 'coll-widgets';
import { useRef, useState } from 'react';
import { download } from '../shared/download.js';
import type { Order } from './order.js';
import { OrdersGrid } from './orders-grid.js';
import { SetStatusContext, useOrders } from './use-orders.js';

export function App() {
  const { orders, save, setStatus, news, setNews } = useOrders();
  const grid = useRef<ListViewElement<Order>>(null);
  const [search, setSearch] = useState('');
  const [selectedIds, setSelectedIds] = useState<readonly number[]>([]);
  const [shownCount, setShownCount] = useState(orders.length);

  async function exportAs(format: 'csv' | 'xlsx') {
    try {
      const { exportView } = await import('coll-widgets/export');
      download(`orders.${format}`, await exportView(grid.current!, { format }));
    } catch (error) {
      setNews({ text: `Not exported. ${String(error)}`, isError: true });
    }
  }

  return (
    <SetStatusContext value={setStatus}>
      <header className="toolbar">
        <h1>Orders</h1>
        <button
          type="button"
          className="primary"
          disabled={selectedIds.length === 0}
          onClick={() => setStatus(selectedIds, 'Paid')}
        >
          Mark as paid
        </button>
        <input
          type="search"
          placeholder="Search"
          aria-label="Search"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <button type="button" onClick={() => void exportAs('csv')}>
          Export CSV
        </button>
        <button type="button" onClick={() => void exportAs('xlsx')}>
          Export Excel
        </button>
      </header>
      <OrdersGrid
        ref={grid}
        orders={orders}
        search={search}
        selectedIds={selectedIds}
        save={save}
        onSelect={setSelectedIds}
        onCount={setShownCount}
      />
      <footer className="summary">
        <p className="status">
          {shownCount.toLocaleString()} of {orders.length.toLocaleString()} orders
          {selectedIds.length > 0 && `, ${selectedIds.length.toLocaleString()} selected`}
        </p>
        <p className={news.isError ? 'status error' : 'status'} role="status">
          {news.text}
        </p>
      </footer>
    </SetStatusContext>
  );
}
