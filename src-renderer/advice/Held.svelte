<!-- Under the picture, while the text alone would draw something else: says so, and offers Tidy and Keep. -->
<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin'
  import { untrack } from 'svelte'
  import type { Running } from '../frame/running.ts'
  import type { Advisor } from './advisor.svelte.ts'
  import type { Offer, Source } from './protocol.ts'

  const { advisor, running }: { advisor: Advisor; running: Running } = $props()

  /** A picture must stand this long before it is compared. Until then the control stays as it is, so it cannot flicker. */
  const LULL_MS = 800

  let compared = $state.raw<{ source: Source; tidy: Offer } | null>(null)

  const { heldSource: source, subject } = $derived(advisor)

  $effect(() => {
    void subject
    compared = null
  })

  $effect(() => {
    if (!source) return void (compared = null)
    const asking = new AbortController()
    // An edit that was made from the picture is whole, so there is no more to wait for.
    const wait = untrack(() => advisor.report) ? 0 : LULL_MS
    const lull = setTimeout(() => void compare(source, asking.signal), wait)
    return () => {
      clearTimeout(lull)
      asking.abort()
      endPreview()
    }
  })

  async function compare(source: Source, signal: AbortSignal): Promise<void> {
    // The commands report a failure. This control only stays away.
    const tidy = await advisor.line.ask(source, signal, 'tidy').catch(() => null)
    compared = tidy?.cost ? { source, tidy } : null
  }

  function preview(): void {
    if (compared?.source === source) advisor.pointed = compared.tidy
  }

  function endPreview(): void {
    advisor.pointed = null
  }

  function handOnFocus({ target }: Event): void {
    if (target === document.activeElement) advisor.focusPicture()
  }
</script>

{#if compared}
  <div role="group" aria-label="Held arrangement" onclickcapture={handOnFocus}>
    <span
      class="state"
      title="Boxes have kept their places through your edits. The text alone would draw something else."
    >
      <Pin size={13} aria-hidden="true" /> Held<span class="more">, unlike the text alone</span>
    </span>
    <!-- Not on entering: a button that arrives under a resting pointer must not change the picture. -->
    <button
      type="button"
      class="button quiet"
      onpointermove={preview}
      onpointerleave={endPreview}
      onfocus={preview}
      onblur={endPreview}
      {...running('tidy', 'Lay out afresh, from the text alone')}
    >
      <b>Tidy</b> <span class="gain">{compared.tidy.cost}</span>
    </button>
    <button type="button" class="button quiet" {...running('keep', 'Type hints, so that the text alone draws this')}>
      <b>Keep</b>
    </button>
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    min-width: 140px;
    margin: 0 6px 0 auto;
    border-radius: var(--radius);
    background: var(--chrome);
    white-space: nowrap;
  }

  .state {
    padding: 0 6px 0 8px;
  }

  .state :global(svg) {
    vertical-align: -2px;
  }

  b {
    color: var(--accent);
    font-weight: 400;
  }

  .gain {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  /* In a narrow pane the gain gives way. The preview's caption has it whole. */
  button:has(.gain) {
    flex: 0 1 auto;
    min-width: 0;
  }

  @container (width < 700px) {
    .more {
      position: absolute;
      clip-path: inset(50%);
    }
  }

  @container (width < 380px) {
    .gain {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
