// Puts a box before or after another: draws a few edits, and takes the one that brings it nearest and disturbs the fewest others.
import type { Box, Id } from '../drawing.ts'
import type { Axis, Order } from '../model/model.ts'
import { turnLink } from '../notations/depict/turn.ts'
import { type Edit, together } from '../notations/edits.ts'
import type { Hint } from '../notations/hints.ts'
import { holds } from '../notations/ranges.ts'
import { rearranged } from './arrangement.ts'
import { areInLine, areInOrder, boxesBetween, lineBeside } from './geometry.ts'
import { areNested } from './measured.ts'
import { linesAgainst } from './obstacles.ts'
import type { Original, Trial } from './original.ts'

/** How often a hint is made longer, and how many boxes of the anchor's line it may name on each side. */
const MOST_LENGTHENINGS = 2
const REACH = 3

/** A trial in which the two boxes stand in the order asked for. */
interface Outcome {
  readonly trial: Trial
  readonly isInLine: boolean
  readonly between: readonly Box[]
  /** How many pairs of other boxes changed places. */
  readonly upheaval: number
}

const isPerfect = ({ isInLine, between, upheaval }: Outcome): boolean => isInLine && between.length + upheaval === 0

/** A larger edit must bring the box nearer, or disturb fewer than half as many pairs of boxes. */
function better(smaller: Outcome, larger: Outcome): Outcome {
  const gain =
    Number(larger.isInLine) - Number(smaller.isInLine) ||
    smaller.between.length - larger.between.length ||
    smaller.upheaval - 2 * larger.upheaval
  return gain > 0 ? larger : smaller
}

export class Placing {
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

