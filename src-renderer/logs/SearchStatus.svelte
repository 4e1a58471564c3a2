<!-- Under the search field: what to try, what is wrong with the query, or how much it found. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down'
  import ChevronUp from '@lucide/svelte/icons/chevron-up'
  import ListFilter from '@lucide/svelte/icons/list-filter'
  import type { Drawing } from '../../src-shared/drawing.ts'
  import { termFor } from '../../src-shared/inspect/index.ts'
  import IconButton from '../frame/IconButton.svelte'
  import type { LogView } from './log-view.svelte.ts'

  const { log, drawing, id }: { log: LogView; drawing: Drawing; id: string } = $props()

  const LONGEST_SUGGESTION = 16

  const suggestions = $derived.by(() => {
    const box = drawing.arrows.at(drawing.arrows.length / 2)?.to ?? drawing.boxes.at(0)?.id
    const isApt = box !== undefined && box.length <= LONGEST_SUGGESTION
    return [...(isApt ? [termFor(box)] : []), '1v']
  })

  const count = $derived(log.findings?.count ?? 0)
  const meant = $derived(log.findings?.suggestion)
  const message = $derived.by(() => {
    if (!log.findings) return ''
    const { error, hint } = log.findings
    if (count === 0) return error?.message ?? hint ?? 'No record matches.'
    const records = `${count.toLocaleString('en')} ${count === 1 ? 'record' : 'records'}`
    return log.details?.hit ? `${log.details.hit.toLocaleString('en')} of ${records}` : records
  })

  function toggleNarrowing(): void {
    log.narrow = !log.narrow
    if (log.selected !== null) log.reveal(log.selected)
    else if (!log.narrow) log.move('nextHit')
  }
</script>

<div class="status">
  {#if !log.isSearching}
    <p class="hint">
      Click a box, or try
      {#each suggestions as suggestion (suggestion)}
        <button type="button" class="chip" onclick={() => (log.query = suggestion)}>{suggestion}</button>
      {/each}
    </p>
  {/if}
  <p {id} role="status" class:error={log.findings?.error} class:found={log.isSearching}>
    {#if meant}
      Did you mean <button type="button" class="chip" onclick={() => (log.query = meant)}>{meant}</button>?
    {:else}{message}{/if}
  </p>
  {#if log.isSearching && !log.findings?.error}
    <IconButton icon={ChevronUp} label="Previous hit" disabled={count === 0} onclick={() => log.move('previousHit')} />
    <IconButton icon={ChevronDown} label="Next hit" disabled={count === 0} onclick={() => log.move('nextHit')} />
    <IconButton icon={ListFilter} label="Show only what is found" aria-pressed={log.narrow} onclick={toggleNarrowing} />
  {/if}
</div>

<style>
  .status {
    display: flex;
    align-items: center;
    width: 100%;
    min-height: 28px;
    color: var(--text-muted);
    font-size: 12px;
  }

  .hint {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding: 3px 0 3px 2px;
  }

  .found {
    flex: 1;
    padding-left: 2px;
    overflow-wrap: anywhere;
  }

  .error {
    color: var(--error);
  }
</style>
