// Where the order leaves a box in a link's way, the link goes round it: out of its left box's right side, along
// that side, across in a free channel, and into its right box's left side. A line next to a box in the order is free
// at every height, and the floor of the container around both boxes is always a free channel, so this never fails.
import { mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import { gapLevel, type Path, rowLevel, type Segment } from '../order/blocks.ts'
import type { Ordering } from '../order/ordering.ts'

export interface DetourEnd {
  readonly box: number
  /** The block whose side it leaves: the box, or one of its walls. */
  readonly side: number
  readonly row: number
}

export interface Detour {
  readonly left: DetourEnd
  readonly right: DetourEnd
  /** The row above its channel, and the container on whose floor that lies, or NONE. */
  readonly rowAbove: number
  readonly floorOf: number
  /** The first box that stood in the way. */
  readonly obstacle: number
}

/** For each link, its detour or null. */
export function findDetours(ordering: Ordering): (Detour | null)[] {
  const obstacles = new Obstacles(ordering)
  return mapped(ordering.paths, (path) => {
    for (const segment of path.segments) {
      const obstacle = obstacles.firstAcross(ordering.blocks.segments[segment])
      if (obstacle !== NONE) return goRound(path, obstacle, ordering, obstacles)
    }
    return null
  })
}

function goRound({ start, end }: Path, obstacle: number, ordering: Ordering, obstacles: Obstacles): Detour {
  const { rows, blocks, position } = ordering
  const { nesting, top, bottom } = rows
  const startHolds = nesting.holds(start, end)
  const endHolds = nesting.holds(end, start)
  const [left, right] = startHolds || endHolds || position[start] < position[end] ? [start, end] : [end, start]
  const shared = startHolds ? start : endHolds ? end : nesting.parent[nesting.siblingsOver(start, end)[0]]
  const a = startHolds ? left : blocks.last[left]
  const b = endHolds ? blocks.last[right] : right

  const wallBeneath = (row: number): number => obstacles.firstAcross({ a, b, level: gapLevel(row) })
  const upperEnd = Math.min(bottom[left], bottom[right])
  const lowerEnd = Math.max(top[left], top[right])
  // A wall beneath a row reaches past it, so each of these walks moves on, and ends at the component's edge at the latest.
  let below = upperEnd
  for (let wall = wallBeneath(below); wall !== NONE; wall = wallBeneath(below)) below = bottom[wall]
  let above = lowerEnd - 1
  for (let wall = wallBeneath(above); wall !== NONE; wall = wallBeneath(above)) above = top[wall] - 1
  const extraAbove = Math.max(0, Math.min(upperEnd, lowerEnd - 1) - above)
  const extraBelow = Math.max(0, below - Math.max(upperEnd, lowerEnd - 1))
  const rowAbove = extraAbove < extraBelow && (shared === nesting.root || above >= top[shared]) ? above : below

  const floorOf = shared !== nesting.root && rowAbove === bottom[shared] ? shared : NONE
  const nearestRow = (box: number): number => Math.max(top[box], Math.min(bottom[box], rowAbove))
  return {
    left: { box: left, side: a, row: nearestRow(left) },
    right: { box: right, side: b, row: nearestRow(right) },
    rowAbove,
    floorOf,
    obstacle,
  }
}

/** The boxes that stand in each level, from left to right. */
class Obstacles {
  private readonly ordering: Ordering
  private readonly inLevel: number[][] = []

  constructor(ordering: Ordering) {
    const { blocks, sequence } = ordering
    this.ordering = ordering
    for (let level = 0; level < rowLevel(ordering.rows.count); level++) this.inLevel.push([])
    for (const block of sequence)
      if (blocks.isBox(block) && blocks.weight[block] > 0)
        for (let level = rowLevel(blocks.top[block]); level <= rowLevel(blocks.bottom[block]); level++)
          this.inLevel[level].push(block)
  }

  /** The leftmost box that lies wholly between a segment's ends, or NONE. */
  firstAcross({ a, b, level }: Pick<Segment, 'a' | 'b' | 'level'>): number {
    if (level < 0) return NONE
    const { position, blocks } = this.ordering
    const boxes = this.inLevel[level]
    const low = Math.min(position[a], position[b])
    const high = Math.max(position[a], position[b])
    let from = 0
    for (let to = boxes.length; from < to;) {
      const middle = (from + to) >> 1
      if (position[boxes[middle]] <= low) from = middle + 1
      else to = middle
    }
    for (let i = from; i < boxes.length && position[boxes[i]] < high; i++)
      if (position[blocks.last[boxes[i]]] < high) return boxes[i]
    return NONE
  }
}
