<script lang="ts">
  import { onDestroy } from 'svelte'
  import type { Why } from '../layout/views.ts'
  import ChainSteps from './ChainSteps.svelte'
  import Cited from './Cited.svelte'
  import type { LogView } from './log-view.svelte.ts'
  import RecordLink from './RecordLink.svelte'

  interface Props {
    log: LogView
    reason: Why['reasons'][number]
    online: (line: number) => void
  }

  const { log, reason, online }: Props = $props()

  // The pointer never leaves what vanishes under it.
  onDestroy(() => (log.spokenOf = []))
</script>

<dd onpointerenter={() => (log.spokenOf = reason.names)} onpointerleave={() => (log.spokenOf = [])}>
  {#if reason.chain}
    <ChainSteps {log} chain={reason.chain} sideways={reason.sideways === true} {online} />
  {:else}
    <Cited text={reason.text} lines={reason.lines} {online}><RecordLink {log} records={reason.records} /></Cited>
  {/if}
</dd>

<style>
  dd {
    grid-column: 2;
    margin: 0;
  }
</style>
