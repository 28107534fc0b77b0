export interface Order {
  id: number;
  customer: { name: string; city: string };
  status: 'Open' | 'Shipped' | 'Paid' | 'Overdue';
  placed: string;
  lines: { product: string; quantity: number }[];
  net: number;
  tax: number;
  total: number;
}

const SHOPS = ['Corner Books', 'Harbour Press', 'Inkwell', 'Marginalia', 'The Quiet Page', 'Folio'];
const CITIES = ['Lisbon', 'Ghent', 'Kraków', 'Tampere', 'Cork'];
const PRODUCTS = ['Atlas', 'Notebook', 'Field guide', 'Calendar', 'Map of the coast'];
const STATUSES = ['Paid', 'Open', 'Shipped', 'Paid', 'Overdue', 'Shipped', 'Paid'] as const;

export function makeOrders(count: number): Order[] {
  return Array.from({ length: count }, (_, nth) => {
    const cents = 1500 + ((nth * 7919) % 90_000);
    const taxCents = Math.round(cents * 0.2);
    return {
      id: 1001 + nth,
      customer: { name: SHOPS[(nth * 5) % SHOPS.length], city: CITIES[(nth * 3) % CITIES.length] },
      status: STATUSES[nth % STATUSES.length],
      placed: new Date(Date.UTC(2026, 0, 1 + ((nth * 11) % 300))).toISOString().slice(0, 10),
      lines: PRODUCTS.slice(0, 1 + (nth % 4)).map((product, line) => ({
        product,
        quantity: 1 + ((nth + line) % 9),
      })),
      net: cents / 100,
      tax: taxCents / 100,
      total: (cents + taxCents) / 100,
    };
  });
}
