<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair'
  import { onMount, type Snippet } from 'svelte'
  import type { Drawing, Id } from '../../src-shared/drawing.ts'
  import { describe, type Highlight, summarize, TEXT_ATTRIBUTES, type Theme } from '../../src-shared/svg/index.ts'
  import IconButton from '../frame/IconButton.svelte'
  import type { Guides } from '../layout/views.ts'
  import type { Mark } from './figure.ts'
  import { boundsOf } from './framing.ts'
  import { prefersStillness } from './motion.ts'
  import Overlays, { type Overlay } from './Overlays.svelte'
  import { emphasesOf, Scene } from './scene.ts'
  import Viewport from './Viewport.svelte'
  import { elementOf, spoken, walk } from './walk.ts'

  interface Props {
    drawing: Drawing
    /** When it changes, the drawing is of another document. */
    subject: unknown
    theme: Theme
    highlight: Highlight
    selected: Id | null
    /** The elements of the statement at the editor's cursor. */
    atCursor: readonly Id[]
    overlays: Record<Overlay, boolean>
    guides: Guides
    /** What stands before the buttons for zooming. */
    tools: Snippet
    onselect: (id: Id | null) => void
    /** The user wants the line that made this element. */
    onopen: (id: Id) => void
  }

  const { drawing, subject, theme, highlight, selected, atCursor, overlays, guides, tools, onselect, onopen }: Props =
    $props()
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

  const emphases = $derived(emphasesOf(highlight))
  const marks = $derived.by(() => {
    const entries = atCursor.map((id): [Id, Mark] => [id, 'cursor'])
    if (selected !== null) entries.push([selected, 'selected'])
    if (focused !== null && hasKeys) entries.push([focused, 'focus'])
    return new Map(entries)
  })
  const focusedElement = $derived(hasKeys ? elementOf(drawing, focused) : undefined)

  onMount(() => {
    scene = new Scene(root)
    return () => scene.stop()
  })

  $effect(() => {
    scene.show(drawing, { theme, emphases, marks }, subject === painted && !prefersStillness())
    painted = subject
  })

  export const fit = (): void => viewport.fit()
  export const zoomIn = (): void => viewport.zoomIn()
  export const zoomOut = (): void => viewport.zoomOut()
  export const actualSize = (): void => viewport.zoomTo(1)
  export const focus = (): void => viewport.focus()

  /** The element that the keys are on, or else the selected one, if that is a box. */
  export function chosenBox(): Id | undefined {
    const chosen = focusedElement?.id ?? selected
    return drawing.boxes.find(({ id }) => id === chosen)?.id
  }

  export function showHighlight(): void {
    const ids = new Set(highlight.matched.length > 0 ? highlight.matched : highlight.related)
    const elements = [...drawing.boxes, ...drawing.arrows].filter(({ id }) => ids.has(id))
    if (elements.length > 0) viewport.frame(boundsOf(elements))
  }

  export function keepInView(id: Id): void {
    const element = elementOf(drawing, id)
    if (element) viewport.keepInView(boundsOf([element]))
  }

  /** A stroke of about half a pixel. It goes in steps, as each change restyles every figure. */
  function hairlineAt(scale: number): string | undefined {
    return scale < LEAST_SCALE_WITH_TEXT ? `${2 ** Math.round(Math.log2(0.4 / scale))}px` : undefined
  }

  function idAt({ target }: MouseEvent): Id | null {
    return (target as Element).closest('[data-id]')?.getAttribute('data-id') ?? null
  }

  function click(event: MouseEvent): void {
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
    if (event.ctrlKey || event.metaKey || event.altKey) return
    const next = event.shiftKey ? undefined : walk(drawing, focused, event.key)
    if (next) {
      focused = next.id
      hasKeys = true
      keepInView(next.id)
    } else if ((event.key === 'Enter' || event.key === ' ') && focused !== null) {
      if (event.shiftKey) onopen(focused)
      else onselect(focused)
    } else if (event.key === 'Escape' && selected !== null) onselect(null)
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
  onclick={click}
  ondblclick={doubleClick}
  onkeydown={press}
  onfocus={(event) => (hasKeys = event.currentTarget.matches(':focus-visible'))}
  onblur={() => (hasKeys = false)}
>
  {#snippet children(scale)}
    <g {...TEXT_ATTRIBUTES}>
      <g
        class="figures"
        class:distant={scale < LEAST_SCALE_WITH_TEXT}
        style:--hairline={hairlineAt(scale)}
        bind:this={root}
      ></g>
      <Overlays shown={overlays} {drawing} {guides} />
    </g>
  {/snippet}
  {#snippet controls()}
    {@render tools()}
    {#if emphases.size > 0}
      <IconButton icon={Crosshair} label="Bring highlights into view" onclick={showHighlight} />
    {/if}
  {/snippet}
</Viewport>

<p id="{uid}-keys" class="keys" hidden={!hasKeys}>
  <b>Arrow keys</b> go to a box, <b>Page Down</b> through boxes and arrows. <b>Enter</b> asks why,
  <b>Shift+Enter</b> goes to its line, <b>F2</b> renames. <b>Shift+arrows</b> pan; <b>+ − 0</b> zoom.
</p>
<p id="{uid}-words" hidden>{describe(drawing).join(' ')}</p>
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
