<!-- The box at the pointer and the place that it aims at, until the picture shows the result. -->
<script lang="ts">
  import type { Point, Rect } from '../../src-shared/drawing.ts'
  import { inPane } from '../diagram/framing.ts'
  import type { Hold } from './grip.svelte.ts'
  import type { Move } from './move.svelte.ts'
  import type { Target } from './places.ts'
  import { isOffer } from './protocol.ts'

  interface Props {
    move: Move
    view: Hold['view']
    at: Point
  }

  const { move, view, at }: Props = $props()

  const BAR = 4
  const GAP = 4

  const mark = $derived(move.target?.box ? markOf(move.target.side, inPane(move.target.box, view)) : null)

  function markOf(side: Target['side'], { x, y, width, height }: Rect): Rect {
    if (side === 'into') return { x, y, width, height }
    if (side === 'above' || side === 'below')
      return { x, y: side === 'above' ? y - GAP - BAR : y + height + GAP, width, height: BAR }
    return { x: side === 'leftOf' ? x - GAP - BAR : x + width + GAP, y, width: BAR, height }
  }
</script>

<div aria-hidden="true" class:refused={move.outcome && !isOffer(move.outcome)}>
  {#if mark}
    <div
      class="mark"
      class:into={move.target?.side === 'into'}
      style:translate="{mark.x}px {mark.y}px"
      style:width="{mark.width}px"
      style:height="{mark.height}px"
    ></div>
  {/if}
  <div class="ghost" style:translate="{at.x + 10}px {at.y + 10}px">{move.box.label || move.box.id}</div>
</div>

<style>
  [aria-hidden] {
    color: var(--accent);
    pointer-events: none;

    > div {
      position: absolute;
      top: 0;
      left: 0;
    }
  }

  .refused {
    color: var(--error);
  }

  .mark {
    border-radius: 2px;
    background: currentColor;
  }

  .into {
    border-radius: var(--radius);
    outline: 2px solid;
    background: color-mix(in srgb, currentColor 12%, transparent);
  }

  .ghost {
    max-width: 160px;
    overflow: hidden;
    padding: 2px 9px;
    border: 1px dashed;
    border-radius: 4px;
    background: color-mix(in srgb, var(--raised) 80%, transparent);
    font-size: 12px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
