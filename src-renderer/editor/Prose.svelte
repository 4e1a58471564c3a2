<!-- A sentence in which notation stands between backticks. -->
<script lang="ts">
  let { text }: { text: string } = $props()
</script>

{#each text.split('`') as part, index (index)}{#if index % 2 === 1}<code>{part}</code>{:else}{part}{/if}{/each}

<style>
  code {
    padding: 0 3px;
    border-radius: 3px;
    background: color-mix(in srgb, currentColor 9%, transparent);
    font-family: var(--font-mono);
    font-size: 0.95em;
    box-decoration-break: clone;
  }
</style>
