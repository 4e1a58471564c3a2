<!-- The box under the pointer, the place that it aims at, and what would come of it. -->
<script lang="ts">
  import type { Point, Rect } from '../../src-shared/drawing.ts'
  import { inPane, type Size } from '../diagram/framing.ts'
  import type { Hold } from './grip.svelte.ts'
  import type { Move } from './move.svelte.ts'
  import type { Target } from './places.ts'
  import { isOffer } from './protocol.ts'
  import Says from './Says.svelte'

  interface Props {
    move: Move
    view: Hold['view']
    at: Point
    pane: Size
    /** Whether the picture is of the result, and so no longer the one that is aimed at. */
    showsResult: boolean
  }

  const { move, view, at, pane, showsResult }: Props = $props()

  const BAR = 4
  const GAP = 4
  const OFFSET = 14

  let width = $state(0)
  let height = $state(0)

  const mark = $derived(
    move.target?.box && !showsResult ? markOf(move.target.side, inPane(move.target.box, view)) : null,
  )
  const isBelow = $derived(at.y + 3 * OFFSET + height < pane.height)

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
  <div class="ghost" style:translate="calc({at.x}px - 50%) calc({at.y}px - 50%)">{move.box.label || move.box.id}</div>
  {#if move.outcome}
    <div
      class="verdict"
      bind:offsetWidth={width}
      bind:offsetHeight={height}
      style:translate="{Math.max(4, Math.min(at.x - width / 2, pane.width - width - 4))}px {isBelow
        ? at.y + 2 * OFFSET
        : at.y - 2 * OFFSET - height}px"
    >
      <Says outcome={move.outcome} />
    </div>
  {/if}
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

  .verdict {
    width: max-content;
    max-width: min(360px, 100% - 8px);
    padding: 4px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: var(--shadow);
    color: var(--text);
    font-size: 12px;
  }
</style>
