<!-- Folds or unfolds one container. It stands on its corner, at the same size from any distance. -->
<script lang="ts">
  import ChevronsDownUp from '@lucide/svelte/icons/chevrons-down-up'
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down'
  import type { Box, Drawing } from '../../src-shared/drawing.ts'
  import { handleOf } from './folds.ts'
  import type { Size, View } from './framing.ts'

  interface Props {
    box: Box
    drawing: Drawing
    view: View
    pane: Size
    onclick: () => void
  }

  const { box, drawing, view, pane, onclick }: Props = $props()

  const place = $derived(handleOf(drawing, box, view, pane))
  const label = $derived(`${box.folded === undefined ? 'Fold' : 'Unfold'} ${box.label || box.id}`)
  const Icon = $derived(box.folded === undefined ? ChevronsDownUp : ChevronsUpDown)
</script>

{#if place}
  <button
    type="button"
    data-fold-handle
    aria-label={label}
    title="{label} (C)"
    tabindex="-1"
    style:width="{place.width}px"
    style:left="{place.x}px"
    style:top="{place.y}px"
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
