<!-- What an edit does and what it costs, or why it cannot be made. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban'
  import type { Refusal } from '../../src-shared/result.ts'
  import { isOffer, type Offer } from './protocol.ts'

  const { outcome }: { outcome: Offer | Refusal } = $props()

  const offer = $derived(isOffer(outcome) && outcome.edits.length > 0 ? outcome : null)
  /** The cost follows the last colon. */
  const cut = $derived(offer ? offer.says.lastIndexOf(': ') + 2 : outcome.says.length)
  const gain = $derived(offer ? offer.before.crossings - offer.after.crossings : 0)
</script>

<span class="says" class:refused={!isOffer(outcome)}>
  {#if !isOffer(outcome)}<Ban size={13} aria-hidden="true" />{/if}
  {outcome.says.slice(0, cut)}<span class="cost" class:better={gain > 0} class:worse={gain < 0}>
    {outcome.says.slice(cut)}
  </span>
  {#if offer?.changesMeaning}<span class="meaning">changes the meaning</span>{/if}
</span>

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
    font-weight: 600;
    white-space: nowrap;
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
