<!-- Above the picture, where it hides none of it: what a move would do, or what the last one did. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import IconButton from '../frame/IconButton.svelte'
  import type { Advisor } from './advisor.svelte.ts'
  import { isOffer } from './protocol.ts'
  import Says from './Says.svelte'

  const { advisor, onclose }: { advisor: Advisor; onclose: () => void } = $props()
  const { move, report, pointed } = $derived(advisor)
</script>

<div class="caption" aria-live="polite" data-caption>
  {#if move?.outcome}
    <p><Says outcome={move.outcome} /></p>
  {:else if move}
    <p class="muted">Take it beside, above, below or into a box. Escape cancels.</p>
  {:else if pointed}
    <p class="muted">A preview. The text is unchanged.</p>
  {:else if report}
    <p>
      <Says outcome={report.outcome} />
      {#if isOffer(report.outcome) && report.outcome.edits.length > 0}
        <button type="button" class="link" onclick={() => advisor.undo()}>Undo</button>
      {/if}
      <IconButton icon={X} label="Dismiss" onclick={onclose} />
    </p>
  {/if}
</div>

<style>
  .caption {
    position: absolute;
    inset: 3px 44px auto 148px;
    display: flex;
    justify-content: center;
    pointer-events: none;
  }

  p {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 30px;
    padding: 0 12px;
    border: 1px solid var(--border);
    border-radius: 9px;
    background: var(--raised);
    box-shadow: var(--shadow);
    font-size: 12px;
    pointer-events: auto;
  }

  p :global(.says) {
    padding: 4px 0;
  }

  p:has(:global(.icon)) {
    padding-right: 0;
  }
</style>
