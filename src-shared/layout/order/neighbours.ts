// Works out, after the fact, what keeps each box on its side of its neighbours.
import { append } from '../../arrays.ts'
import type { Order } from '../../model/model.ts'
import { shareOfWork } from '../budget.ts'
import { middleOf } from '../../vectors.ts'
import { lineOf } from '../names.ts'
import { ONE_CROSSING, WEIGHT } from './blocks.ts'
import type { Path } from './blocks.ts'
import type { Ordering } from './ordering.ts'
import { Profile } from './profile.ts'
import type { Permutation } from './permutation.ts'

export interface Cause {
  readonly cause:
    | 'stated'
    | 'container'
    | 'arrow'
    | 'tied'
    | 'held'
    | 'moved'
    | 'carried'
    | 'crossings'
    | 'neighbours'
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
  /** The crossings that stating the opposite would add; or else what the search counts for a swap, with all else in place. */
  readonly adds?: number
  /** Whether the swap changes which boxes stand in the way of arrows. */
  readonly mayDetour?: boolean
}

/** Lays the component out again with more orders, and counts its crossings. */
export type Trial = (orders: readonly Order[]) => number

/** Two siblings that must keep their sides, and the block that each must not pass: the other, or an arrow between. */
interface Fixed {
  readonly left: number
  readonly right: number
  readonly between: number | undefined
  readonly line: number
}

/** Past a component's share of this, swaps are no longer priced. */
const WORK = 1e8
/** Trials stop before they make a search of the log slow. */
const WORK_ON_TRIALS = 2e6
const WORK_ON_A_BLOCK = 2000
const LINES_CITED = 12

/**
 * Whether the search's count of crossings is that of the drawing. It is not told in which order the arrows that run
 * across the flow are stacked, which way round a box an arrow goes, which field of a record an arrow meets, or what a
 * loop on a container or a shape sticks out over.
 */
