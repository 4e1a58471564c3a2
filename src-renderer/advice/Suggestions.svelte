<!-- The edits that take crossings away. Pointing at one shows its picture, and a click makes it. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte'
  import type { Advisor } from './advisor.svelte.ts'
  import type { Offer, Source, Crossings, Topic } from './protocol.ts'
  import Says from './Says.svelte'

  interface Props {
    advisor: Advisor
    topic: Topic
    /** How many to show at most. */
    most?: number
    /** How long a new topic must stand before the search starts. */
    delayMs?: number
    /** It gets null until the crossings are counted. */
    heading: Snippet<[crossings: Crossings | null]>
  }

  const { advisor, topic, most, delayMs = 0, heading }: Props = $props()

  /** After an edit, the search waits for a pause in typing. */
  const PAUSE_MS = 400

  let crossings = $state.raw<Crossings | null>(null)
  let found = $state.raw<{ source: Source; offers: Offer[] } | null>(null)
  let fault = $state<string | null>(null)
  let searched: Topic | undefined

  /** The prop may be read afresh with each picture. */
  const about = $derived(topic)
  const isStale = $derived(found?.source !== advisor.source)

  $effect(() => {
    const { source } = advisor
    const isNew = about !== searched
    searched = about
    if (isNew || !source) crossings = found = null
    fault = null
    if (!source) return
    let search: AbortController | undefined
    const pause = setTimeout(
      () => void look(source, about, (search = new AbortController()).signal),
      untrack(() => (isNew ? delayMs : Math.max(delayMs, PAUSE_MS))),
    )
    return () => {
      clearTimeout(pause)
      search?.abort()
      advisor.pointed = null
    }
  })

  async function look(source: Source, topic: Topic, signal: AbortSignal): Promise<void> {
    try {
      crossings = await advisor.line.ask(source, signal, 'crossings', topic)
      found = null
      if (crossings.count > 0) found = { source, offers: await advisor.line.ask(source, signal, 'suggest', topic) }
    } catch (error) {
      found = null
      fault = (error as Error).message
    }
  }

  function point(offer: Offer | null): void {
    advisor.pointed = isStale ? null : offer
  }
</script>

{@render heading(crossings)}
{#if found && found.offers.length > 0}
  {@const { source, offers } = found}
  <ul aria-label="Suggestions" onpointerleave={() => point(null)}>
    {#each offers.slice(0, most) as offer (offer)}
      <li>
        <!-- Not on entering: a list that arrives under a resting pointer must not change the picture. -->
        <button
          type="button"
          disabled={isStale}
          onpointermove={() => point(offer)}
          onfocus={() => point(offer)}
          onblur={() => point(null)}
          onclick={() => advisor.accept(source, offer)}
        >
          <Says outcome={offer} />
          <span class="apply">Apply</span>
        </button>
      </li>
    {/each}
  </ul>
{:else if fault !== null}
  <p class="muted">The search for suggestions failed. {fault}</p>
{:else if crossings?.count}
  <p class="muted">
    {found ? 'Limner found no single edit that helps. Drag a box to try your own.' : 'Trying small edits…'}
  </p>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0 6px 6px;
    overflow-y: auto;
    list-style: none;
  }

  p {
    padding: 3px 12px 9px;
  }

  button {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 10px;
    width: 100%;
    padding: 4px 6px;
    border-radius: 5px;
    text-align: start;
  }

  button:hover:enabled,
  button:focus-visible {
    background: var(--accent-soft);
  }

  .apply {
    flex: none;
    color: var(--accent);
  }
</style>
