import { untrack } from 'svelte'
import type { Box, Drawing, Id } from '../../src-shared/drawing.ts'
import { findCrossings } from '../../src-shared/layout/check/crossings.ts'
import { loadEditing } from '../../src-shared/notations/editing.ts'
import type { Edit } from '../../src-shared/notations/edits.ts'
import { notationOf } from '../../src-shared/notations/index.ts'
import type { Refusal } from '../../src-shared/result.ts'
import { isSame } from '../diagram/motion.ts'
import type { ShownText } from '../diagram/shown-text.ts'
import { boxOf } from '../diagram/walk.ts'
import type { Layout } from '../layout/layout.svelte.ts'
import { Line } from './line.ts'
import { Move } from './move.svelte.ts'
import { placeOf, stepFrom } from './places.ts'
import { isChange, isOffer, isTidy, type Offer, type Source, type Topic } from './protocol.ts'

/** What it needs of the editor and the diagram, once they are on show. */
interface Views {
  editor?: {
    currentText(): string
    /** One step of undo. The next layout starts from `picture`, or with null afresh. */
    edit(edits: readonly Edit[], picture?: Drawing | null): void
    reveal(line: number): void
    run(command: 'undo' | 'redo', options: { keepsFocus: boolean }): void
  }
  diagram?: { focus(options: { quietly: boolean }): void }
}

/** What came of the last move or suggestion. It stands for as long as `text` does. */
interface Report {
  outcome: Offer | Refusal
  text: string
  /** The picture before Tidy, which changes no text. If that comes back, Tidy has been undone. */
  untidy?: Drawing
}

/** Edits that are made from the picture: suggestions, moves and new labels. It holds what is being tried, and its preview. */
export class Advisor {
  readonly line = new Line()
  move = $state.raw<Move | null>(null)
  /** The suggestion that the pointer or the focus is on. */
  pointed = $state.raw<Offer | null>(null)
  /** What the panel under the picture suggests edits for. Undefined while it is closed. */
  untangling = $state.raw<Topic | undefined>()
  report = $state.raw<Report | null>(null)
  isKeeping = $state(false)

  readonly #layout: Layout
  #views: Views = {}
  /** An edit that has been made, and stays on show until its own layout arrives. */
  #landing = $state.raw<Offer | null>(null)
  #steps = Promise.resolve()
  #lastSource: Source | null = null

