// First orders for the search to improve on. A start is made in three steps, with a key for each block:
//
//   spread, walk or takeFrom   sets the keys, from the text, from the wires, or from an order
//   smooth                     draws the keys of joined blocks together
//   arrange                    sorts the siblings in each container by them
//
// Guarantees: `arrange` leaves the tangle in a valid order, whatever keys the other steps have given.
import { integers, mapped, reals } from '../../arrays.ts'
import { hash } from './random.ts'
import type { Tangle } from './tangle.ts'

/** How much a block clings to its place while being smoothed, against 1 for each neighbour. */
const INERTIA = 0.3
const SWEEPS_TO_CENTRE = 8
const JUST_PAST = 1e-9
const UNMET = -1
/** The work of sorting, for each block. */
const SORTING = 40

export class Starts {
  private readonly tangle: Tangle
  private readonly tags: readonly number[]
  /** The blocks that a wire joins each one to. A right wall counts as its container here, and has no list. */
  private readonly neighbours: number[][]
  private readonly children: number[][]
  private readonly key: Float64Array

  constructor(tangle: Tangle, tags: readonly number[]) {
    const { blocks } = tangle
    this.tangle = tangle
    this.tags = tags
    this.neighbours = mapped(blocks.parent, () => [])
    this.children = mapped(blocks.parent, () => [])
    this.key = reals(blocks.count)
    const owner = (block: number): number => (blocks.isRightWall(block) ? blocks.parent[block] : block)
    for (const { a, b } of blocks.wires) {
      this.neighbours[owner(a)].push(owner(b))
      this.neighbours[owner(b)].push(owner(a))
    }
    for (let block = 0; block < blocks.count; block++)
      if (block !== blocks.root && !blocks.isRightWall(block)) this.children[blocks.parent[block]].push(block)
  }

  /** Gives each box the key that `keyOf` says, and each other block the mean of those before it that it joins. */
  spread(keyOf: (box: number) => number): void {
    const { key, neighbours } = this
    const { root, count } = this.tangle.blocks
    for (let box = 0; box < root; box++) key[box] = keyOf(box)
    for (let block = root + 1; block < count; block++) {
      let sum = 0
      let known = 0
      for (const other of neighbours[block]) {
        if (other > block) continue
        sum += key[other]
        known++
      }
      key[block] = known > 0 ? sum / known : key[this.tangle.blocks.parent[block]]
    }
  }

  /** Numbers the blocks as a depth-first walk along the wires meets them. `seed` decides where it turns. */
  walk(seed: number, from: 'top' | 'anywhere'): void {
    const { key, neighbours, tags, tangle } = this
    const { top } = tangle.blocks
    const lots = mapped(tags, (tag) => hash(seed, tag))
    const byLot = (a: number, b: number): number => lots[a] - lots[b]
    // The last in the list is taken first. The others wait there in case the wires do not reach them.
    const waiting = tangle.sequence.toSorted(from === 'top' ? (a, b) => top[b] - top[a] || byLot(a, b) : byLot)
    key.fill(UNMET)
    let met = 0
    for (let block = waiting.pop(); block !== undefined; block = waiting.pop()) {
      if (key[block] !== UNMET) continue
      key[block] = met
      met++
      const unmet = neighbours[block].filter((next) => key[next] === UNMET)
      for (const next of unmet.length > 1 ? unmet.sort(byLot) : unmet) waiting.push(next)
    }
    tangle.work += SORTING * key.length
  }

  /** `place` is by block. */
  takeFrom(place: Int32Array): void {
    this.key.set(place)
  }

  /**
   * Draws each block towards its neighbours and its container, which undoes twists that no single move can. This is the
   * barycentre method on all rows at once. A `stride` above 1 makes it successive over-relaxation.
   */
  smooth(sweeps: number, stride: number, centres: boolean): void {
    const { tangle } = this
    for (let sweep = 0; sweep < sweeps; sweep++) {
      if (centres && sweep % SWEEPS_TO_CENTRE === 0) this.centreRows()
      this.drawTogether(stride)
    }
    tangle.work += sweeps * (tangle.sequence.length + tangle.blocks.wires.length)
  }

  /** Turns the keys round if most precedences run against them. Sifting could not mirror the whole picture. */
  turnToPrecedences(): void {
    const { key, tangle } = this
    let kept = 0
    for (const [left, right] of tangle.precedences) kept += Math.sign(key[right] - key[left])
    if (kept < 0) this.mirror()
  }

  mirror(): void {
    const { key } = this
    for (let block = 0; block < key.length; block++) key[block] = -key[block]
  }

  /** Puts the tangle in the order of the keys, as far as containers and precedences allow. */
  arrange(): void {
    const { key, tangle } = this
    this.averageContents(tangle.blocks.root)
    // One pass is enough, because of the order that the precedences are listed in.
    for (const [left, right] of tangle.precedences) key[right] = Math.max(key[right], key[left] + JUST_PAST)
    this.sort()
  }

  /** The same for keys that keep the precedences already, and say where each container goes. */
  sort(): void {
    const { tangle } = this
    const sequence: number[] = []
    this.list(tangle.blocks.root, sequence)
    tangle.arrange(sequence)
    tangle.work += SORTING * sequence.length
  }

  /** One sweep. Each block sees the keys that those before it have just been given (Gauss-Seidel). */
  private drawTogether(stride: number): void {
    const { key, neighbours, children } = this
    const { parent, root } = this.tangle.blocks
    for (let block = 0; block < key.length; block++) {
      if (block === root) continue
      const linked = neighbours[block]
      const contents = children[block]
      const isHeld = parent[block] !== root
      let sum = INERTIA * key[block] + (isHeld ? key[parent[block]] : 0)
      for (let i = 0; i < linked.length; i++) sum += key[linked[i]]
      for (let i = 0; i < contents.length; i++) sum += key[contents[i]]
      const mean = sum / (INERTIA + (isHeld ? 1 : 0) + linked.length + contents.length)
      key[block] += stride * (mean - key[block])
    }
  }

  /** Where rows slant across the order, whatever spans several of them ends up at the edge of each. */
  private centreRows(): void {
    const { key } = this
    const { blocks, sequence } = this.tangle
    const { top, bottom } = blocks
    const sum = reals(bottom[blocks.root] + 1)
    const count = integers(sum.length)
    const middle = (block: number): number => (top[block] + bottom[block]) >> 1
    for (const block of sequence) {
      if (blocks.isRightWall(block)) continue
      sum[middle(block)] += key[block]
      count[middle(block)]++
    }
    for (const block of sequence)
      if (!blocks.isRightWall(block)) key[block] -= sum[middle(block)] / count[middle(block)]
  }

  /** A container goes where its contents are, on average. */
  private averageContents(block: number): number {
    const contents = this.children[block]
    if (contents.length > 0)
      this.key[block] = contents.reduce((sum, child) => sum + this.averageContents(child), 0) / contents.length
    return this.key[block]
  }

  /** Appends a container's contents, each inner container followed by its own and then by its right wall. */
  private list(container: number, sequence: number[]): void {
    const { key, children } = this
    for (const block of children[container].toSorted((a, b) => Math.sign(key[a] - key[b]))) {
      sequence.push(block)
      if (children[block].length === 0) continue
      this.list(block, sequence)
      sequence.push(this.tangle.blocks.last[block])
    }
  }
}
