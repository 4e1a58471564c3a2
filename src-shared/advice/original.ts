import type { Drawing, Id } from '../drawing.ts'
import type { Model } from '../model/model.ts'
import { applyEdits, type Edit, together } from '../notations/edits.ts'
import type { Hint } from '../notations/hints.ts'
import { notationOf } from '../notations/index.ts'
import { lineFinder } from '../notations/line-breaks.ts'
import { differenceOf, indexOf, type Meaning, meaningOf, withBox } from '../notations/meaning.ts'
import type { Editing } from '../notations/notation.ts'
import type { Notation } from '../result.ts'
import { offsetBefore } from './edits.ts'
import { areInOrder } from './geometry.ts'
import { HintLines } from './hint-lines.ts'
import { measure, type Measured, type AdviceOptions } from './measured.ts'

/** An edited text that says what it was meant to, with its drawing. */
export interface Trial extends Measured {
  readonly edits: readonly Edit[]
  /** Whether a link of a description has its boxes the other way round, so that control has become feedback. */
  readonly turnsLink: boolean
  readonly changesMeaning: boolean
}

/** A box, and the container that it is to be in. */
export interface Rehousing {
  readonly id: Id
  readonly into: Id | null
}

export interface OriginalOptions extends AdviceOptions {
  /** The text's own picture, if the caller has it. Gains are measured against it, and edits are drawn from it. */
  readonly onShow?: Drawing
}

/** What advice may change: where boxes stand, and what follows from that. */
const PLACEMENT = ['orders', 'span', 'direction']

/** The work that one search may do. A drawing costs one for each box and arrow, and a tenth for each crossing. */
const WORK = { limner: 20_000, elk: 1_000 }
const TRIALS = { least: 3, most: 200 }

/** The text with no hint that names a certain box. */
interface Unhinted {
  readonly id: Id
  readonly trial: Trial | null
  /** The same, drawn with no earlier picture to start from. */
  readonly alone: Trial | null
  /**
   * The hints that other boxes need, since without them their other names change places. A hint of two names, or with
   * the box between two, is only about the box.
   */
  readonly kept: readonly Hint[]
}

/** The text that advice is asked about, drawn once. One serves any number of questions, as during a drag. */
export class Original {
  readonly drawn: Measured
  readonly notation: Notation
  readonly editing: Editing
  readonly hints: HintLines
  readonly options: AdviceOptions
  readonly #meaning: Meaning
  #unhinted?: Unhinted
  #afresh?: Promise<Original>

  static async of(text: string, { onShow, ...given }: OriginalOptions = {}): Promise<Original> {
    const options = onShow ? { ...given, previous: onShow } : given
    const drawn = await measure(text, options, onShow)
    const notation = options.notation ?? notationOf(text)
    // As the pipeline imports it, or the bundler could not keep it apart.
    const { loadEditing } = await import('../notations/editing.ts')
    return new Original(drawn, options, notation, await loadEditing(notation))
  }

  private constructor(drawn: Measured, options: AdviceOptions, notation: Notation, editing: Editing) {
    this.drawn = drawn
    this.options = options
    this.notation = notation
    this.editing = editing
    this.hints = new HintLines(drawn.text, notation, editing)
    this.#meaning = meaningOf(drawn.whole, PLACEMENT)
  }

  get unchanged(): Trial {
    return { ...this.drawn, edits: [], turnsLink: false, changesMeaning: false }
  }

  /** How many edits a search may draw. Work is counted and never timed, so advice depends on its arguments alone. */
  get mostTrials(): number {
    const { drawing, crossings } = this.drawn
    const cost = drawing.boxes.length + drawing.arrows.length + crossings.length / 10
    return Math.min(TRIALS.most, Math.max(TRIALS.least, Math.ceil(WORK[this.options.engine ?? 'limner'] / cost)))
  }

  /** The same text, drawn with no earlier picture to start from. */
  afresh(): Promise<Original> {
    return (this.#afresh ??= Original.of(this.drawn.text, { ...this.options, previous: undefined }))
  }

  /** Null if the edits change what the text says, other than by `rehousing` a box. */
  async try(edits: readonly Edit[], rehousing?: Rehousing, previous = this.options.previous): Promise<Trial | null> {
    const { text, whole } = this.drawn
    if (edits.length === 0 && !rehousing) return this.unchanged
    const after = await measure(applyEdits(text, edits), { ...this.options, previous })
    const moved = rehousing && withBox(whole, indexOf(whole, rehousing.id), { parent: indexOf(whole, rehousing.into) })
    const wanted = moved ? meaningOf(moved, PLACEMENT) : this.#meaning
    if (differenceOf(wanted, meaningOf(after.whole, PLACEMENT))) return null
    const linked = new Set(linkOrdersOf(after.whole))
    const turnsLink = linkOrdersOf(whole).some((order) => !linked.has(order))
    return { ...after, edits, turnsLink, changesMeaning: turnsLink || moved !== undefined }
  }

  /** It is drawn once for a whole drag. */
  async without(id: Id): Promise<Unhinted> {
    if (this.#unhinted?.id === id) return this.#unhinted
    const trial = await this.try(together(this.hints.forget(id)))
    // A held picture keeps its order whatever hints go, so only the text alone can tell which are needed.
    const alone = this.options.previous && trial?.edits.length ? await (await this.afresh()).try(trial.edits) : trial
    const kept = this.hints.all.filter(({ names, axis }) => {
      const others = names.map((name) => name.id).filter((other) => other !== id)
      const isOwn = names.length <= 2 || (names.length === 3 && names[1].id === id)
      return others.length < names.length && !isOwn && !(alone && areInOrder(alone, others, axis))
    })
    return (this.#unhinted = { id, trial, alone, kept })
  }

  /** Whether an edit brings no new warning or error. */
  isAsSound(trial: Trial): boolean {
    return trial.diagnostics.length <= this.drawn.diagnostics.length
  }

  /** The line that put a box where it is. */
  lineOf(id: Id): number[] {
    return this.drawn.whole.boxes.flatMap((box) => (box.id === id ? box.range.line : []))
  }

  /** The lines of this text that an edit gives a warning or an error which they did not have. */
  linesUpsetBy({ diagnostics, edits }: Trial): number[] {
    const { text, diagnostics: known } = this.drawn
    const lines = diagnostics.map(({ from }) => offsetBefore(edits, from)).map(lineFinder(text))
    return [...new Set(lines)].filter((line) => !known.some((old) => old.line === line))
  }
}

function linkOrdersOf({ boxes, orders }: Model): string[] {
  return orders.flatMap(({ before, after, axis, labelled }) =>
    labelled ? JSON.stringify([boxes[before].id, boxes[after].id, axis]) : [],
  )
}
