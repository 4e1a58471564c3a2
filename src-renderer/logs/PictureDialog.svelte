<!-- An enlarged picture, with the way on to the one before and after, so that one can step through the layout. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left'
  import ChevronRight from '@lucide/svelte/icons/chevron-right'
  import X from '@lucide/svelte/icons/x'
  import Viewport from '../diagram/Viewport.svelte'
  import IconButton from '../frame/IconButton.svelte'
  import type { LogView } from './log-view.svelte.ts'
  import './log-picture.css'
  import { readPicture, showing } from './log-picture.ts'

  const { log }: { log: LogView } = $props()

  let dialog: HTMLDialogElement

  // svelte-ignore state_referenced_locally
  const markup = log.watchSvg(() => log.enlarged?.key)
  const picture = $derived(readPicture(markup.current))
  const index = $derived(log.pictures.findIndex(({ key }) => key === log.enlarged?.key))

  function step(by: number): void {
    log.enlarged = log.pictures.at((index + by) % log.pictures.length) ?? log.enlarged
  }

  function press(event: KeyboardEvent): void {
    if (event.key === 'PageDown') step(1)
    else if (event.key === 'PageUp') step(-1)
  }
</script>

<dialog
  class="dialog"
  aria-label="Picture: {log.enlarged?.name}"
  closedby="any"
  bind:this={dialog}
  {@attach (node) => node.showModal()}
  onclose={() => (log.enlarged = null)}
  onkeydown={press}
>
  <header>
    <h2 aria-live="polite">{log.enlarged?.name}</h2>
    {#if index >= 0}<span class="muted">{index + 1} of {log.pictures.length}</span>{/if}
    <IconButton icon={ChevronLeft} label="Previous picture" onclick={() => step(-1)} />
    <IconButton icon={ChevronRight} label="Next picture" onclick={() => step(1)} />
    <IconButton icon={X} label="Close" onclick={() => dialog.close()} />
  </header>
  {#if picture}
    <Viewport size={picture} subject={picture} aria-label={log.enlarged?.name}>
      <g class="log-picture" {@attach showing(picture, log.emphases)}></g>
    </Viewport>
  {/if}
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    width: min(1200px, 100vw - 64px);
    height: 100vh;
    max-height: calc(100vh - 64px);
    padding: 0;
    background: light-dark(#fff, #171717);
  }

  header {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 8px 8px 8px 16px;
    border-bottom: 1px solid var(--border);
    background: var(--chrome);
  }

  header h2 {
    flex: 1;
    margin: 0;
    font-size: 13px;
  }

  span {
    margin-right: 6px;
  }
</style>
