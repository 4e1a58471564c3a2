// Takes the best of two orders, piece by piece: the partition crossover of Whitley, Hains and Howe (2009), who use it
// on travelling salesmen's tours.
//
// Two orders of one permutation mostly differ in several places that have nothing to do with each other. Two blocks are in
// one piece if they have changed sides in some row, or if they are the ends of a segment that has changed sides with
// another at both ends. Every change in cost then comes from one piece alone, so each piece can be had from either
// order.
//
// Assumes: both orders are valid.
// Guarantees: the blend is valid. A piece stays as the kept order has it, unless the other costs less there, the
// preference's tolls included. So a saving in one corner of the picture moves nothing in another.
import { integers, mapped, reals, tabulated } from '../../arrays.ts'
import { DisjointSets } from '../disjoint-sets.ts'
import { costOfPair, type Segment } from './blocks.ts'
import type { Preference } from './preference.ts'
import type { Permutation } from './permutation.ts'

export interface Blend {
  /** By block. Siblings sorted by it are in the blended order. */
  readonly place: Int32Array
  /** Its cost, less that of the kept order. */
  readonly change: number
}

/** The work for each block, beyond the pairs that are looked at. */
const OVERHEAD = 20

/**
 * Blends the permutation's own order into `kept`, or `only` the pieces that hold some blocks. Null if no piece gains, or
 * if those that do would break a precedence.
 */
export function blend(
  permutation: Permutation,
  kept: readonly number[],
  preference: Preference,
  only?: ReadonlySet<number>,
): Blend | null {
  const pieces = new Pieces(permutation, kept)
  const cost = pieces.changesInCost()
  const agreement = pieces.changesInAgreement(preference)
  const allowed = only && new Set([...only].map((block) => pieces.sets.find(block)))
  const isTaken = (piece: number): boolean => cost[piece] < agreement[piece] && (allowed?.has(piece) ?? true)
  permutation.work += OVERHEAD * kept.length

  const taken = kept.filter(isTaken)
  const place = taken.length > 0 ? pieces.merge(isTaken) : null
  return place && { place, change: taken.reduce((sum, piece) => sum + cost[piece], 0) }
}

/** A piece goes by its lowest block. */
class Pieces {
  private readonly permutation: Permutation
  private readonly kept: readonly number[]
  private readonly keptAt: Int32Array
  readonly sets: DisjointSets
  /** The blocks that stand in each row, in the kept order. */
  private readonly rows: number[][]

  constructor(permutation: Permutation, kept: readonly number[]) {
    const { top, bottom, root, count } = permutation.blocks
    this.permutation = permutation
    this.kept = kept
    this.keptAt = placesIn(kept, count)
    this.sets = new DisjointSets(count)
    this.rows = tabulated(bottom[root] + 1, () => [])
    for (const block of kept) for (let row = top[block]; row <= bottom[block]; row++) this.rows[row].push(block)
    for (const row of this.rows) this.joinWithin(row)
  }

  /** By piece, for taking it from the permutation's order. This also joins the pieces that segments tie together. */
  changesInCost(): Float64Array {
    const { permutation } = this
    const byBlock = reals(permutation.blocks.count)
    for (const level of permutation.levels) {
      const { segments, inGap } = level
      if (segments.length === 0) continue
      const barriers = permutation.barriersIn(level)
      permutation.work += segments.length * ((segments.length >> 1) + barriers.length)
      for (let i = 0; i < segments.length; i++) {
        if (inGap) for (let j = 0; j < i; j++) this.compareSegments(segments[i], segments[j], byBlock)
        for (const barrier of barriers) this.compareWithBarrier(segments[i], barrier, byBlock)
      }
    }
    const byPiece = reals(byBlock.length)
    for (const block of this.kept) byPiece[this.sets.find(block)] += byBlock[block]
    return byPiece
  }

  /** By piece, once `changesInCost` has made them whole. */
  changesInAgreement(preference: Preference): Float64Array {
    const { root, count } = this.permutation.blocks
    const byPiece = reals(count)
    for (let box = 0; box < root; box++)
      for (const other of preference.rivalsOf(box))
        if (other < box && this.differ(box, other)) byPiece[this.sets.find(box)] += preference.tollBetween(box, other)
    return byPiece
  }

  /** Orders each row, and sorts all the blocks topologically by that and the precedences. Null if they form a cycle. */
  merge(isTaken: (piece: number) => boolean): Int32Array | null {
    const { permutation, kept, keptAt, sets } = this
    const { position, blocks, precedences } = permutation
    const next = mapped(blocks.parent, (): number[] => [])
    const waitsFor = integers(blocks.count)
    const follow = (left: number, right: number): void => {
      next[left].push(right)
      waitsFor[right]++
    }
    for (const row of this.rows) {
      // Blocks that differ are in one piece, so it does not matter which of the two is asked.
      row.sort((u, v) => (isTaken(sets.find(u)) ? position[u] - position[v] : keptAt[u] - keptAt[v]))
      for (let i = 1; i < row.length; i++) follow(row[i - 1], row[i])
    }
    for (const [left, right] of precedences) follow(left, right)

    const sorted = kept.filter((block) => waitsFor[block] === 0)
    for (const block of sorted)
      for (const right of next[block]) {
        waitsFor[right]--
        if (waitsFor[right] === 0) sorted.push(right)
      }
    return sorted.length === kept.length ? placesIn(sorted, blocks.count) : null
  }

  /** Joins each block to the pieces on its left that hold a block which is now on its right. */
  private joinWithin(row: readonly number[]): void {
    const { position, sequence } = this.permutation
    // For each piece so far, the furthest position that it now reaches. These ascend.
    const reaches: number[] = []
    for (const block of row) {
      let reach = position[block]
      while (reaches.length > 0 && reaches[reaches.length - 1] > position[block]) {
        const passed = reaches[reaches.length - 1]
        reaches.pop()
        this.sets.join(block, sequence[passed])
        reach = Math.max(reach, passed)
      }
      reaches.push(reach)
    }
  }

  /** Segments that have changed sides at one end only have either begun or ceased to cross. */
  private compareSegments(segment: Segment, other: Segment, changes: Float64Array): void {
    if (
      (segment.a === other.a && segment.portA === other.portA) ||
      (segment.b === other.b && segment.portB === other.portB)
    )
      return
    const above = this.differ(segment.a, other.a)
    const below = this.differ(segment.b, other.b)
    if (above && below) this.sets.join(segment.a, segment.b)
    if (above === below) return
    const now = this.permutation.costOfCrossing(segment, other)
    changes[above ? segment.a : segment.b] += now > 0 ? now : -costOfPair(segment.weight, other.weight)
  }

  private compareWithBarrier(segment: Segment, barrier: number, changes: Float64Array): void {
    const { permutation } = this
    if (this.differ(segment.a, barrier) === this.differ(segment.b, barrier) || permutation.touches(segment, barrier))
      return
    const now = permutation.costOfPassing(segment, barrier)
    changes[barrier] += now > 0 ? now : -costOfPair(segment.weight, permutation.blocks.weight[barrier])
  }

  /** Whether two blocks have changed sides. */
  private differ(u: number, v: number): boolean {
    const { position } = this.permutation
    return this.keptAt[u] < this.keptAt[v] !== position[u] < position[v]
  }
}

function placesIn(sequence: readonly number[], count: number): Int32Array {
  const place = integers(count)
  for (let p = 0; p < sequence.length; p++) place[sequence[p]] = p
  return place
}
