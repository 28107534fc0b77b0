import { MONEY, type Order } from './order.js';

const money = new Intl.NumberFormat(document.documentElement.lang, MONEY);

export function OrderDetails({ order: { customer, lines } }: { order: Order }) {
  return (
    <div className="order-details">
      <p>
        <span className="caption">Ship to</span>
        {customer.name}
        <br />
        {customer.address.city}, {customer.address.country}
      </p>
      <table>
        <thead>
          <tr>
            <th>Product</th>
            <th>Quantity</th>
            <th>Price</th>
            <th>Amount</th>
          </tr>
        </thead>
        <tbody>
          {lines.map(({ product, quantity, price }) => (
            <tr key={product}>
              <td>{product}</td>
              <td>{quantity}</td>
              <td>{money.format(price)}</td>
              <td>{money.format(price * quantity)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
