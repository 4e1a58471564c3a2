import { untrack } from 'svelte'
import type { Box, Id } from '../../src-shared/drawing.ts'
import { findCrossings } from '../../src-shared/layout/check/crossings.ts'
import type { Direction } from '../../src-shared/model/model.ts'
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
import { isOffer, type Offer, type Source, type Topic } from './protocol.ts'

/** What it needs of the editor and the diagram, once they are on show. */
interface Views {
  editor?: {
    currentText(): string
    edit(edits: readonly Edit[]): void
    reveal(line: number): void
    run(command: 'undo' | 'redo', options: { keepsFocus: boolean }): void
  }
  diagram?: { focus(options: { quietly: boolean }): void }
}

/** What came of the last move or suggestion. It stands for as long as `text` does. */
interface Report {
  outcome: Offer | Refusal
  text: string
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
        this.#landing = null
        if (this.report && this.report.text !== this.#views.editor?.currentText()) this.report = null
        if (this.move && this.move.source !== this.source) this.cancel()
        // A crossing is known by its place in one picture.
        if (this.untangling) this.untangling = null
      })
    })
  }

  /** What the picture on show was drawn from; null if that cannot be edited. It is the same object until it differs. */
  readonly source: Source | null = $derived.by(() => {
    const { outcome } = this.#layout
    if (outcome?.job.kind !== 'text' || outcome.fault) return null
    const { text, notation, engine, lines, fold, focus } = outcome.job
    const source = { text, notation, engine, lines, fold, focus }
    if (!isSame(source, this.#lastSource)) this.#lastSource = source
    return this.#lastSource
  })

  readonly hasCrossings: boolean = $derived.by(() => findCrossings(this.#layout.drawing, 1).length > 0)

  /** What is shown in place of the text's own picture. */
  readonly preview: Offer | null = $derived.by(() => {
    const outcome = this.move ? this.move.outcome : (this.#landing ?? this.pointed)
    return outcome && isOffer(outcome) && outcome.edits.length > 0 ? outcome : null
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
  step(id: Id, direction: Direction): void {
    this.#steps = this.#steps.then(async () => {
      const text = this.#views.editor?.currentText()
      if (!this.source || text === undefined) return
      const source = { ...this.source, text }
      this.#conclude(source, await this.line.ask(source, null, 'step', id, direction).catch(failure))
    })
  }

  /** Takes a suggestion. Its button is about to go, so the focus goes to the picture, where undo works. */
  accept(source: Source, offer: Offer): void {
    this.pointed = null
    this.#conclude(source, offer)
    this.#views.diagram?.focus({ quietly: true })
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
    this.#views.diagram?.focus({ quietly: true })
  }

  #conclude({ text }: Source, outcome: Offer | Refusal): void {
    const { editor } = this.#views
    if (!editor) return
    if (editor.currentText() !== text) {
      this.report = {
        outcome: { says: 'The text has changed meanwhile, so nothing was moved.', lines: [] },
        text: editor.currentText(),
      }
      return
    }
    if (isOffer(outcome) && outcome.edits.length > 0) {
      editor.edit(outcome.edits)
      this.#landing = outcome
    }
    this.report = { outcome, text: editor.currentText() }
    if (outcome.lines.length > 0) editor.reveal(outcome.lines[0])
  }
}

function failure(error: Error): Refusal {
  return { says: `The move could not be tried. ${error.message}`, lines: [] }
}
