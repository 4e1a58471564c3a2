// Puts a box before or after another, its anchor. It draws a few edits, from the smallest on, and takes the one that
// brings the box nearest and disturbs the fewest others.
import type { Box, Drawing, Id } from '../drawing.ts'
import type { Axis, Order } from '../model/model.ts'
import { turnLink } from '../notations/depict/turn.ts'
import { type Edit, together } from '../notations/edits.ts'
import type { Hint } from '../notations/hints.ts'
import { holds } from '../notations/ranges.ts'
import { rearranged } from './arrangement.ts'
import { areInLine, areInOrder, boxesBetween, lineBeside } from './geometry.ts'
import { areNested, containersOf, type Measured } from './measured.ts'
import { linesAgainst } from './obstacles.ts'
import type { Original, Trial } from './original.ts'

/** How often a hint is made longer, and how many boxes of the anchor's line it may name on each side. */
const MOST_LENGTHENINGS = 2
const REACH = 3

/** Both boxes are shown, and neither holds the other. */
export interface Request {
  readonly id: Id
  readonly anchor: Id
  readonly axis: Axis
  /** Whether the box is to be above, or left of, the anchor. */
  readonly isFirst: boolean
  readonly isCarried: boolean
}

/** A trial in which the two boxes stand in the order asked for. */
interface Outcome {
  readonly trial: Trial
  readonly isInLine: boolean
  readonly between: readonly Box[]
  /** How many pairs of other boxes changed places. */
  readonly disturbed: number
}

const isPerfect = ({ isInLine, between, disturbed }: Outcome): boolean => isInLine && between.length + disturbed === 0

/** A larger edit must bring the box nearer, or disturb fewer than half as many pairs of boxes. */
function better(smaller: Outcome, larger: Outcome): Outcome {
  const gain =
    Number(larger.isInLine) - Number(smaller.isInLine) ||
    smaller.between.length - larger.between.length ||
    smaller.disturbed - 2 * larger.disturbed
  return gain > 0 ? larger : smaller
}

export class Placing {
  readonly #original: Original
  readonly #request: Request
  /** The two boxes, in the order that they are to have. */
  readonly #pair: [Id, Id]
  #best: Outcome | undefined

  constructor(original: Original, request: Request) {
    const { id, anchor, isFirst } = request
    this.#original = original
    this.#request = request
    this.#pair = isFirst ? [id, anchor] : [anchor, id]
  }

  /** The best outcome, if there is any, and the typed lines that forbid a hint. */
  async search(): Promise<{ best?: Outcome; against: number[] }> {
    const against = await this.#tryEdits()
    return { best: this.#best, against }
  }

  get #isDone(): boolean {
    return this.#best !== undefined && isPerfect(this.#best)
  }

