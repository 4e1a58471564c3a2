// The state of the search: a part's blocks in one left-to-right order, and what that order costs.
//
// One order serves all the rows, which is why an upright can never bend and a container never split. Only the order of
// blocks that share a row shows in the picture.
//
// Every change keeps two things true: a container is followed by its contents and then by its right wall, and the left
// block of each precedence comes before the right one.
import { integers, tabulated } from '../../arrays.ts'
import { type Blocks, costOfPair, gapLevel, isGap, rowLevel, WEIGHT, type Wire } from './blocks.ts'

/** Everything that can cross within one row or gap. */
export interface Level {
  readonly index: number
  readonly inGap: boolean
  readonly wires: Wire[]
  /** The blocks that stand upright through it; listed on first use, since there can be millions. */
  posts: number[] | null
}

export class Tangle {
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
    this.levels = tabulated(count, (index): Level => ({ index, inGap: isGap(index), wires: [], posts: null }))
    for (const wire of blocks.wires) this.levels[wire.level].wires.push(wire)
  }

  /** A box is a post in its rows, and a container or an upright in the gaps between them too. */
  postsIn(level: Level): number[] {
    if (level.posts) return level.posts
    const { top, bottom, weight, root } = this.blocks
    this.work += this.sequence.length
    level.posts = []
    for (let block = 0; block < weight.length; block++)
      if (
        rowLevel(top[block]) <= level.index &&
        level.index <= rowLevel(bottom[block]) &&
        weight[block] > 0 &&
        block !== root
      )
        level.posts.push(block)
    return level.posts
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

  /** Whether a wire ends on `post`, or inside it if it is a container. It then passes freely. */
  touches(wire: Wire, post: number): boolean {
    const { position } = this
    const low = position[post]
    const high = position[this.blocks.last[post]]
    const a = position[wire.a]
    const b = position[wire.b]
    return (low <= a && a <= high) || (low <= b && b <= high)
  }

  /** Two wires in a gap cross if their upper ends and their lower ends stand in opposite orders. */
  costOfCrossing(wire: Wire, other: Wire, solid: number = WEIGHT.solid): number {
    const { position } = this
    const crosses = (position[wire.a] - position[other.a]) * (position[wire.b] - position[other.b]) < 0
    return crosses ? costOfPair(wire.weight, other.weight, solid * WEIGHT.arrow) : 0
  }

  /** A wire passes a post that stands between its ends. */
  costOfPassing(wire: Wire, post: number, solid: number = WEIGHT.solid): number {
    const { position, blocks } = this
    if ((position[wire.a] - position[post]) * (position[wire.b] - position[post]) >= 0) return 0
    if (!blocks.isBox(post)) return costOfPair(wire.weight, blocks.weight[post], solid * WEIGHT.arrow)
    return this.touches(wire, post) ? 0 : wire.weight * solid
  }

  /** The cost of all crossings. With 0 for `solid`, boxes in the way and crossed columns cost nothing. */
  cost(solid: number = WEIGHT.solid): number {
    return this.costOfLevels(0, this.levels.length - 1, solid)
  }

  /** The part of the cost that lies in a box's rows and the gaps that touch them. */
  costAround(box: number): number {
    const { top, bottom } = this.blocks
    return this.costOfLevels(Math.max(0, gapLevel(top[box] - 1)), gapLevel(bottom[box]), WEIGHT.solid)
  }

  /** Whether an arrow passes a box, and so will have to go round it. */
  hasBoxInTheWay(): boolean {
    const passesBox = (wire: Wire): boolean =>
      this.postsIn(this.levels[wire.level]).some(
        (post) => this.blocks.isBox(post) && this.costOfPassing(wire, post) > 0,
      )
    return this.blocks.wires.some((wire) => wire.weight >= WEIGHT.arrow && passesBox(wire))
  }

  /** About how much work one call of `cost` is, found without doing it. */
  workToCount(): number {
    const { top, bottom } = this.blocks
    const wiresBefore = [0]
    let work = 0
    for (const { index, wires } of this.levels) {
      wiresBefore.push(wiresBefore[index] + wires.length)
      work += (wires.length * wires.length) / 2
    }
    for (const block of this.sequence) work += wiresBefore[gapLevel(bottom[block])] - wiresBefore[rowLevel(top[block])]
    return work
  }

  /** Tries every pair. A wire in a row is held against the posts only. */
  private costOfLevels(first: number, last: number, solid: number): number {
    let total = 0
    for (let index = first; index <= last; index++) {
      const { wires, inGap } = this.levels[index]
      if (wires.length === 0) continue
      const posts = this.postsIn(this.levels[index])
      this.work += wires.length * ((wires.length >> 1) + posts.length)
      for (let i = 0; i < wires.length; i++) {
        if (inGap) for (let j = 0; j < i; j++) total += this.costOfCrossing(wires[i], wires[j], solid)
        for (const post of posts) total += this.costOfPassing(wires[i], post, solid)
      }
    }
    return total
  }

  private put(block: number, at: number): void {
    this.sequence[at] = block
    this.position[block] = at
  }
}
