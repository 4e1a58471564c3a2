// The state of the search: a component's blocks in one left-to-right order, and what that order costs.
//
// One order serves all the rows, which is why a dummy can never bend and a container never split. Only the order of
// blocks that share a row shows in the picture.
//
// Every change keeps two things true: a container is followed by its contents and then by its right wall, and the left
// block of each precedence comes before the right one.
import { integers, tabulated } from '../../arrays.ts'
import { type Blocks, costOfPair, gapLevel, isGap, ONE_CROSSING, rowLevel, WEIGHT, type Segment } from './blocks.ts'

/** Everything that can cross within one row or gap. */
export interface Level {
  readonly index: number
  readonly inGap: boolean
  readonly segments: Segment[]
  /** The blocks that a segment in it may have to pass; listed on first use, since there can be millions. */
  barriers: number[] | null
}

export class Permutation {
  readonly blocks: Blocks
  /** The blocks from left to right. It is in no valid order until `arrange` has been called. */
  readonly sequence: number[] = []
  /** Each block's index in the sequence. */
  readonly position: Int32Array
  readonly precedences: readonly [number, number][]
  /** Each row, and the gap below it. */
  readonly levels: readonly Level[]
  /** Pairs looked at so far. This, and never the clock, bounds the search. */
  work = 0
  private readonly lifted: number[] = []

  constructor(blocks: Blocks) {
    this.blocks = blocks
    this.precedences = blocks.precedences
    this.position = integers(blocks.count)
    for (let block = 0; block < blocks.count; block++) if (block !== blocks.root) this.sequence.push(block)
    const count = gapLevel(blocks.bottom[blocks.root]) + 1
    this.levels = tabulated(count, (index): Level => ({ index, inGap: isGap(index), segments: [], barriers: null }))
    for (const segment of blocks.segments) this.levels[segment.level].segments.push(segment)
  }

  /** A box is a barrier in its rows, and a container or a dummy in the gaps between them too. */
  barriersIn(level: Level): number[] {
    if (level.barriers) return level.barriers
    const { top, bottom, weight, root } = this.blocks
    this.work += this.sequence.length
    level.barriers = []
    for (let block = 0; block < weight.length; block++)
      if (
        rowLevel(top[block]) <= level.index &&
        level.index <= rowLevel(bottom[block]) &&
        weight[block] > 0 &&
        block !== root
      )
        level.barriers.push(block)
    return level.barriers
  }

  /** The sequence must be a valid order of all the blocks. */
  arrange(sequence: readonly number[]): void {
    for (let p = 0; p < sequence.length; p++) this.put(sequence[p], p)
  }

  /** Moves the blocks from `low` to `high` so that they stand before the one that is now at `cut`. */
  move(low: number, high: number, cut: number): void {
    const { sequence, lifted } = this
    const size = high + 1 - low
    const start = cut < low ? cut : cut - size
    for (let i = 0; i < size; i++) lifted[i] = sequence[low + i]
    // Those in between close the hole, from one side or the other.
    for (let p = low - 1; p >= cut; p--) this.put(sequence[p], p + size)
    for (let p = high + 1; p < cut; p++) this.put(sequence[p], p - size)
    for (let i = 0; i < size; i++) this.put(lifted[i], start + i)
    this.work += Math.abs(start - low) >> 1
  }

  /** Turns the stretch from `low` to `high` round, containers and all. Returns false if a precedence forbids that. */
  mirror(low: number, high: number): boolean {
    const { position, blocks } = this
    const isWithin = (block: number): boolean => low <= position[block] && position[block] <= high
    this.work += this.precedences.length + high - low
    if (this.precedences.some(([left, right]) => isWithin(left) && isWithin(right))) return false
    // A container and its right wall trade places, so that it still opens before it closes.
    const opposite = (block: number): number => (blocks.isRightWall(block) ? blocks.parent[block] : blocks.last[block])
    this.sequence.slice(low, high + 1).forEach((block, i) => this.put(opposite(block), high - i))
    return true
  }

  /**
   * Whether the mirror image of any order is allowed, and costs the same. A segment in a row may run to one particular
   * wall of its container, and a record's fields are not turned round.
   */
  isSymmetric(): boolean {
    const isSymmetric = ({ level, portA, portB }: Segment): boolean =>
      isGap(level) && portA === 1 / 2 && portB === 1 / 2
    return this.precedences.length === 0 && this.blocks.segments.every(isSymmetric)
  }

