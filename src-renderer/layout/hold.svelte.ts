// Holds the picture still, by choosing the earlier drawing that each layout starts from: its option `previous`.
import { untrack } from 'svelte'
import type { Drawing } from '../../src-shared/drawing.ts'
import type { Outcome, TextJob } from './job.ts'
import { NO_DRAWING, type Picture } from './views.ts'

/** For this many pictures, about a line of typing, boxes that have vanished may still come back to their places. */
export const MOST_PASSED_OVER = 40

/** A picture that later ones start from. */
interface Base extends Picture {
  job: TextJob
  /** Whether `job` made it. If not, it was handed in. */
  isOfJob: boolean
  /** How many later pictures have not taken its place, as they looked half typed. */
  passedOver: number
}

/** The whole picture, and then one for each fold or focus that led from it to the picture on show. It never changes. */
export type Bases = readonly Base[]

/** Where the whole picture's `previous` is kept with the document. */
interface Keeper {
  readonly key: unknown
  previous: Drawing | undefined
}

export class Hold {
  readonly #keeper: Keeper
  #bases: Bases = []
  #restorations = $state(0)

  constructor(keeper: Keeper) {
    this.#keeper = keeper
  }

  /** Called in an effect, it makes that run again after `restore`. */
  previousFor(job: TextJob): Drawing | undefined {
    void this.#restorations
    if (job.engine !== 'limner') return undefined
    const base = this.#basesFor(job).at(-1)
    return base ? startFrom(base, job) : untrack(() => this.#keeper.previous)
  }

  /** Takes each outcome as it goes on show. */
  note({ job, drawing, diagnostics, fault }: Outcome): void {
    if (job.kind !== 'text' || job.engine !== 'limner' || fault) return
    const bases = this.#basesFor(job)
    const last = bases.at(-1)
    const shown = { job, drawing, diagnostics, isOfJob: true, passedOver: 0 }
    if (!last || !showsAllOf(job, last.job)) this.#bases = [...bases, shown]
    else if (last.passedOver >= MOST_PASSED_OVER || !looksHalfTyped(shown, last)) this.#bases = bases.with(-1, shown)
    else this.#bases = bases.with(-1, { ...last, passedOver: last.passedOver + 1 })

    const [whole] = this.#bases
    if (job.document !== this.#keeper.key || !isWhole(whole.job)) return
    this.#keeper.previous = startFrom(whole, { ...whole.job, text: job.text })
  }

  get bases(): Bases {
    return this.#bases
  }

  /** The bases with a drawing in place of the picture on show. Null has the next layout start afresh. */
  basesWith(drawing: Drawing | null): Bases {
    const last = this.#bases.at(-1)
    return last ? this.#bases.with(-1, { ...last, drawing: drawing ?? NO_DRAWING, isOfJob: false, passedOver: 0 }) : []
  }

  restore(bases: Bases): void {
    this.#bases = bases
    this.#restorations++
  }

  #basesFor(job: TextJob): Bases {
    return this.#bases.filter((base) => base.job.document === job.document && showsAllOf(base.job, job))
  }
}

function startFrom({ job: made, isOfJob, drawing }: Base, job: TextJob): Drawing | undefined {
  // The same text from the same start gives the very same picture.
  if (isOfJob && made.text === job.text && made.lines === job.lines && showsAllOf(job, made)) return made.previous
  if (drawing.boxes.length === 0) return undefined
  // The engine holds square or curved lines. Those that are no longer asked for must be chosen anew.
  return made.lines && !job.lines ? { ...drawing, lines: 'straight' } : drawing
}

const isWhole = ({ fold, focus }: TextJob): boolean => !fold?.length && !focus?.length

/** Whether the wide view hides nothing that the narrow one shows. */
function showsAllOf(wide: TextJob, narrow: TextJob): boolean {
  const folded = new Set(narrow.fold)
  const hasSameFocus = JSON.stringify(wide.focus) === JSON.stringify(narrow.focus)
  return (wide.fold ?? []).every((id) => folded.has(id)) && (!wide.focus?.length || hasSameFocus)
}

/** Whether boxes have vanished with none in their place, or a new problem has taken some away or out of their containers. */
function looksHalfTyped(now: Base, before: Base): boolean {
  if (now.job.text.trim() === '') return false
  const parents = new Map(now.drawing.boxes.map(({ id, parent }) => [id, parent]))
  const { boxes } = before.drawing
  const left = boxes.filter(({ id }) => parents.has(id))
  if (left.length < boxes.length && left.length === parents.size) return true
  const hasNewProblem = now.diagnostics.length > before.diagnostics.length
  return hasNewProblem && left.length > 0 && boxes.some(({ id, parent }) => parents.get(id) !== parent)
}
