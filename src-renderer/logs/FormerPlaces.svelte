<!-- Where boxes stood before an edit, in the drawing's coordinates. -->
<script lang="ts">
  import type { Drawing } from '../../src-shared/drawing.ts'
  import type { OldRect } from '../../src-shared/records/index.ts'
  import { shorten } from '../../src-shared/shorten.ts'

  const { places, drawing }: { places: readonly OldRect[]; drawing: Drawing } = $props()

  const LONGEST_NAME = 24

  const labels = $derived(new Map(drawing.boxes.map(({ id, label }) => [id, label.split('\n')[0]])))
</script>

{#each places as { id, x, y, width, height } (id)}
  <g data-former-place={id}>
    <rect {x} {y} {width} {height} rx="4" />
    <text x={x + 2} y={y - 3}>{shorten(labels.get(id) || id, LONGEST_NAME)} was here</text>
  </g>
{/each}

<style>
  g {
    fill: var(--accent);
    pointer-events: none;
  }

  rect {
    fill-opacity: 0.1;
    stroke: var(--accent);
    stroke-width: 1.5;
    stroke-dasharray: 5 3;
    vector-effect: non-scaling-stroke;
  }

  text {
    stroke: var(--chrome);
    stroke-width: 3;
    font-size: 9px;
    text-anchor: start;
    paint-order: stroke;
  }
</style>
