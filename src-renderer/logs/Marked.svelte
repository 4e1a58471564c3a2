<script lang="ts">
  import type { Marked } from '../layout/views.ts'

  const { pieces }: { pieces: Marked } = $props()
</script>

{#each pieces as piece, index (index)}{#if index % 2 === 1}<mark>{piece}</mark>{:else}{piece}{/if}{/each}

<style>
  mark {
    border-radius: 2px;
    background: var(--hit);
    box-shadow: 0 1px 0 var(--hit-line);
    color: var(--text);
  }
</style>
