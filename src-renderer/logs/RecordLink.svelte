<!-- Leads from a reason to its records in the tree. Each click goes on to the next. -->
<script lang="ts">
  import ScrollText from '@lucide/svelte/icons/scroll-text'
  import type { Key } from '../layout/views.ts'
  import type { LogView } from './log-view.svelte.ts'

  const { log, records }: { log: LogView; records: Key[] } = $props()

  const shown = $derived(records.indexOf(log.selected ?? ''))
  const label = $derived(records.length === 1 ? 'Show the record' : `Show the next of ${records.length} records`)
</script>

{#if records.length > 0}
  <button
    type="button"
    class="link"
    aria-label={label}
    title={label}
    onclick={() => log.reveal(records[(shown + 1) % records.length])}
  >
    <ScrollText size={13} aria-hidden="true" />
  </button>
{/if}

<style>
  button {
    padding: 0 5px;

    :global(svg) {
      vertical-align: -2px;
    }
  }
</style>
