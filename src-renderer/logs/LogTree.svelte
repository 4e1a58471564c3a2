<script lang="ts">
  import { onDestroy, tick, untrack } from 'svelte'
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte'
  import type { Motion } from '../layout/views.ts'
  import type { LogView } from './log-view.svelte.ts'
  import LogRow from './LogRow.svelte'

  interface Props {
    log: LogView
    /** How many records a log that grows has. A tree that is scrolled to its end stays there. */
    size?: number
    onsearch: () => void
  }

  const { log, size, onsearch }: Props = $props()
  const uid = $props.id()

  const ROW_HEIGHT = 22
  const MOTIONS: Record<string, Motion> = {
    ArrowUp: 'up',
    ArrowDown: 'down',
    PageUp: 'pageUp',
    PageDown: 'pageDown',
    Home: 'first',
    End: 'last',
  }

  let tree: HTMLElement
  let list: VirtualizerHandle
  let selectsOnFocus = true
  let height = 0
  let sizeShown: number | undefined

  const total = $derived(log.page.total)
  /** The list needs only a length: rows come from the worker as they near the view. */
  const slots = $derived(new Array<undefined>(total))
  const selected = $derived(log.page.selected)

  $effect(() => {
    void [log.query, log.narrow]
    untrack(() => {
      if (log.destination === null) tree.scrollTop = 0
    })
  })

  $effect(() => {
    if (!selected || selected.row.key !== log.destination) return
    const { index } = selected
    log.destination = null
    void tick().then(() => list.scrollToIndex(index, { align: 'nearest' }))
  })

  $effect.pre(() => {
    const last = log.page.total - 1
    untrack(() => {
      const hasGrown = sizeShown !== undefined && size !== sizeShown
      sizeShown = size
      if (hasGrown && isAtEnd()) void tick().then(() => list.scrollToIndex(last, { align: 'end' }))
    })
  })

  onDestroy(() => log.putAway())

  /** `quietly` leaves the selection alone, even where there is none. */
  export function focus({ quietly = false } = {}): void {
    selectsOnFocus = !quietly
    tree.focus()
    selectsOnFocus = true
  }

  function isAtEnd(): boolean {
    return tree.scrollTop > 0 && tree.scrollHeight - tree.scrollTop - tree.clientHeight < ROW_HEIGHT
  }

  function press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return
    if (Object.hasOwn(MOTIONS, event.key)) log.move(MOTIONS[event.key])
    else if (event.key === 'ArrowRight') log.stepIn()
    else if (event.key === 'ArrowLeft') log.stepOut()
    else if (event.key === ' ') log.toggle()
    else if (event.key === 'Enter') log.activate()
    else if (event.key === '/') onsearch()
    else if (event.key === 'Escape' && log.selected !== null) log.select(null)
    else return
    log.isBrowsing = true
    event.preventDefault()
  }

  /** A panel that opens must not cover the row that opened it. */
  function resize(now: number): void {
    const row = tree.querySelector('[aria-selected="true"]')
    const top = row ? row.getBoundingClientRect().top - tree.getBoundingClientRect().top : -1
    if (top >= 0 && top < height) row?.scrollIntoView({ block: 'nearest' })
    height = now
  }

  function gainFocus(): void {
    log.hasFocus = tree.matches(':focus-visible')
    if (log.hasFocus && selectsOnFocus && log.selected === null) log.move(log.findings?.count ? 'nextHit' : 'first')
  }
</script>

<div
  role="tree"
  aria-label="Logs"
  aria-activedescendant={selected ? `${uid}-${selected.index}` : undefined}
  tabindex="0"
  bind:this={tree}
  bind:clientHeight={null, (now) => resize(now ?? 0)}
  onkeydown={press}
  onkeyup={() => (log.hasFocus = true)}
  onfocus={gainFocus}
  onblur={() => (log.hasFocus = false)}
  onpointerleave={() => (log.hovered = null)}
>
  <Virtualizer
    bind:this={list}
    data={slots}
    itemSize={ROW_HEIGHT}
    keepMounted={selected ? [selected.index] : []}
    onscroll={(offset) => log.scrolledTo(list.findItemIndex(offset))}
  >
    {#snippet children(_, index)}
      {@const row = log.rowAt(index)}
      {#if row}
        {#if row.caption}<p aria-hidden="true">{row.caption}</p>{/if}
        <LogRow {log} {row} id="{uid}-{index}" />
      {:else}
        <div style:height="{ROW_HEIGHT}px"></div>
      {/if}
    {/snippet}
  </Virtualizer>
</div>

<style>
  [role='tree'] {
    flex: 1;
    min-height: 76px;
    overflow: hidden auto;
    outline-offset: -2px;
    contain: strict;
  }

  p {
    padding: 5px 10px 1px;
    color: var(--text-muted);
    font-size: 11px;
  }

  [role='tree'][aria-activedescendant]:focus-visible {
    outline: none;

    :global([aria-selected='true']) {
      outline: 2px solid var(--accent);
      outline-offset: -2px;
    }
  }
</style>
