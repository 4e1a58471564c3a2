<!-- Under a program's log: its number of records, and any notes about its file. -->
<script lang="ts">
  import type { FollowedLog } from './followed-log.svelte.ts'

  const { followed, onclose }: { followed: FollowedLog; onclose: () => void } = $props()
  const { summary, isMissing, spansFiles, trouble } = $derived(followed)

  const size = $derived.by(() => {
    if (!summary) return isMissing ? '' : 'Reading the log…'
    const { size } = summary
    return size === 0 ? 'No records yet' : `${size.toLocaleString('en')} ${size === 1 ? 'record' : 'records'}`
  })
  const absence = $derived(
    summary ? 'The file has been deleted or moved.' : 'There is no such file yet. Its records will show as they come.',
  )
  const warnings = $derived([...(summary?.notes ?? []), ...(isMissing ? [absence] : []), ...(trouble ? [trouble] : [])])
</script>

<footer>
  <div aria-live="polite">
    {#each warnings as warning (warning)}<p class="warning">{warning}</p>{/each}
  </div>
  <p class="muted">{size}{spansFiles ? ', with those from before the file was rotated' : ''}</p>
  <button type="button" class="button quiet" onclick={onclose}>Close the log</button>
</footer>

<style>
  footer {
    display: grid;
    flex: none;
    grid-template-columns: 1fr auto;
    align-items: center;
    padding: 4px 8px 4px 12px;
    border-top: 1px solid var(--border);
    background: var(--chrome);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }

  div {
    grid-column: 1 / -1;
  }

  .warning {
    padding: 3px 0;
    color: var(--warning);
  }
</style>
