<!-- What holds a box in its row, and what holds that, one step to a line. All but the nearest are folded. -->
<script lang="ts">
  import ScrollText from '@lucide/svelte/icons/scroll-text'
  import type { Chain } from '../layout/views.ts'
  import Cited from './Cited.svelte'
  import type { LogView } from './log-view.svelte.ts'

  interface Props {
    log: LogView
    chain: Chain
    /** Whether the row is seen as a column. */
    sideways: boolean
    online: (line: number) => void
  }

  const { log, chain, sideways, online }: Props = $props()

  const MOST_UNFOLDED = 2
  const SHOWN_WHEN_FOLDED = 1

  let isOpen = $state(false)
  const isLong = $derived(chain.steps.length > MOST_UNFOLDED)
  const isFolded = $derived(isLong && !isOpen)
</script>

In {sideways ? 'column' : 'row'}
{chain.row}, because:
<ol>
  {#each isFolded ? chain.steps.slice(0, SHOWN_WHEN_FOLDED) : chain.steps as { text, lines, record }, index (index)}
    <li>
      <Cited {text} {lines} {online} />
      <button
        type="button"
        class="link record"
        aria-label="Show the record"
        title="Show in the log"
        onclick={() => log.reveal(record)}
      >
        <ScrollText size={12} aria-hidden="true" />
      </button>
    </li>
  {/each}
  {#if chain.isCutShort && !isFolded}<li class="muted">and so on</li>{/if}
</ol>
{#if isLong}
  <button type="button" class="link" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
    {isOpen ? 'Show fewer steps' : `Show ${chain.steps.length - SHOWN_WHEN_FOLDED} more steps`}
  </button>
{/if}

<style>
  ol {
    margin: 0;
    padding-left: 14px;
    list-style: disc;
  }

  li {
    padding: 1px 0;
  }

  li::marker {
    color: var(--text-muted);
  }

  .record {
    padding: 0 3px;

    :global(svg) {
      vertical-align: -2px;
    }
  }
</style>
