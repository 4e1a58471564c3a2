<script lang="ts" module>
  export type Overlay = 'rows' | 'bounds' | 'crossings'
</script>

<script lang="ts">
  import type { Drawing } from '../../src-shared/drawing.ts'
  import type { Guides } from '../layout/views.ts'
  import { outlineOf } from './framing.ts'

  interface Props {
    shown: Record<Overlay, boolean>
    drawing: Drawing
    guides: Guides
  }

  const { shown, drawing, guides }: Props = $props()
</script>

<!-- Each overlay is one path, however large the drawing. -->
{#if shown.rows}
  <g data-overlay="rows">
    <path d={outlineOf(guides.rows)} />
    {#each guides.rows as { row, x, y, width, height, sideways }, index (index)}
      {#if sideways}
        <text x={x + width / 2} y={y + 8} text-anchor="middle">{row}v</text>
      {:else}
        <text x={x + 11} y={y + height / 2 + 3.5} text-anchor="end">{row}v</text>
      {/if}
    {/each}
  </g>
{/if}
{#if shown.bounds}
  <g data-overlay="bounds">
    <path d={outlineOf([...drawing.boxes, ...drawing.boxes.map(({ title }) => title)])} />
    <path d={outlineOf(drawing.arrows.flatMap(({ labels }) => labels))} />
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
    pointer-events: all;
    cursor: pointer;
    color: var(--error);
    stroke-width: 2;
  }
</style>
