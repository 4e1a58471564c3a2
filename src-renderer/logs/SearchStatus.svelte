<!-- Beside the search field, how much it found. Under it, what to try, or what is wrong with the query. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down'
  import ChevronUp from '@lucide/svelte/icons/chevron-up'
  import ListFilter from '@lucide/svelte/icons/list-filter'
  import IconButton from '../frame/IconButton.svelte'
  import type { LogView } from './log-view.svelte.ts'

  interface Props {
    log: LogView
    /** The words before the examples. Without them, nothing shows until there is a search. */
    invitation?: string
    examples?: readonly string[]
    id: string
  }

  const { log, invitation, examples = [], id }: Props = $props()

  const count = $derived(log.findings?.count ?? 0)
  const meant = $derived(log.findings?.suggestion)
  const message = $derived.by(() => {
    if (!log.findings) return ''
    const { error, hint, matched } = log.findings
    const none =
      matched.length > 1
        ? 'No record matches every term. Put ; between terms to find any of them.'
        : 'No record matches.'
    if (count === 0) return error?.message ?? hint ?? none
    const records = `${count.toLocaleString('en')} ${count === 1 ? 'record' : 'records'}`
    return log.details?.hit ? `${log.details.hit.toLocaleString('en')} of ${records}` : records
  })

  function toggleNarrowing(): void {
    log.narrow = !log.narrow
    if (log.selected !== null) log.reveal(log.selected)
    else if (!log.narrow) log.move('nextHit')
  }
</script>

<div class="status" class:beneath={log.isSearching ? log.findings?.count === 0 : invitation}>
  {#if invitation && !log.isSearching}
    <p class="examples">
      {examples.length > 0 ? invitation : 'Search for a word, or for a field’s value with name=value'}
      {#each examples as example (example)}
        <button type="button" class="chip" onclick={() => (log.query = example)}>{example}</button>
      {/each}
    </p>
  {/if}
  <p {id} role="status" class:error={log.findings?.error} class:found={log.isSearching}>
    {#if meant}
      Did you mean <button type="button" class="chip" onclick={() => (log.query = meant)}>{meant}</button>?
    {:else}{message}{/if}
  </p>
  {#if count > 0}
    <IconButton icon={ChevronUp} label="Previous hit" onclick={() => log.move('previousHit')} />
    <IconButton icon={ChevronDown} label="Next hit" onclick={() => log.move('nextHit')} />
    <IconButton icon={ListFilter} label="Show only what is found" aria-pressed={log.narrow} onclick={toggleNarrowing} />
  {/if}
</div>

<style>
  .status {
    display: flex;
    align-items: center;
    color: var(--text-muted);
    font-size: 12px;
  }

  .beneath {
    order: 1;
    width: 100%;
    min-height: 24px;
  }

  .examples {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding: 3px 0 3px 2px;
  }

  .found {
    flex: 1;
    padding: 0 2px;
    overflow-wrap: anywhere;
  }

  .error {
    color: var(--error);
  }
</style>
