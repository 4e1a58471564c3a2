<script lang="ts">
  import ScrollText from '@lucide/svelte/icons/scroll-text'
  import { onDestroy } from 'svelte'
  import type { Why } from '../layout/views.ts'
  import ChainSteps from './ChainSteps.svelte'
  import Cited from './Cited.svelte'
  import type { LogView } from './log-view.svelte.ts'

  interface Props {
    log: LogView
    reason: Why['reasons'][number]
    online: (line: number) => void
  }

  const { log, reason, online }: Props = $props()

  /** Which of the reason's records is selected in the tree, if any. Each click goes on to the next. */
  const shown = $derived(reason.records.indexOf(log.selected ?? ''))
  const count = $derived(reason.records.length)

  // The pointer never leaves what vanishes under it.
  onDestroy(() => (log.spokenOf = []))
</script>

<dd onpointerenter={() => (log.spokenOf = reason.names)} onpointerleave={() => (log.spokenOf = [])}>
  {#if reason.chain}
    <ChainSteps {log} chain={reason.chain} sideways={reason.sideways === true} {online} />
  {:else}
    <Cited text={reason.text} lines={reason.lines} {online} />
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
  {/if}
</dd>

<style>
  dd {
    grid-column: 2;
    margin: 0;
  }

  button :global(svg) {
    vertical-align: -2px;
  }
</style>
