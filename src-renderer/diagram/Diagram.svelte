<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair'
  import { onMount, type Snippet, untrack } from 'svelte'
  import type { Box, Drawing, Id } from '../../src-shared/drawing.ts'
  import { type Highlight, summarize, TEXT_ATTRIBUTES, type Theme } from '../../src-shared/svg/index.ts'
  import type { Advisor } from '../advice/advisor.svelte.ts'
  import Carried from '../advice/Carried.svelte'
  import { Grip } from '../advice/grip.svelte.ts'
  import { previewView } from '../advice/preview-view.ts'
  import IconButton from '../frame/IconButton.svelte'
  import type { Guides } from '../layout/views.ts'
  import type { Mark } from './figure.ts'
  import FoldHandle from './FoldHandle.svelte'
  import { containerAt } from './folds.ts'
  import { boundsOf, fitted, isInView, type Size, type View } from './framing.ts'
  import Minimap from './Minimap.svelte'
  import { prefersStillness } from './motion.ts'
  import Overlays, { type Overlay } from './Overlays.svelte'
  import { emphasesOf, Scene } from './scene.ts'
  import type { Scope } from './scope.svelte.ts'
  import Signs from './Signs.svelte'
  import { landmarksOf, LEAST_READABLE_SCALE, type Sign, signsOf } from './signs.ts'
  import Viewport from './Viewport.svelte'
  import { elementOf, spoken, walk } from './walk.ts'
  import Words from './Words.svelte'

  interface Props {
    drawing: Drawing
    /** That of the text, while `drawing` is a preview. */
    ownDrawing: Drawing
    advisor: Advisor
    /** When it changes, the drawing is of another document. */
    subject: unknown
    theme: Theme
    highlight: Highlight
    /** Whether what is not highlighted recedes. */
    dims: boolean
    /** Null for a picture that cannot be laid out again. */
    scope: Scope | null
    selected: Id | null
    /** The elements of the statement at the editor's cursor. */
    atCursor: readonly Id[]
    overlays: Record<Overlay, boolean>
    guides: Guides
    /** What stands before the buttons for zooming. */
    tools: Snippet
    /** What lies on the picture, in its coordinates. */
    onPicture?: Snippet
    onselect: (id: Id | null) => void
    /** The user wants to focus on this element, or with null on whatever is chosen. */
    onfocus: (id: Id | null) => void
    /** The user wants the line that made this element. */
    onopen: (id: Id) => void
  }

  const {
    drawing,
    ownDrawing,
    advisor,
    subject,
    theme,
    highlight,
    dims,
    scope,
    selected,
    atCursor,
    overlays,
    guides,
    tools,
    onPicture,
    onselect,
    onfocus,
    onopen,
  }: Props = $props()
  const uid = $props.id()

  /** Below this scale, text is smaller than three pixels, and not worth the time that it takes to paint. */
  const LEAST_SCALE_WITH_TEXT = 0.2

  let viewport: Viewport
  let root: SVGGElement
  let scene: Scene
  let painted: unknown
  /** The element that the keys are on. */
  let focused = $state<Id | null>(null)
  let hasKeys = $state(false)
  /** The element under the pointer. */
  let pointed = $state<Id | null>(null)
  /** Leads back to the view from before the focus. */
  let goBack: (() => void) | undefined

  const grip = $derived(new Grip(advisor))
  const emphases = $derived(emphasesOf(highlight))
  const marks = $derived.by(() => {
    const entries = atCursor.map((id): [Id, Mark] => [id, 'cursor'])
    if (selected !== null) entries.push([selected, 'selected'])
    if (focused !== null && hasKeys) entries.push([focused, 'focus'])
    return new Map(entries)
  })
  const focusedElement = $derived(hasKeys ? elementOf(drawing, focused) : undefined)
  const landmarks = $derived(landmarksOf(drawing.boxes, emphases))
  const foldable = $derived.by(() => {
    const ofSelected = containerAt(drawing, selected) === selected ? selected : null
    const id =
      scope &&
      !advisor.move &&
      !advisor.preview &&
      (containerAt(drawing, pointed ?? focusedElement?.id ?? null) ?? ofSelected)
    return drawing.boxes.find((box) => box.id === id)
  })

  onMount(() => {
    scene = new Scene(root)
    return () => scene.stop()
  })

  $effect(() => {
    const mayGlide = subject === painted && !prefersStillness()
    scene.show(drawing, { theme, emphases, marks }, mayGlide ? viewport.scale() : 0)
    painted = subject
  })

  const drawnFocus = $derived(scope?.drawnFocus)
  const drawnFold = $derived(scope?.drawnFold)

  $effect(() => {
    const isFocused = Boolean(drawnFocus?.length)
    untrack(() => {
      if (isFocused) {
        goBack ??= viewport.bookmark()
        fit()
      } else {
        goBack?.()
        goBack = undefined
      }
    })
  })

  $effect.pre(() => {
    void subject
    goBack = undefined
  })

  $effect(() => {
    void drawnFold
    untrack(() => {
      const toggled = elementOf(drawing, scope?.toggled ?? null)
      if (toggled) viewport.follow(boundsOf([toggled]))
      else fit()
    })
  })

  $effect(() => {
    const { preview, move } = advisor
    untrack(() => {
      const anchor = move?.by === 'pointer' ? move.target?.box?.id : undefined
      if (preview)
        viewport.glance((view, pane) =>
          previewView(view, pane, ownDrawing, preview.drawing, preview.names.at(0), anchor),
        )
      else if (move) viewport.glance((view) => view)
      else viewport.endGlance()
    })
  })

  export const fit = (): void => viewport.fit()
  export const zoomIn = (): void => viewport.zoomIn()
  export const zoomOut = (): void => viewport.zoomOut()
  export const actualSize = (): void => viewport.zoomTo(1)

  /** `quietly` shows neither the ring nor the help for the keys, until one of them is used. */
  export function focus({ quietly = false } = {}): void {
    viewport.focus()
    hasKeys = !quietly
  }

  /** The element that the keys are on, or else the selected one, if that is a box. */
  export function chosenBox(): Id | undefined {
    return boxOf(focusedElement?.id ?? selected)?.id
  }

  function boxOf(id: Id | null): Box | undefined {
    return drawing.boxes.find((box) => box.id === id)
  }

  /** Brings elements into view, near enough to read if they fit. */
  export function show(ids: readonly Id[]): void {
    const wanted = new Set(ids)
    const elements = [...drawing.boxes, ...drawing.arrows].filter(({ id }) => wanted.has(id))
    if (elements.length > 0) viewport.keepInView(boundsOf(elements), LEAST_READABLE_SCALE)
  }

  export const showHighlight = (): void => show(highlight.matched.length > 0 ? highlight.matched : highlight.related)

  export function keepInView(id: Id): void {
    const element = elementOf(drawing, id)
    if (element) viewport.keepInView(boundsOf([element]))
  }

  /** A stroke of about half a pixel. It goes in steps, as each change restyles every figure. */
  function hairlineAt(scale: number): string | undefined {
    return scale < LEAST_SCALE_WITH_TEXT ? `${2 ** Math.round(Math.log2(0.4 / scale))}px` : undefined
  }

  function signsIn(view: View, pane: Size): Sign[] {
    if (view.k >= LEAST_READABLE_SCALE) return []
    const signs = signsOf(landmarks, view, pane)
    const id = pointed ?? focusedElement?.id
    const box = signs.some((sign) => sign.id === id) ? undefined : drawing.boxes.find((each) => each.id === id)
    return box?.label ? [...signs, ...signsOf([{ box, kind: 'pointed' }], view, pane)] : signs
  }

  function isZoomedIn(view: View, pane: Size): boolean {
    const whole = { x: 0, y: 0, width: drawing.width, height: drawing.height }
    return drawing.boxes.length > 0 && !isInView(whole, view, pane) && view.k > 1.2 * fitted(whole, pane).k
  }

  function idAt({ target }: MouseEvent): Id | null {
    const node = (target as Element).closest('[data-id], [data-sign]')
    return node && (node.getAttribute('data-id') ?? node.getAttribute('data-sign'))
  }

  function toggleFold(id: Id | null): void {
    if (id === null) return
    focused = id
    scope?.toggleFold(id)
  }

  /** From afar, boxes are too small to aim at, and a drag pans. */
  function grasp(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const view = viewport.currentView()
    const id = (event.target as Element).closest('[data-id]')?.getAttribute('data-id') ?? null
    grip.down(event, drawing, view.k < LEAST_SCALE_WITH_TEXT ? undefined : boxOf(id), view)
  }

  function click(event: MouseEvent): void {
    if (grip.hasDragged) return
    if (scope && (event.target as Element).closest('[data-overlay="crossings"]')) {
      const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(root.getScreenCTM()?.inverse())
      advisor.untangling = { x, y }
      return
    }
    focused = idAt(event)
    hasKeys = false
    onselect(focused)
  }

  function doubleClick(event: MouseEvent): void {
    const id = idAt(event)
    if (id === null) fit()
    else onopen(id)
  }

  function press(event: KeyboardEvent): void {
    const chosen = boxOf(focusedElement?.id ?? selected ?? focused)
    if (scope && grip.press(event, chosen)) {
      if (advisor.move?.by === 'keys') [focused, hasKeys] = [advisor.move.box.id, true]
      return event.preventDefault()
    }
    if (event.ctrlKey || event.metaKey || event.altKey) return
    const next = event.shiftKey ? undefined : walk(drawing, focused, event.key)
    if (next) {
      focused = next.id
      hasKeys = true
      keepInView(next.id)
    } else if ((event.key === 'Enter' || event.key === ' ') && focused !== null) {
      if (event.shiftKey) onopen(focused)
      else onselect(focused)
    } else if (event.key.toLowerCase() === 'c') toggleFold(containerAt(drawing, focusedElement?.id ?? selected))
    else if (event.key.toLowerCase() === 'f') onfocus(focusedElement?.id ?? null)
    else if (event.key === 'Escape' && scope?.focus.length) scope.showAll()
    else if (event.key === 'Escape' && selected !== null) onselect(null)
    else return
    event.preventDefault()
  }
