import { integers } from '../../arrays.ts'
import { isGap, rowLevel, WEIGHT, type Blocks, type Wire } from './blocks.ts'

/** Everything that can cross within one row or gap. */
export interface Level {
  readonly inGap: boolean
  readonly wires: Wire[]
  /** The blocks that stand upright through it; listed on first use, since there can be millions. */
  posts: number[] | null
}

/**
 * A part's blocks in a left-to-right order, which the search changes.
 * A container is followed by its contents and then by its right wall.
 */
export class Tangle {
  readonly blocks: Blocks
  /** The blocks from left to right. */
  readonly sequence: number[] = []
  /** Each block's index in the sequence. */
  readonly position: Int32Array
  readonly wires: readonly Wire[]
  readonly precedences: readonly [number, number][]
  /** Pairs looked at so far. This, and never the clock, bounds the search. */
  work = 0
  private readonly levels: (Level | undefined)[] = []
  private readonly lifted: number[] = []

  constructor(blocks: Blocks) {
    this.blocks = blocks
    this.wires = blocks.wires
    this.precedences = blocks.precedences
    this.position = integers(blocks.count)
    for (let block = 0; block < blocks.count; block++) if (block !== blocks.root) this.sequence.push(block)
    for (const wire of blocks.wires) {
      this.levels[wire.level] ??= { inGap: isGap(wire.level), wires: [], posts: null }
      this.levels[wire.level]?.wires.push(wire)
    }
  }

  /** Undefined where there is no wire. */
  level(index: number): Level | undefined {
    return index < this.levels.length ? this.levels[index] : undefined
  }

  postsIn(level: Level): number[] {
    if (level.posts) return level.posts
    const { top, bottom, weight } = this.blocks
    const index = level.wires[0].level
    this.work += this.sequence.length
    level.posts = this.sequence.filter(
      (b) => weight[b] > 0 && rowLevel(top[b]) <= index && index <= rowLevel(bottom[b]),
    )
    return level.posts
  }

  arrange(sequence: readonly number[]): void {
    for (let i = 0; i < sequence.length; i++) {
      this.sequence[i] = sequence[i]
      this.position[sequence[i]] = i
    }
  }

  /** Moves the blocks from `low` to `high` so that they stand before the one that is now at `cut`. */
  move(low: number, high: number, cut: number): void {
    const { sequence, position, lifted } = this
    const size = high + 1 - low
    const start = cut < low ? cut : cut - size
    for (let i = 0; i < size; i++) lifted[i] = sequence[low + i]
    for (let p = low - 1; p >= cut; p--) position[(sequence[p + size] = sequence[p])] = p + size
    for (let p = high + 1; p < cut; p++) position[(sequence[p - size] = sequence[p])] = p - size
    for (let i = 0; i < size; i++) position[(sequence[start + i] = lifted[i])] = start + i
    this.work += Math.abs(start - low) >> 1
  }

  /** Turns the stretch from `low` to `high` round, containers and all. Returns false if a precedence forbids that. */
  mirror(low: number, high: number): boolean {
    const { sequence, position, blocks } = this
    const isWithin = (block: number): boolean => low <= position[block] && position[block] <= high
    this.work += this.precedences.length + high - low
    if (this.precedences.some(([left, right]) => isWithin(left) && isWithin(right))) return false
    reverse(sequence, low, high + 1)
    for (let p = low; p <= high; p++) {
      sequence[p] = blocks.isRightWall(sequence[p]) ? blocks.parent[sequence[p]] : blocks.last[sequence[p]]
      position[sequence[p]] = p
    }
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

  costOfCrossing(wire: Wire, other: Wire): number {
    const { position } = this
    const crosses = (position[wire.a] - position[other.a]) * (position[wire.b] - position[other.b]) < 0
    return crosses ? wire.weight * other.weight : 0
  }

  costOfPassing(wire: Wire, post: number, solid: number = WEIGHT.solid): number {
    const { position, blocks } = this
    if ((position[wire.a] - position[post]) * (position[wire.b] - position[post]) >= 0) return 0
    if (!blocks.isBox(post)) return wire.weight * blocks.weight[post]
    return this.touches(wire, post) ? 0 : wire.weight * solid
  }

  /** The weight of all crossings, with `solid` as the weight of a box in the way. */
  cost(solid: number = WEIGHT.solid): number {
    return this.costOfLevels(0, this.levels.length - 1, solid)
  }

  /** The part of the cost that lies in a box's rows and the gaps that touch them. */
  costAround(box: number): number {
    return this.costOfLevels(
      Math.max(0, rowLevel(this.blocks.top[box]) - 1),
      rowLevel(this.blocks.bottom[box]) + 1,
      WEIGHT.solid,
    )
  }

  private costOfLevels(first: number, last: number, solid: number): number {
    let total = 0
    for (let index = first; index <= last; index++) {
      const level = this.level(index)
      if (!level) continue
      const { wires, inGap } = level
      const posts = this.postsIn(level)
      this.work += wires.length * ((wires.length >> 1) + posts.length)
      for (let i = 0; i < wires.length; i++) {
        if (inGap) for (let j = 0; j < i; j++) total += this.costOfCrossing(wires[i], wires[j])
        for (const post of posts) total += this.costOfPassing(wires[i], post, solid)
      }
    }
    return total
  }

  /** About how much work one call of `cost` is, found without doing it. */
  workToCount(): number {
    const { top, bottom } = this.blocks
    const wiresBefore = [0]
    let work = 0
    for (let index = 0; index < this.levels.length; index++) {
      const count = this.levels[index]?.wires.length ?? 0
      wiresBefore.push(wiresBefore[index] + count)
      work += (count * count) / 2
    }
    const upTo = (index: number): number => wiresBefore[Math.min(index, this.levels.length)]
    for (const block of this.sequence) work += upTo(rowLevel(bottom[block]) + 1) - upTo(rowLevel(top[block]))
    return work
  }
}

function reverse(list: number[], from: number, to: number): void {
  for (to--; from < to; from++, to--) {
    const kept = list[from]
    list[from] = list[to]
    list[to] = kept
  }
}
