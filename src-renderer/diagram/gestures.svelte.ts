import type { HTMLAttributes } from 'svelte/elements'
import type { Drawing, Id } from '../../src-shared/drawing.ts'
import type { Advisor } from '../advice/advisor.svelte.ts'
import { Grip } from '../advice/grip.svelte.ts'
import type Figures from './Figures.svelte'
import { containerAt } from './folds.ts'
import { boundsOf, LEAST_SCALE_WITH_TEXT } from './framing.ts'
import type { Scope } from './scope.svelte.ts'
import { type ShownText, shownTextOf } from './shown-text.ts'
import type Viewport from './Viewport.svelte'
import { boxOf, elementOf, walk } from './walk.ts'

/** What the gestures act on, as it is now. */
interface Picture {
  drawing: Drawing
  advisor: Advisor
  scope: Scope | null
  selected: Id | null
  viewport: Viewport
  figures: Figures
  onselect(id: Id | null): void
  onfocus(id: Id | null): void
  onopen(id: Id): void
}

/** What the pointer and the keys do to the picture's elements. Panning and zooming are the viewport's. */
export class Gestures {
  /** Whether the keys are in use on the picture. */
  hasKeys = $state(false)
  /** The element under the pointer. */
  pointed = $state<Id | null>(null)
  /** The text that is being edited in place. */
  edited = $state.raw<ShownText | null>(null)
  readonly grip: Grip
  readonly #picture: () => Picture
  /** The element that the keys are on, or would start from. */
  #focused = $state<Id | null>(null)

  constructor(picture: () => Picture) {
    this.#picture = picture
    this.grip = new Grip(picture().advisor)
  }

  readonly focusedElement = $derived.by(() =>
    this.hasKeys ? elementOf(this.#picture().drawing, this.#focused) : undefined,
  )

  readonly listeners: HTMLAttributes<HTMLDivElement> = {
    onpointerdown: (event) => this.#grasp(event),
    onpointermove: (event) => {
      this.#point(event)
      this.grip.travel(event)
    },
    onpointerup: () => this.grip.up(),
    onpointercancel: () => this.grip.cancel(),
    onpointerover: (event) => this.#point(event),
    onpointerleave: ({ relatedTarget }) => {
      if (!(relatedTarget instanceof Element && relatedTarget.closest('[data-fold-handle]'))) this.pointed = null
    },
    onclick: (event) => this.#click(event),
    ondblclick: (event) => this.#doubleClick(event),
    onkeydown: (event) => this.#press(event),
    onfocus: (event) => (this.hasKeys = event.currentTarget.matches(':focus-visible')),
    onblur: () => {
      this.hasKeys = false
      this.grip.cancel()
    },
  }

  toggleFold(id: Id | null): void {
    if (id === null) return
    this.#focused = id
    this.#picture().scope?.toggleFold(id)
  }

  /** Edits the text of the element that the keys are on, or else of the selected one. Says whether there is such. */
  editChosen(): boolean {
    const { drawing, selected, viewport } = this.#picture()
    const element = this.focusedElement ?? elementOf(drawing, selected)
    if (!element) return false
    this.edited ??= shownTextOf(element)
    viewport.keepInView(this.edited.rect)
    return true
  }

  #point(event: PointerEvent): void {
    this.pointed = this.#picture().figures.idAt(event)
  }

  /** From afar, boxes are too small to aim at, and a drag pans. */
  #grasp(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const { drawing, viewport } = this.#picture()
    this.hasKeys = false
    const view = viewport.currentView()
    const id = (event.target as Element).closest('[data-id]')?.getAttribute('data-id') ?? null
    this.grip.down(event, drawing, view.k < LEAST_SCALE_WITH_TEXT ? undefined : boxOf(drawing, id), view)
  }

  #click(event: MouseEvent): void {
    if (this.grip.hasDragged) return
    const { advisor, scope, figures, onselect } = this.#picture()
    if (scope && (event.target as Element).closest('[data-overlay="crossings"]')) {
      advisor.untangling = figures.pointOf(event)
      return
    }
    this.#focused = figures.idAt(event)
    onselect(this.#focused)
  }

  #doubleClick(event: MouseEvent): void {
    const { drawing, advisor, viewport, figures, onopen } = this.#picture()
    const element = elementOf(drawing, figures.idAt(event))
    if (!element) viewport.fit()
    else if (advisor.source) this.edited = shownTextOf(element, figures.pointOf(event))
    else onopen(element.id)
  }

  #press(event: KeyboardEvent): void {
    const { drawing, advisor, scope, selected, viewport, onselect, onfocus, onopen } = this.#picture()
    const focused = this.#focused
    const chosen = this.focusedElement?.id ?? selected
    if (scope && this.grip.press(event, boxOf(drawing, chosen ?? focused))) {
      if (advisor.move?.by === 'keys') this.#goTo(advisor.move.box.id)
      return event.preventDefault()
    }
    if (event.ctrlKey || event.metaKey || event.altKey) return
    const next = event.shiftKey ? undefined : walk(drawing, focused, event.key)
    if (next) {
      this.#goTo(next.id)
      viewport.keepInView(boundsOf([next]))
    } else if ((event.key === 'Enter' || event.key === ' ') && focused !== null) {
      if (event.shiftKey) onopen(focused)
      else onselect(focused)
    } else if (event.key.toLowerCase() === 'c') this.toggleFold(containerAt(drawing, chosen))
    else if (event.key.toLowerCase() === 'f') onfocus(this.focusedElement?.id ?? null)
    else if (event.key === 'Escape' && scope?.focus.length) scope.showAll()
    else if (event.key === 'Escape' && selected !== null) onselect(null)
    else return
    event.preventDefault()
  }

  #goTo(id: Id): void {
    this.#focused = id
    this.hasKeys = true
  }
}
