<script lang="ts">
  import Image from '@lucide/svelte/icons/image'
  import '../editor/syntax.css'
  import type { Row } from '../layout/views.ts'
  import type { LogView } from './log-view.svelte.ts'
  import Marked from './Marked.svelte'
  import { cutAtBackticks } from './notation.ts'
  import Thumbnail from './Thumbnail.svelte'

  const { log, row, id }: { log: LogView; row: Row; id: string } = $props()

  const name = $derived(row.name.join(''))
  const isProblem = $derived(row.level === 'warn' || row.level === 'error')

  function toggle(event: MouseEvent): void {
    event.stopPropagation()
    log.setOpen([row.key], !row.open)
  }

  /** The first click on an open group only selects it, as one does to see a stage's picture. */
  function click(): void {
    if (row.open === false || (row.open && log.selected === row.key)) log.setOpen([row.key], !row.open)
    log.select(row.key)
    log.isBrowsing = true
  }
</script>

<!-- The tree takes the keys, and names its active row. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
<div
  {id}
  role="treeitem"
  aria-level={row.depth + 1}
  aria-posinset={row.place}
  aria-setsize={row.siblings}
  aria-expanded={row.open}
  aria-selected={log.selected === row.key}
  data-kind={row.kind}
  data-found={row.found || undefined}
  class:stage={row.depth === 0 && row.kind === 'group'}
  class:finding={!log.narrow}
  style:--depth={Math.min(row.depth, 8)}
  onclick={click}
  onpointermove={() => (log.hovered = row.key)}
>
  <div class="line">
    <span class="twisty" class:open={row.open} aria-hidden="true" onclick={row.open === undefined ? null : toggle}>
      <!-- Not an icon component, which takes longer to mount than all the rest of a row. -->
      {#if row.open !== undefined}<svg width="13" height="13"><path d="M5 3.25l3.25 3.25L5 9.75" /></svg>{/if}
    </span>
    <span class="content">
      {#if isProblem}<span class="level {row.level}">{row.level === 'warn' ? 'warning' : 'error'}</span>{/if}
      {#if row.kind === 'svg'}<Image size={13} aria-label="Picture" />{/if}
      {#if name}<span class="name"><Marked pieces={row.name} /></span>{/if}
      {#if row.kind === 'string' && isProblem}
        <span class="text">
          {#each cutAtBackticks(row.text) as pieces, index (index)}
            {#if index % 2 === 1}<code class="syntax-cited"><Marked {pieces} /></code>{:else}<Marked {pieces} />{/if}
          {/each}
        </span>
      {:else if row.kind === 'string'}
        <span class="text"><Marked pieces={row.text} /></span>
      {:else if row.kind === 'group' && row.ty && row.ty.toLowerCase() !== name}
        <span class="type">{row.ty}</span>
      {/if}
      {#if row.gist}<span class="gist">{row.gist}</span>{/if}
      {#if row.fields?.some(Boolean)}<span class="fields"><Marked pieces={row.fields} /></span>{/if}
      {#each row.names as pieces, index (index)}
        <span class="tag"><Marked {pieces} /></span>
      {/each}
    </span>
    {#if row.tally !== undefined}<span class="time">{row.tally.toLocaleString('en')}</span>{/if}
    {#if row.ms !== undefined}<span class="time">{row.ms.toFixed(row.ms < 10 ? 1 : 0)} ms</span>{/if}
    {#if row.time}<time class="time" title={row.time}>{row.time.slice(-13, -1)}</time>{/if}
    {#if row.foundWithin > 0}
      <span class="count">{row.foundWithin.toLocaleString('en')}<span class="visually-hidden">&nbsp;found</span></span>
    {/if}
  </div>
  {#if row.kind === 'svg' && row.open}
    <div class="picture"><Thumbnail {log} key={row.key} {name} tabindex={-1} /></div>
  {/if}
</div>

<style>
  [role='treeitem'] {
    position: relative;
    padding: 2px 10px 2px calc(4px + 13px * var(--depth));
    font-size: 12px;
    line-height: 18px;
    cursor: default;
    /* The virtual list turns this off until a moment after each scroll, which would lose a click. */
    pointer-events: auto;
  }

  [role='treeitem']:hover {
    background: var(--hover);
  }

  [role='treeitem'][aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }

  .finding[data-found]::before {
    position: absolute;
    inset: 8px auto auto 5px;
    width: 5px;
    height: 5px;
    border-radius: 50%;
    background: var(--hit-line);
    content: '';
  }

  .line {
    display: flex;
    align-items: flex-start;
  }

  .twisty {
    display: grid;
    flex: none;
    place-items: center;
    width: 19px;
    height: 18px;
    color: var(--text-muted);
  }

  .twisty path {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.1;
    stroke-linecap: round;
  }

  .twisty.open {
    rotate: 90deg;
  }

  .content {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;

    > :global(svg) {
      margin-right: 2px;
      color: var(--text-muted);
      vertical-align: -2px;
    }
  }

  .content:has(.gist) {
    overflow: hidden;
    color: var(--text-muted);
    text-overflow: ellipsis;
    white-space: nowrap;

    .name {
      display: inline-block;
      min-width: 44px;
      margin-right: 6px;
      color: var(--text);
    }
  }

  .stage .name,
  .level {
    font-weight: 600;
  }

  [data-kind='string'] .name,
  .type,
  .fields,
  .time {
    color: var(--text-muted);
  }

  .type,
  .fields,
  .time,
  .count,
  .tag {
    margin-left: 4px;
    font-size: 11px;
  }

  .time,
  .count {
    flex: none;
    margin-left: 8px;
    font-variant-numeric: tabular-nums;
  }

  .fields {
    word-spacing: 0.25em;
  }

  .count {
    min-width: 22px;
    padding: 0 6px;
    border-radius: 9px;
    background: var(--hover);
    text-align: center;
  }

  .tag {
    display: inline-block;
    padding: 0 5px;
    border-radius: 4px;
    outline: 1px solid var(--border);
    color: var(--text-muted);
    line-height: 15px;
  }

  .error {
    color: var(--error);
  }

  .warn {
    color: var(--warning);
  }

  .picture {
    margin: 4px 0 4px 19px;
  }
</style>
