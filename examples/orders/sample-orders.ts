// Made-up orders of made-up shops. They are the same on every visit, with dates that follow the calendar.

import { frozen, type Customer, type Line, type Order, type Status } from './order.js';

const DAY_MS = 86_400_000;
const DAYS_COVERED = 365;
const DAYS_TO_PAY = 14;
const FIRST_ID = 10_001;

const NAMES = [
  'Alder',
  'Birch',
  'Copper',
  'Dune',
  'Ember',
  'Fjord',
  'Granite',
  'Harbour',
  'Juniper',
];
const TRADES = ['Bakery', 'Books', 'Café', 'Cycles', 'Florist', 'Hardware', 'Studio'];
const ADDRESSES = [
  { city: 'Lisbon', country: 'Portugal' },
  { city: 'Lyon', country: 'France' },
  { city: 'Malmö', country: 'Sweden' },
  { city: 'Osaka', country: 'Japan' },
  { city: 'Portland', country: 'United States' },
  { city: 'Québec', country: 'Canada' },
  { city: 'Valparaíso', country: 'Chile' },
  { city: 'Wellington', country: 'New Zealand' },
];
const CENTS_BY_PRODUCT = Object.entries({
  'Gift boxes': 1850,
  'Label rolls': 725,
  'Packing tape': 390,
  'Paper bags': 2400,
  'Receipt paper': 1199,
  'Shelf signs': 4550,
});

const CUSTOMERS = NAMES.flatMap((name) => TRADES.map((trade) => `${name} ${trade}`)).map(
  (name, nth): Customer => ({ name, address: ADDRESSES[nth % ADDRESSES.length] }),
);

export function sampleOrders(count: number): readonly Order[] {
  let seed = 7;
  const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const today = new Date().setHours(0, 0, 0, 0);
  const orders = Array.from({ length: count }, (_, nth): Order => {
    const age = 1 + DAYS_COVERED * (1 - nth / count);
    const placed = today - Math.round(age * DAY_MS) + below(3_600_000);
    const first = below(3);
    const lines = CENTS_BY_PRODUCT.slice(first, first + 1 + below(4)).map(
      ([product, cents]): Line => ({ product, quantity: 1 + below(20), price: cents / 100 }),
    );
    const cents = lines.reduce(
      (sum, line) => sum + Math.round(line.price * 100) * line.quantity,
      0,
    );
    return {
      id: FIRST_ID + nth,
      customer: CUSTOMERS[below(CUSTOMERS.length)],
      placedAt: new Date(placed).toISOString(),
      // Some have to be paid on the day.
      due: new Date(placed + (nth % 3 ? DAYS_TO_PAY : 0) * DAY_MS).toISOString().slice(0, 10),
      status: statusAt(age, below(100)),
      total: cents / 100,
      lines,
    };
  });
  return frozen(orders);
}

/** Most old orders have been shipped. */
function statusAt(age: number, percentile: number): Status {
  if (percentile < 6) return 'Cancelled';
  if (percentile < (age < DAYS_TO_PAY ? 50 : 14)) return 'Open';
  return percentile < (age < DAYS_TO_PAY ? 80 : 20) ? 'Paid' : 'Shipped';
}
