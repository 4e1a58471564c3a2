// Network simplex, after Gansner, Koutsofios, North and Vo, "A technique for drawing directed graphs" (1993).
// A spanning tree of tight constraints is changed one constraint at a time. The values satisfy the system
// after every step, so running out of work only leaves the picture a little looser.
import { integers } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import { playOf, type Solution } from './play.ts'
import type { Incidence, System } from './system.ts'

export interface Optimum extends Solution {
  readonly pivots: number
  /** False if the work ran out first. */
  readonly optimal: boolean
}

const WORK = 1.5e8
/** Steps that gain nothing can go round in circles. */
const PIVOTS_PER_VARIABLE = 20
/** How many subtrees that would gain are compared before one is moved. */
const CANDIDATES = 12

/** Improves `value` in place. It must satisfy the system, and chains of constraints must lead from `origin` to all. */
export function minimise(system: System, incidence: Incidence, value: Int32Array, origin: number): Optimum {
  const solution = { system, incidence, origin, value, binding: integers(system.tail.length) }
  const tree = new TightTree(solution)
  let pivots = 0
  let subtree = tree.subtreeWorthMoving()
  while (subtree !== NONE && tree.work < WORK && pivots < PIVOTS_PER_VARIABLE * value.length) {
    tree.move(subtree)
    pivots++
    subtree = tree.subtreeWorthMoving()
  }
  tree.markBinding()
  const drift = value[origin]
  for (let v = 0; v < value.length; v++) value[v] -= drift
  return { ...solution, pivots, optimal: subtree === NONE }
}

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
    this.cost.set(system.cost)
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

  subtreeWorthMoving(): number {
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

  /** Moves a subtree away from its parent until another constraint is tight, and hangs it from that one. */
  move(top: number): void {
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
    if (distance > 0) for (let k = 0; k < count; k++) value[side[k]] += rises ? distance : -distance

    if (rises === movesSubtree) this.rehang(top, system.tail[nearest], system.head[nearest], nearest)
    else this.rehang(top, system.head[nearest], system.tail[nearest], nearest)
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

  /** Turns the subtree of `top` so that `inner` is its top, and joins that to `outer` by `constraint`. */
  private rehang(top: number, inner: number, outer: number, constraint: number): void {
    const { parent, link, size, cost } = this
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
    for (let v = inner; outer !== top;) {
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
