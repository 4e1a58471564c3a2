// Global sifting, after Bachmaier, Brandenburg, Brunner and Hübner, "Global k-level crossing reduction" (2011):
// take one block out of the order and put it back where it costs least.
import { Profile } from './profile.ts'
import type { Random } from './random.ts'
import type { Tangle } from './tangle.ts'

/** Hears of each block that is sifted, with the positions it came from and went to. */
export type MoveListener = (block: number, from: number, to: number, change: number) => void

/** Too little to outweigh any crossing. */
const OUT_OF_TEXT_ORDER = 1 / 8192

export class Sifter {
  private readonly tangle: Tangle
  private readonly profile: Profile
  private readonly random: Random
  private readonly onMove: MoveListener | null

  constructor(tangle: Tangle, random: Random, onMove: MoveListener | null) {
    this.tangle = tangle
    this.profile = new Profile(tangle)
    this.random = random
    this.onMove = onMove
  }

  /**
   * Moves a block, with its contents, to a cheapest place, and returns the change in cost. Of equal places
   * it takes any, which lets the search drift out of a dead end.
   */
  sift(block: number): number {
    this.profile.survey(block)
    return this.moveToCheapest(block, true)
  }

  /** Like `sift`, but of equal places takes the one that agrees best with the order of the text. */
  tidy(box: number, rivals: readonly number[]): number {
    const { tangle, profile } = this
    const { position } = tangle
    tangle.work += rivals.length
    if (rivals.every((other) => (other - box) * (position[other] - position[box]) > 0)) return 0
    profile.survey(box)
    for (const other of rivals) profile.steps.add(position[other], box < other ? OUT_OF_TEXT_ORDER : -OUT_OF_TEXT_ORDER)
    return this.moveToCheapest(box, false)
  }

  /**
   * A cut is a place in the order, numbered as the block just right of it. The cost is level from one step to the
   * next, so the cuts fall into stretches: stretch `i` ends with the cut `steps.at[i]`.
   */
  private moveToCheapest(block: number, drifts: boolean): number {
    const { tangle } = this
    const { position, blocks } = tangle
    const { steps } = this.profile
    const container = blocks.parent[block]
    const low = position[block]
    const high = position[blocks.last[block]]
    const count = this.sweepReach(block)
    tangle.work += 2 * count + tangle.precedences.length + 30

    let home = 0
    while (steps.at[home] < low) home++
    const best = this.cheapestStretch(count, home, container, drifts)
    if (best !== home || drifts) {
      const first = steps.startOf(best)
      const last = steps.at[best]
      const wanted = drifts ? first + this.random(last - first + 1) : best < home ? last : first
      let cut = this.cutFrom(wanted, container)
      if (cut > last) cut = position[this.outermostAt(wanted, container)]
      if (cut < low || cut > high + 1) tangle.move(low, high, cut)
    }
    const change = steps.before[best] - steps.before[home]
    this.onMove?.(block, low, position[block], change)
    return change
  }

  /** Sweeps as far as the block's container and precedences let it go, and returns the number of stretches. */
  private sweepReach(block: number): number {
    const { position, precedences, sequence } = this.tangle
    const { parent, root, last } = this.tangle.blocks
    const container = parent[block]
    let from = container === root ? 0 : position[container] + 1
    let to = container === root ? sequence.length : position[last[container]]
    for (let i = 0; i < precedences.length; i++) {
      const pair = precedences[i]
      if (pair[1] === block) from = Math.max(from, position[last[pair[0]]] + 1)
      if (pair[0] === block) to = Math.min(to, position[pair[1]])
    }
    return this.profile.steps.sweep(from, to)
  }

  /** Of the stretches with a cut directly in `container`. Unless it drifts, a tie goes to staying at or near home. */
  private cheapestStretch(count: number, home: number, container: number, drifts: boolean): number {
    const { steps } = this.profile
    const { at, before } = steps
    let best = home
    for (let i = 0, ties = 1; i < count; i++) {
      if (before[i] > before[best] || i === home) continue
      const isTie = before[i] === before[best]
      if (isTie && !drifts && (best === home || i > home)) continue
      if (this.cutFrom(steps.startOf(i), container) > at[i]) continue
      ties = isTie ? ties + 1 : 1
      if (!isTie || !drifts || this.random(ties) === 0) best = i
    }
    return best
  }

  /** The first cut from `cut` on that lies directly in `container`. */
  private cutFrom(cut: number, container: number): number {
    const { sequence, position, blocks } = this.tangle
    if (cut === sequence.length || blocks.parent[sequence[cut]] === container) return cut
    return position[blocks.last[this.outermostAt(cut, container)]] + 1
  }

  /** The child of `container` that holds a position. */
  private outermostAt(position: number, container: number): number {
    const { parent } = this.tangle.blocks
    let block = this.tangle.sequence[position]
    while (parent[block] !== container) block = parent[block]
    return block
  }
}
