<script lang="ts">
  import { getContext, onDestroy } from 'svelte';
  import { countMount } from './order';

  let { value = $bindable() }: { value: string } = $props();
  const theme = getContext<{ name: string }>('theme');
  onDestroy(countMount());
</script>

<select bind:value class="from-page" aria-label="Status in {theme.name}">
  <option>open</option>
  <option>paid</option>
</select>
