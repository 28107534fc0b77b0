<!-- Never shown: vue-tsc is the test. Each expected error is something that must not compile. -->
<script setup lang="ts">
import { createColumnHelper, type ListViewElement } from 'coll-widgets';
import { useTemplateRef } from 'vue';
import { makeOrders, type Order } from './order';

const orders = makeOrders(1);
const ofOthers = [createColumnHelper<{ title: string }>()({ key: 'title' })];
const list = useTemplateRef('list');
const typed = (): ListViewElement<Order> | null => list.value;
// @ts-expect-error The element has no such property.
const untyped = () => list.value?.itmes;
</script>

<template>
  <coll-listview
    ref="list"
    class="orders"
    style="height: 200px"
    aria-describedby="help"
    selection-mode="extended"
    selection-boxes
    checkable
    sort="-id"
    :page-size="10"
    :items="orders"
    :selectedItems="[1, 2]"
    :filter="(order) => order.id > 0"
    @coll-rows-changed="(event) => event.detail.count + event.currentTarget.items[0].id"
    @keydown="(event) => event.key"
  >
    <coll-column :options="{ key: 'id' }" width="2fr" />
  </coll-listview>
  <coll-table v-for="count in 2" :key="count" :numRows="count" />
  <coll-iconview :items="orders" @coll-current-changed="(event) => event.detail.item?.data?.id" />
  <coll-listbox :items="['a', 'b']" />
  <coll-header />
  <coll-scrollview />
  <coll-field />
  <coll-entry-form @coll-dirty-changed="(event) => event.detail.dirty" />
  <coll-fields-dialog open />

  <!-- @vue-expect-error There is no such tag. -->
  <coll-lisview />
  <!-- @vue-expect-error There is no such property. -->
  <coll-listview :itmes="orders" />
  <!-- @vue-expect-error There is no such mode. -->
  <coll-listview selection-mode="some" />
  <!-- @vue-expect-error There is no such event. -->
  <coll-listview @coll-selected="typed" />
  <!-- @vue-expect-error The record has no such property. -->
  <coll-listview
    :items="orders"
    @coll-current-changed="(event) => event.detail.item?.data?.title"
  />
  <!-- @vue-expect-error The columns are for other records. -->
  <coll-listview :items="orders" :columns="ofOthers" />
</template>
