import { use, useId } from 'react';
import type { Order, Status } from './order.js';
import { SetStatusContext } from './use-orders.js';

const ACTIONS: readonly { label: string; status: Status }[] = [
  { label: 'Mark as paid', status: 'Paid' },
  { label: 'Mark as shipped', status: 'Shipped' },
  { label: 'Cancel order', status: 'Cancelled' },
];

/** A popover gets out of the cell, and `data-anchored` has the grid put it at its button. */
export function ActionsMenu({ order }: { order: Order }) {
  const setStatus = use(SetStatusContext);
  const id = useId();
  const name = `Actions for order ${order.id}`;
  return (
    <>
      <button type="button" className="more" aria-label={name} popoverTarget={id}>
        ⋯
      </button>
      <div id={id} className="actions" role="group" aria-label={name} popover="auto" data-anchored>
        {ACTIONS.map(({ label, status }) => (
          <button
            key={status}
            type="button"
            disabled={status === order.status}
            popoverTarget={id}
            popoverTargetAction="hide"
            onClick={() => setStatus([order.id], status)}
          >
            {label}
          </button>
        ))}
      </div>
    </>
  );
}
