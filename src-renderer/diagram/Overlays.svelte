<script lang="ts" module>
  export type Overlay = 'rows' | 'bounds' | 'crossings'
</script>

<script lang="ts">
  import type { Drawing, Rect } from '../../src-shared/drawing.ts'
  import type { Guides } from '../layout/views.ts'

  interface Props {
    shown: Record<Overlay, boolean>
    drawing: Drawing
    guides: Guides
  }

  const { shown, drawing, guides }: Props = $props()

  // Each overlay is one path, however large the drawing.
  const outline = (rects: (Rect | null)[]): string =>
    rects.map((rect) => (rect ? `M${rect.x} ${rect.y}h${rect.width}v${rect.height}h${-rect.width}z` : '')).join('')
</script>

{#if shown.rows}
  <g data-overlay="rows">
    <path d={outline(guides.rows.map(({ y, height }) => ({ x: -14, y, width: drawing.width + 28, height })))} />
    {#each guides.rows as { row, y, height }, index (index)}
      <text x="-11" y={y + height / 2 + 3.5}>{row}v</text>
    {/each}
  </g>
{/if}
{#if shown.bounds}
  <g data-overlay="bounds">
    <path d={outline([...drawing.boxes, ...drawing.boxes.map(({ title }) => title)])} />
    <path d={outline(drawing.arrows.flatMap(({ labels }) => labels))} />
  </g>
{/if}
{#if shown.crossings}
  <g data-overlay="crossings">
    <path d={guides.crossings.map(({ x, y }) => `M${x - 6} ${y}a6 6 0 1 0 12 0a6 6 0 1 0-12 0`).join('')} />
  </g>
{/if}

<style>
  g {
    pointer-events: none;
  }

  path {
    fill: currentColor;
    fill-opacity: 0.08;
    stroke: currentColor;
    vector-effect: non-scaling-stroke;
  }

  text {
    fill: currentColor;
    font-size: 10px;
    font-weight: 600;
  }

  [data-overlay='rows'] {
    color: var(--accent);
    stroke-opacity: 0.2;
  }

  [data-overlay='bounds'] {
    color: var(--syntax-style);
    stroke-opacity: 0.7;
    stroke-dasharray: 3 2;

    path {
      fill: none;
    }
  }

  [data-overlay='crossings'] {
    color: var(--error);
    stroke-width: 2;
  }
</style>
