<!-- Pans and zooms a picture by pointer, wheel and keys. Until the user does, it keeps the whole picture in view. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus'
  import Plus from '@lucide/svelte/icons/plus'
  import { select } from 'd3-selection'
  import { type D3ZoomEvent, zoom, ZoomTransform } from 'd3-zoom'
  import { onMount, type Snippet, untrack } from 'svelte'
  import type { HTMLAttributes } from 'svelte/elements'
  import type { Drawing, Point, Rect } from '../../src-shared/drawing.ts'
  import IconButton from '../frame/IconButton.svelte'
  import { NO_DRAWING } from '../layout/views.ts'
  import {
    fitted,
    GREATEST_SCALE,
    isInView,
    LEAST_SCALE,
    needsFitting,
    refitted,
    type Size,
    steadied,
    type View,
  } from './framing.ts'
  import { glide, mix, MOST_GLIDING, prefersStillness, SHORTEST_GLIDE } from './motion.ts'

  interface Props extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
    size: Size
    /** When it changes, the view moves with most of its boxes. */
    steady?: Drawing
    /** When it changes, the picture is another one, and is fitted afresh. */
    subject: unknown
    children: Snippet<[view: View, pane: Size]>
    /** What lies on the picture in the pane's own pixels, and is dragged with it. */
    signs?: Snippet<[view: View, pane: Size]>
    /** What floats above the picture, and takes the pointer for itself. */
    floating?: Snippet<[view: View, pane: Size]>
    /** More buttons beside those for zooming. */
    controls?: Snippet
    /** While something in the picture is held, the pointer neither pans nor zooms. */
    isHeld?: boolean
  }

  const {
    size,
    steady = NO_DRAWING,
    subject,
    children,
    signs,
    floating,
    controls,
    isHeld = false,
    onkeydown,
    ...attributes
  }: Props = $props()

  const ZOOM_STEP = 1.3
  const PAN_STEP = 60
  const PANS: Record<string, [number, number]> = {
    ArrowLeft: [1, 0],
    ArrowRight: [-1, 0],
    ArrowUp: [0, 1],
    ArrowDown: [0, -1],
  }

  let surface: HTMLDivElement
  let width = $state(0)
  let height = $state(0)
  let view = $state.raw<View>({ x: 0, y: 0, k: 1 })
  /** Where the view will be once it has stopped gliding. */
  let goal: View = { x: 0, y: 0, k: 1 }
  let isFollowing = true
  let framed: unknown
  let lastSteady = untrack(() => steady)
  /** Tells our own moves from the user's. d3 cannot, just after a turn of the wheel. */
  let isSetting = false
  /** The view from before a glance, and the way back to it. */
  let rest: { view: View; goBack: () => void } | undefined
  let stopGlide = (): void => {}

  const pane = $derived({ width, height })
  const whole = $derived({ x: 0, y: 0, width: size.width, height: size.height })

  const behaviour = zoom<HTMLDivElement, unknown>()
    .scaleExtent([LEAST_SCALE, GREATEST_SCALE])
    .extent((): [[number, number], [number, number]] => [
      [0, 0],
      [width, height],
    ])
    .filter(({ type, ctrlKey, button }: MouseEvent) => !isHeld && !button && (!ctrlKey || type === 'wheel'))
    .clickDistance(4)
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLDivElement, unknown>) => {
      view = transform
      if (isSetting) return
      stopGlide()
      goal = transform
      rest = undefined
      isFollowing = false
    })

  onMount(() => {
    select(surface).call(behaviour).on('dblclick.zoom', null)
    return () => stopGlide()
  })

  $effect(() => {
    void pane
    untrack(() => isFollowing && jumpTo(fitted(whole, pane)))
  })

  $effect(() => {
    void [whole, steady, subject]
    untrack(() => {
      const next = rest || steady === lastSteady ? goal : steadied(goal, pane, lastSteady, steady)
      lastSteady = steady
      if (subject !== framed) {
        if (size.width > 0) framed = subject
        isFollowing = true
        jumpTo(fitted(whole, pane))
      } else if (isFollowing && needsFitting(whole, next, pane)) glideTo(refitted(whole, next, pane))
      else if (next.x !== goal.x || next.y !== goal.y) keepPaceTo(next)
    })
  })

  /** Glides only if the figures do, so that the two moves cancel out. */
  function keepPaceTo(to: View): void {
    const isFar = Math.hypot(to.x - view.x, to.y - view.y) >= SHORTEST_GLIDE || to.k !== view.k
    if (isFar && steady.boxes.length + steady.arrows.length <= MOST_GLIDING) glideTo(to)
    else jumpTo(to)
  }

  function set({ k, x, y }: View): void {
    isSetting = true
    behaviour.transform(select(surface), new ZoomTransform(k, x, y))
    isSetting = false
  }

  function jumpTo(to: View): void {
    stopGlide()
    set((goal = to))
  }

  function glideTo(to: View): void {
    if (prefersStillness()) return jumpTo(to)
    const from = view
    stopGlide()
    goal = to
    stopGlide = glide((share) =>
      set({ k: mix(from.k, to.k, share), x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) }),
    )
  }

  export function fit(): void {
    isFollowing = true
    glideTo(fitted(whole, pane))
  }

  export function zoomTo(scale: number): void {
    const k = Math.max(LEAST_SCALE, Math.min(scale, GREATEST_SCALE))
    isFollowing = false
    glideTo({ k, x: mix(width / 2, goal.x, k / goal.k), y: mix(height / 2, goal.y, k / goal.k) })
  }

  export const zoomIn = (): void => zoomTo(goal.k * ZOOM_STEP)
  export const zoomOut = (): void => zoomTo(goal.k / ZOOM_STEP)
  export const focus = (): void => surface.focus()

  /** Centres a part of the picture, at a size fit for reading if there is room. */
  export function frame(part: Rect): void {
    isFollowing = false
    glideTo(fitted(part, pane, Math.max(1, goal.k)))
  }

  /** Frames a part, unless it is all in view at `leastScale` or more. */
  export function keepInView(part: Rect, leastScale = 0): void {
    if (!isInView(part, goal, pane) || goal.k < leastScale) frame(part)
  }

  /** Brings a part that has moved back into a view that the user chose, and comes no nearer. */
  export function follow(part: Rect): void {
    if (!isFollowing && !isInView(part, goal, pane)) glideTo(fitted(part, pane, goal.k))
  }

  export function centreOn({ x, y }: Point): void {
    isFollowing = false
    jumpTo({ k: goal.k, x: width / 2 - goal.k * x, y: height / 2 - goal.k * y })
  }

  /** Gives the function that comes back to the present view. */
  export function bookmark(): () => void {
    const [marked, wasFollowing] = [goal, isFollowing]
    return () => {
      isFollowing = wasFollowing
      glideTo(isFollowing && needsFitting(whole, marked, pane) ? fitted(whole, pane) : marked)
    }
  }

  export const currentView = (): View => view

  /** Takes another view for a while. Each is chosen from the view before the first. */
  export function glance(choose: (view: View, pane: Size) => View): void {
    rest ??= { view: goal, goBack: bookmark() }
    isFollowing = false
    glideTo(choose(rest.view, pane))
  }

  export function endGlance(): void {
    rest?.goBack()
    rest = undefined
  }

  function press(event: KeyboardEvent & { currentTarget: HTMLDivElement }): void {
    onkeydown?.(event)
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return
    const pan = PANS[event.key]
    if (pan) {
      isFollowing = false
      glideTo({ k: goal.k, x: goal.x + pan[0] * PAN_STEP, y: goal.y + pan[1] * PAN_STEP })
    } else if (event.key === '+' || event.key === '=') zoomIn()
    else if (event.key === '-') zoomOut()
    else if (event.key === '0') fit()
    else return
    event.preventDefault()
  }
