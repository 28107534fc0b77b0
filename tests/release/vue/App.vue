<!-- Shows the manual's samples, with state that the tests change. -->
<script setup lang="ts">
import { provide, reactive, shallowReactive } from 'vue';
import Books from './Books.vue';
import { census, makeOrders } from './order';
import Orders from './Orders.vue';
import Stock from './Stock.vue';

const state = shallowReactive({
  sample: location.hash.slice(1),
  heading: 'Customer',
  orders: makeOrders(3),
});
const stock = reactive([
  { name: 'Bolt', count: 1 },
  { name: 'Nut', count: 2 },
]);
const theme = reactive({ name: 'light' });

provide('theme', theme);
Object.assign(window, { state, stock, theme, census, makeOrders });
</script>

<template>
  <Books v-if="state.sample === 'books'" />
  <Stock v-if="state.sample === 'stock'" :stock="stock" />
  <Orders v-if="state.sample === 'orders'" :orders="state.orders" :heading="state.heading" />
</template>
