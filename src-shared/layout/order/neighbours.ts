// Works out, after the fact, what keeps each box on its side of its neighbours.
import { append } from '../../arrays.ts'
import { shareOfWork } from '../budget.ts'
import { lineOf } from '../names.ts'
import { ONE_CROSSING, WEIGHT } from './blocks.ts'
import type { Course } from './courses.ts'
import type { Ordering } from './ordering.ts'
import { Profile } from './profile.ts'
import type { Tangle } from './tangle.ts'
import { outlineOf } from './text-order.ts'

export interface Hold {
  readonly cause:
    | 'stated'
    | 'container'
    | 'arrow'
    | 'tied'
    | 'crossings'
    | 'obstacle'
    | 'columns'
    | 'missed'
    | 'stacking'
    | 'text'
    | 'branch'
    | 'tie'
    | 'uncounted'
  readonly lines?: readonly number[]
  /** The container, or the two boxes that must keep their sides too. */
  readonly boxes?: readonly number[]
  /** Which of the two the container holds. */
  readonly holds?: 'left' | 'right'
  /** What the search would count for swapping the two, with all else in place. Below 0 for a saving. */
  readonly adds?: number
  /** Whether the swap changes which boxes stand in the way of arrows. */
  readonly mayDetour?: boolean
}

/** Two siblings that must keep their sides, and the block that each must not pass: the other, or an arrow between. */
interface Fixed {
  readonly left: number
  readonly right: number
  readonly between: number | undefined
  readonly line: number
}

/** Past a part's share of this, swaps are no longer priced. */
const WORK = 1e8
const LINES_CITED = 12

/**
 * Whether the search's count of crossings is that of the drawing. It is not told in which order the arrows that run
 * across the flow are stacked, which way round a box an arrow goes, which field of a record an arrow meets, or what a
 * loop on a container or a shape sticks out over.
 */
export function isCountedAsDrawn({ courses, outcome, rows }: Ordering): boolean {
  const isPlain = ({ kind, start }: Course): boolean =>
    kind === 'down' ||
    (kind === 'loop' && !rows.nesting.isContainer(start) && (rows.model.boxes[start].shape ?? 'box') === 'box')
  const hasPorts = rows.model.links.some(({ fromPort, toPort }) => fromPort !== undefined || toPort !== undefined)
  return !outcome.detours && !hasPorts && courses.every(isPlain)
}

/** Whether the part's mirror image keeps every order, and has the same crossings. */
export function canMirror(ordering: Ordering): boolean {
  return ordering.blocks.precedences.length === 0 && isCountedAsDrawn(ordering)
}

/** Boxes side by side in some row: siblings, and boxes with only walls between them. Left first, and none `unnamed`. */
export function neighbourPairs(
  { rows, blocks, sequence }: Ordering,
  unnamed: ReadonlyMap<number, unknown>,
): [number, number][] {
  const pairs = new Map<number, [number, number]>()
  const meet = (left: number | undefined, right: number): void => {
    if (left !== undefined && !unnamed.has(left) && !unnamed.has(right))
      pairs.set(left * blocks.root + right, [left, right])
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
  /** By each of their two boxes. */
  private readonly fixed = new Map<number, Fixed[]>()
  private profiles: Profile[] | undefined
  private outline: Int32Array | undefined
  /** Whether no box can stand in an arrow's way. */
  private readonly isOpen: boolean
  private work = 0

  constructor(ordering: Ordering) {
    const { leftOf, nesting, model } = ordering.rows
    this.ordering = ordering
    this.isOpen = nesting.children[nesting.root].length === nesting.root && isCountedAsDrawn(ordering)
    for (const { left, right, order } of leftOf.precedences) {
      append(this.following, left, { right, line: order.range.line })
      this.fix({ left, right, between: undefined, line: order.range.line })
    }
    ordering.courses.forEach(({ kind, start, end, stops }, link) => {
      if (kind !== 'across' || nesting.holds(start, end) || nesting.holds(end, start)) return
      const [left, right] = nesting.siblingsOver(start, end)
      this.fix({ left, right, between: stops.length > 2 ? stops[1] : undefined, line: lineOf(model.links[link]) })
    })
  }

  between(left: number, right: number): Hold {
    const { nesting, model } = this.ordering.rows
    const [outerLeft, outerRight] = nesting.siblingsOver(left, right)
    const lines = this.statedChain(outerLeft, outerRight)
    if (lines) return { cause: 'stated', lines }
    if (outerLeft !== left)
      return { cause: 'container', holds: 'left', boxes: [outerLeft], lines: [model.boxes[left].range.line] }
    if (outerRight !== right)
      return { cause: 'container', holds: 'right', boxes: [outerRight], lines: [model.boxes[right].range.line] }
    return this.againstSwap(left, right) ?? this.priceOfSwap(left, right)
  }

  private fix(fixed: Fixed): void {
    append(this.fixed, fixed.left, fixed)
    append(this.fixed, fixed.right, fixed)
  }

  /** What a swap would undo, if one of the two would pass something that it has to stay beside. */
  private againstSwap(left: number, right: number): Hold | null {
    const { position } = this.ordering
    const [ofLeft, ofRight] = [this.fixed.get(left) ?? [], this.fixed.get(right) ?? []]
    const own = ofLeft.find((fixed) => fixed.right === right)
    if (own) return { cause: 'arrow', lines: [own.line] }
    const passed =
      ofLeft.find((fixed) => fixed.left === left && position[fixed.between ?? fixed.right] < position[right]) ??
      ofRight.find((fixed) => fixed.right === right && position[fixed.between ?? fixed.left] > position[left])
    return passed ? { cause: 'tied', boxes: [passed.left, passed.right], lines: [passed.line] } : null
  }

  private priceOfSwap(left: number, right: number): Hold {
    const { tangle, rows, blocks } = this.ordering
    if (this.work > shareOfWork(rows.model) * WORK) return { cause: 'uncounted' }
    const hasGuides = tangle.blocks !== blocks
    this.profiles ??= [new Profile(tangle, 0), new Profile(tangle, WEIGHT.solid, 0), new Profile(tangle)]
    const [ofCrossings, ofObstacles, ofColumns] = this.profiles
    // Each price takes in one more cause.
    const ofArrows = this.costOfSwap(ofCrossings, tangle, left, right)
    const withBoxes = this.isOpen ? ofArrows : this.costOfSwap(ofObstacles, tangle, left, right)
    const inAll = hasGuides ? this.costOfSwap(ofColumns, tangle, left, right) : withBoxes
    const adds = Math.round(ofArrows / ONE_CROSSING)
    const mayDetour = withBoxes !== ofArrows
    if (withBoxes - ofArrows >= ONE_CROSSING) return { cause: 'obstacle' }
    if (adds <= 0 && inAll - withBoxes >= ONE_CROSSING) return { cause: 'columns' }
    if (adds !== 0) return { cause: adds > 0 ? 'crossings' : 'missed', adds, mayDetour }
    if (inAll > 0) return { cause: 'stacking' }
    this.outline ??= outlineOf(rows)
    if (this.outline[left] > this.outline[right]) return { cause: 'tie', adds, mayDetour }
    return { cause: left < right ? 'text' : 'branch', adds, mayDetour, lines: this.firstLines(left, right) }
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
