<!-- The picture, with all that lies on it and around it. -->
<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair'
  import type { Snippet } from 'svelte'
  import type { Drawing, Id } from '../../src-shared/drawing.ts'
  import { type Highlight, summarize, TEXT_ATTRIBUTES, type Theme } from '../../src-shared/svg/index.ts'
  import type { Advisor } from '../advice/advisor.svelte.ts'
  import Carried from '../advice/Carried.svelte'
  import IconButton from '../frame/IconButton.svelte'
  import type { Guides } from '../layout/views.ts'
  import { steerView } from './camera.svelte.ts'
  import type { Mark } from './figure.ts'
  import Figures from './Figures.svelte'
  import FoldHandle from './FoldHandle.svelte'
  import { containerAt } from './folds.ts'
  import { boundsOf, isZoomedIn } from './framing.ts'
  import { Gestures } from './gestures.svelte.ts'
  import KeyHelp from './KeyHelp.svelte'
  import LabelField from './LabelField.svelte'
  import Minimap from './Minimap.svelte'
  import Overlays, { type Overlay } from './Overlays.svelte'
  import { emphasesOf } from './scene.ts'
  import type { Scope } from './scope.svelte.ts'
  import type { ShownText } from './shown-text.ts'
  import Signs from './Signs.svelte'
  import { landmarksOf, LEAST_READABLE_SCALE, signsInView } from './signs.ts'
  import Viewport from './Viewport.svelte'
  import { boxOf, spoken } from './walk.ts'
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
    /** Changes a text, or gives the reason why it cannot. */
    onrelabel: (shown: ShownText, text: string) => Promise<string | null>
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
    onrelabel,
  }: Props = $props()
  const uid = $props.id()

  let viewport: Viewport
  let figures: Figures

  const gestures = new Gestures(() => ({
    drawing,
    advisor,
    scope,
    selected,
    viewport,
    figures,
    onselect,
    onfocus,
    onopen,
  }))
  const { grip, hasKeys, focusedElement, pointed, edited } = $derived(gestures)
  /** The element under the pointer, or else the one that the keys are on. */
  const indicated = $derived(pointed ?? focusedElement?.id ?? null)

  const emphases = $derived(emphasesOf(highlight))
  const marks = $derived.by(() => {
    const entries = atCursor.map((id): [Id, Mark] => [id, 'cursor'])
    if (selected !== null) entries.push([selected, 'selected'])
    if (focusedElement) entries.push([focusedElement.id, 'focus'])
    return new Map(entries)
  })
  const landmarks = $derived(landmarksOf(drawing.boxes, emphases))
  const foldable = $derived.by(() => {
    if (!scope || advisor.move || advisor.preview || edited) return undefined
    const ofSelected = containerAt(drawing, selected) === selected ? selected : null
    return boxOf(drawing, containerAt(drawing, indicated) ?? ofSelected)
  })

  steerView(
    () => viewport,
    () => ({ drawing: ownDrawing, subject, scope, advisor }),
  )

  $effect(() => {
    void subject
    gestures.edited = null
  })

  function closeField(hadFocus: boolean): void {
    gestures.edited = null
    if (hadFocus) focus({ quietly: true })
  }

  export const editChosen = (): boolean => advisor.source !== null && gestures.editChosen()
  export const fit = (): void => viewport.fit()
  export const zoomIn = (): void => viewport.zoomIn()
  export const zoomOut = (): void => viewport.zoomOut()
  export const actualSize = (): void => viewport.zoomTo(1)
  export const keepInView = (id: Id): void => show([id], 0)

  /** `quietly` shows neither the ring nor the help for the keys, until one of them is used. */
  export function focus({ quietly = false } = {}): void {
    viewport.focus()
    gestures.hasKeys = !quietly
  }

  /** Brings elements into view, near enough to read if they fit. */
  export function show(ids: readonly Id[], leastScale = LEAST_READABLE_SCALE): void {
    const wanted = new Set(ids)
    const elements = [...drawing.boxes, ...drawing.arrows].filter(({ id }) => wanted.has(id))
    if (elements.length > 0) viewport.keepInView(boundsOf(elements), leastScale)
  }

  export const showHighlight = (): void => show(highlight.matched.length > 0 ? highlight.matched : highlight.related)
</script>

<Viewport
  bind:this={viewport}
  size={drawing}
  steady={scope?.drawnFocus.length ? undefined : ownDrawing}
  subject={drawing.boxes.length > 0 ? subject : null}
  aria-label={summarize(drawing)}
  aria-describedby="{uid}-keys {uid}-words"
  style={hasKeys ? undefined : 'outline: none'}
  isHeld={grip.hold !== null}
  {...gestures.listeners}
>
  {#snippet children(view, pane)}
    <g {...TEXT_ATTRIBUTES}>
      <Figures bind:this={figures} {drawing} {subject} dress={{ theme, emphases, marks }} {dims} {view} {pane} />
      <Overlays shown={overlays} {drawing} {guides} />
      {@render onPicture?.()}
    </g>
  {/snippet}
  {#snippet signs(view, pane)}
    <Signs signs={signsInView(landmarks, boxOf(drawing, indicated), view, pane)} {dims} />
  {/snippet}
  {#snippet floating(view, pane)}
    {#if foldable}
      <FoldHandle box={foldable} {drawing} {view} {pane} onclick={() => gestures.toggleFold(foldable.id)} />
    {/if}
    {#key edited}
      {#if edited}
        <LabelField shown={edited} {view} {pane} onsubmit={(text) => onrelabel(edited, text)} onclose={closeField} />
      {/if}
    {/key}
    {#if advisor.move && grip.hold?.at && !advisor.preview}
      <Carried move={advisor.move} view={grip.hold.view} at={grip.hold.at} />
    {/if}
    {#if drawing.boxes.length > 0 && isZoomedIn(drawing, view, pane)}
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

<KeyHelp id="{uid}-keys" hidden={!hasKeys} isMoving={advisor.move !== null} />
<Words id="{uid}-words" {drawing} />
<p class="visually-hidden" aria-live="polite">{focusedElement ? spoken(drawing, focusedElement) : ''}</p>