  constructor(layout: Layout) {
    this.#layout = layout
    $effect(() => {
      void layout.outcome
      untrack(() => {
        const typed = this.#views.editor?.currentText()
        // After quick steps, this may be the picture of an earlier one.
        if (this.#landing?.text !== typed || !this.source || this.source.text === typed) this.#landing = null
        const { text, untidy } = this.report ?? {}
        if (text !== typed || isSame(untidy, layout.drawing)) this.report = null
        if (this.move && this.move.source !== this.source) this.cancel()
        // A crossing is known by its place in one picture.
        if (this.untangling) this.untangling = null
      })
    })
  }

  /** What draws the picture on show; null if that cannot be edited. It is the same object until it differs. */
  readonly source: Source | null = $derived.by(() => {
    const { outcome } = this.#layout
    if (outcome?.job.kind !== 'text' || outcome.fault) return null
    const { text, notation, engine, lines, fold, focus } = outcome.job
    const source = { text, notation, engine, lines, fold, focus, onShow: outcome.drawing }
    if (!isSame(source, this.#lastSource)) this.#lastSource = source
    return this.#lastSource
  })

  /** The source, if its picture was drawn from an earlier one. A focus is only a passing view, with nothing to keep. */
  readonly heldSource: Source | null = $derived.by(() => {
    const job = this.#layout.outcome?.job
    return job?.kind === 'text' && job.previous && !job.focus?.length ? this.source : null
  })

  get subject(): unknown {
    return this.#layout.subject
  }

  readonly hasCrossings: boolean = $derived.by(() => findCrossings(this.#layout.drawing, 1).length > 0)

  /** What is shown in place of the text's own picture. */
  readonly preview: Offer | null = $derived.by(() => {
    const outcome = this.move ? this.move.outcome : (this.#landing ?? this.pointed)
    return outcome && isChange(outcome) ? outcome : null
  })

  /** The lines that were just typed, or that forbid a move. */
  readonly lines: number[] | undefined = $derived.by(() => {
    const tried = this.move?.outcome
    if (this.move) return tried && !isOffer(tried) ? tried.lines : []
    return this.report?.outcome.lines
  })

  actOn(views: Views): void {
    this.#views = views
  }

  pickUp(box: Box, by: Move['by']): void {
    const { source } = this
    if (!source) return
    this.cancel()
    this.report = null
    this.move = new Move(box, source, this.#layout.drawing, by, (place, signal) =>
      this.line.ask(source, signal, 'move', box.id, place).catch(failure),
    )
  }

  async drop(): Promise<void> {
    const { move } = this
    const outcome = await move?.settle()
    if (!move || move !== this.move) return
    this.cancel()
    if (outcome) this.#conclude(move.source, outcome)
  }

  cancel(): void {
    this.move?.end()
    this.move = null
  }

  /** Moves a box past its neighbour at once. Quick presses wait for each other, and not for the picture. */
  step(id: Id, key: string): void {
    this.#steps = this.#steps.then(async () => {
      const landing = this.#landing
      const source =
        this.source && landing ? { ...this.source, text: landing.text, onShow: landing.drawing } : this.source
      const box = source && boxOf(source.onShow, id)
      if (!box) return
      const target = stepFrom(source.onShow, box, key)
      if (!target) return this.#conclude(source, { says: `${box.label || id} has no box to pass that way.`, lines: [] })
      this.#conclude(source, await this.line.ask(source, null, 'move', id, placeOf(target)).catch(failure))
    })
  }

  async tidy(): Promise<void> {
    const source = this.heldSource
    if (source) this.#conclude(source, await this.line.ask(source, null, 'tidy').catch(failure))
  }

  async keep(): Promise<void> {
    const source = this.heldSource
    if (!source || this.isKeeping) return
    this.isKeeping = true
    const outcome = await this.line.ask(source, null, 'keep').catch(failure)
    this.isKeeping = false
    this.#conclude(source, outcome)
  }

  /** Takes a suggestion. */
  accept(source: Source, offer: Offer): void {
    this.pointed = null
    this.#conclude(source, offer)
    this.focusPicture()
  }

  /** Changes a text of the picture, and gives the element's id afterwards: a box that shows its own name is renamed. */
  async relabel({ id, label }: ShownText, shown: string): Promise<{ id: Id } | { refusal: string }> {
    const { source } = this
    const { editor } = this.#views
    const editing = source && (await loadEditing(source.notation ?? notationOf(source.text)))
    // On a page, the cursor may have gone to another diagram, which may have the same ids.
    if (!editing || editor?.currentText() !== source.text)
      return { refusal: 'The picture is not yet of the present text.' }
    const { drawing } = this.#layout
    const arrow = drawing.arrows.find((arrow) => arrow.id === id)
    // Such an arrow may stand for several of the text's.
    if (arrow && [arrow.from, arrow.to].some((end) => boxOf(drawing, end)?.folded !== undefined))
      return { refusal: 'Unfold the container at the end of this arrow to change its label.' }

    const outcome = editing.relabel(source.text, id, shown, label)
    if ('refusal' in outcome) return outcome
    const ids = (): Id[] => editing.outline(editor.currentText()).model.boxes.map((box) => box.id)
    const index = ids().indexOf(id)
    editor.edit(outcome.edits)
    return { id: index < 0 ? id : ids()[index] }
  }

  /** For when the button that has the focus is about to go. Undo works from the picture. */
  focusPicture(): void {
    this.#views.diagram?.focus({ quietly: true })
  }

  /** These leave the focus on the picture. */
  undo(): void {
    this.#takeBack('undo')
  }

  redo(): void {
    this.#takeBack('redo')
  }

  #takeBack(command: 'undo' | 'redo'): void {
    this.#landing = this.report = null
    this.#views.editor?.run(command, { keepsFocus: true })
    this.focusPicture()
  }

  #conclude({ text, onShow }: Source, outcome: Offer | Refusal): void {
    const { editor } = this.#views
    if (!editor) return
    if (editor.currentText() !== text) {
      this.report = {
        outcome: { says: 'The text has changed meanwhile, so nothing was done.', lines: [] },
        text: editor.currentText(),
      }
      return
    }
    if (isChange(outcome)) {
      editor.edit(outcome.edits, isTidy(outcome) ? null : outcome.drawing)
      this.#landing = outcome
    }
    this.report = { outcome, text: editor.currentText(), untidy: isTidy(outcome) ? onShow : undefined }
    if (outcome.lines.length > 0) editor.reveal(outcome.lines[0])
  }
}

function failure(error: Error): Refusal {
  return { says: `That could not be tried. ${error.message}`, lines: [] }
}
