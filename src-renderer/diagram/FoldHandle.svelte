<!-- Folds or unfolds one container. It stands on its corner, at the same size from any distance. -->
<script lang="ts">
  import ChevronsDownUp from '@lucide/svelte/icons/chevrons-down-up'
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down'
  import type { Box } from '../../src-shared/drawing.ts'
  import { overlap } from '../../src-shared/rects.ts'
  import { inPane, type Size, type View } from './framing.ts'

  const { box, view, pane, onclick }: { box: Box; view: View; pane: Size; onclick: () => void } = $props()

  const SIZE = 24

  const rect = $derived(inPane(box, view))
  /** It laps over the border, so the pointer can cross to it, but never over what a small container holds. */
  const lap = $derived(Math.min(3, 3 * view.k))
  const label = $derived(`${box.folded === undefined ? 'Fold' : 'Unfold'} ${box.label || box.id}`)
  const Icon = $derived(box.folded === undefined ? ChevronsDownUp : ChevronsUpDown)
</script>

{#if overlap(rect, { x: 0, y: 0, ...pane })}
  <button
    type="button"
    data-fold-handle
    aria-label={label}
    title="{label} (C)"
    tabindex="-1"
    style:width="{SIZE}px"
    style:left="{Math.max(2, rect.x + lap - SIZE)}px"
    style:top="{Math.max(2, rect.y)}px"
    onmousedown={(event) => event.preventDefault()}
    {onclick}
  >
    <Icon size={14} aria-hidden="true" />
  </button>
{/if}

<style>
  button {
    position: absolute;
    display: grid;
    place-items: center;
    aspect-ratio: 1;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--raised);
    color: var(--accent);
  }

  button:hover {
    border-color: var(--accent);
  }
</style>
