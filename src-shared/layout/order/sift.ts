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
    const { position, blocks } = this.tangle
    const low = position[block]
    const high = position[blocks.last[block]]
    this.profile.survey(low, high)
    return this.moveToCheapest(low, high, true)
  }

  /** Like `sift`, but of equal places takes the one that agrees best with the order of the text. */
  tidy(box: number): number {
    const { position, blocks, sequence } = this.tangle
    const low = position[box]
    const high = position[blocks.last[box]]
    this.profile.survey(low, high)
    for (let p = 0; p < sequence.length; p++) {
      const other = sequence[p]
      if (blocks.isBox(other) && blocks.parent[other] === blocks.parent[box] && blocks.shareRow(box, other))
        this.profile.step[p] += box < other ? OUT_OF_TEXT_ORDER : -OUT_OF_TEXT_ORDER
    }
    this.tangle.work += sequence.length
    return this.moveToCheapest(low, high, false)
  }

  private moveToCheapest(low: number, high: number, drifts: boolean): number {
    const { tangle } = this
    const { sequence, position } = tangle
    const { parent, root, last } = tangle.blocks
    const { step } = this.profile
    const block = sequence[low]
    const container = parent[block]
    let from = container === root ? 0 : position[container] + 1
    let to = container === root ? sequence.length : position[last[container]]
    for (const pair of tangle.precedences) {
      if (pair[1] === block) from = Math.max(from, position[last[pair[0]]] + 1)
      if (pair[0] === block) to = Math.min(to, position[pair[1]])
    }
    tangle.work += (to - from) / 2 + tangle.precedences.length + 20

    let least = 0
    let cut = low
    let ties = 1
    const consider = (place: number, cost: number): void => {
      if (cost < least) ties = 0
      else if (!drifts) return
      least = cost
      if (++ties === 1 || this.random(ties) === 0) cut = place
    }
    for (let p = low - 1, cost = 0; p >= from; p--) {
      cost -= step[p]
      if (cost <= least && parent[sequence[p]] === container) consider(p, cost)
    }
    for (let p = high + 1, cost = 0; p < to; p++) {
      cost += step[p]
      if (cost <= least && (p + 1 === to || parent[sequence[p + 1]] === container)) consider(p + 1, cost)
    }
    if (cut !== low) tangle.move(low, high, cut)
    this.onMove?.(block, low, position[block], least)
    return least
  }
}
