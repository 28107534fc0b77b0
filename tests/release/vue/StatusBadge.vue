<script setup lang="ts">
import { inject, onUnmounted, ref } from 'vue';
import { countMount } from './order';

defineProps<{ status: string }>();
const theme = inject<{ name: string }>('theme')!;
const clicks = ref(0);
onUnmounted(countMount());
</script>

<template>
  <button class="badge from-page" @click="clicks++">
    {{ status }} {{ theme.name }} {{ clicks }}
  </button>
</template>

<style scoped>
.badge {
  color: rgb(0, 100, 0);
}
</style>
