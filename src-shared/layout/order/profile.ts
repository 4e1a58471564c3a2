// Prices every place in the order for one block at once: the inner loop of sifting.
//
// Bachmaier et al. swap the block past its neighbours one by one and add up the changes. Each change comes from pairs
// of things that can cross, so this visits those pairs instead, and notes the position at which each starts or stops
// crossing. Summing the steps from the left then gives the cost at every place, up to a constant.
//
//     a   c     With x at the far left, the wire x-b crosses neither. It starts to cross a-d as x passes a, and c-d as
//      \ /      x passes c: one step up at a's position, and one at c's.
//   b   d
//
// Guarantees: the steps between two places add up to just the change in `Tangle.cost` that the move would make.
import { NONE } from '../../model/model.ts'
import { costOfPair, rowLevel, WEIGHT, type Wire } from './blocks.ts'
import { sign, Steps } from './steps.ts'
import type { Level, Tangle } from './tangle.ts'

export class Profile {
  /** The step at a position is the change in cost as the block passes, rightwards, the one that stands there. */
  readonly steps: Steps
  private readonly tangle: Tangle
  private readonly solid: number
  private readonly crossedColumns: number
  /** The first and last position of the container being surveyed, which moves as one run with its contents. */
  private low = 0
  private high = 0

  /** Other prices than the search's, for a box in the way and for crossed columns, tell the causes of a cost apart. */
  constructor(tangle: Tangle, solid: number = WEIGHT.solid, crossedColumns: number = solid * WEIGHT.arrow) {
    this.tangle = tangle
    this.solid = solid
    this.crossedColumns = crossedColumns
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
    for (let index = Math.max(0, first - 1); index <= last + 1; index++)
      if (tangle.levels[index].wires.length > 0) this.surveyRun(tangle.levels[index])
  }

  /** The same as `surveyRun` for a single block, where the search spends most of its time. */
  private surveyBlock(block: number, firstLevel: number, lastLevel: number): void {
    const { tangle, steps } = this
    const { position, blocks } = tangle
    const own = blocks.wiresAt[block]
    for (let i = 0; i < own.length; i++) this.surveyWire(own[i], own[i].a === block)

    // As a post, the block is crossed by each wire while it stands between that wire's ends.
    const weight = this.weightOf(block)
    for (let index = firstLevel; index <= lastLevel && weight > 0; index++) {
      const { wires } = tangle.levels[index]
      for (let i = 0; i < wires.length; i++) {
        const wire = wires[i]
        if (wire.a !== block && wire.b !== block)
          steps.addBetween(position[wire.a], position[wire.b], costOfPair(weight, wire.weight, this.crossedColumns))
      }
      tangle.work += wires.length
    }
    // The loops above take no care to leave out the block itself, which it never passes.
    steps.drop(position[block])
  }

  /** Prices moving one end of a wire. To pass something that lies right of the far end is to start crossing it. */
  private surveyWire(wire: Wire, movesA: boolean): void {
    const { tangle, steps } = this
    const { position, blocks } = tangle
    const { weight } = wire
    const level = tangle.levels[wire.level]
    const { wires } = level
    const far = position[movesA ? wire.b : wire.a]
    // Another wire is passed at its end in the same row, and its other end says whether the two then cross.
    if (level.inGap)
      for (let i = 0; i < wires.length; i++) {
        const other = wires[i]
        const a = position[other.a]
        const b = position[other.b]
        steps.add(movesA ? a : b, sign((movesA ? b : a) - far) * costOfPair(weight, other.weight, this.crossedColumns))
      }
    const posts = tangle.postsIn(level)
    for (let i = 0; i < posts.length; i++) {
      const post = posts[i]
      if (!blocks.isBox(post) || !tangle.touches(wire, post))
        steps.add(
          position[post],
          sign(position[post] - far) * costOfPair(weight, this.weightOf(post), this.crossedColumns),
        )
    }
    tangle.work += wires.length + posts.length
  }

  /** Prices moving a container, within one level. A wire moves with it by no end, by one or by both. */
  private surveyRun(level: Level): void {
    const { tangle, steps } = this
    const { position } = tangle
    const { wires, inGap } = level
    const posts = tangle.postsIn(level)
    // To a wire outside the run, all that lies wholly within it is one post, which a column prices its own way.
    let toOthers = 0
    let toColumn = 0
    const gather = (weight: number): void => {
      toOthers += weight
      toColumn += costOfPair(WEIGHT.column, weight, this.crossedColumns)
    }
    for (const post of posts) if (this.moves(position[post])) gather(this.weightOf(post))
    if (inGap) for (const wire of wires) if (this.endsMoved(wire) === 2) gather(wire.weight)
    tangle.work += 2 * wires.length + posts.length

    for (let i = 0; i < wires.length; i++) {
      const wire = wires[i]
      const ends = this.endsMoved(wire)
      if (ends === 0 && toOthers > 0) {
        const cost = wire.weight === WEIGHT.column ? toColumn : toOthers * wire.weight
        steps.addBetween(position[wire.a], position[wire.b], cost)
      }
      if (ends !== 1) continue
      if (inGap)
        for (let j = 0; j < wires.length; j++) {
          const other = wires[j]
          // A pair that both move by one end comes up twice, and counts once.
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
    // Wires that share an end never cross.
    if (a === otherA || b === otherB) return
    const turnA = this.turningPoint(a, otherA)
    const turnB = this.turningPoint(b, otherB)
    if (turnA === turnB) return
    const crossAtFarLeft = this.precedesAtFarLeft(a, otherA) !== this.precedesAtFarLeft(b, otherB)
    const change = (crossAtFarLeft ? -1 : 1) * costOfPair(wire.weight, otherWeight, this.crossedColumns)
    // If only one pair of ends can change order, the change lasts from there on. If both can, the second undoes it.
    if (turnA === NONE || turnB === NONE) this.steps.add(Math.max(turnA, turnB), change)
    else this.steps.addBetween(turnA, turnB, change)
  }

  /** The position that the run must pass for two ends to change order; NONE if they never do. */
  private turningPoint(p: number, q: number): number {
    return this.moves(p) === this.moves(q) ? NONE : this.moves(p) ? q : p
  }

  /** Whether `p` would be left of `q` if the run stood left of everything. */
  private precedesAtFarLeft(p: number, q: number): boolean {
    return this.moves(p) === this.moves(q) ? p < q : this.moves(p)
  }

  /** 0, 1 or 2. */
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
