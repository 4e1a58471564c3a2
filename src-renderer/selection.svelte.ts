import { untrack } from 'svelte'
import type { Id } from '../src-shared/drawing.ts'
import { queryFor } from '../src-shared/inspect/index.ts'
import { elementOf } from './diagram/walk.ts'
import type { Layout } from './layout/layout.svelte.ts'
import { LogView } from './logs/log-view.svelte.ts'

/**
 * The selected element and the search, of which the one that the user changed last leads. A click on an element searches
 * for it, and a typed search selects its only match.
 */
export class Selection {
  readonly log: LogView
  readonly #layout: Layout
  /** What was picked since the last typed search: an element, or null for none. Undefined leaves it to the search. */
  #picked = $state<Id | null>()
  /** The element whose click made the search. */
  #clicked = $state<Id | null>(null)

  constructor(layout: Layout, onTyped: () => void) {
    this.#layout = layout
    this.log = new LogView(layout, () => {
      if (this.log.query === this.#queryOfClick) return
      this.#picked = undefined
      this.#clicked = null
      onTyped()
    })
    $effect(() => {
      const query = this.#queryOfClick
      if (query !== null) untrack(() => (this.log.query = query))
    })
  }

  /** A pick outlasts an edit that takes its element away for a moment. */
  readonly id: Id | null = $derived.by(() => {
    const matched = this.log.findings?.matched
    const id = this.#picked === undefined && matched?.length === 1 ? matched[0] : this.#picked
    return elementOf(this.#layout.drawing, id ?? null)?.id ?? null
  })

  /** It follows the element's text through edits. */
  readonly #queryOfClick: string | null = $derived.by(() => {
    const { drawing } = this.#layout
    const element = elementOf(drawing, this.#clicked)
    return element ? queryFor(drawing, element.id) : null
  })

  get isSearchByClick(): boolean {
    return this.#clicked !== null
  }

  /** Selects an element and searches for it. A click on none takes back that search, but not one that was typed. */
  click(id: Id | null): void {
    if (id === null && this.isSearchByClick) this.log.query = ''
    this.#picked = this.#clicked = id
  }

  /** Selects an element, and leaves the search as it is. */
  pick(id: Id | null): void {
    this.#picked = id
  }

  /** Makes the search the user's own, as if it had been typed. */
  adoptSearch(): void {
    this.#clicked = null
  }

  /** Only a typed search goes on to another document. */
  forgetPick(): void {
    this.click(null)
    this.#picked = undefined
  }
}
