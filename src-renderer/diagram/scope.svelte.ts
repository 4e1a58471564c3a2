import { untrack } from 'svelte'
import type { Id } from '../../src-shared/drawing.ts'
import { containerDepths } from '../../src-shared/svg/index.ts'
import type { Layout } from '../layout/layout.svelte.ts'
import { deepestOpen, outermostFolded } from './folds.ts'
import { isSame } from './motion.ts'
import { elementOf } from './walk.ts'

const NONE: readonly Id[] = []

/** How much of the description is drawn: what is folded, and what is in focus. */
export class Scope {
  /** It is replaced, never changed. The editor folds the same containers' lines. */
  folded = $state.raw<ReadonlySet<Id>>(new Set())
  focus = $state.raw(NONE)
  /** The container that the user last folded or unfolded by itself. */
  toggled: Id | null = null
  readonly #layout: Layout

  readonly fold: readonly Id[] = $derived(this.folded.size === 0 ? NONE : [...this.folded])
  readonly canFold: boolean = $derived.by(
    () => !this.#layout.showsTrace && this.#layout.drawing.boxes.some(({ parent }) => parent !== null),
  )
  readonly canUnfold: boolean = $derived.by(
    () => !this.#layout.showsTrace && this.#layout.drawing.boxes.some(({ folded }) => folded !== undefined),
  )
  /** What the picture on show was laid out with, which lags behind what is asked for. */
  readonly drawnFocus: readonly Id[] = $derived.by(() => this.#drawnWith('focus'))
  readonly drawnFold: readonly Id[] = $derived.by(() => this.#drawnWith('fold'))

  constructor(layout: Layout) {
    this.#layout = layout
    $effect(() => {
      void layout.subject
      this.unfoldAll()
      this.showAll()
    })
    // With nothing left to focus on, the engine draws the whole picture.
    $effect(() => {
      const isGone = !this.drawnFocus.some((id) => elementOf(layout.drawing, id))
      if (isGone && this.drawnFocus === untrack(() => this.focus)) this.showAll()
    })
  }

  toggleFold(id: Id): void {
    this.#change([id], !this.folded.has(id))
    this.toggled = id
  }

  foldLevel(): void {
    this.#change(deepestOpen(this.#layout.drawing, this.folded), true)
  }

  unfoldLevel(): void {
    this.#change(outermostFolded(this.#layout.drawing), false)
  }

  foldAll(): void {
    this.#change([...containerDepths(this.#layout.drawing).keys()], true)
  }

  unfoldAll(): void {
    this.folded = new Set()
    this.toggled = null
  }

  /** Goes back if there is nothing new to focus on. */
  toggleFocus(ids: readonly Id[]): void {
    this.focus = ids.length === 0 || this.isFocusOn(ids) ? NONE : ids
  }

  isFocusOn(ids: readonly Id[]): boolean {
    return isSame(ids, this.focus)
  }

  showAll(): void {
    this.focus = NONE
  }

  followRenaming(id: Id, newId: Id): void {
    const renamed = (ids: readonly Id[]): Id[] => ids.map((each) => (each === id ? newId : each))
    if (this.focus.includes(id)) this.focus = renamed(this.focus)
    if (this.folded.has(id)) this.folded = new Set(renamed(this.fold))
  }

  #change(ids: Id[], isFolded: boolean): void {
    const folded = new Set(this.folded)
    for (const id of ids) folded[isFolded ? 'add' : 'delete'](id)
    this.folded = folded
    this.toggled = null
  }

  #drawnWith(option: 'fold' | 'focus'): readonly Id[] {
    const job = this.#layout.outcome?.job
    return (job?.kind === 'text' && job[option]) || NONE
  }
}
