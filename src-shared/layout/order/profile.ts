import { NONE } from '../../model/model.ts'
import { rowLevel, WEIGHT, type Wire } from './blocks.ts'
import { sign, Steps } from './steps.ts'
import type { Level, Tangle } from './tangle.ts'

/**
 * What a block, with the run of its contents, would cost at each other place in the order: the step at a position is
 * the change as the run passes, rightwards, the block that stands there. Summing the steps prices every place at once.
 */
export class Profile {
  readonly steps: Steps
  private readonly tangle: Tangle
  private readonly solid: number
  private low = 0
  private high = 0

  constructor(tangle: Tangle, solid: number = WEIGHT.solid) {
    this.tangle = tangle
    this.solid = solid
    this.steps = new Steps(tangle.sequence.length)
  }

  /** Adds the steps for a block. They must be swept before the next survey. */
  survey(block: number): void {
    const { tangle } = this
    const { position, blocks } = tangle
    const first = rowLevel(blocks.top[block])
    const last = rowLevel(blocks.bottom[block])
    if (blocks.last[block] === block) return this.surveyBlock(block, first, last)
    this.low = position[block]
    this.high = position[blocks.last[block]]
    for (let index = Math.max(0, first - 1); index <= last + 1; index++) {
      const level = tangle.level(index)
      if (level) this.surveyRun(level)
    }
  }

  /** The same as `surveyRun` for a single block, where the search spends most of its time. */
  private surveyBlock(block: number, firstLevel: number, lastLevel: number): void {
    const { tangle, steps } = this
    const { position, blocks } = tangle
    const own = blocks.wiresAt[block]
    for (let i = 0; i < own.length; i++) this.surveyWire(own[i], own[i].a === block)

    const weight = this.weightOf(block)
    for (let index = firstLevel; index <= lastLevel && weight > 0; index++) {
      const level = tangle.level(index)
      if (!level) continue
      const { wires } = level
      for (let i = 0; i < wires.length; i++) {
        const wire = wires[i]
        if (wire.a !== block && wire.b !== block)
          steps.addBetween(position[wire.a], position[wire.b], weight * wire.weight)
      }
      tangle.work += wires.length
    }
    steps.drop(position[block])
  }

  /** Prices moving one end of a wire. */
  private surveyWire(wire: Wire, movesA: boolean): void {
    const { tangle, steps } = this
    const { position, blocks } = tangle
    const { weight } = wire
    const level = tangle.level(wire.level)!
    const { wires } = level
    const far = position[movesA ? wire.b : wire.a]
    if (level.inGap)
      for (let i = 0; i < wires.length; i++) {
        const other = wires[i]
        const a = position[other.a]
        const b = position[other.b]
        steps.add(movesA ? a : b, sign((movesA ? b : a) - far) * weight * other.weight)
      }
    const posts = tangle.postsIn(level)
    for (let i = 0; i < posts.length; i++) {
      const post = posts[i]
      if (!blocks.isBox(post) || !tangle.touches(wire, post))
        steps.add(position[post], sign(position[post] - far) * weight * this.weightOf(post))
    }
    tangle.work += wires.length + posts.length
  }

  private surveyRun(level: Level): void {
    const { tangle, steps } = this
    const { position } = tangle
    const { wires, inGap } = level
    const posts = tangle.postsIn(level)
    // To a wire outside the run, all that lies wholly within it is one upright.
    let weightWithin = 0
    for (let i = 0; i < posts.length; i++) if (this.moves(position[posts[i]])) weightWithin += this.weightOf(posts[i])
    if (inGap)
      for (let i = 0; i < wires.length; i++) if (this.endsMoved(wires[i]) === 2) weightWithin += wires[i].weight
    tangle.work += 2 * wires.length + posts.length

    for (let i = 0; i < wires.length; i++) {
      const wire = wires[i]
      const ends = this.endsMoved(wire)
      if (ends === 0 && weightWithin > 0)
        steps.addBetween(position[wire.a], position[wire.b], weightWithin * wire.weight)
      if (ends !== 1) continue
      if (inGap)
        for (let j = 0; j < wires.length; j++) {
          const other = wires[j]
          if (j < i || this.endsMoved(other) !== 1) this.pair(wire, position[other.a], position[other.b], other.weight)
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
    if (turnA === NONE || turnB === NONE) this.steps.add(Math.max(turnA, turnB), change)
    else this.steps.addBetween(turnA, turnB, change)
  }

  /** The position that the run must pass for two ends to change order; NONE if they never do. */
  private turningPoint(p: number, q: number): number {
    return this.moves(p) === this.moves(q) ? NONE : this.moves(p) ? q : p
  }

  private precedesAtFarLeft(p: number, q: number): boolean {
    return this.moves(p) === this.moves(q) ? p < q : this.moves(p)
  }

  private endsMoved({ a, b }: Wire): number {
    const { position } = this.tangle
    return (this.moves(position[a]) ? 1 : 0) + (this.moves(position[b]) ? 1 : 0)
  }

  private moves(position: number): boolean {
    return this.low <= position && position <= this.high
  }

  private weightOf(block: number): number {
    const { blocks } = this.tangle
    return blocks.isBox(block) ? this.solid : blocks.weight[block]
  }
}
