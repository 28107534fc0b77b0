<script setup lang="ts">
import { inject, onUnmounted } from 'vue';
import { countMount, type Order } from './order';

defineProps<{ order: Order }>();
const theme = inject<{ name: string }>('theme')!;
onUnmounted(countMount());
</script>

<template>
  <div class="lines from-page" style="height: 90px">
    Lines of {{ order.id }} in {{ theme.name }}
  </div>
</template>
