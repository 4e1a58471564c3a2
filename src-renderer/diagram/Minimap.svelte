<!-- The whole picture in small, with the part that is in view. It serves the pointer; the keys pan the picture itself. -->
<script lang="ts">
  import type { Box, Drawing, Id, Point } from '../../src-shared/drawing.ts'
  import { containerDepths } from '../../src-shared/svg/index.ts'
  import { outlineOf, type Size, type View, visiblePart } from './framing.ts'

  interface Props {
    drawing: Drawing
    matched: readonly Id[]
    view: View
    pane: Size
    /** The user wants this point of the picture in the middle of the pane. */
    onpoint: (point: Point) => void
  }

  const { drawing, matched, view, pane, onpoint }: Props = $props()

  const SHARE_OF_PANE = 0.26
  const LONGEST_SIDE = 180
  const SHORTEST_SIDE = 28

  const side = (length: number): number => Math.min(LONGEST_SIDE, SHARE_OF_PANE * length)
  const scale = $derived(Math.min(side(pane.width) / drawing.width, side(pane.height) / drawing.height))
  const width = $derived(Math.max(SHORTEST_SIDE, scale * drawing.width))
  const height = $derived(Math.max(SHORTEST_SIDE, scale * drawing.height))

  const depths = $derived(containerDepths(drawing))
  const found = $derived(new Set(matched))
  const pathOf = (isWanted: (box: Box) => boolean): string =>
    outlineOf(drawing.boxes.filter((box) => !box.hidden && isWanted(box)))
  const containers = $derived(pathOf(({ id }) => depths.has(id)))
  const boxes = $derived(pathOf(({ id }) => !depths.has(id)))
  const matches = $derived(pathOf(({ id }) => found.has(id)))

  function point({ currentTarget, clientX, clientY }: PointerEvent & { currentTarget: Element }): void {
    const { left, top } = currentTarget.getBoundingClientRect()
    const within = (offset: number, length: number): number => Math.max(0, Math.min(offset / length, 1))
    onpoint({ x: within(clientX - left, width) * drawing.width, y: within(clientY - top, height) * drawing.height })
  }
</script>

<svg
  data-minimap
  aria-hidden="true"
  {width}
  {height}
  viewBox="0 0 {drawing.width} {drawing.height}"
  preserveAspectRatio="none"
  onpointerdown={(event) => {
    event.currentTarget.setPointerCapture(event.pointerId)
    point(event)
  }}
  onpointermove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && point(event)}
  onmousedown={(event) => event.preventDefault()}
>
  <path class="containers" d={containers} />
  <path class="boxes" d={boxes} />
  <path class="matches" d={matches} />
  <rect {...visiblePart(view, pane)} />
</svg>

<style>
  svg {
    position: absolute;
    inset: auto 10px 10px auto;
    border-radius: 4px;
    outline: 1px solid var(--border-strong);
    background: var(--raised);
    box-shadow: var(--shadow);
    cursor: pointer;
    touch-action: none;
    will-change: transform;
  }

  path,
  rect {
    vector-effect: non-scaling-stroke;
  }

  .containers {
    fill: var(--hover);
    stroke: var(--border-strong);
  }

  .boxes {
    fill: var(--text-muted);
    fill-opacity: 0.6;
  }

  .matches {
    fill: var(--hit);
    fill-opacity: 0.5;
    stroke: var(--hit-line);
    stroke-width: 2;
  }

  rect {
    fill: var(--accent);
    fill-opacity: 0.12;
    stroke: var(--accent);
    stroke-width: 1.5;
  }
</style>
