// Global sifting, after Bachmaier, Brandenburg, Brunner and Hübner, "Global k-level crossing reduction" (2011): take
// one block out of the order, and put it back where it costs least.
//
// A cut is a place to put it, numbered as the block just right of that place. The cost changes only at the steps of the
// block's profile, so the cuts fall into stretches of equal cost: stretch `i` ends with the cut `steps.at[i]`.
//
// Assumes: the permutation is in a valid order.
// Guarantees: it stays in one, and never costs more than it did.
import { Profile } from './profile.ts'
import { fraction, hash } from './random.ts'
import type { Permutation } from './permutation.ts'

/** Hears of each block that is sifted, with the positions it came from and went to. */
export type MoveListener = (block: number, from: number, to: number, change: number) => void

/** What it costs a block to pass a box, from the side that it is on now. It may be a gain. */
export type Toll = readonly [box: number, cost: number]

/** The work of one sift, beyond the pairs that it looks at. */
const OVERHEAD = 30

export class Sifter {
  private readonly permutation: Permutation
  private readonly profile: Profile
  private readonly tags: readonly number[]
  private readonly onMove: MoveListener | null

  constructor(permutation: Permutation, tags: readonly number[], onMove: MoveListener | null) {
    this.permutation = permutation
    this.profile = new Profile(permutation)
    this.tags = tags
    this.onMove = onMove
  }

  /**
   * Moves a block, with its contents, to a cheapest place, and returns the change in cost. Of equal places it takes
   * any, as `seed` decides, which lets the search drift out of a dead end.
   */
  sift(block: number, seed: number): number {
    const { steps } = this.profile
    const luck = hash(seed, this.tags[block])
    this.profile.survey(block)
    const count = this.sweepReach(block)
    const home = steps.stretchOf(this.permutation.position[block])

    let best = home
    for (let i = 0; i < count; i++) {
      if (steps.before[i] > steps.before[best] || i === home || !this.canEnter(block, i)) continue
      if (steps.before[i] < steps.before[best] || this.lotOf(i, luck) > this.lotOf(best, luck)) best = i
    }
    // Where it lands within the stretch changes nothing now, but decides which ways the dummies can take later.
    const first = steps.startOf(best)
    const cut = first + Math.floor(fraction(luck) * (steps.at[best] + 1 - first))
    return this.moveTo(block, cut, home, best)
  }

  /** Like `sift`, but counts tolls too, moves only for more than `leastGain`, and no further than it must. */
  settle(box: number, tolls: readonly Toll[], leastGain = 0): number {
    const { permutation } = this
    const { position } = permutation
    const { steps } = this.profile
    this.profile.survey(box)
    for (const [other, cost] of tolls) steps.add(position[other], position[other] < position[box] ? -cost : cost)
    const count = this.sweepReach(box)
    const home = steps.stretchOf(position[box])

    let best = home
    for (let i = 0; i < count; i++) {
      const isNearer = steps.before[i] === steps.before[best] && best < i && i < home
      if ((steps.before[i] < steps.before[best] || isNearer) && this.canEnter(box, i)) best = i
    }
    if (steps.before[home] - steps.before[best] <= leastGain) return 0
    return this.moveTo(box, best < home ? steps.at[best] : steps.startOf(best), home, best)
  }

  /** Sweeps as far as the block's container and precedences let it go, and returns the number of stretches. */
  private sweepReach(block: number): number {
    const { position, precedences, sequence } = this.permutation
    const { parent, root, last } = this.permutation.blocks
    const container = parent[block]
    let from = container === root ? 0 : position[container] + 1
    let to = container === root ? sequence.length : position[last[container]]
    for (let i = 0; i < precedences.length; i++) {
      const pair = precedences[i]
      if (pair[1] === block) from = Math.max(from, position[last[pair[0]]] + 1)
      if (pair[0] === block) to = Math.min(to, position[pair[1]])
    }
    const count = this.profile.steps.sweep(from, to)
    this.permutation.work += OVERHEAD + precedences.length + 2 * count
    return count
  }

  /** Whether a stretch has a cut among the block's siblings, and does not lie wholly inside one of them. */
  private canEnter(block: number, stretch: number): boolean {
    const { steps } = this.profile
    return this.cutFrom(steps.startOf(stretch), this.permutation.blocks.parent[block]) <= steps.at[stretch]
  }

  /** Of equal stretches the highest lot wins. It goes by the block at the end, since an edit shifts positions. */
  private lotOf(stretch: number, luck: number): number {
    const { sequence } = this.permutation
    const end = this.profile.steps.at[stretch]
    return hash(luck, end < sequence.length ? this.tags[sequence[end]] : -1)
  }

  /** Moves a block from the stretch `home` to `target`, as near to `wanted` as it can. Returns the change in cost. */
  private moveTo(block: number, wanted: number, home: number, target: number): number {
    const { permutation } = this
    const { position, blocks } = permutation
    const { steps } = this.profile
    const container = blocks.parent[block]
    const low = position[block]
    const high = position[blocks.last[block]]
    // A cut inside a sibling gives way to the one after that sibling, or else to the one before it.
    const after = this.cutFrom(wanted, container)
    const cut = after <= steps.at[target] ? after : position[this.outermostAt(wanted, container)]
    if (cut < low || cut > high + 1) permutation.move(low, high, cut)

    const change = steps.before[target] - steps.before[home]
    this.onMove?.(block, low, position[block], change)
    return change
  }

  /** The first cut from `cut` on that lies directly in `container`. */
  private cutFrom(cut: number, container: number): number {
    const { sequence, position, blocks } = this.permutation
    if (cut === sequence.length || blocks.parent[sequence[cut]] === container) return cut
    return position[blocks.last[this.outermostAt(cut, container)]] + 1
  }

  /** The child of `container` that holds a position. */
  private outermostAt(position: number, container: number): number {
    const { parent } = this.permutation.blocks
    let block = this.permutation.sequence[position]
    while (parent[block] !== container) block = parent[block]
    return block
  }
}
