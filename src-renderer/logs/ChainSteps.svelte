<!-- What holds a box in its row, and what holds that, one step to a line. At first only the nearest shows. -->
<script lang="ts">
  import type { Chain } from '../layout/views.ts'
  import Cited from './Cited.svelte'
  import type { LogView } from './log-view.svelte.ts'
  import RecordLink from './RecordLink.svelte'

  interface Props {
    log: LogView
    chain: Chain
    /** Whether the row is seen as a column. */
    sideways: boolean
    online: (line: number) => void
  }

  const { log, chain, sideways, online }: Props = $props()

  let isOpen = $state(false)
  const rest = $derived(chain.steps.length - 1)
</script>

In {sideways ? 'column' : 'row'}
{chain.row}, because
<ol class:open={isOpen}>
  {#each isOpen ? chain.steps : chain.steps.slice(0, 1) as { text, lines, record }, index (index)}
    <li><Cited {text} {lines} {online}><RecordLink {log} records={[record]} /></Cited></li>
  {/each}
  {#if chain.isCutShort && isOpen}<li class="muted">and so on</li>{/if}
</ol>
<button type="button" class="link" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
  {isOpen ? 'Show fewer steps' : `Show ${rest} more ${rest === 1 ? 'step' : 'steps'}`}
</button>

<style>
  ol,
  li {
    display: inline;
    margin: 0;
    padding: 0;
  }

  .open {
    display: block;
    padding-left: 14px;
    list-style: disc;

    li {
      display: list-item;
      padding: 1px 0;
    }
  }

  li::marker {
    color: var(--text-muted);
  }
</style>
