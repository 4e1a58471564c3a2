// What crossing reduction arranges: the block graph of Bachmaier, Brandenburg, Brunner and Hübner, "Global k-level
// crossing reduction" (2011). There a block is a vertex, or all the dummy vertices of one long edge, so that the edge
// stays vertical. Here a container adds two more, its walls, and an edge may also run along a row.
//
//   row 0     [a]      [b]       Blocks: the boxes a, b, c and d, and the dummy u of the link from b to d.
//   gap 0      |        |        Segments: a-c and b-u in gap 0, and c-d and u-d in gap 1.
//   row 1     [c]       u        Sequence: a c d b u, or any other with a before b and c before u.
//   gap 1       \      /
//   row 2         [d]
import { mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Rows } from '../rank/rows.ts'

/**
 * A crossing costs the product of two weights. What is not drawn weighs next to nothing, so it only breaks ties, and
 * running into a box weighs as much as several arrows, since it takes a detour.
 */
export const WEIGHT = { unseen: 1, column: 2, arrow: 4096, solid: 6 * 4096 } as const
export const ONE_CROSSING = WEIGHT.arrow * WEIGHT.arrow

/** How many whole crossings a cost amounts to. */
export const crossingsIn = (cost: number): number => Math.floor(cost / ONE_CROSSING)

/** Two stated columns that cross cannot both be straight, so that costs as much as a box in an arrow's way. */
const CROSSED_COLUMNS = WEIGHT.solid * WEIGHT.arrow

/** What it costs for things of two weights to cross. */
export function costOfPair(weight: number, other: number, crossedColumns: number = CROSSED_COLUMNS): number {
  return weight === WEIGHT.column && other === WEIGHT.column ? crossedColumns : weight * other
}

/** Rows and the gaps between them, numbered together from the top. */
export const rowLevel = (row: number): number => 2 * row
export const gapLevel = (rowAbove: number): number => 2 * rowAbove + 1
export const isGap = (level: number): boolean => level % 2 === 1

/** A piece of a link within one level. In a gap `a` is its upper end, and in a row its left one. */
export interface Segment {
  readonly a: number
  readonly b: number
  readonly level: number
  readonly weight: number
  /** How far across its box each end is, from 0 to 1. Only a record's fields make these differ from a half. */
  readonly portA: number
  readonly portB: number
}

/** The way that a link takes. `start` and `end` are its boxes, upper then lower or left then right. */
export interface Path {
  readonly kind: 'down' | 'across' | 'loop'
  readonly start: number
  readonly end: number
  /** The blocks that it runs through. Its `segments` join them one to the next. */
  readonly stops: readonly number[]
  readonly segments: readonly number[]
  /** Which of its segments carries the labels. */
  readonly labelled: number
}

/**
 * The things that stand in the left-to-right order: first the boxes, under their own numbers, and the root;
 * then the containers' right walls, and the dummies of links.
 */
export class Blocks {
  readonly root: number
  /** Whether the flow runs from the last row to the first. */
  readonly isUpward: boolean
  /** The container that each block stands in. A right wall stands in its own container, last. */
  readonly parent: number[]
  /** Its first and last row. */
  readonly top: number[]
  readonly bottom: number[]
  /** What it weighs to cross the block; 0 for a lane, and for one that is only a place for a segment to end. */
  readonly weight: number[]
  /** A container's right wall; for any other block, itself. */
  readonly last: number[]
  /** The link that the block belongs to, or NONE. */
  readonly link: number[]
  readonly segments: Segment[] = []
  /** The segments that end on each block. */
  readonly segmentsAt: Segment[][]
  /** Pairs of siblings, left then right, listed so that none pushes on the left block of an earlier pair. */
  readonly precedences: [number, number][] = []
  /** Those of the precedences that keep a box's edges as they were typed, each with the later edge. */
  readonly typedOrder: { left: number; right: number; link: number }[] = []

  constructor({ nesting, top, bottom, count, lanes, model }: Rows) {
    this.isUpward = model.chart?.direction === 'up'
    this.root = nesting.root
    this.parent = [...nesting.parent]
    this.top = [...top, 0]
    this.bottom = [...bottom, count - 1]
    this.weight = mapped(nesting.parent, (_, box) => (lanes.has(box) ? 0 : WEIGHT.solid))
    this.last = mapped(nesting.parent, (_, box) => box)
    this.link = mapped(nesting.parent, () => NONE)
    this.segmentsAt = mapped(nesting.parent, () => [])
    for (const box of nesting.outsideIn)
      if (nesting.isContainer(box)) this.last[box] = this.add(box, top[box], bottom[box], 0, NONE)
  }

  get count(): number {
    return this.parent.length
  }

  /** Adds a block and returns its number. */
  add(parent: number, top: number, bottom: number, weight: number, link: number): number {
    this.parent.push(parent)
    this.top.push(top)
    this.bottom.push(bottom)
    this.weight.push(weight)
    this.link.push(link)
    this.segmentsAt.push([])
    this.last.push(this.last.length)
    return this.count - 1
  }

  /** Adds a segment and returns its number. */
  join(a: number, b: number, level: number, weight: number, portA = 1 / 2, portB = 1 / 2): number {
    const segment = { a, b, level, weight, portA, portB }
    this.segmentsAt[a].push(segment)
    this.segmentsAt[b].push(segment)
    this.segments.push(segment)
    return this.segments.length - 1
  }

  isBox(block: number): boolean {
    return block < this.root
  }

  isRightWall(block: number): boolean {
    return this.last[this.parent[block]] === block
  }

  shareRow(a: number, b: number): boolean {
    return this.top[a] <= this.bottom[b] && this.top[b] <= this.bottom[a]
  }
}
