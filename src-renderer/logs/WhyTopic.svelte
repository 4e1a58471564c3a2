<!-- The reasons on one topic. The nearest causes come first, and the rest are folded. -->
<script lang="ts">
  import type { Why } from '../layout/views.ts'
  import type { LogView } from './log-view.svelte.ts'
  import ReasonItem from './ReasonItem.svelte'

  interface Props {
    log: LogView
    title: string
    reasons: Why['reasons']
    online: (line: number) => void
  }

  const { log, title, reasons, online }: Props = $props()

  /** The button takes the room of a reason, so it never stands for just one. */
  const MOST_UNFOLDED = 3
  const SHOWN_WHEN_FOLDED = 2

  let isOpen = $state(false)
  const isLong = $derived(reasons.length > MOST_UNFOLDED)
</script>

<dt>{title}</dt>
{#each isLong && !isOpen ? reasons.slice(0, SHOWN_WHEN_FOLDED) : reasons as reason, index (index)}
  <ReasonItem {log} {reason} {online} />
{/each}
{#if isLong}
  <dd>
    <button type="button" class="link" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
      {isOpen ? 'Show fewer reasons' : `Show ${reasons.length - SHOWN_WHEN_FOLDED} more reasons`}
    </button>
  </dd>
{/if}

<style>
  dt {
    grid-column: 1;
    color: var(--text-muted);
    font-weight: 600;
  }

  dd {
    grid-column: 2;
    margin: 0;
  }
</style>
