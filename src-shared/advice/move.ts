// Moves a box: tries a few hints, draws each, and takes the one that puts it nearest with the least stir.
import type { Box, Id } from '../drawing.ts'
import type { Axis, Order } from '../model/model.ts'
import type { Edit } from '../notations/edits.ts'
import type { Hint } from '../notations/hints.ts'
import type { Place, Refusal } from '../result.ts'
import { areInLine, boxesBetween, neighboursOf, precedes, upheaval } from './geometry.ts'
import { together } from './edits.ts'
import { linesAgainst } from './obstacles.ts'
import type { Original, Trial } from './original.ts'
import { type Proposal, proposalOf } from './proposal.ts'
import { areNested, containersOf, type Sketch } from './sketch.ts'
import { linesOf, nameOf, rehousingOf, relation } from './words.ts'

/** How often a box that has come between the two is put on the far side. */
const MOST_NUDGES = 2

export async function move(original: Original, id: Id, to: Place): Promise<Proposal | Refusal> {
  const { above, below, leftOf, rightOf, into } = to as Partial<
    Record<'above' | 'below' | 'leftOf' | 'rightOf' | 'into', Id>
  >
  const other = above ?? below ?? leftOf ?? rightOf
  const refusal = unmovable(original, id) ?? unmovable(original, other ?? into ?? id)
  if (refusal) return refusal
  if (other === undefined) return moveInto(original, id, into ?? null)
  const axis = (above ?? below) === undefined ? 'h' : 'v'
  return new Placing(original, id, other, axis, (above ?? leftOf) !== undefined).run()
}

function unmovable(original: Original, id: Id): Refusal | null {
  const { sketch } = original
  const box = sketch.whole.boxes.find((box) => box.id === id)
  if (!box) return { says: `There is no box ${nameOf(sketch, id)}.`, lines: [] }
  if (!sketch.boxes.has(id)) return { says: `${nameOf(sketch, id)} is not shown.`, lines: [] }
  return box.caption
    ? { says: `${nameOf(sketch, id)} is a title, which keeps its place.`, lines: [box.range.line] }
    : null
}

/** For a move that no line forbids, and yet no edit makes. */
function failure({ sketch }: Original, cannot: string, otherwise: Refusal): Refusal {
  const errors = [...new Set(sketch.diagnostics.flatMap(({ severity, line }) => (severity === 'error' ? line : [])))]
  if (errors.length === 0) return { says: `${cannot}${otherwise.says}.`, lines: otherwise.lines }
  return { says: `${cannot} until line ${errors[0]} is mended.`, lines: errors.slice(0, 1) }
}

async function moveInto(original: Original, id: Id, into: Id | null): Promise<Proposal | Refusal> {
  const { sketch, editing, hints } = original
  const name = nameOf(sketch, id)
  const names = into === null ? [id] : [id, into]
  const where = into === null ? 'outside every container' : `inside ${nameOf(sketch, into)}`
  if (into === id) return { says: `${name} cannot be inside itself.`, lines: [] }
  if (into !== null && containersOf(sketch, into).includes(id))
    return { says: `${name} cannot be ${where}, which it holds.`, lines: original.lineOf(into) }
  if (sketch.boxes.get(id)?.parent === into)
    return proposalOf(original, original.unchanged, `${name} is already ${where}`, names)

  const edits = editing.moveInto(sketch.text, id, into)
  const tryWithout = async (overruled: readonly Hint[]): Promise<Trial | null> =>
    edits && original.try(together([...edits, ...hints.forget(id, overruled)]), { id, into })
  let trial = await tryWithout([])
  let upset = trial ? original.linesUpsetBy(trial) : []
  const overruled = hints.all.filter(({ range }) => upset.includes(range.line))
  if (overruled.length > 0) {
    trial = await tryWithout(overruled)
    upset = trial ? original.linesUpsetBy(trial) : []
  }
  if (trial && original.isAsSound(trial)) return proposalOf(original, trial, rehousingOf(sketch, id, into), names)

  const cannot = `${name} cannot be put ${where}`
  if (upset.length > 0) return { says: `${cannot}: that contradicts ${linesOf(upset)}.`, lines: upset }
  return failure(original, cannot, { says: ' without changing something else', lines: original.lineOf(id) })
}

/** A trial in which the two boxes stand in the order asked for. */
interface Outcome {
  readonly trial: Trial
  readonly isInLine: boolean
  readonly between: readonly Box[]
  readonly upheaval: number
}

const isBeside = ({ isInLine, between }: Outcome): boolean => isInLine && between.length === 0
const byMerit = (a: Outcome, b: Outcome): number =>
  Number(b.isInLine) - Number(a.isInLine) || a.between.length - b.between.length || a.upheaval - b.upheaval

/** The search for a way to put the box `id` before, or after, the `anchor`. */
class Placing {
  readonly #original: Original
  readonly #id: Id
  readonly #anchor: Id
  readonly #axis: Axis
  readonly #isFirst: boolean
  /** From the smallest edit on. */
  readonly #outcomes: Outcome[] = []

  constructor(original: Original, id: Id, anchor: Id, axis: Axis, isFirst: boolean) {
    this.#original = original
    this.#id = id
    this.#anchor = anchor
    this.#axis = axis
    this.#isFirst = isFirst
  }

