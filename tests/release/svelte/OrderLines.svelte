<script lang="ts">
  import { getContext, onDestroy } from 'svelte';
  import { countMount, type Order } from './order';

  const { order }: { order: Order } = $props();
  const theme = getContext<{ name: string }>('theme');
  onDestroy(countMount());
</script>

<div class="lines from-page" style="height: 90px">Lines of {order.id} in {theme.name}</div>