</script>

<div class="viewport">
  <div class="stage">
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div
      class="surface"
      role="application"
      tabindex="0"
      onkeydown={press}
      bind:this={surface}
      bind:clientWidth={width}
      bind:clientHeight={height}
      {...attributes}
    >
      <svg aria-hidden="true">
        <g data-view transform="translate({view.x} {view.y}) scale({view.k})">{@render children(view, pane)}</g>
      </svg>
      {@render signs?.(view, pane)}
    </div>
    {@render floating?.(view, pane)}
  </div>
  <div class="controls">
    {@render controls?.()}
    <IconButton icon={Minus} label="Zoom out" onclick={zoomOut} />
    <button class="button quiet scale" title="Actual size" onclick={() => zoomTo(1)}>
      <span class="visually-hidden">Actual size, from</span>
      {Math.round(view.k * 100)}%
    </button>
    <IconButton icon={Plus} label="Zoom in" onclick={zoomIn} />
    <button class="button quiet" aria-label="Fit to pane" title="Fit to pane" onclick={fit}>Fit</button>
  </div>
</div>

<style>
  .viewport {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .stage {
    position: relative;
    flex: 1;
    contain: strict;
  }

  .surface {
    height: 100%;
    outline-offset: -2px;
    cursor: grab;
    user-select: none;
    /* A layer of its own, so that typing in the editor paints none of it again. */
    contain: strict;
    will-change: transform;
  }

  .surface:active {
    cursor: grabbing;
  }

  svg {
    display: block;
    width: 100%;
    height: 100%;
  }

  .controls {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: flex-end;
    gap: 2px;
    padding: 4px 8px 6px;
    color: var(--text-muted);
    font-size: 12px;
  }

  .scale {
    position: relative;
    width: 48px;
    font-variant-numeric: tabular-nums;
  }
</style>
