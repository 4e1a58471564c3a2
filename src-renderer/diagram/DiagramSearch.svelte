<!-- The search field, under the picture while the log is not on show. -->
<script lang="ts">
  import type { LogView } from '../logs/log-view.svelte.ts'
  import SearchField from '../logs/SearchField.svelte'

  const { log, onenter, onleave }: { log: LogView; onenter: () => void; onleave: () => void } = $props()
  const uid = $props.id()

  let field: SearchField

  const found = $derived(log.findings && `${log.findings.matched.length.toLocaleString('en')} found`)

  export const focus = (): void => field.focus()
</script>

<search>
  <SearchField bind:this={field} {log} statusId={uid} {onenter} {onleave} />
  <p id={uid} role="status">{found}</p>
</search>

<style>
  search {
    position: relative;
    display: flex;
    flex: 0 1 290px;
    align-items: center;
    gap: 8px;
    color: var(--text);
    font-size: 13px;
  }

  p {
    min-width: 48px;
    color: var(--text-muted);
    font-size: 12px;
    white-space: nowrap;
  }

  /* There is no room beneath the field. */
  search :global([role='listbox']) {
    inset: auto 0 calc(100% + 4px) !important;
  }
</style>
