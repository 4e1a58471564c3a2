<!-- A sentence in which notation stands between backticks. -->
<script lang="ts">
  import './syntax.css'

  let { text }: { text: string } = $props()
</script>

{#each text.split('`') as part, index (index)}{#if index % 2 === 1}<code class="syntax-cited">
      {part}
    </code>{:else}{part}{/if}{/each}
