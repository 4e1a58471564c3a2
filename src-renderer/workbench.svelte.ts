import { untrack } from 'svelte'
import type { Id, Lines } from '../src-shared/drawing.ts'
import type { Engine } from '../src-shared/result.ts'
import type { Highlight } from '../src-shared/svg/index.ts'
import { Advisor } from './advice/advisor.svelte.ts'
import type { Overlay } from './diagram/Overlays.svelte'
import { Scope } from './diagram/scope.svelte.ts'
import type { ShownText } from './diagram/shown-text.ts'
import { FullScreen } from './frame/full-screen.svelte.ts'
import { LevelChoice } from './logs/levels.svelte.ts'
import type { LogView } from './logs/log-view.svelte.ts'
import type { Hold } from './layout/hold.svelte.ts'
import type { Layout } from './layout/layout.svelte.ts'
import type { Guides, Why } from './layout/views.ts'
import type { Watched } from './layout/watch.svelte.ts'
import { Selection } from './selection.svelte.ts'

const NO_LINES: number[] = []
const NO_GUIDES: Guides = { rows: [], crossings: [] }

/** How the user is looking at the layout: what the three panes share. */
export class Workbench {
  engine = $state<Engine>('limner')
  /** Unless chosen, the file or the engine decides. */
  lines = $state<Lines>()
  isPresenting = $state(false)
  showsGuide = $state(false)
  /** The offset of the editor's cursor. */
  cursor = $state(0)
  /** Whether the user is at work in the editor. */
  isEditing = $state(false)
  readonly overlays = $state<Record<Overlay, boolean>>({ rows: false, bounds: false, crossings: false })
  readonly levels = new LevelChoice()
  readonly layout: Layout
  readonly hold: Hold
  readonly selection: Selection
  readonly log: LogView
  readonly scope: Scope
  readonly advisor: Advisor
  readonly fullScreen = new FullScreen()

  #settled = $state.raw<{ document: unknown; text: string } | null>(null)
  readonly #why
  readonly #atCursor: Watched<Id[]>
  readonly #guides

  constructor(layout: Layout, hold: Hold) {
    this.layout = layout
    this.hold = hold
    this.scope = new Scope(layout)
    this.advisor = new Advisor(layout)
    this.selection = new Selection(layout, () => {
      this.advisor.report = null
      // A search is of the whole diagram.
      if (this.log.isSearching) this.scope.showAll()
    })
    this.log = this.selection.log
    $effect(() => {
      void layout.subject
      untrack(() => this.selection.forgetPick())
    })
    // A dialog that was only hidden with the log would go on blocking the window.
    $effect(() => {
      if (!this.showsLog) this.log.enlarged = null
    })
    this.#why = layout.watch<Why | null>(null, () => {
      const id = this.showsLog ? this.selected : null
      return id === null ? null : () => layout.ask('why', id)
    })
    let offset = 0
    this.#atCursor = layout.watch<Id[]>([], () => {
      // While a name is half typed an earlier text is drawn, so the earlier offset applies.
      if (!this.#settled) offset = this.cursor
      const ask = async (): Promise<Id[]> => {
        // A key moves the cursor first, and asks for its layout a moment later.
        await Promise.resolve()
        // The offset may be in a text that has no log yet. It is asked again once there is one.
        return layout.isLogBehind ? this.atCursor : layout.ask('elementsAtCursor', offset)
      }
      return this.isEditing ? ask : null
    })
    this.#guides = layout.watch(NO_GUIDES, () =>
      this.overlays.rows || this.shownOverlays.crossings ? () => layout.ask('guides') : null,
    )
  }

  get selected(): Id | null {
    return this.selection.id
  }

  /** What Focus would show: the selected element, or else the search's matches. */
  readonly #chosen: readonly Id[] = $derived.by(() =>
    this.selected === null ? (this.log.findings?.matched ?? []) : [this.selected],
  )

  readonly offersFocus: boolean = $derived.by(
    () => !this.layout.showsTrace && this.#chosen.length > 0 && !this.scope.isFocusOn(this.#chosen),
  )

  /** Whether all but the matches fade: not in a focus, nor after a mere click once the user goes on to type or untangle. */
  readonly dims: boolean = $derived.by(
    () =>
      Boolean(this.log.findings?.matched.length) &&
      this.scope.drawnFocus.length === 0 &&
      !(this.selection.isSearchByClick && (this.isEditing || this.advisor.untangling !== undefined)),
  )

  /** Suggestions for the picture come with its crossings circled. */
  readonly shownOverlays: Record<Overlay, boolean> = $derived.by(() => ({
    ...this.overlays,
    crossings: this.overlays.crossings || this.advisor.untangling !== undefined,
  }))

  /** The highlight for exports. */
  get askedHighlight(): Highlight | undefined {
    return this.selection.isSearchByClick ? undefined : (this.log.findings ?? undefined)
  }

  /** The syntax guide opens in the log's room. */
  get showsLog(): boolean {
    return !this.isPresenting && !this.showsGuide && !this.fullScreen.isOn
  }

  get why(): Why | null {
    return this.#why.current
  }

  get atCursor(): Id[] {
    return this.#atCursor.current
  }

  get guides(): Guides {
    return this.#guides.current
  }

  /** The lines that a move has typed or run into, or else that the selected record or element rests on. */
  readonly citedLines: number[] = $derived.by(
    () => this.advisor.lines ?? this.log.details?.lines ?? this.why?.reasons.flatMap(({ lines }) => lines) ?? NO_LINES,
  )

  moveCursor(offset: number): void {
    this.cursor = offset
    this.isEditing = true
  }

  leaveEditor(): void {
    this.isEditing = false
    // The user may be about to search, or to click on a box.
    this.layout.prepare()
  }

  /** While a name is half typed, the text from before it is drawn. Null ends that. */
  settleOn(document: unknown, text: string | null): void {
    this.#settled = text === null ? null : { document, text }
  }

  textToDraw(document: { readonly key: unknown; readonly text: string }): string {
    return this.#settled && this.#settled.document === document.key ? this.#settled.text : document.text
  }

  searchCursorLine(): void {
    const before = this.layout.outcome?.text.slice(0, this.cursor) ?? ''
    this.log.query = `line:${before.split('\n').length}`
  }

  toggleOverlay(overlay: Overlay): void {
    this.overlays[overlay] = !this.overlays[overlay]
  }

  /** Selects an element, and searches for it. */
  select(id: Id | null): void {
    this.selection.click(id)
    this.explain(id)
  }

  /** Focuses on an element, or else on what is chosen. Goes back if that is in focus already. */
  toggleFocus(id: Id | null = null): void {
    if (this.layout.showsTrace) return
    if (id !== null && id !== this.selected) this.select(id)
    this.scope.toggleFocus(this.#chosen)
  }

  followRenaming(id: Id, newId: Id): void {
    this.scope.followRenaming(id, newId)
    if (id === this.selected) this.select(newId)
  }

  /** Changes a text of the picture, or gives the reason why that cannot be done. */
  async relabel(shown: ShownText, text: string): Promise<string | null> {
    const outcome = await this.advisor.relabel(shown, text)
    if ('refusal' in outcome) return outcome.refusal
    if (outcome.id !== shown.id) this.followRenaming(shown.id, outcome.id)
    return null
  }

  /** Selects an element until the search changes, and leaves that as it is. */
  explain(id: Id | null): void {
    this.selection.pick(id)
    this.advisor.report = null
    this.log.spokenOf = []
  }
}