  /** The best outcome, if there is any, and the typed lines that forbid a hint. */
  async search(): Promise<{ best?: Outcome; against: number[] }> {
    const against = await this.#tryEdits()
    return { best: this.#outcomes.length > 0 ? this.#outcomes.reduce(better) : undefined, against }
  }

  async #tryEdits(): Promise<number[]> {
    const original = this.#original
    const { hints } = original
    this.#judge(original.unchanged)
    if (this.#isSettled()) return []

    const { trial: unhinted, kept } = await original.without(this.#id)
    if (unhinted?.edits.length) this.#judge(unhinted)
    // A box that nothing but a hint names would go with it.
    const forget = (overruled: readonly Hint[]): Edit[] => (unhinted ? hints.forget(this.#id, kept, overruled) : [])
    const inPlace = hints.typed
      .filter(({ axis }) => axis === this.#axis)
      .flatMap((typed) => hints.rearrange(typed, this.#id, this.#anchor, this.#isFirst) ?? [])
    if (inPlace.length > 0 && !this.#isSettled()) await this.#try([...forget([]), ...inPlace])
    if (this.#isSettled()) return []

    const { lines, overruled } = this.#obstacles(inPlace)
    if (lines.length > 0) {
      const [first, second] = this.#onScreen([this.#id, this.#anchor])
      const turn = original.notation === 'depict' && turnLink(original.drawn.text, second, first, this.#axis)
      if (turn) await this.#try([...forget(overruled), ...inPlace, ...turn])
      return lines
    }
    let chain = [this.#id, this.#anchor]
    for (let round = 0; round <= MOST_LENGTHENINGS; round++) {
      const covered = hints.all.filter(
        ({ names, axis }) => axis === this.#axis && names.every(({ id }) => chain.includes(id)),
      )
      const outcome = await this.#try([
        ...forget([...overruled, ...covered]),
        ...inPlace,
        hints.add(this.#onScreen(chain), this.#axis),
      ])
      const longer = outcome && !isPerfect(outcome) ? this.#lengthened(chain, outcome, unhinted) : chain
      if (longer.length <= chain.length) break
      chain = longer
    }
    return []
  }

  /** Within this class a chain has the moved box before its anchor. This gives the order that was asked for. */
  #onScreen(chain: readonly Id[]): Id[] {
    return this.#isFirst ? [...chain] : chain.toReversed()
  }

  /** A longer hint: the stretch of the wanted row or column that covers the chain, and every box that is out of order. */
  #lengthened(chain: readonly Id[], { trial, between }: Outcome, unhinted: Trial | null): Id[] {
    const { drawn, hints, options } = this.#original
    // In a held picture a hint may take the anchor to the box instead, unless it names all that the box is to pass.
    const reach = options.previous ? Infinity : REACH
    const anchor = drawn.boxes.get(this.#anchor)
    const [behind, ahead] = [this.#isFirst, !this.#isFirst].map((isBefore) =>
      anchor ? lineBeside(drawn, anchor, this.#axis, isBefore, this.#id).slice(0, reach) : [],
    )
    const newcomers = between.map(({ id }) => id).filter((id) => !behind.includes(id) && !ahead.includes(id))
    const line = [...behind.toReversed(), ...newcomers.slice(0, 1), this.#id, this.#anchor, ...ahead]
    const isSwapped = (a: Id, b: Id): boolean => areInOrder(trial, this.#onScreen([b, a]), this.#axis)
    const needed = line.map(
      (id, at) =>
        chain.includes(id) || line.some((other, to) => (at < to ? isSwapped(id, other) : isSwapped(other, id))),
    )
    const longer = line.slice(needed.indexOf(true), needed.lastIndexOf(true) + 1)

    // To pin an order that the other boxes would not have by themselves is to leave a hint behind at the next move.
    // Those that shared a hint with the box are excepted, since they may have been moved there.
    const partners = hints.all.flatMap(({ names }) => (names.some(({ id }) => id === this.#id) ? names : []))
    const others = longer.filter(
      (id) => id !== this.#id && (id === this.#anchor || !partners.some((name) => name.id === id)),
    )
    if (unhinted && areInOrder(unhinted, this.#onScreen(others), this.#axis)) return longer
    return [...between.slice(0, 1).map(({ id }) => id), this.#id, this.#anchor]
  }

  /** The typed lines that forbid the move, and the hints that must give way to it. */
  #obstacles(inPlace: readonly Edit[]): { lines: number[]; overruled: Hint[] } {
    const { hints, drawn } = this.#original
    const [first, second] = this.#onScreen([this.#id, this.#anchor])
    const reordered = hints.typed.filter((typed) => inPlace.some(({ from }) => holds(typed.range, from)))
    const overruled: Hint[] = []
    const isIgnored = ({ range: { from }, before, after }: Order): boolean =>
      [...reordered, ...overruled].some((hint) => holds(hint.range, from)) ||
      ([before, after].some((box) => drawn.shown.boxes[box].id === this.#id) &&
        hints.all.some((hint) => holds(hint.range, from)))
    for (;;) {
      const lines = linesAgainst(drawn, [first, second], this.#axis, isIgnored)
      const hint = hints.all.findLast((hint) => lines.includes(hint.range.line) && !overruled.includes(hint))
      if (!hint) return { lines, overruled }
      overruled.push(hint)
    }
  }

  async #try(edits: readonly Edit[]): Promise<Outcome | null> {
    const trial = await this.#original.try(together(edits))
    return trial && this.#judge(trial)
  }

  #judge(trial: Trial): Outcome | null {
    const [box, anchor] = [this.#id, this.#anchor].map((id) => trial.boxes.get(id))
    const isAsAsked = areInOrder(trial, this.#onScreen([this.#id, this.#anchor]), this.#axis)
    if (!box || !anchor || !isAsAsked || !this.#original.isAsSound(trial)) return null
    const outcome = {
      trial,
      isInLine: areInLine(box, anchor, this.#axis),
      between: boxesBetween(trial, box, anchor, this.#axis),
      upheaval: rearranged(this.#original.drawn.drawing, trial.drawing).filter(({ first, second }) =>
        [first, second].every(({ id }) => !areNested(trial, id, this.#id)),
      ).length,
    }
    this.#outcomes.push(outcome)
    return outcome
  }

  #isSettled(): boolean {
    return this.#outcomes.some(isPerfect)
  }
}
