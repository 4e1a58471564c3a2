<!-- The selected record, with links to its elements, its source lines and the records like it. -->
<script lang="ts">
  import type { Id } from '../../src-shared/drawing.ts'
  import type { RecordDetails } from '../layout/views.ts'
  import type { LogView } from './log-view.svelte.ts'
  import Panel from './Panel.svelte'
  import Thumbnail from './Thumbnail.svelte'

  interface Props {
    log: LogView
    details: RecordDetails
    isFolded?: boolean
    /** The tooltip of an element's button. */
    elementTitle: string
    onelement: (id: Id) => void
    online?: (line: number) => void
    onclose: () => void
  }

  const { log, details, isFolded = false, elementTitle, onelement, online, onclose }: Props = $props()
  const { level, ty, fields, elements, lines, like, picture } = $derived(details)

  const MOST_LINKS = 12
</script>

<Panel
  label="Selected record"
  side="beneath"
  folded={isFolded && { label: 'Show the fields', onclick: () => (log.isBrowsing = true) }}
  closeLabel="Close the record"
  {onclose}
>
  {#snippet heading()}
    <h2>{picture?.name ?? ty ?? 'Record'} <span class="muted">{picture ? '' : level}</span></h2>
    {#if like && !picture}
      <button type="button" class="link" onclick={() => (log.query = like)}>Show all like this</button>
    {/if}
  {/snippet}
  {#if picture}
    <Thumbnail {log} key={picture.key} name={picture.name} />
  {:else}
    <p class="chips">
      {#each elements.slice(0, MOST_LINKS) as { id, name } (id)}
        <button type="button" class="chip" title={elementTitle} onclick={() => onelement(id)}>{name}</button>
      {/each}
      {#if elements.length > MOST_LINKS}<span class="muted">and {elements.length - MOST_LINKS} more</span>{/if}
      {#each lines.slice(0, MOST_LINKS) as line (line)}
        <button type="button" class="link" onclick={() => online?.(line)}>line {line}</button>
      {/each}
    </p>
    <dl>
      {#each fields as [name, value] (name)}
        <div>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      {/each}
    </dl>
  {/if}
</Panel>

<style>
  h2 span {
    margin-left: 2px;
    font-weight: 400;
  }

  .chips,
  dl {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 6px;
  }

  dl {
    align-items: baseline;
    gap: 2px 14px;
    margin: 8px 0 0;
  }

  dt,
  dd {
    display: inline;
    margin: 0;
  }

  dd {
    white-space: pre-wrap;
  }

  dt {
    color: var(--text-muted);
  }
</style>
