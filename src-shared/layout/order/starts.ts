// First orders for the search to improve on. A start is made in three steps, with a key for each block:
//
//   spread, asTree, walk or takeFrom   sets the keys, from the text, from the segments, or from an order
//   smooth                             draws the keys of joined blocks together
//   arrange                            sorts the siblings in each container by them
//
// Guarantees: `arrange` leaves the permutation in a valid order, whatever keys the other steps have given.
import { integers, mapped, reals } from '../../arrays.ts'
import { isGap } from './blocks.ts'
import { hash } from './random.ts'
import type { Permutation } from './permutation.ts'

/** How much a block clings to its place while being smoothed, against 1 for each neighbour. */
const INERTIA = 0.3
const SWEEPS_TO_CENTRE = 8
const JUST_PAST = 1e-9
const UNMET = -1
/** Less than half the distance between two leaves of a tree. */
const SIDE_STEP = 0.4
/** The work of sorting, for each block. */
const SORTING = 40

export class Starts {
  private readonly permutation: Permutation
  private readonly tags: readonly number[]
  /** The blocks that a segment joins each one to. A right wall counts as its container here, and has no list. */
  private readonly neighbours: number[][]
  private readonly children: number[][]
  private readonly key: Float64Array
  /** The precedences that each sweep mends. Mended only at the end, they tear blocks from all that hangs on them. */
  private readonly swapped: readonly (readonly [number, number])[]

  /** In a permutation that `isLarge`, swaps across its width would undo the smoothing. */
  constructor(permutation: Permutation, tags: readonly number[], isLarge = false) {
    const { blocks } = permutation
    this.permutation = permutation
    this.tags = tags
    this.swapped = isLarge ? [] : permutation.precedences
    this.neighbours = mapped(blocks.parent, () => [])
    this.children = mapped(blocks.parent, () => [])
    this.key = reals(blocks.count)
    const owner = (block: number): number => (blocks.isRightWall(block) ? blocks.parent[block] : block)
    for (const { a, b } of blocks.segments) {
      this.neighbours[owner(a)].push(owner(b))
      this.neighbours[owner(b)].push(owner(a))
    }
    for (let block = 0; block < blocks.count; block++)
      if (block !== blocks.root && !blocks.isRightWall(block)) this.children[blocks.parent[block]].push(block)
  }

  /** Gives each box the key that `keyOf` says, and each other block the mean of those before it that it joins. */
  spread(keyOf: (box: number) => number): void {
    const { key, neighbours } = this
    const { root, count } = this.permutation.blocks
    for (let box = 0; box < root; box++) key[box] = keyOf(box)
    for (let block = root + 1; block < count; block++) {
      let sum = 0
      let known = 0
      for (const other of neighbours[block]) {
        if (other > block) continue
        sum += key[other]
        known++
      }
      key[block] = known > 0 ? sum / known : key[this.permutation.blocks.parent[block]]
    }
  }

  /** Numbers the blocks as a depth-first walk along the segments meets them. `seed` decides where it turns. */
  walk(seed: number, from: 'top' | 'anywhere'): void {
    const { key, neighbours, tags, permutation } = this
    const { top } = permutation.blocks
    const lots = mapped(tags, (tag) => hash(seed, tag))
    const byLot = (a: number, b: number): number => lots[a] - lots[b]
    // The last in the list is taken first. The others wait there in case the segments do not reach them.
    const waiting = permutation.sequence.toSorted(from === 'top' ? (a, b) => top[b] - top[a] || byLot(a, b) : byLot)
    key.fill(UNMET)
    let met = 0
    for (let block = waiting.pop(); block !== undefined; block = waiting.pop()) {
      if (key[block] !== UNMET) continue
      key[block] = met
      met++
      const unmet = neighbours[block].filter((next) => key[next] === UNMET)
      for (const next of unmet.length > 1 ? unmet.sort(byLot) : unmet) waiting.push(next)
    }
    permutation.work += SORTING * key.length
  }

