// Works out, after the fact, what keeps each box on its side of its neighbours.
import { shareOfWork } from '../budget.ts'
import { ONE_CROSSING } from './blocks.ts'
import type { Ordering } from './ordering.ts'
import { Profile } from './profile.ts'
import type { Tangle } from './tangle.ts'

export type Hold =
  | { cause: 'stated'; lines: number[] }
  | { cause: 'container'; container: number }
  | { cause: 'crossings'; adds: number }
  | { cause: 'missed'; saves: number }
  | { cause: 'text'; lines: number[] }
  | { cause: 'obstacle' | 'stacking' | 'tie' | 'uncounted' }

/** Past a part's share of this, swaps are no longer priced. */
const WORK = 1e8
const LINES_CITED = 12

/** Boxes side by side in some row: siblings, and boxes with only walls between them. Left first. */
export function neighbourPairs({ rows, blocks, sequence }: Ordering): [number, number][] {
  const pairs = new Map<number, [number, number]>()
  const meet = (left: number | undefined, right: number): void => {
    if (left !== undefined) pairs.set(left * blocks.root + right, [left, right])
  }
  const lastLeaf: number[] = []
  const lastChild = new Map<number, number[]>()
  for (const box of sequence.filter((block) => blocks.isBox(block))) {
    const inRow = lastChild.get(blocks.parent[box]) ?? []
    lastChild.set(blocks.parent[box], inRow)
    for (let row: number = rows.top[box]; row <= rows.bottom[box]; row++) {
      meet(inRow[row], box)
      inRow[row] = box
    }
    if (rows.nesting.isContainer(box)) continue
    meet(lastLeaf[rows.top[box]], box)
    lastLeaf[rows.top[box]] = box
  }
  return [...pairs.values()]
}

export class Holds {
  private readonly ordering: Ordering
  private readonly following = new Map<number, { right: number; line: number }[]>()
  private work = 0

  constructor(ordering: Ordering) {
    this.ordering = ordering
    for (const { left, right, order } of ordering.rows.leftOf.precedences) {
      const following = this.following.get(left) ?? []
      following.push({ right, line: order.range.line })
      this.following.set(left, following)
    }
  }

  between(left: number, right: number): Hold {
    const [outerLeft, outerRight] = this.ordering.rows.nesting.siblingsOver(left, right)
    const lines = this.statedChain(outerLeft, outerRight)
    if (lines) return { cause: 'stated', lines }
    if (outerLeft !== left) return { cause: 'container', container: outerLeft }
    if (outerRight !== right) return { cause: 'container', container: outerRight }
    const { tangle, rows } = this.ordering
    if (this.work > shareOfWork(rows.model) * WORK) return { cause: 'uncounted' }

    const ofCrossings = this.costOfSwap(new Profile(tangle, 0), tangle, left, right)
    const crossings = Math.round(ofCrossings / ONE_CROSSING)
    if (crossings > 0) return { cause: 'crossings', adds: crossings }
    const inAll = this.costOfSwap(new Profile(tangle), tangle, left, right)
    if (inAll - ofCrossings >= ONE_CROSSING) return { cause: 'obstacle' }
    if (crossings < 0) return { cause: 'missed', saves: -crossings }
    if (inAll > 0) return { cause: 'stacking' }
    return left < right ? { cause: 'text', lines: this.firstLines(left, right) } : { cause: 'tie' }
  }

  private firstLines(...boxes: number[]): number[] {
    return [...new Set(boxes.map((box) => this.ordering.rows.model.boxes[box].firstLine))]
  }

  /** The lines of a shortest chain of left-of orders from one sibling to the other. */
  private statedChain(from: number, to: number): number[] | null {
    const { position } = this.ordering
    const linesTo = new Map<number, number[]>([[from, []]])
    for (const [box, lines] of linesTo) {
      if (box === to) return [...new Set(lines)]
      for (const { right, line } of this.following.get(box) ?? [])
        if (position[right] <= position[to] && !linesTo.has(right))
          linesTo.set(right, [...lines, line].slice(0, LINES_CITED))
    }
    return null
  }

  /** Moves `left` past `right` and then `right` back to where `left` was, pricing each move, and undoes the first. */
  private costOfSwap(profile: Profile, tangle: Tangle, left: number, right: number): number {
    const { position, blocks } = tangle
    const workBefore = tangle.work
    const start = position[left]
    const end = position[blocks.last[right]] + 1

    const leftEnd = position[blocks.last[left]]
    profile.survey(left)
    let cost = profile.steps.sum(leftEnd + 1, end)
    tangle.move(start, leftEnd, end)
    profile.survey(right)
    cost -= profile.steps.sum(start, position[right])
    tangle.move(position[left], end - 1, start)
    this.work += tangle.work - workBefore + tangle.sequence.length
    return cost
  }
}
