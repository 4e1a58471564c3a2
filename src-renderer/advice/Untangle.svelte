<!-- Under the picture: suggestions for all of it, or for one crossing. Its height is fixed, so the picture keeps still. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import IconButton from '../frame/IconButton.svelte'
  import type { Advisor } from './advisor.svelte.ts'
  import type { Topic } from './protocol.ts'
  import Suggestions from './Suggestions.svelte'

  const { advisor, topic, onclose }: { advisor: Advisor; topic: Topic; onclose: () => void } = $props()

  let section: HTMLElement

  export const focus = (): void => section.focus()

  function press(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    event.preventDefault()
    onclose()
  }

  function showAll(): void {
    advisor.untangling = null
    focus()
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<section bind:this={section} aria-label="Untangle" tabindex="-1" onkeydown={press}>
  <Suggestions {advisor} {topic}>
    {#snippet heading(crossings)}
      <header>
        <h2 aria-live="polite">
          {#if !crossings}
            Untangle
          {:else if crossings.arrows}
            <bdi>{crossings.arrows[0]}</bdi> <span class="muted">crosses</span> <bdi>{crossings.arrows[1]}</bdi>
          {:else}
            {crossings.count ? crossings.count.toLocaleString('en') : 'No'}
            {crossings.count === 1 ? 'crossing' : 'crossings'}
          {/if}
        </h2>
        {#if topic !== null}
          <button type="button" class="link" onclick={showAll}>All crossings</button>
        {:else if crossings && crossings.count > 1}
          <span class="muted">Click a circle to ask about one</span>
        {/if}
        <IconButton icon={X} label="Close the suggestions" onclick={onclose} />
      </header>
    {/snippet}
  </Suggestions>
</section>

<style>
  section {
    display: flex;
    flex: 0 0 min(166px, 35%);
    flex-direction: column;
    min-height: 0;
    border-top: 1px solid var(--border);
    outline: none;
    background: var(--chrome);
    font-size: 12px;
  }

  header {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 3px 8px 0 12px;
  }

  h2 {
    flex: 1;
    font-size: 13px;
    overflow-wrap: anywhere;
  }

  h2 .muted {
    font-weight: 400;
  }
</style>
