<!-- The foot of the why card. It is there for an element that has crossings, unless the Untangle panel is open. -->
<script lang="ts">
  import type { Id } from '../../src-shared/drawing.ts'
  import type { Advisor } from './advisor.svelte.ts'
  import Suggestions from './Suggestions.svelte'

  const { advisor, id, isLarge }: { advisor: Advisor; id: Id; isLarge: boolean } = $props()

  /** In a large picture the search takes seconds of the processor, so it is not for a box that is only passed by. */
  const DELAY_MS = 1000
</script>

<div>
  {#if advisor.untangling === undefined}
    <Suggestions {advisor} topic={id} most={3} delayMs={isLarge ? DELAY_MS : 0}>
      {#snippet heading(crossings)}
        {#if crossings?.count}
          <h3>
            It has a part in {crossings.count.toLocaleString('en')}
            {crossings.count === 1 ? 'crossing' : 'crossings'}
          </h3>
        {/if}
      {/snippet}
    </Suggestions>
  {/if}
</div>

<style>
  /* Its rows have the card's padding already. */
  div:has(:global(*)) {
    margin: 0 -12px -6px;
  }

  h3 {
    padding: 7px 12px 2px;
    font-weight: 600;
  }
</style>
