import { untrack } from 'svelte'
import type { Id } from '../src-shared/drawing.ts'
import { termFor } from '../src-shared/inspect/index.ts'
import type { Engine } from '../src-shared/result.ts'
import type { Overlay } from './diagram/Overlays.svelte'
import { elementOf } from './diagram/walk.ts'
import { LevelChoice } from './logs/levels.svelte.ts'
import { LogView } from './logs/log-view.svelte.ts'
import type { Layout } from './layout/layout.svelte.ts'
import type { Guides, Why } from './layout/views.ts'

const NO_GUIDES: Guides = { rows: [], crossings: [] }

/** How the user is looking at the layout: what the three panes share. */
export class Workbench {
  engine = $state<Engine>('limner')
  isPresenting = $state(false)
  showsGuide = $state(false)
  /** The offset of the editor's cursor. */
  cursor = $state(0)
  /** Whether the user is at work in the editor. */
  isEditing = $state(false)
  /** The containers that are folded. It is replaced, never changed. */
  folded = $state.raw<ReadonlySet<Id>>(new Set())
  readonly overlays = $state<Record<Overlay, boolean>>({ rows: false, bounds: false, crossings: false })
  readonly levels = new LevelChoice()
  readonly layout: Layout
  readonly log: LogView

  #picked = $state<Id | null>(null)
  #held = $state.raw<{ document: unknown; text: string } | null>(null)
  readonly #why
  readonly #atCursor
  readonly #guides

  constructor(layout: Layout) {
    this.layout = layout
    this.log = new LogView(layout, () => this.explain(null))
    this.#why = layout.watch<Why | null>(null, () => {
      const id = this.isPresenting ? null : this.selected
      return id === null ? null : () => layout.ask('why', id)
    })
    let offset = 0
    this.#atCursor = layout.watch<Id[]>([], () => {
      // The text that is drawn does not have the name that the cursor is in yet.
      if (!this.#held) offset = this.cursor
      return this.isEditing ? () => layout.ask('elementsAtCursor', offset) : null
    })
    $effect(() => {
      void layout.subject
      untrack(() => this.select(null))
      this.folded = new Set()
    })
    this.#guides = layout.watch(NO_GUIDES, () =>
      this.overlays.rows || this.overlays.crossings ? () => layout.ask('guides') : null,
    )
  }

  /** It outlasts an edit that takes the element away for a moment. */
  readonly selected: Id | null = $derived.by(() => elementOf(this.layout.drawing, this.#picked)?.id ?? null)

  get why(): Why | null {
    return this.#why.current
  }

  get atCursor(): Id[] {
    return this.#atCursor.current
  }

  get guides(): Guides {
    return this.#guides.current
  }

  /** The lines that the selected record, or else the selected element, rests on. */
  readonly citedLines: number[] = $derived.by(
    () => this.log.details?.lines ?? this.why?.reasons.flatMap(({ lines }) => lines) ?? [],
  )

  /** The editor holds an earlier text in the picture while a name is half typed. Null lets go. */
  hold(document: unknown, text: string | null): void {
    this.#held = text === null ? null : { document, text }
  }

  textToDraw(document: { readonly key: unknown; readonly text: string }): string {
    return this.#held && this.#held.document === document.key ? this.#held.text : document.text
  }

  searchCursorLine(): void {
    const before = this.layout.outcome?.text.slice(0, this.cursor) ?? ''
    this.log.query = `line:${before.split('\n').length}`
  }

  toggleOverlay(overlay: Overlay): void {
    this.overlays[overlay] = !this.overlays[overlay]
  }

  /** Selects an element and searches for it. Selecting none takes back that search, but not one that was typed. */
  select(id: Id | null): void {
    if (id !== null) this.log.query = termFor(id)
    else if (this.#picked !== null && this.log.query === termFor(this.#picked)) this.log.query = ''
    this.explain(id)
  }

  followRenaming(id: Id, newId: Id): void {
    if (id === this.#picked) this.select(newId)
  }

  /** Selects an element until the search changes, and leaves that as it is. */
  explain(id: Id | null): void {
    this.#picked = id
    this.log.spokenOf = []
  }
}
