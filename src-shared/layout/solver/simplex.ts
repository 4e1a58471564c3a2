// Network simplex, after Gansner, Koutsofios, North and Vo, "A technique for drawing directed graphs" (1993), 2.3.
//
// Assumes, and checks: the values that it starts from satisfy the system; chains of constraints lead from the origin
// to every variable; the cost has a least value.
// Guarantees: the values that it returns satisfy the system, with the origin at 0, and cost the least unless the work
// ran out, which only leaves the picture a little looser.
//
//   feasible_tree   Every variable falls until a constraint stops it. Those tight constraints span the variables.
//   leave_edge      A tree edge's cut value is what lengthening it would cost: the sum of the costs in the subtree
//                   beneath it. One whose cut value is negative leaves the tree.
//   enter_edge      The subtree moves until a constraint across the cut is tight, and that one enters.
//   exchange        The subtree is hung from the entering edge, and the sums on the path between the two are renewed.
//   normalize       All values shift so that the origin is 0.
import { integers } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import { assume } from './assume.ts'
import { playOf, type Solution } from './play.ts'
import type { Incidence, System } from './system.ts'

export interface Optimum extends Solution {
  readonly pivots: number
  /** False if the work ran out first. */
  readonly optimal: boolean
}

/** Steps that gain nothing can go round in circles. */
const PIVOTS_PER_VARIABLE = 20
/** How many subtrees that would gain are compared before one is moved. */
const CANDIDATES = 12

/** `work` is how many constraints it may look at. */
export function minimise(
  system: System,
  incidence: Incidence,
  start: ArrayLike<number>,
  origin: number,
  work: number,
): Optimum {
  assume(system.isSatisfiedBy(start), 'the simplex starts from values that satisfy its constraints')
  const value = integers(start.length)
  value.set(start)
  const binding = integers(system.constraints)
  const tree = new TightTree({ system, incidence, origin, value, binding })
  let pivots = 0
  let leaving = tree.leaveEdge()
  while (leaving !== NONE && tree.work < work && pivots < PIVOTS_PER_VARIABLE * value.length) {
    tree.exchange(leaving, tree.enterEdge(leaving))
    pivots++
    leaving = tree.leaveEdge()
  }
  tree.markBinding()
  const drift = value[origin]
  for (let v = 0; v < value.length; v++) value[v] -= drift
  return { system, incidence, origin, value, binding, pivots, optimal: leaving === NONE }
}

/** A tree edge goes by the variable beneath it. */
class TightTree {
  work = 0
  private readonly solution: Solution
  private readonly parent: Int32Array
  /** The constraint that joins each variable to its parent. */
  private readonly link: Int32Array
  private readonly size: Int32Array
  /** What it costs to raise each variable's whole subtree by one. */
  private readonly cost: Int32Array
  private readonly side: Int32Array
  private readonly sideMark: Int32Array
  private mark = 0
  private cursor = 0

  constructor(solution: Solution) {
    const { system, value } = solution
    const { amount, stop, order } = playOf(solution, 'fall')
    this.solution = solution
    this.link = stop
    this.parent = integers(value.length).fill(NONE)
    this.size = integers(value.length).fill(1)
    this.cost = integers(value.length)
    this.cost.set(system.cost.subarray(0, value.length))
    this.side = integers(value.length)
    this.sideMark = integers(value.length)
    for (let i = order.length - 1; i > 0; i--) {
      const v = order[i]
      value[v] -= amount[v]
      this.parent[v] = system.tail[stop[v]]
      this.size[this.parent[v]] += this.size[v]
      this.cost[this.parent[v]] += this.cost[v]
    }
  }

  /** Of the next few edges whose cut value is negative, the one that gains most for the size of its subtree. */
  leaveEdge(): number {
    const { link, cost, size } = this
    const { head } = this.solution.system
    let best = NONE
    let bestRate = 0
    let looked = 0
    let v = this.cursor
    for (let found = 0; looked < link.length && found < CANDIDATES; looked++) {
      v = v + 1 === link.length ? 0 : v + 1
      if (cost[v] === 0 || link[v] === NONE) continue
      const gain = head[link[v]] === v ? -cost[v] : cost[v]
      if (gain <= 0) continue
      found++
      const rate = gain / size[v]
      if (rate > bestRate) {
        best = v
        bestRate = rate
      }
    }
    this.cursor = v
    this.work += looked
    return best
  }

