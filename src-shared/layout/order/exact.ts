// Branch and bound over the orders of a small permutation.
//
//   branch     Blocks are put into the order from the top row down. A new block is compared only with those already in
//              its first row, so trying it after each of them tries every order that makes a difference, once.
//   bound      A crossing is counted as soon as all its blocks are in, and no later block can undo it. A branch ends
//              when it costs as much as the best whole order.
//   dominance  A branch also ends if another reached the same order of a row for no more.
//
// Assumes: the permutation is in a valid order. While this runs, the blocks that are not yet in have the position ABSENT.
// Guarantees: it is left in a valid order, the cheapest there is if the work lasted.
import { mapped } from '../../arrays.ts'
import { gapLevel, rowLevel, type Segment } from './blocks.ts'
import type { Permutation } from './permutation.ts'

const ABSENT = -1
/** The work of one branch, beyond the blocks and pairs that it looks at. */
const OVERHEAD = 10

/** How many orders differ in some row, before precedences. Each block can go on either side of those before it. */
export function countOrders({ blocks, sequence }: Permutation): number {
  const { parent, top, bottom } = blocks
  let orders = 1
  for (const block of sequence) {
    if (blocks.isRightWall(block)) continue
    let places = 1
    for (const other of sequence) {
      const isEarlier = top[other] === top[block] ? other < block : top[other] < top[block]
      if (isEarlier && bottom[other] >= top[block] && parent[other] === parent[block] && !blocks.isRightWall(other))
        places++
    }
    orders *= places
  }
  return orders
}

export class ExactSearch {
  /** What an order must cost less than. After a run that found one, its cost. */
  bound = Infinity
  private readonly permutation: Permutation
  /** The blocks in the order that they are put in: by first row, and containers before their contents. */
  private readonly queue: number[]
  /** For each block of the queue, the earlier siblings that it can stand either side of. */
  private readonly rivals: number[][]
  private readonly sequence: number[] = []
  /** The cheapest way seen to finish a row in each order; null where rows further up still matter. */
  private readonly cheapest: Map<string, number> | null
  private best: number[] = []
  private deadline = 0

  constructor(permutation: Permutation) {
    const { blocks } = permutation
    const { parent, top, root } = blocks
    const depth = (block: number): number => (block === root ? 0 : 1 + depth(parent[block]))
    this.permutation = permutation
    this.queue = permutation.sequence
      .filter((block) => !blocks.isRightWall(block))
      .sort((a, b) => top[a] - top[b] || depth(a) - depth(b))
    // A precedence between blocks in different rows makes the order of all their siblings matter.
    const entangled = permutation.precedences.filter(([a, b]) => !blocks.shareRow(a, b)).map(([a]) => parent[a])
    this.rivals = mapped(this.queue, (block, i) =>
      this.queue.filter(
        (other, j) =>
          j < i &&
          parent[other] === parent[block] &&
          (blocks.shareRow(block, other) || entangled.includes(parent[block])),
      ),
    )
    this.cheapest = entangled.length > 0 ? null : new Map()
  }

  /**
   * Leaves the permutation in the cheapest order that it finds below `bound`, else as it was.
   * Returns whether it ruled out all the others within `work`.
   */
  run(bound: number, work: number): boolean {
    const { permutation } = this
    this.best = [...permutation.sequence]
    this.bound = bound
    this.deadline = permutation.work + work
    for (const block of permutation.sequence) permutation.position[block] = ABSENT
    this.extend(0, 0)
    permutation.arrange(this.best)
    return permutation.work <= this.deadline
  }

