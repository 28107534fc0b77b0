<!-- Shows the manual's samples, with state that the tests change. -->
<script lang="ts">
  import { setContext } from 'svelte';
  import Books from './Books.svelte';
  import { census, makeOrders } from './order';
  import Orders from './Orders.svelte';
  import Stock from './Stock.svelte';

  const app = $state({ sample: location.hash.slice(1), heading: 'Customer', orders: makeOrders(3) });
  const stock = $state([
    { name: 'Bolt', count: 1 },
    { name: 'Nut', count: 2 },
  ]);
  const theme = $state({ name: 'light' });

  setContext('theme', theme);
  Object.assign(window, { state: app, stock, theme, census, makeOrders });
</script>

{#if app.sample === 'books'}<Books />{/if}
{#if app.sample === 'stock'}<Stock {stock} />{/if}
{#if app.sample === 'orders'}<Orders orders={app.orders} heading={app.heading} />{/if}
