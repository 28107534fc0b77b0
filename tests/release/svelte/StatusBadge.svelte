<script lang="ts">
  import { getContext, onDestroy } from 'svelte';
  import { countMount } from './order';

  const { status }: { status: string } = $props();
  const theme = getContext<{ name: string }>('theme');
  let clicks = $state(0);
  onDestroy(countMount());
</script>

<button class="badge from-page" onclick={() => clicks++}>{status} {theme.name} {clicks}</button>

<style>
  .badge {
    color: rgb(0, 100, 0);
  }
</style>
