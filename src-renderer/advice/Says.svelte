<!-- What an edit does and what it costs, or why it cannot be made. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban'
  import type { Refusal } from '../../src-shared/result.ts'
  import { isOffer, type Offer } from './protocol.ts'

  const { outcome }: { outcome: Offer | Refusal } = $props()
</script>

{#if isOffer(outcome)}
  {@const gain = outcome.before.crossings - outcome.after.crossings}
  <span class="says">
    {outcome.deed}{#if outcome.cost}:
      <span class="cost" class:better={gain > 0} class:worse={gain < 0}>{outcome.cost}</span>
    {/if}
    {#if outcome.changesMeaning}<span class="meaning">changes the meaning</span>{/if}
  </span>
{:else}
  <span class="says refused"><Ban size={13} aria-hidden="true" /> {outcome.says}</span>
{/if}

<style>
  .says {
    overflow-wrap: anywhere;
  }

  .says :global(svg) {
    vertical-align: -2px;
  }

  .refused,
  .worse {
    color: var(--error);
  }

  .cost {
    display: inline-block;
    font-weight: 600;
  }

  .better {
    color: var(--syntax-label);
  }

  .meaning {
    padding: 1px 6px;
    border-radius: 8px;
    background: var(--warning-soft);
    color: var(--warning);
    font-size: 11px;
    white-space: nowrap;
  }
</style>
