<!-- The pictures of a program's log, one at a time. The one on show goes with the selected record. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left'
  import ChevronRight from '@lucide/svelte/icons/chevron-right'
  import { termFor } from '../../src-shared/inspect/index.ts'
  import Viewport from '../diagram/Viewport.svelte'
  import IconButton from '../frame/IconButton.svelte'
  import type { Exhibit } from '../layout/views.ts'
  import type { HeldLog } from '../layout/watch.svelte.ts'
  import type { LogView } from '../logs/log-view.svelte.ts'
  import '../logs/log-picture.css'
  import { readPicture, showing } from '../logs/log-picture.ts'
  import type { LogCommands } from './commands.ts'

  const { followed, log, count }: { followed: HeldLog; log: LogView; count: number } = $props()
  const uid = $props.id()

  let viewport = $state<Viewport>()
  let wanted = $state(0)
  /** The search that the last click made, which a click on the background clears. */
  let clicked: string | undefined

  const place = $derived(Math.min(wanted, count - 1))
  // svelte-ignore state_referenced_locally
  const exhibit = followed.watch<Exhibit | null>(null, () => {
    const at = place
    return () => followed.ask('exhibit', at)
  })
  const markup = $derived(exhibit.current?.markup ?? null)
  const picture = $derived(readPicture(markup))

  $effect(() => {
    const key = log.selected
    if (key !== null) followed.ask('exhibitNear', key).then((near) => goTo(near ?? place), followed.report)
  })

  export const focus = (): void => viewport?.focus()
  export const commands: LogCommands = {
    focusDiagram: focus,
    fit: () => viewport?.fit(),
    zoomIn: () => viewport?.zoomIn(),
    zoomOut: () => viewport?.zoomOut(),
    actualSize: () => viewport?.zoomTo(1),
  }

  function goTo(to: number): void {
    wanted = Math.max(0, Math.min(to, count - 1))
  }

  function press(event: KeyboardEvent, places: Partial<Record<string, number>>): void {
    const to = places[event.key]
    if (to === undefined || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return
    event.preventDefault()
    goTo(to)
  }

  function click({ target }: MouseEvent): void {
    const id = (target as Element).closest('[data-id]')?.getAttribute('data-id')
    if (id) log.query = clicked = termFor(id)
    else if (log.query === clicked) log.query = ''
  }
</script>

<svelte:window onkeydown={(event) => press(event, { PageUp: place - 1, PageDown: place + 1 })} />

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<section aria-label="Pictures" onkeydown={(event) => press(event, { Home: 0, End: count - 1 })}>
  <header>
    {#if exhibit.current}
      {@const { title, key } = exhibit.current}
      <h2 aria-live="polite">{title}</h2>
      <button type="button" class="link" onclick={() => log.reveal(key)}>Show in the log</button>
    {/if}
    <span class="muted">{(place + 1).toLocaleString('en')} of {count.toLocaleString('en')}</span>
    <IconButton
      icon={ChevronLeft}
      label="Previous picture"
      title="Previous picture (Page Up)"
      onclick={() => goTo(place - 1)}
    />
    <IconButton
      icon={ChevronRight}
      label="Next picture"
      title="Next picture (Page Down)"
      onclick={() => goTo(place + 1)}
    />
  </header>
  {#if picture}
    <!-- Pictures of one size keep the zoom, so that one can watch a detail from step to step. -->
    <Viewport
      bind:this={viewport}
      size={picture}
      subject="{picture.width} {picture.height}"
      aria-label={exhibit.current?.title}
      aria-describedby={uid}
      onclick={click}
    >
      <g class="log-picture" {@attach showing(picture, log.emphases)}></g>
    </Viewport>
  {/if}
  <p id={uid} class="keys muted">Page Up and Page Down step through the pictures.</p>
</section>

<style>
  section {
    background: light-dark(#fff, #171717);
  }

  header {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: flex-end;
    gap: 4px;
    padding: 8px 8px 8px 16px;
    white-space: nowrap;
  }

  h2 {
    flex: 1;
    overflow: hidden;
    font-size: 13px;
    text-overflow: ellipsis;
  }

  .link,
  span {
    margin-right: 8px;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }

  .log-picture :global([data-id]) {
    cursor: pointer;
  }

  .keys {
    position: absolute;
    inset: auto 160px 11px 16px;
    overflow: hidden;
    font-size: 12px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
