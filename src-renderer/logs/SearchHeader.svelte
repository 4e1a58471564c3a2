<!-- The top of a log's pane. The completions hang from it. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  const { children }: { children: Snippet } = $props()
</script>

<header>{@render children()}</header>

<style>
  header {
    position: relative;
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 6px;
    padding: 6px 6px 6px 10px;
    border-bottom: 1px solid var(--border);
  }
</style>