export function isCountedAsDrawn({ paths, outcome, rows }: Ordering): boolean {
  const isPlain = ({ kind, start }: Path): boolean =>
    kind === 'down' ||
    (kind === 'loop' && !rows.nesting.isContainer(start) && (rows.model.boxes[start].shape ?? 'box') === 'box')
  const hasPorts = rows.model.links.some(({ fromPort, toPort }) => fromPort !== undefined || toPort !== undefined)
  return !outcome.detours && !hasPorts && paths.every(isPlain)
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

export class Causes {
  private readonly ordering: Ordering
  private readonly following = new Map<number, { right: number; line: number }[]>()
  /** By each of their two boxes. */
  private readonly fixed = new Map<number, Fixed[]>()
  private profiles: Profile[] | undefined
  /** Whether no box can stand in an arrow's way. */
  private readonly isOpen: boolean
  private readonly crossingsWith: Trial
  private crossings: number | undefined
  private work = 0
  private workOnTrials = 0

  constructor(ordering: Ordering, crossingsWith: Trial) {
    const { leftOf, nesting, model } = ordering.rows
    this.ordering = ordering
    this.crossingsWith = crossingsWith
    this.isOpen = nesting.children[nesting.root].length === nesting.root && isCountedAsDrawn(ordering)
    for (const { left, right, order } of leftOf.precedences) {
      append(this.following, left, { right, line: order.range.line })
      this.fix({ left, right, between: undefined, line: order.range.line })
    }
    for (const { left, right, link } of ordering.blocks.typedOrder)
      append(this.following, left, { right, line: lineOf(model.links[link]) })
    ordering.paths.forEach(({ kind, start, end, stops }, link) => {
      if (kind !== 'across' || nesting.holds(start, end) || nesting.holds(end, start)) return
      const [left, right] = nesting.siblingsOver(start, end)
      this.fix({ left, right, between: stops.length > 2 ? stops[1] : undefined, line: lineOf(model.links[link]) })
    })
  }

  between(left: number, right: number): Cause {
    const { nesting, model } = this.ordering.rows
    const [outerLeft, outerRight] = nesting.siblingsOver(left, right)
    const lines = this.statedChain(outerLeft, outerRight)
    if (lines) return { cause: 'stated', lines }
    if (outerLeft !== left)
      return { cause: 'container', holds: 'left', boxes: [outerLeft], lines: [model.boxes[left].range.line] }
    if (outerRight !== right)
      return { cause: 'container', holds: 'right', boxes: [outerRight], lines: [model.boxes[right].range.line] }
    return this.againstSwap(left, right) ?? this.fromPrevious(left, right) ?? this.priceOfSwap(left, right)
  }

  private fix(fixed: Fixed): void {
    append(this.fixed, fixed.left, fixed)
    append(this.fixed, fixed.right, fixed)
  }

  /** What a swap would undo, if one of the two would pass something that it has to stay beside. */
  private againstSwap(left: number, right: number): Cause | null {
    const { position } = this.ordering
    const [ofLeft, ofRight] = [this.fixed.get(left) ?? [], this.fixed.get(right) ?? []]
    const own = ofLeft.find((fixed) => fixed.right === right)
    if (own) return { cause: 'arrow', lines: [own.line] }
    const passed =
      ofLeft.find((fixed) => fixed.left === left && position[fixed.between ?? fixed.right] < position[right]) ??
      ofRight.find((fixed) => fixed.right === right && position[fixed.between ?? fixed.left] > position[left])
    return passed ? { cause: 'tied', boxes: [passed.left, passed.right], lines: [passed.line] } : null
  }

  private fromPrevious(left: number, right: number): Cause | null {
    const { outcome, rows } = this.ordering
    const [a, b] = [rows.model.boxes[left].was, rows.model.boxes[right].was]
    if (!outcome.isHeld || !a || !b) return null
    if (outcome.first.indexOf(left) > outcome.first.indexOf(right)) return { cause: 'moved' }
    return { cause: middleOf(a).x < middleOf(b).x ? 'held' : 'carried' }
  }

  private priceOfSwap(left: number, right: number): Cause {
    const { permutation, rows, blocks, outcome } = this.ordering
    if (this.work > shareOfWork(rows.model) * WORK) return { cause: 'uncounted' }
    const hasInvisibleEdges = permutation.blocks !== blocks || rows.model.links.some(({ weight = 1 }) => weight > 1)
    this.profiles ??= [new Profile(permutation, 0), new Profile(permutation, WEIGHT.solid, 0), new Profile(permutation)]
    const [ofCrossings, ofObstacles, ofColumns] = this.profiles
    // Each price takes in one more cause.
    const ofArrows = this.costOfSwap(ofCrossings, permutation, left, right)
    const withBoxes = this.isOpen ? ofArrows : this.costOfSwap(ofObstacles, permutation, left, right)
    const inAll = hasInvisibleEdges ? this.costOfSwap(ofColumns, permutation, left, right) : withBoxes
    const adds = Math.round(ofArrows / ONE_CROSSING)
    const mayDetour = withBoxes !== ofArrows
    if (withBoxes - ofArrows >= ONE_CROSSING) return { cause: 'obstacle' }
    if (adds <= 0 && inAll - withBoxes >= ONE_CROSSING) return { cause: 'columns' }
    if (adds < 0) return { cause: 'missed', adds, mayDetour }
    if (adds === 0 && inAll > 0) return { cause: 'stacking' }
    // A swap may cost crossings only because all else stays put. They are the cause if no other order can avoid them.
    const forced = adds > 0 ? this.crossingsForcedBy(right, left) : 0
    if (forced > 0) return { cause: 'crossings', adds: forced }
    if (outcome.outline[left] > outcome.outline[right])
      return adds > 0 ? { cause: 'neighbours' } : { cause: 'tie', adds, mayDetour }
    return { cause: left < right ? 'text' : 'branch', lines: this.firstLines(left, right) }
  }

  /** By trial: the crossings that it adds to state an order. 0 if it need add none, or if there is no work left to try. */
  private crossingsForcedBy(before: number, after: number): number {
    const { ordering } = this
    const { model } = ordering.rows
    this.workOnTrials += ordering.outcome.work + WORK_ON_A_BLOCK * ordering.sequence.length
    // A mirror image puts any two boxes the other way round at no cost.
    const canMirror = ordering.permutation.isSymmetric() && !ordering.outcome.isHeld
    if (canMirror || this.workOnTrials > WORK_ON_TRIALS) return 0
    const order: Order = { before, after, axis: 'h', labelled: false, range: model.boxes[before].range }
    this.crossings ??= this.crossingsWith([])
    return this.crossingsWith([order]) - this.crossings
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
  private costOfSwap(profile: Profile, permutation: Permutation, left: number, right: number): number {
    const { position, blocks } = permutation
    const workBefore = permutation.work
    const start = position[left]
    const end = position[blocks.last[right]] + 1

    const leftEnd = position[blocks.last[left]]
    profile.survey(left)
    let cost = profile.steps.sum(leftEnd + 1, end)
    permutation.move(start, leftEnd, end)
    profile.survey(right)
    cost -= profile.steps.sum(start, position[right])
    permutation.move(position[left], end - 1, start)
    this.work += permutation.work - workBefore + permutation.sequence.length
    return cost
  }
}
