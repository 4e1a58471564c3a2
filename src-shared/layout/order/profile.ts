import { rowLevel, WEIGHT, type Wire } from './blocks.ts'
import type { Level, Tangle } from './tangle.ts'

/**
 * What a block, with the run of its contents, would cost at each other place in the order: `step[p]` is the change as the
 * run passes, rightwards, the block at position `p`. Summing the steps prices every place in one sweep.
 */
export class Profile {
  readonly step: Float64Array
  private readonly tangle: Tangle
  private readonly solid: number
  private low = 0
  private high = 0

  constructor(tangle: Tangle, solid: number = WEIGHT.solid) {
    this.tangle = tangle
    this.solid = solid
    this.step = new Float64Array(tangle.sequence.length)
  }

  /** Fills in the steps for the run at positions `low` to `high`. */
  survey(low: number, high: number): void {
    const { tangle } = this
    const { blocks, sequence } = tangle
    this.low = low
    this.high = high
    this.step.fill(0)
    let top = Infinity
    let bottom = 0
    for (let p = low; p <= high; p++) {
      top = Math.min(top, blocks.top[sequence[p]])
      bottom = Math.max(bottom, blocks.bottom[sequence[p]])
    }
    for (let index = Math.max(0, rowLevel(top) - 1); index <= rowLevel(bottom) + 1; index++) {
      const level = tangle.level(index)
      if (!level) continue
      if (low < high) this.surveyRun(level)
      else this.surveyBlock(level, sequence[low], index >= rowLevel(top) && index <= rowLevel(bottom))
    }
  }

  /** The same as `surveyRun` for a single block, where the search spends most of its time. */
  private surveyBlock(level: Level, block: number, upright: boolean): void {
    const { tangle, step } = this
    const { position } = tangle
    const { wires } = level
    const ownWeight = upright ? this.weightOf(block) : 0
    tangle.work += wires.length
    for (let i = 0; i < wires.length; i++) {
      const wire = wires[i]
      if (wire.a !== block && wire.b !== block) {
        if (ownWeight > 0) this.costsBetween(position[wire.a], position[wire.b], ownWeight * wire.weight)
        continue
      }
      const { weight } = wire
      const atA = wire.a === block
      const far = position[atA ? wire.b : wire.a]
      if (level.inGap)
        for (let j = 0; j < wires.length; j++) {
          const other = wires[j]
          const otherFar = position[atA ? other.b : other.a]
          if (otherFar !== far)
            step[position[atA ? other.a : other.b]] += (far < otherFar ? weight : -weight) * other.weight
        }
      const posts = tangle.postsIn(level)
      for (let j = 0; j < posts.length; j++) {
        const post = posts[j]
        const at = position[post]
        if (at === far || (tangle.blocks.isBox(post) && tangle.touches(wire, post))) continue
        step[at] += (far < at ? weight : -weight) * this.weightOf(post)
      }
      tangle.work += wires.length + posts.length
    }
    step[this.low] = 0
  }

  private surveyRun(level: Level): void {
    const { tangle } = this
    const { position } = tangle
    const { wires } = level
    const posts = tangle.postsIn(level)
    let weightWithin = 0
    for (const post of posts) if (this.moves(position[post])) weightWithin += this.weightOf(post)
    tangle.work += wires.length + posts.length

    for (let i = 0; i < wires.length; i++) {
      const wire = wires[i]
      if (!this.carries(wire)) {
        this.costsBetween(position[wire.a], position[wire.b], weightWithin * wire.weight)
        continue
      }
      if (level.inGap)
        for (let j = 0; j < wires.length; j++) {
          const other = wires[j]
          if (j < i || !this.carries(other)) this.pair(wire, position[other.a], position[other.b], other.weight)
        }
      for (const post of posts)
        if (!tangle.touches(wire, post)) this.pair(wire, position[post], position[post], this.weightOf(post))
      tangle.work += 2 * (wires.length + posts.length)
    }
  }

  /** Two things cross when their `a` ends and their `b` ends stand in opposite orders. */
  private pair(wire: Wire, otherA: number, otherB: number, otherWeight: number): void {
    const a = this.tangle.position[wire.a]
    const b = this.tangle.position[wire.b]
    if (a === otherA || b === otherB) return
    const turnA = this.turningPoint(a, otherA)
    const turnB = this.turningPoint(b, otherB)
    if (turnA === turnB) return
    const crossAtFarLeft = this.precedesAtFarLeft(a, otherA) !== this.precedesAtFarLeft(b, otherB)
    const change = (crossAtFarLeft ? -wire.weight : wire.weight) * otherWeight
    if (turnA === Infinity || turnB === Infinity) this.step[Math.min(turnA, turnB)] += change
    else this.costsBetween(turnA, turnB, change)
  }

  /** The position that the run must pass for two ends to change order; Infinity if they never do. */
  private turningPoint(p: number, q: number): number {
    return this.moves(p) === this.moves(q) ? Infinity : this.moves(p) ? q : p
  }

  private precedesAtFarLeft(p: number, q: number): boolean {
    return this.moves(p) === this.moves(q) ? p < q : this.moves(p)
  }

  private costsBetween(p: number, q: number, cost: number): void {
    this.step[p < q ? p : q] += cost
    this.step[p < q ? q : p] -= cost
  }

  private carries(wire: Wire): boolean {
    return this.moves(this.tangle.position[wire.a]) || this.moves(this.tangle.position[wire.b])
  }

  private moves(position: number): boolean {
    return this.low <= position && position <= this.high
  }

  private weightOf(block: number): number {
    const { blocks } = this.tangle
    return blocks.isBox(block) ? this.solid : blocks.weight[block]
  }
}
