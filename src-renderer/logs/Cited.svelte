<!-- A sentence, with a link to each of its source lines: where it mentions the line, or else after it. -->
<script lang="ts">
  import { citations } from './citations.ts'

  const { text, lines, online }: { text: string; lines: number[]; online: (line: number) => void } = $props()

  const MOST_LINES = 8

  const { pieces, others } = $derived(citations(text, lines))
</script>

{#snippet link(text: string, line: number)}
  <button type="button" class="link" aria-label="line {line}" onclick={() => online(line)}>{text}</button>
{/snippet}

{#each pieces as { text, line }, index (index)}
  {#if line === undefined}{text}{:else}{@render link(text, line)}{/if}
{/each}
{#each others.slice(0, MOST_LINES) as line (line)}<span>{@render link(`line ${line}`, line)}</span>{/each}

<style>
  span {
    margin-right: 4px;
  }
</style>
