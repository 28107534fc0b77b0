export const STATUSES = ['Open', 'Paid', 'Shipped', 'Cancelled'] as const;

export type Status = (typeof STATUSES)[number];

export interface Customer {
  readonly name: string;
  readonly address: { readonly city: string; readonly country: string };
}

export interface Line {
  readonly product: string;
  readonly quantity: number;
  readonly price: number;
}

export interface Order {
  readonly id: number;
  readonly customer: Customer;
  /** An ISO timestamp. */
  readonly placedAt: string;
  /** An ISO date. */
  readonly due: string;
  readonly status: Status;
  readonly total: number;
  readonly lines: readonly Line[];
}

export const MONEY: Intl.NumberFormatOptions = { style: 'currency', currency: 'USD' };

export function isOverdue({ status, due }: Order): boolean {
  return status === 'Open' && new Date(`${due}T23:59:59`).getTime() < Date.now();
}

/** Freezes all the way down, as a store such as Redux does. */
export function frozen<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.values(value).forEach(frozen);
  return Object.freeze(value);
}
