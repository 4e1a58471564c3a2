// Decides between orders that cost the same. A preference gives each box a place, and the better order is the one in
// which more pairs of boxes stand as those places have them (Kendall's tau). Only pairs that start in one row count,
// since a reader sees no order between the others.
import { tabulated } from '../../arrays.ts'
import type { Permutation } from './permutation.ts'
import type { Toll } from './sift.ts'

/** What a pair of boxes costs that stands against a preference: too little for a whole row to outweigh a segment. */
const DISAGREEMENT = 1 / 8192

export class Preference {
  private readonly permutation: Permutation
  private readonly place: Int32Array
  private readonly worthOf: (box: number, other: number) => number
  /** The boxes that start in each row. */
  private readonly inRow: number[][]

  /** `worthOf` says what it costs for a pair to stand the other way round. */
  constructor(permutation: Permutation, place: Int32Array, worthOf: Preference['worthOf'] = () => DISAGREEMENT) {
    const { top, bottom, root } = permutation.blocks
    this.permutation = permutation
    this.place = place
    this.worthOf = worthOf
    this.inRow = tabulated(bottom[root] + 1, () => [])
    for (let box = 0; box < root; box++) this.inRow[top[box]].push(box)
  }

  /** The boxes that start in the same row as `box`, itself included. */
  rivalsOf(box: number): readonly number[] {
    const rivals = this.inRow[this.permutation.blocks.top[box]]
    this.permutation.work += rivals.length
    return rivals
  }

  /** 1 if two boxes stand as is preferred, -1 if the other way round, and 0 if one is or holds the other. */
  agreement(box: number, other: number): number {
    const { position, blocks } = this.permutation
    const ifLeft = this.place[box] < this.place[other] ? 1 : -1
    if (position[blocks.last[box]] < position[other]) return ifLeft
    return position[blocks.last[other]] < position[box] ? -ifLeft : 0
  }

  /** What it would cost to turn a pair round. */
  tollBetween(box: number, other: number): number {
    return this.worthOf(box, other) * this.agreement(box, other)
  }

  /** For moving a box with all that it holds. */
  tollsFor(box: number): Toll[] {
    const { sequence, position, blocks } = this.permutation
    const [low, high] = [position[box], position[blocks.last[box]]]
    const tolls: Toll[] = []
    for (const own of sequence.slice(low, high + 1))
      for (const other of blocks.isBox(own) ? this.rivalsOf(own) : [])
        if (position[other] < low || position[other] > high) tolls.push([other, this.tollBetween(own, other)])
    return tolls
  }

  /** How many pairs it cares about, and how many of those stand the other way round. */
  countPairs(): { pairs: number; turned: number } {
    const count = { pairs: 0, turned: 0 }
    for (let box = 0; box < this.permutation.blocks.root; box++)
      for (const other of this.rivalsOf(box)) {
        const toll = other < box ? this.tollBetween(box, other) : 0
        if (toll !== 0) count.pairs++
        if (toll < 0) count.turned++
      }
    return count
  }

  isInPlace(box: number): boolean {
    return this.rivalsOf(box).every((other) => this.agreement(box, other) >= 0)
  }

  /** Whether the whole permutation agrees at least as well as its mirror image. */
  isFaced(): boolean {
    return this.agreementWithin(0, this.permutation.sequence.length - 1) >= 0
  }

  /** Mirrors the whole permutation if that agrees better and is sure to cost the same. */
  face(): void {
    const { permutation } = this
    if (permutation.isSymmetric() && !this.isFaced()) permutation.mirror(0, permutation.sequence.length - 1)
  }

  /** Mirrors a container's contents if that costs less, or costs the same and agrees better. */
  turnContents(container: number): void {
    const { permutation } = this
    const low = permutation.position[container] + 1
    const high = permutation.position[permutation.blocks.last[container]] - 1
    if (high <= low) return
    const agrees = this.agreementWithin(low, high) >= 0
    const before = permutation.costAround(container)
    if ((before === 0 && agrees) || !permutation.mirror(low, high)) return
    const after = permutation.costAround(container)
    if (after > before || (after === before && agrees)) permutation.mirror(low, high)
  }

  /** The sum over all the pairs within a stretch of the sequence. Its mirror image has the opposite. */
  private agreementWithin(low: number, high: number): number {
    const { sequence, position, blocks } = this.permutation
    let total = 0
    for (let p = low; p <= high; p++) {
      const box = sequence[p]
      if (!blocks.isBox(box)) continue
      for (const other of this.rivalsOf(box))
        if (p < position[other] && position[other] <= high) total += this.agreement(box, other)
    }
    return total
  }
}
