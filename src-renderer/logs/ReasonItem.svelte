<script lang="ts">
  import ScrollText from '@lucide/svelte/icons/scroll-text'
  import { onDestroy } from 'svelte'
  import type { Why } from '../worker/views.ts'
  import { citations } from './citations.ts'
  import type { LogView } from './log-view.svelte.ts'

  interface Props {
    log: LogView
    reason: Why['reasons'][number]
    online: (line: number) => void
  }

  const { log, reason, online }: Props = $props()

  const MOST_LINES = 8

  const { pieces, others } = $derived(citations(reason.text, reason.lines))
  /** Which of the reason's records is selected in the tree, if any. Each click goes on to the next. */
  const shown = $derived(reason.records.indexOf(log.selected ?? ''))
  const count = $derived(reason.records.length)

  // The pointer never leaves what vanishes under it.
  onDestroy(() => (log.spokenOf = []))
</script>

{#snippet link(text: string, line: number)}
  <button type="button" class="link" aria-label="line {line}" onclick={() => online(line)}>{text}</button>
{/snippet}

<dd onpointerenter={() => (log.spokenOf = reason.names)} onpointerleave={() => (log.spokenOf = [])}>
  {#each pieces as { text, line }, index (index)}
    {#if line === undefined}{text}{:else}{@render link(text, line)}{/if}
  {/each}
  <span class="links">
    {#each others.slice(0, MOST_LINES) as line (line)}{@render link(`line ${line}`, line)}{/each}
    {#if count > 0}
      <button
        type="button"
        class="link"
        title="Show in the log"
        onclick={() => log.reveal(reason.records[(shown + 1) % count])}
      >
        <ScrollText size={12} aria-hidden="true" />
        {#if count === 1}record{:else if shown < 0}{count} records{:else}record {shown + 1} of {count}{/if}
      </button>
    {/if}
  </span>
</dd>

<style>
  dd {
    grid-column: 2;
    margin: 0;
  }

  .links button {
    margin-right: 6px;

    :global(svg) {
      vertical-align: -2px;
    }
  }
</style>