  async run(): Promise<Proposal | Refusal> {
    const original = this.#original
    const { sketch } = original
    const [id, anchor] = [this.#id, this.#anchor]
    const [name, side] = [nameOf(sketch, id), relation(this.#axis, this.#isFirst)]
    const where = `${side} ${nameOf(sketch, anchor)}`
    if (id === anchor) return { says: `${name} cannot be ${side} itself.`, lines: [] }
    if (areNested(sketch, id, anchor)) {
      const isInner = containersOf(sketch, id).includes(anchor)
      const says = `${name} cannot be ${where}, which ${isInner ? 'holds it' : 'it holds'}.`
      return { says, lines: original.lineOf(isInner ? id : anchor) }
    }

    const lines = await this.#search()
    const best = this.#best()
    if (best) {
      const deed = best.trial.edits.length === 0 ? `${name} is already ${where}` : `Put ${name} ${where}`
      const aside = best.isInLine ? '' : `, in another ${this.#axis === 'v' ? 'column' : 'row'}`
      return proposalOf(original, best.trial, deed + aside, [id, anchor])
    }
    const cannot = `${name} cannot be ${where}`
    if (lines.length > 0) return { says: `${cannot}: that contradicts ${linesOf(lines)}.`, lines }
    return failure(original, cannot, { says: ': no hint draws that', lines: [] })
  }

  /** Fills in the outcomes. If typed lines forbid a hint, it returns those. */
  async #search(): Promise<number[]> {
    const { hints, sketch } = this.#original
    await this.#try([])
    if (this.#isSettled()) return []

    const forgotten = hints.forget(this.#id)
    if (forgotten.length > 0) await this.#try(forgotten)
    const inPlace = hints.typed
      .filter(({ axis }) => axis === this.#axis)
      .flatMap((typed) => hints.rearrange(typed, this.#id, this.#anchor, this.#isFirst) ?? [])
    if (inPlace.length > 0 && !this.#isSettled()) await this.#try([...forgotten, ...inPlace])
    if (this.#isSettled()) return []

    const { lines, overruled } = this.#obstacles(inPlace)
    if (lines.length > 0) return lines
    const ground = [...hints.forget(this.#id, overruled), ...inPlace]
    const tryBeyond = (far?: Id): Promise<Outcome | null> => {
      const chain = far === undefined ? [this.#id, this.#anchor] : [far, this.#id, this.#anchor]
      return this.#try([...ground, hints.add(this.#isFirst ? chain : chain.toReversed(), this.#axis)])
    }

    // The anchor's neighbour is named too only if that brings the box nearer, or keeps the others in their places.
    let latest = await tryBeyond()
    const tried = new Set<Id>()
    for (let nudge = 0; latest && nudge < MOST_NUDGES && !this.#isSettled(); nudge++) {
      const far: Id | undefined = [...latest.between, ...this.#oldNeighbour(sketch)].find(
        ({ id }) => !tried.has(id),
      )?.id
      if (far === undefined) break
      tried.add(far)
      latest = (await tryBeyond(far)) ?? latest
    }
    return []
  }

  #oldNeighbour(sketch: Sketch): Box[] {
    const anchor = sketch.boxes.get(this.#anchor)
    const neighbours = anchor ? neighboursOf(sketch, anchor, this.#axis, this.#isFirst) : []
    return neighbours.filter(({ id }) => !areNested(sketch, id, this.#id)).slice(0, 1)
  }

  /** The typed lines that forbid the move, and the hints of other boxes that must give way to it. */
  #obstacles(inPlace: readonly Edit[]): { lines: number[]; overruled: Hint[] } {
    const { hints, sketch } = this.#original
    const pair = this.#isFirst ? ([this.#id, this.#anchor] as const) : ([this.#anchor, this.#id] as const)
    const isOwn = ({ names }: Hint): boolean => names.some(({ id }) => id === this.#id)
    const isEdited = ({ range }: Hint): boolean => inPlace.some(({ from }) => range.from <= from && from < range.to)
    const passedOver = [...hints.all.filter(isOwn), ...hints.typed.filter(isEdited)]
    const overruled: Hint[] = []
    const isIgnored = ({ range: { from } }: Order): boolean =>
      [...passedOver, ...overruled].some(({ range }) => range.from <= from && from < range.to)
    for (;;) {
      const lines = linesAgainst(sketch, pair, this.#axis, isIgnored)
      const hint = hints.all.findLast((hint) => lines.includes(hint.range.line) && !overruled.includes(hint))
      if (!hint) return { lines, overruled }
      overruled.push(hint)
    }
  }

  async #try(edits: readonly Edit[]): Promise<Outcome | null> {
    const original = this.#original
    const trial = await original.try(together(edits))
    const [box, anchor] = [this.#id, this.#anchor].map((id) => trial?.boxes.get(id))
    if (!trial || !box || !anchor || !original.isAsSound(trial)) return null
    if (!(this.#isFirst ? precedes(box, anchor, this.#axis) : precedes(anchor, box, this.#axis))) return null
    const outcome = {
      trial,
      isInLine: areInLine(box, anchor, this.#axis),
      between: boxesBetween(trial, box, anchor, this.#axis),
      upheaval: edits.length === 0 ? 0 : upheaval(original.sketch, trial, box),
    }
    this.#outcomes.push(outcome)
    return outcome
  }

  #best(): Outcome | undefined {
    return this.#outcomes.toSorted(byMerit).at(0)
  }

  #isSettled(): boolean {
    return this.#outcomes.some((outcome) => isBeside(outcome) && outcome.upheaval === 0)
  }
}