  /** Whether a segment ends on `barrier`, or inside it if it is a container. It then passes freely. */
  touches(segment: Segment, barrier: number): boolean {
    const { position } = this
    const low = position[barrier]
    const high = position[this.blocks.last[barrier]]
    const a = position[segment.a]
    const b = position[segment.b]
    return (low <= a && a <= high) || (low <= b && b <= high)
  }

  /** Two segments in a gap cross if their upper ends and their lower ends stand in opposite orders. */
  costOfCrossing(segment: Segment, other: Segment, solid: number = WEIGHT.solid): number {
    const { position } = this
    const above = position[segment.a] - position[other.a] || segment.portA - other.portA
    const crosses = above * (position[segment.b] - position[other.b] || segment.portB - other.portB) < 0
    return crosses ? costOfPair(segment.weight, other.weight, solid * WEIGHT.arrow) : 0
  }

  /** A segment passes a barrier that stands between its ends. */
  costOfPassing(segment: Segment, barrier: number, solid: number = WEIGHT.solid): number {
    const { position, blocks } = this
    if ((position[segment.a] - position[barrier]) * (position[segment.b] - position[barrier]) >= 0) return 0
    if (!blocks.isBox(barrier)) return costOfPair(segment.weight, blocks.weight[barrier], solid * WEIGHT.arrow)
    return this.touches(segment, barrier) ? 0 : segment.weight * solid
  }

  isCrossed(segment: Segment): boolean {
    const level = this.levels[segment.level]
    return (
      (level.inGap && level.segments.some((other) => this.costOfCrossing(segment, other) >= ONE_CROSSING)) ||
      this.barriersIn(level).some((barrier) => this.costOfPassing(segment, barrier) >= ONE_CROSSING)
    )
  }

  /** The cost of all crossings. With 0 for `solid`, boxes in the way and crossed columns cost nothing. */
  cost(solid: number = WEIGHT.solid): number {
    return this.costOfLevels(0, this.levels.length - 1, solid)
  }

  /** The share of the cost that lies in a box's rows and the gaps that touch them. */
  costAround(box: number): number {
    const { top, bottom } = this.blocks
    return this.costOfLevels(Math.max(0, gapLevel(top[box] - 1)), gapLevel(bottom[box]), WEIGHT.solid)
  }

  /** Whether an arrow passes a box, and so will have to go round it. */
  hasBoxInTheWay(): boolean {
    const passesBox = (segment: Segment): boolean =>
      this.barriersIn(this.levels[segment.level]).some(
        (barrier) => this.blocks.isBox(barrier) && this.costOfPassing(segment, barrier) > 0,
      )
    return this.blocks.segments.some((segment) => segment.weight >= WEIGHT.arrow && passesBox(segment))
  }

  /** About how much work one call of `cost` is, found without doing it. */
  workToCount(): number {
    const { top, bottom } = this.blocks
    const segmentsBefore = [0]
    let work = 0
    for (const { index, segments } of this.levels) {
      segmentsBefore.push(segmentsBefore[index] + segments.length)
      work += (segments.length * segments.length) / 2
    }
    for (const block of this.sequence)
      work += segmentsBefore[gapLevel(bottom[block])] - segmentsBefore[rowLevel(top[block])]
    return work
  }

  /** Tries every pair. A segment in a row is held against the barriers only. */
  private costOfLevels(first: number, last: number, solid: number): number {
    let total = 0
    for (let index = first; index <= last; index++) {
      const { segments, inGap } = this.levels[index]
      if (segments.length === 0) continue
      const barriers = this.barriersIn(this.levels[index])
      this.work += segments.length * ((segments.length >> 1) + barriers.length)
      for (let i = 0; i < segments.length; i++) {
        if (inGap) for (let j = 0; j < i; j++) total += this.costOfCrossing(segments[i], segments[j], solid)
        for (const barrier of barriers) total += this.costOfPassing(segments[i], barrier, solid)
      }
    }
    return total
  }

  private put(block: number, at: number): void {
    this.sequence[at] = block
    this.position[block] = at
  }
}
