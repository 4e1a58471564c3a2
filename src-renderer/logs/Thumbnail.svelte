<!-- A picture from the log, drawn only now that it is on show. A click enlarges it. -->
<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2'
  import type { Key } from '../layout/views.ts'
  import type { LogView } from './log-view.svelte.ts'
  import './log-picture.css'
  import { readPicture, showing } from './log-picture.ts'

  const { log, key, name, tabindex }: { log: LogView; key: Key; name: string; tabindex?: number } = $props()

  // svelte-ignore state_referenced_locally
  const markup = log.watchSvg(() => key)
  const picture = $derived(readPicture(markup.current))

  function enlarge(event: MouseEvent): void {
    event.stopPropagation()
    log.enlarged = { key, name }
  }
</script>

<button type="button" aria-label="Enlarge the picture: {name}" title="Enlarge" {tabindex} onclick={enlarge}>
  {#if picture}
    <svg
      class="log-picture"
      viewBox="0 0 {picture.width} {picture.height}"
      aria-hidden="true"
      {@attach showing(picture, log.emphases)}
    ></svg>
  {/if}
  <span><Maximize2 size={13} aria-hidden="true" /></span>
</button>

<style>
  button {
    position: relative;
    display: block;
    width: 100%;
    height: min(320px, 32vh);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: light-dark(#fff, #171717);
    cursor: zoom-in;
    contain: strict;
  }

  svg {
    position: absolute;
    inset: 4px;
    width: calc(100% - 8px);
    height: calc(100% - 8px);
  }

  span {
    position: absolute;
    inset: 6px 6px auto auto;
    color: var(--text-muted);
  }
</style>