  async #tryEdits(): Promise<number[]> {
    const original = this.#original
    const { hints } = original
    const { id, anchor, axis, isFirst, isCarried } = this.#request
    this.#consider(original.unchanged)
    if (this.#isDone) return []

    const { trial: unhinted, alone, kept } = await original.without(id)
    if (unhinted?.edits.length) this.#consider(unhinted)
    const afresh = isCarried && alone?.edits.length ? this.#outcomeOf(alone) : null
    if (afresh && isPerfect(afresh)) this.#best = afresh
    // A box that nothing but a hint names would go with it.
    const forget = (overruled: readonly Hint[]): Edit[] => (unhinted ? hints.forget(id, kept, overruled) : [])
    const inPlace = hints.typed
      .filter((typed) => typed.axis === axis)
      .flatMap((typed) => hints.reorder(typed, id, anchor, isFirst) ?? [])
    if (inPlace.length > 0 && !this.#isDone) await this.#try([...forget([]), ...inPlace])
    if (this.#isDone) return []

    const { lines, overruled } = this.#obstacles(inPlace)
    if (lines.length > 0) {
      const turn = original.notation === 'depict' && turnLink(original.drawn.text, this.#pair[1], this.#pair[0], axis)
      if (turn) await this.#try([...forget(overruled), ...inPlace, ...turn])
      return lines
    }
    let chain: Id[] = this.#pair
    for (let round = 0; round <= MOST_LENGTHENINGS; round++) {
      const covered = hints.all.filter((hint) => hint.axis === axis && hint.names.every(({ id }) => chain.includes(id)))
      const outcome = await this.#try([...forget([...overruled, ...covered]), ...inPlace, hints.add(chain, axis)])
      const longer = outcome && !this.#isDone ? this.#lengthened(chain, outcome, unhinted) : chain
      if (longer.length <= chain.length) break
      chain = longer
    }
    return []
  }

  /** A longer hint: the stretch of the wanted row or column that covers the chain, and every box that is out of order. */
  #lengthened(chain: readonly Id[], { trial, between }: Outcome, unhinted: Trial | null): Id[] {
    const { drawn, hints, options } = this.#original
    const { id, anchor, axis, isFirst } = this.#request
    // In a held picture a hint may take the anchor to the box instead, unless it names all that the box is to pass.
    const reach = options.previous ? Infinity : REACH
    const [before, after] = [true, false].map((isBefore) =>
      lineBeside(drawn, drawn.boxes.get(anchor) as Box, axis, isBefore, id).slice(0, reach),
    )
    const withNearest = (boxes: readonly Box[]): Id[] => {
      const nearest = boxes.slice(0, 1).map((box) => box.id)
      return isFirst ? [...nearest, id, anchor] : [anchor, id, ...nearest]
    }
    const newcomers = between.filter((box) => !before.includes(box.id) && !after.includes(box.id))
    const line = [...before.toReversed(), ...withNearest(newcomers), ...after]
    const needed = line.map(
      (own, at) =>
        chain.includes(own) || line.some((other, to) => areInOrder(trial, at < to ? [other, own] : [own, other], axis)),
    )
    const longer = line.slice(needed.indexOf(true), needed.lastIndexOf(true) + 1)

    // To pin an order that the other boxes would not have by themselves is to leave a hint behind at the next move.
    // Those that shared a hint with the box are excepted, since they may have been moved there.
    const partners = hints.all.map(({ names }) => names.map((name) => name.id)).filter((ids) => ids.includes(id))
    const others = longer.filter((other) => other === anchor || (other !== id && !partners.flat().includes(other)))
    return unhinted && areInOrder(unhinted, others, axis) ? longer : withNearest(between)
  }

  /** The typed lines that forbid the move, and the hints that must give way to it. */
  #obstacles(inPlace: readonly Edit[]): { lines: number[]; overruled: Hint[] } {
    const { hints, drawn } = this.#original
    const { id, axis } = this.#request
    const reordered = hints.typed.filter((typed) => inPlace.some(({ from }) => holds(typed.range, from)))
    const overruled: Hint[] = []
    const isIgnored = ({ range: { from }, before, after }: Order): boolean => {
      const isOwn = [before, after].some((box) => drawn.shown.boxes[box].id === id)
      return [...reordered, ...(isOwn ? hints.all : overruled)].some((hint) => holds(hint.range, from))
    }
    for (;;) {
      const lines = linesAgainst(drawn, this.#pair, axis, isIgnored)
      const hint = hints.all.findLast((hint) => lines.includes(hint.range.line) && !overruled.includes(hint))
      if (!hint) return { lines, overruled }
      overruled.push(hint)
    }
  }

  async #try(edits: readonly Edit[]): Promise<Outcome | null> {
    const original = this.#original
    const outcome = this.#consider(await original.try(together(edits)))
    if (this.#request.isCarried && !this.#isDone)
      this.#consider(await original.try(together(edits), undefined, carried(original.drawn, this.#request)))
    return outcome
  }

  #consider(trial: Trial | null): Outcome | null {
    const outcome = trial && this.#outcomeOf(trial)
    if (outcome) this.#best = this.#best ? better(this.#best, outcome) : outcome
    return outcome
  }

  #outcomeOf(trial: Trial): Outcome | null {
    const { id, axis } = this.#request
    const [box, anchor] = [trial.boxes.get(id), trial.boxes.get(this.#request.anchor)]
    if (!box || !anchor || !areInOrder(trial, this.#pair, axis) || !this.#original.isAsSound(trial)) return null
    const disturbed = rearranged(this.#original.drawn.drawing, trial.drawing).filter(
      ({ first, second }) => !areNested(trial, first.id, id) && !areNested(trial, second.id, id),
    ).length
    return { trial, isInLine: areInLine(box, anchor, axis), between: boxesBetween(trial, box, anchor, axis), disturbed }
  }
}

/** The picture with the middle of the box on the anchor's edge. A layout that starts from it takes the box there. */
function carried(drawn: Measured, { id, anchor, axis, isFirst }: Request): Drawing {
  const [from, to] = [id, anchor].map((end) => drawn.boxes.get(end) as Box)
  const edge = isFirst ? 0 : 1
  const dx = to.x + to.width * (axis === 'h' ? edge : 1 / 2) - from.x - from.width / 2
  const dy = to.y + to.height * (axis === 'v' ? edge : 1 / 2) - from.y - from.height / 2
  const boxes = drawn.drawing.boxes.map((box) =>
    box.id === id || containersOf(drawn, box.id).includes(id) ? { ...box, x: box.x + dx, y: box.y + dy } : box,
  )
  return { ...drawn.drawing, boxes }
}