  /** Moves a subtree away from its parent until another constraint is tight, and returns that one. */
  enterEdge(top: number): number {
    const { system, incidence, value, origin } = this.solution
    const { first, constraint, other } = incidence
    const { side, sideMark } = this
    // Moving the rest the other way comes to the same, so take whichever is smaller.
    const movesSubtree = 2 * this.size[top] <= value.length
    const rises = (system.head[this.link[top]] === top) === movesSubtree
    const count = this.gatherSide(movesSubtree ? top : origin, top)
    const blockedEnd = rises ? system.tail : system.head

    let nearest = NONE
    let distance = 0x7fffffff
    for (let k = 0; k < count && distance > 0; k++) {
      const v = side[k]
      for (let i = first[v]; i < first[v + 1]; i++) {
        if (sideMark[other[i]] === this.mark || blockedEnd[constraint[i]] !== v) continue
        const slack = system.slack(constraint[i], value)
        if (slack < distance) {
          distance = slack
          nearest = constraint[i]
        }
      }
    }
    assume(nearest !== NONE, 'the cost cannot fall for ever')
    if (distance > 0) for (let k = 0; k < count; k++) value[side[k]] += rises ? distance : -distance
    return nearest
  }

  markBinding(): void {
    for (let v = 0; v < this.link.length; v++)
      if (this.link[v] !== NONE && this.cost[v] !== 0) this.solution.binding[this.link[v]] = 1
  }

  /** Lists in `side` the variables under `from`, leaving out the subtree of `cut`, and returns their number. */
  private gatherSide(from: number, cut: number): number {
    const { first, constraint, other } = this.solution.incidence
    const { side, sideMark, link, size } = this
    const mark = ++this.mark
    let count = 1
    side[0] = from
    for (let k = 0; k < count; k++) {
      const v = side[k]
      sideMark[v] = mark
      this.work += first[v + 1] - first[v]
      if (size[v] === 1) continue
      for (let i = first[v]; i < first[v + 1]; i++)
        if (link[other[i]] === constraint[i] && other[i] !== cut) side[count++] = other[i]
    }
    return count
  }

  /** Turns the subtree of `top` so that it hangs from the entering constraint. */
  exchange(top: number, entering: number): void {
    const { parent, link, size, cost } = this
    const { tail, head } = this.solution.system
    const rose = head[link[top]] === top
    const inner = rose ? tail[entering] : head[entering]
    let outer = rose ? head[entering] : tail[entering]
    let constraint = entering
    const movedSize = size[top]
    const movedCost = cost[top]
    // Above their common ancestor nothing changes, and of two variables the smaller is not the other's ancestor.
    for (let loser = parent[top], gainer = outer; loser !== gainer; this.work++) {
      if (size[loser] < size[gainer]) {
        size[loser] -= movedSize
        cost[loser] -= movedCost
        loser = parent[loser]
      } else {
        size[gainer] += movedSize
        cost[gainer] += movedCost
        gainer = parent[gainer]
      }
    }

    let sizeBelow = 0
    let costBelow = 0
    // Walks up from `inner` to `top`, turning each edge round.
    for (let v = inner; outer !== top;) {
      assume(v !== NONE, 'the entering constraint ends in the subtree that moved')
      const oldParent = parent[v]
      const oldLink = link[v]
      const oldSize = size[v]
      const oldCost = cost[v]
      parent[v] = outer
      link[v] = constraint
      size[v] = movedSize - sizeBelow
      cost[v] = movedCost - costBelow
      sizeBelow = oldSize
      costBelow = oldCost
      constraint = oldLink
      outer = v
      v = oldParent
    }
  }
}
