<script setup lang="ts">
import { inject, onUnmounted } from 'vue';
import { countMount } from './order';

const status = defineModel<string | null>({ required: true });
const theme = inject<{ name: string }>('theme')!;
onUnmounted(countMount());
</script>

<template>
  <select v-model="status" class="from-page" :aria-label="`Status in ${theme.name}`">
    <option>open</option>
    <option>paid</option>
  </select>
</template>
