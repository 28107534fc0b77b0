import { isOverdue, STATUSES, type Order, type Status } from './order.js';

/** Says "overdue" in words too, since not everyone sees the red of the row. */
export function StatusBadge({ order }: { order: Order }) {
  const isLate = isOverdue(order);
  return (
    <span className={`badge ${isLate ? 'late' : order.status.toLowerCase()}`}>
      {isLate ? 'Open, overdue' : order.status}
    </span>
  );
}

interface SelectProps {
  label: string;
  value: Status | null;
  onChange(status: Status): void;
}

export function StatusSelect({ label, value, onChange }: SelectProps) {
  return (
    <select
      className="status-select"
      aria-label={label}
      value={value ?? undefined}
      onChange={(event) => onChange(STATUSES[event.target.selectedIndex])}
    >
      {STATUSES.map((status) => (
        <option key={status}>{status}</option>
      ))}
    </select>
  );
}
