import type { Save } from 'coll-widgets';
import { createContext, useCallback, useState } from 'react';
import { frozen, type Order, type Status } from './order.js';
import { sampleOrders } from './sample-orders.js';
import { sendToServer } from './server.js';

const ORDER_COUNT = 5000;

export type SetStatus = (ids: readonly number[], status: Status) => void;

/** The components in the cells get their action from here. */
export const SetStatusContext = createContext<SetStatus>(() => {});

/** The orders as frozen state, the two ways to change them, and what to tell of the last change. */
export function useOrders() {
  const [orders, setOrders] = useState(() => sampleOrders(ORDER_COUNT));
  const [news, setNews] = useState({ text: '', isError: false });

  // The grid shows that a save is under way, and says why it failed.
  const save: Save<Order> = useCallback(async (changes) => {
    await sendToServer();
    const saved = new Map(changes.map(({ next }) => [next.id, next]));
    setOrders((all) => frozen(all.map((order) => saved.get(order.id) ?? order)));
  }, []);

  const setStatus: SetStatus = useCallback((ids, status) => {
    const chosen = new Set(ids);
    const subject = ids.length === 1 ? `Order ${ids[0]}` : `${ids.length.toLocaleString()} orders`;
    const change = (order: Order) => (chosen.has(order.id) ? { ...order, status } : order);
    setNews({ text: 'Saving…', isError: false });
    sendToServer().then(
      () => {
        setOrders((all) => frozen(all.map(change)));
        setNews({ text: `${subject} marked as ${status.toLowerCase()}`, isError: false });
      },
      ({ message }: Error) =>
        setNews({ text: `${subject} not changed. ${message}`, isError: true }),
    );
  }, []);

  return { orders, save, setStatus, news, setNews };
}