  /** Tries every way to go on from the first `placed` blocks of the queue, which cost `cost`. */
  private extend(placed: number, cost: number): void {
    const { permutation } = this
    if (placed === this.queue.length) {
      this.best = [...this.sequence]
      this.bound = cost
      return
    }
    const { position, blocks } = permutation
    const block = this.queue[placed]
    const startsRow = placed > 0 && blocks.top[this.queue[placed - 1]] < blocks.top[block]
    if (startsRow && this.wasCheaper(blocks.top[block], cost)) return
    const container = blocks.parent[block]
    const rivals = this.rivals[placed]
    const first = container === blocks.root ? 0 : position[container] + 1
    for (let passed = 0; passed <= rivals.length && cost < this.bound && permutation.work <= this.deadline; passed++) {
      this.insert(block, passed === 0 ? first : position[blocks.last[rivals[passed - 1]]] + 1)
      // A later block cannot mend a precedence that is broken.
      if (this.keepsPrecedences()) {
        const total = cost + this.costAdded(block)
        if (total < this.bound) this.extend(placed + 1, total)
      }
      this.remove(block)
    }
  }

  /** What is still to come depends only on the order of the blocks that reach down to `row`. */
  private wasCheaper(row: number, cost: number): boolean {
    const { permutation, cheapest } = this
    if (!cheapest) return false
    const segments = permutation.levels[gapLevel(row - 1)].segments
    let key = `${row}:`
    for (const block of this.sequence)
      if (permutation.blocks.bottom[block] >= row || segments.some(({ a }) => a === block)) key += `${block} `
    permutation.work += 4 * this.sequence.length
    if ((cheapest.get(key) ?? Infinity) <= cost) return true
    cheapest.set(key, cost)
    return false
  }

  /** A container comes and goes with its right wall. It is empty then, since its contents are later in the queue. */
  private insert(block: number, at: number): void {
    const { sequence } = this
    const wall = this.permutation.blocks.last[block]
    const size = wall === block ? 1 : 2
    for (let i = 0; i < size; i++) sequence.push(block)
    for (let p = sequence.length - 1; p >= at + size; p--) this.put(sequence[p - size], p)
    this.put(block, at)
    this.put(wall, at + size - 1)
    this.permutation.work += sequence.length + OVERHEAD
  }

  private remove(block: number): void {
    const { sequence } = this
    const { position, blocks } = this.permutation
    const wall = blocks.last[block]
    const size = wall === block ? 1 : 2
    for (let p = position[block]; p + size < sequence.length; p++) this.put(sequence[p + size], p)
    for (let i = 0; i < size; i++) sequence.pop()
    position[block] = ABSENT
    position[wall] = ABSENT
  }

  private put(block: number, at: number): void {
    this.sequence[at] = block
    this.permutation.position[block] = at
  }

  /** Among the blocks that are in. ABSENT is below every position, so a missing left block passes too. */
  private keepsPrecedences(): boolean {
    const { position, precedences } = this.permutation
    return precedences.every((pair) => position[pair[1]] === ABSENT || position[pair[0]] < position[pair[1]])
  }

  /** The weight of the crossings that `block` settles. Segments below its first row have yet to get their other end. */
  private costAdded(block: number): number {
    const { permutation } = this
    const { blocks, position } = permutation
    const wall = blocks.last[block]
    let total = 0
    for (let index = Math.max(0, gapLevel(blocks.top[block] - 1)); index <= rowLevel(blocks.top[block]); index++) {
      const level = permutation.levels[index]
      const { segments, inGap } = level
      for (let i = 0; i < segments.length; i++) {
        const segment = segments[i]
        if (!this.isComplete(segment)) continue
        // A segment that does not end on the block was counted earlier, against all but the block itself.
        if (segment.a !== block && segment.b !== block && segment.a !== wall && segment.b !== wall) {
          if (!inGap) total += permutation.costOfPassing(segment, block)
          continue
        }
        const barriers = permutation.barriersIn(level)
        for (let j = 0; j < barriers.length; j++)
          if (position[barriers[j]] !== ABSENT) total += permutation.costOfPassing(segment, barriers[j])
        for (let j = 0; inGap && j < segments.length; j++)
          if (this.isComplete(segments[j])) total += permutation.costOfCrossing(segment, segments[j])
        permutation.work += segments.length
      }
      permutation.work += segments.length
    }
    return total
  }

  /** Whether both its ends are in. */
  private isComplete({ a, b }: Segment): boolean {
    return this.permutation.position[a] !== ABSENT && this.permutation.position[b] !== ABSENT
  }
}
