<!-- What a move would do, or what the last one did. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import IconButton from '../frame/IconButton.svelte'
  import type { Advisor } from './advisor.svelte.ts'
  import { isChange, isTidy } from './protocol.ts'
  import Says from './Says.svelte'

  const { advisor, onclose }: { advisor: Advisor; onclose: (dismiss: () => void) => void } = $props()
  const { move, report, pointed } = $derived(advisor)
</script>

<div aria-live="polite" data-caption>
  {#if move?.outcome}
    <p class="note"><Says outcome={move.outcome} /></p>
  {:else if move}
    <p class="note muted">Take it beside, above, below or into a box. Escape cancels.</p>
  {:else if pointed && isTidy(pointed)}
    <p class="note muted">A preview of what the text alone draws: {pointed.cost}.</p>
  {:else if pointed}
    <p class="note muted">A preview. The text is unchanged.</p>
  {:else if advisor.isKeeping}
    <p class="note muted">Looking for hints…</p>
  {:else if report}
    <p class="note">
      <Says outcome={report.outcome} />
      {#if isChange(report.outcome)}
        <button type="button" class="link" onclick={() => advisor.undo()}>Undo</button>
      {/if}
      <IconButton icon={X} label="Dismiss" onclick={() => onclose(() => (advisor.report = null))} />
    </p>
  {:else if advisor.untangling !== undefined && !advisor.hasCrossings}
    <p class="note">
      No arrows cross.
      <IconButton icon={X} label="Dismiss" onclick={() => onclose(() => (advisor.untangling = undefined))} />
    </p>
  {/if}
</div>

<style>
  p :global(.says) {
    padding: 4px 0;
  }

  p :global(.icon) {
    margin-right: -12px;
  }
</style>