</script>

<Viewport
  bind:this={viewport}
  size={drawing}
  {subject}
  aria-label={summarize(drawing)}
  aria-describedby="{uid}-keys {uid}-words"
  style={hasKeys ? undefined : 'outline: none'}
  isHeld={grip.hold !== null}
  onpointerdown={grasp}
  onpointermove={(event) => grip.travel(event)}
  onpointerup={() => grip.up()}
  onpointercancel={() => grip.cancel()}
  onclick={click}
  ondblclick={doubleClick}
  onkeydown={press}
  onpointerover={(event) => (pointed = idAt(event))}
  onpointerleave={({ relatedTarget }) => {
    if (!(relatedTarget instanceof Element && relatedTarget.closest('[data-fold-handle]'))) pointed = null
  }}
  onfocus={(event) => (hasKeys = event.currentTarget.matches(':focus-visible'))}
  onblur={() => {
    hasKeys = false
    grip.cancel()
  }}
>
  {#snippet children(scale)}
    <g {...TEXT_ATTRIBUTES}>
      <g
        class="figures"
        class:dimmed={dims}
        class:small={scale < LEAST_READABLE_SCALE}
        class:distant={scale < LEAST_SCALE_WITH_TEXT}
        style:--hairline={hairlineAt(scale)}
        bind:this={root}
      ></g>
      <Overlays shown={overlays} {drawing} {guides} />
      {@render onPicture?.()}
    </g>
  {/snippet}
  {#snippet signs(view, pane)}
    <Signs signs={signsIn(view, pane)} {dims} />
  {/snippet}
  {#snippet floating(view, pane)}
    {#if foldable}
      <FoldHandle box={foldable} {view} {pane} onclick={() => toggleFold(foldable.id)} />
    {/if}
    {#if advisor.move && grip.hold?.at && !advisor.preview}
      <Carried move={advisor.move} view={grip.hold.view} at={grip.hold.at} />
    {/if}
    {#if isZoomedIn(view, pane)}
      <Minimap {drawing} matched={highlight.matched} {view} {pane} onpoint={(point) => viewport.centreOn(point)} />
    {/if}
  {/snippet}
  {#snippet controls()}
    {@render tools()}
    {#if emphases.size > 0}
      <IconButton icon={Crosshair} label="Bring highlights into view" onclick={showHighlight} />
    {/if}
  {/snippet}
</Viewport>

<p id="{uid}-keys" class="keys" hidden={!hasKeys}>
  {#if advisor.move}
    <b>Arrow keys</b> pass a box, <b>Shift+arrows</b> go round it, <b>I</b> goes into it, <b>O</b> out of a container.
    <b>Enter</b> puts it down, <b>Escape</b> cancels.
  {:else}
    <b>Arrow keys</b> go to a box, <b>Page Down</b> through boxes and arrows. <b>Enter</b> asks why,
    <b>Shift+Enter</b> goes to its line, <b>M</b> or <b>Alt+arrows</b> move it, <b>F2</b> renames, <b>F</b> focuses,
    <b>C</b>
    folds. <b>Shift+arrows</b> pan;
    <b>+ − 0</b> zoom.
  {/if}
</p>
<Words id="{uid}-words" {drawing} />
<p class="visually-hidden" aria-live="polite">{focusedElement ? spoken(focusedElement) : ''}</p>

<style>
  .figures :global {
    cursor: pointer;

    .reach {
      fill: none;
      stroke: none;
      stroke-width: 9;
      pointer-events: stroke;
    }

    .halo {
      fill: var(--selection);
    }

    .band {
      fill: none;
      stroke: var(--accent);
      stroke-opacity: 0.2;
      stroke-width: 7;
    }

    /* A search's sleeve takes its place. */
    [data-highlight='matched'][data-mark='selected'] .band {
      stroke: none;
    }

    .shaft,
    .hollow-head,
    .head[stroke] {
      stroke: var(--accent);
    }

    .head {
      fill: var(--accent);
    }

    [data-mark='selected'] .halo,
    [data-mark='focus'] .halo {
      fill: none;
      stroke: var(--accent);
      stroke-width: 2;
    }

    [data-mark='focus'] .band {
      stroke-opacity: 0.4;
      stroke-width: 11;
    }

    [data-mark='focus'] .halo,
    [data-mark='focus'] .band {
      stroke-dasharray: 6 3;
    }
  }

  /* Not `opacity`, which would make each figure a layer to compose. */
  .dimmed :global {
    > g:not([data-highlight], [data-mark]) {
      fill-opacity: var(--dimmed, 0.28);
      stroke-opacity: var(--dimmed, 0.28);
    }

    > [data-highlight='related']:not([data-mark]) {
      fill-opacity: 0.8;
      stroke-opacity: 0.8;
    }
  }

  /* Thin lines are faint already. */
  .dimmed.small {
    --dimmed: 0.5;
  }

  .distant :global {
    text {
      display: none;
    }

    [stroke] {
      stroke-width: var(--hairline);
    }

    [data-highlight='matched'] > [stroke] {
      stroke: var(--hit-line);
      stroke-width: calc(10 * var(--hairline));
    }
  }

  .keys {
    position: absolute;
    inset: auto 8px 4px;
    max-width: max-content;
    margin: auto;
    padding: 4px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--chrome);
    color: var(--text-muted);
    font-size: 12px;
    pointer-events: none;
  }
</style>