  /**
   * Sets the keys as a tidy tree would stand: a depth-first walk along the flow numbers the leaves in the order of the
   * text, and every other block goes midway between its children. A side input goes by the block that it leads to.
   */
  asTree(): void {
    const { key, permutation } = this
    const { segmentsAt, top, bottom, root, isUpward } = permutation.blocks
    const onward = (block: number): number[] =>
      segmentsAt[block].flatMap(({ a, b, level }) =>
        isGap(level) && (isUpward ? b : a) === block ? (isUpward ? a : b) : [],
      )
    const depthOf = (block: number): number => (isUpward ? bottom[root] - bottom[block] : top[block])
    const meanOf = (blocks: readonly number[]): number =>
      blocks.reduce((sum, block) => sum + key[block], 0) / blocks.length
    key.fill(UNMET)
    let [leaves, met] = [0, 0]
    for (const source of permutation.sequence.toSorted((a, b) => depthOf(a) - depthOf(b) || a - b)) {
      if (key[source] !== UNMET) continue
      for (const path = [{ block: source, next: onward(source), at: 0, children: [] as number[] }]; path.length > 0;) {
        const step = path[path.length - 1]
        const child = step.next.at(step.at++)
        if (child === undefined) {
          const { block, next, children } = step
          // Of two side inputs, the one that joins further on has to pass the other on the outside.
          const aside = (SIDE_STEP * (depthOf(next[0] ?? block) + met++ / key.length)) / (bottom[root] + 1)
          key[block] = children.length > 0 ? meanOf(children) : next.length > 0 ? meanOf(next) + aside : leaves++
          path.pop()
        } else if (key[child] === UNMET) {
          step.children.push(child)
          path.push({ block: child, next: onward(child), at: 0, children: [] })
        }
      }
    }
    permutation.work += SORTING * key.length
  }

  /** `place` is by block. */
  takeFrom(place: ArrayLike<number>): void {
    this.key.set(place)
  }

  /**
   * Draws each block towards its neighbours and its container, which undoes twists that no single move can. This is the
   * barycentre method on all rows at once. A `stride` above 1 makes it successive over-relaxation.
   */
  smooth(sweeps: number, stride: number, centres: boolean): void {
    const { key, permutation } = this
    for (let sweep = 0; sweep < sweeps; sweep++) {
      if (centres && sweep % SWEEPS_TO_CENTRE === 0) this.centreRows()
      this.drawTogether(stride)
      for (const [left, right] of this.swapped)
        if (key[left] > key[right]) [key[left], key[right]] = [key[right], key[left]]
    }
    permutation.work += sweeps * (permutation.sequence.length + permutation.blocks.segments.length)
  }

  /** Turns the keys round if most precedences run against them. Sifting could not mirror the whole picture. */
  turnToPrecedences(): void {
    const { key, permutation } = this
    let kept = 0
    for (const [left, right] of permutation.precedences) kept += Math.sign(key[right] - key[left])
    if (kept < 0) this.mirror()
  }

  mirror(): void {
    const { key } = this
    for (let block = 0; block < key.length; block++) key[block] = -key[block]
  }

  /** Puts the permutation in the order of the keys, as far as containers and precedences allow. */
  arrange(): void {
    const { key, permutation } = this
    this.averageContents(permutation.blocks.root)
    // One pass is enough, because of the order that the precedences are listed in.
    for (const [left, right] of permutation.precedences) key[right] = Math.max(key[right], key[left] + JUST_PAST)
    this.sort()
  }

  /** The same for keys that keep the precedences already, and say where each container goes. */
  sort(): void {
    const { permutation } = this
    const sequence: number[] = []
    this.list(permutation.blocks.root, sequence)
    permutation.arrange(sequence)
    permutation.work += SORTING * sequence.length
  }

  /** One sweep. Each block sees the keys that those before it have just been given (Gauss-Seidel). */
  private drawTogether(stride: number): void {
    const { key, neighbours, children } = this
    const { parent, root } = this.permutation.blocks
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
    const { blocks, sequence } = this.permutation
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
      sequence.push(this.permutation.blocks.last[block])
    }
  }
}
