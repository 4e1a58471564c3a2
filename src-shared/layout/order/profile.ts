// Prices every place in the order for one block at once: the inner loop of sifting.
//
// Bachmaier et al. swap the block past its neighbours one by one and add up the changes. Each change comes from pairs
// of things that can cross, so this visits those pairs instead, and notes the position at which each starts or stops
// crossing. Summing the steps from the left then gives the cost at every place, up to a constant.
//
//     a   c     With x at the far left, the segment x-b crosses neither. It starts to cross a-d as x passes a, and c-d as
//      \ /      x passes c: one step up at a's position, and one at c's.
//   b   d
//
// Guarantees: the steps between two places add up to just the change in `Permutation.cost` that the move would make.
import { NONE } from '../../model/model.ts'
import { costOfPair, rowLevel, WEIGHT, type Segment } from './blocks.ts'
import { sign, Steps } from './steps.ts'
import type { Level, Permutation } from './permutation.ts'

export class Profile {
  /** The step at a position is the change in cost as the block passes, rightwards, the one that stands there. */
  readonly steps: Steps
  private readonly permutation: Permutation
  private readonly solid: number
  private readonly crossedColumns: number
  /** The first and last position of the container being surveyed, which moves as one run with its contents. */
  private low = 0
  private high = 0

  /** Other prices than the search's, for a box in the way and for crossed columns, tell the causes of a cost apart. */
  constructor(permutation: Permutation, solid: number = WEIGHT.solid, crossedColumns: number = solid * WEIGHT.arrow) {
    this.permutation = permutation
    this.solid = solid
    this.crossedColumns = crossedColumns
    this.steps = new Steps(permutation.sequence.length)
  }

  /** Adds the steps for a block. They must be swept before the next survey. */
  survey(block: number): void {
    const { permutation } = this
    const { position, blocks } = permutation
    const first = rowLevel(blocks.top[block])
    const last = rowLevel(blocks.bottom[block])
    if (blocks.last[block] === block) return this.surveyBlock(block, first, last)
    this.low = position[block]
    this.high = position[blocks.last[block]]
    for (let index = Math.max(0, first - 1); index <= last + 1; index++)
      if (permutation.levels[index].segments.length > 0) this.surveyRun(permutation.levels[index])
  }

  /** The same as `surveyRun` for a single block, where the search spends most of its time. */
  private surveyBlock(block: number, firstLevel: number, lastLevel: number): void {
    const { permutation, steps } = this
    const { position, blocks } = permutation
    const own = blocks.segmentsAt[block]
    for (let i = 0; i < own.length; i++) this.surveySegment(own[i], own[i].a === block)

    // As a barrier, the block is crossed by each segment while it stands between that segment's ends.
    const weight = this.weightOf(block)
    for (let index = firstLevel; index <= lastLevel && weight > 0; index++) {
      const { segments } = permutation.levels[index]
      for (let i = 0; i < segments.length; i++) {
        const segment = segments[i]
        if (segment.a !== block && segment.b !== block)
          steps.addBetween(
            position[segment.a],
            position[segment.b],
            costOfPair(weight, segment.weight, this.crossedColumns),
          )
      }
      permutation.work += segments.length
    }
    // The loops above take no care to leave out the block itself, which it never passes.
    steps.drop(position[block])
  }

  /** Prices moving one end of a segment. To pass something that lies right of the far end is to start crossing it. */
  private surveySegment(segment: Segment, movesA: boolean): void {
    const { permutation, steps } = this
    const { position, blocks } = permutation
    const { weight } = segment
    const level = permutation.levels[segment.level]
    const { segments } = level
    const far = position[movesA ? segment.b : segment.a]
    // Another segment is passed at its end in the same row, and its other end says whether the two then cross.
    if (level.inGap)
      for (let i = 0; i < segments.length; i++) {
        const other = segments[i]
        const a = position[other.a]
        const b = position[other.b]
        const side =
          sign((movesA ? b : a) - far) || Math.sign(movesA ? other.portB - segment.portB : other.portA - segment.portA)
        steps.add(movesA ? a : b, side * costOfPair(weight, other.weight, this.crossedColumns))
      }
    const barriers = permutation.barriersIn(level)
    for (let i = 0; i < barriers.length; i++) {
      const barrier = barriers[i]
      if (!blocks.isBox(barrier) || !permutation.touches(segment, barrier))
        steps.add(
          position[barrier],
          sign(position[barrier] - far) * costOfPair(weight, this.weightOf(barrier), this.crossedColumns),
        )
    }
    permutation.work += segments.length + barriers.length
  }

  /** Prices moving a container, within one level. A segment moves with it by no end, by one or by both. */
  private surveyRun(level: Level): void {
    const { permutation, steps } = this
    const { position } = permutation
    const { segments, inGap } = level
    const barriers = permutation.barriersIn(level)
    // To a segment outside the run, all that lies wholly within it is one barrier, which a column prices its own way.
    let toOthers = 0
    let toColumn = 0
    const gather = (weight: number): void => {
      toOthers += weight
      toColumn += costOfPair(WEIGHT.column, weight, this.crossedColumns)
    }
    for (const barrier of barriers) if (this.moves(position[barrier])) gather(this.weightOf(barrier))
    if (inGap) for (const segment of segments) if (this.endsMoved(segment) === 2) gather(segment.weight)
    permutation.work += 2 * segments.length + barriers.length

    for (let i = 0; i < segments.length; i++) {
      const segment = segments[i]
      const ends = this.endsMoved(segment)
      if (ends === 0 && toOthers > 0) {
        const cost = segment.weight === WEIGHT.column ? toColumn : toOthers * segment.weight
        steps.addBetween(position[segment.a], position[segment.b], cost)
      }
      if (ends !== 1) continue
      if (inGap)
        for (let j = 0; j < segments.length; j++) {
          const other = segments[j]
          // A pair that both move by one end comes up twice, and counts once.
          if (j < i || this.endsMoved(other) !== 1)
            this.pair(segment, position[other.a], position[other.b], other.weight, other)
        }
      for (const barrier of barriers)
        if (!permutation.touches(segment, barrier))
          this.pair(segment, position[barrier], position[barrier], this.weightOf(barrier))
      permutation.work += 2 * (segments.length + barriers.length)
    }
  }

  /** Two things cross when their `a` ends and their `b` ends stand in opposite orders. */
  private pair(segment: Segment, otherA: number, otherB: number, otherWeight: number, ports = segment): void {
    const a = this.permutation.position[segment.a]
    const b = this.permutation.position[segment.b]
    // Segments that share an end never cross, unless they meet it at different fields.
    if ((a === otherA && segment.portA === ports.portA) || (b === otherB && segment.portB === ports.portB)) return
    const turnA = this.turningPoint(a, otherA)
    const turnB = this.turningPoint(b, otherB)
    if (turnA === turnB) return
    const above = a === otherA ? segment.portA < ports.portA : this.precedesAtFarLeft(a, otherA)
    const crossAtFarLeft = above !== (b === otherB ? segment.portB < ports.portB : this.precedesAtFarLeft(b, otherB))
    const change = (crossAtFarLeft ? -1 : 1) * costOfPair(segment.weight, otherWeight, this.crossedColumns)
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
  private endsMoved({ a, b }: Segment): number {
    const { position } = this.permutation
    return (this.moves(position[a]) ? 1 : 0) + (this.moves(position[b]) ? 1 : 0)
  }

  private moves(position: number): boolean {
    return this.low <= position && position <= this.high
  }

  private weightOf(block: number): number {
    const { blocks } = this.permutation
    return blocks.isBox(block) ? this.solid : blocks.weight[block]
  }
}
