// The constraints on rows, each with its cause. A box's first row is the variable of its own number.
import { mapped } from '../../arrays.ts'
import type { Model, Order, Rank } from '../../model/model.ts'
import { lineOf } from '../names.ts'
import type { Nesting } from '../nesting.ts'
import { IncrementalSolver } from '../solver/incremental.ts'
import { exactly, System } from '../solver/system.ts'
import { refusal, type Refusal } from './refusal.ts'
import type { Rivals } from './sides.ts'
import type { Wrapped } from './wrap.ts'

/** Why a constraint exists. `upper` and `lower` are the boxes that its line is about. */
export interface Cause {
  readonly kind:
    | 'page'
    | 'holds'
    | 'within'
    | 'height'
    | 'inner arrow'
    | 'rank'
    | 'stated'
    | 'reversed'
    | 'extended'
    | 'level'
    | 'stacked'
    | 'wrapped'
  readonly upper: number
  readonly lower: number
  /** The source line behind it. */
  readonly line: number
  /** How much more than usual it matters that the two stay close. */
  readonly weight?: number
  /** For `stacked`: the box that both are linked to. */
  readonly shared?: number
}

export class RowSystem {
  readonly system: System
  readonly causes: Cause[] = []
  readonly bottomOf: number[]
  readonly solver: IncrementalSolver
  private readonly model: Model
  private readonly nesting: Nesting
  private readonly triedExtensions = new Map<number, boolean>()

  constructor(model: Model, nesting: Nesting) {
    this.system = new System(2 * nesting.parent.length, 2 * nesting.parent.length + model.orders.length)
    const tops = mapped(nesting.parent, () => this.system.variable())
    this.model = model
    this.nesting = nesting
    this.bottomOf = mapped(tops, (box) =>
      box < nesting.root && nesting.isContainer(box) ? this.system.variable() : box,
    )
    this.solver = new IncrementalSolver(this.system)
    this.nest()
    for (const rank of model.chart?.ranks ?? []) this.keepRank(rank)
  }

  /** Takes the vertical orders one after another. An edge of a chart that is refused may hold the other way round. */
  acceptOrders(orders: readonly Order[]): { accepted: Order[]; refused: Refusal[] } {
    const accepted: Order[] = []
    const refused: Refusal[] = []
    for (const order of orders) {
      if (order.axis !== 'v') continue
      if (this.above('stated', order.before, order.after, order, order.span)) {
        accepted.push(order)
        continue
      }
      const conflict = mapped(this.solver.conflict, (c) => this.causes[c])
      const statements = conflict.filter(({ kind }) => ['stated', 'reversed', 'extended', 'rank'].includes(kind))
      refused.push(
        refusal(
          order,
          mapped(statements, ({ line }) => line),
        ),
      )
      const reverse = { ...order, before: order.after, after: order.before }
      if (order.span && this.above('reversed', reverse.before, reverse.after, reverse)) accepted.push(reverse)
    }
    return { accepted, refused }
  }

  /** Extends an order to the containers that it leaves and enters, or else to as many as will take it. */
  extend(order: Order): boolean {
    const { before, after } = order
    const { nesting } = this
    if (nesting.parent[before] === nesting.parent[after]) return true
    const [left, entered] = nesting.siblingsOver(before, after)
    const holds = (upper: number, lower: number): boolean =>
      (upper === before && lower === after) || this.extendTo(upper, lower, order)
    if (holds(left, entered)) return true
    // In a chart, containers that cannot be stacked look best wholly side by side.
    if (this.model.chart) return false

    // Each walk ends at the order's own box at the latest.
    const inward = (outer: number, box: number): number => nesting.ancestorAt(box, nesting.depth[outer] + 1)
    let upper = left
    while (!holds(upper, after)) upper = inward(upper, before)
    let lower = entered
    while (!holds(before, lower)) lower = inward(lower, after)
    holds(upper, lower)
    return false
  }

  /** Makes two boxes share a row. */
  level({ before, after, range }: Order): boolean {
    return this.tie('level', before, after, this.bottomOf[before], this.bottomOf[after], range.line)
  }

  /** Makes two boxes start in the same row, if they can. */
  alignTops({ before, after, range }: Order): void {
    if (this.nesting.isContainer(before) || this.nesting.isContainer(after))
      this.tie('level', before, after, before, after, range.line)
  }

  /** Makes two lanes end in the same row, if they can. */
  alignBottoms({ before, after, range }: Order): void {
    const [a, b] = [this.bottomOf[before], this.bottomOf[after]]
    if (this.solver.acceptAll(exactly(a, b, 0)))
      this.causes.push(
        { kind: 'level', upper: before, lower: after, line: range.line },
        { kind: 'level', upper: after, lower: before, line: range.line },
      )
  }

  /** Puts each container beneath its neighbours in the tier above its own. */
  wrap({ containers, tiers }: Wrapped): void {
    containers.forEach((lower, at) => {
      if (at % tiers === 0) return
      const { line } = this.model.boxes[lower].range
      for (const upper of [containers[at - 1], containers.at(at - 1 + tiers)])
        if (upper !== undefined) this.add(this.bottomOf[upper], lower, 1, { kind: 'wrapped', upper, lower, line })
    })
  }

  /** Puts the later of two boxes beneath the earlier, or else above it, and returns the order that says so. */
  stack({ earlier, later, shared }: Rivals, { range }: Order): Order | null {
    for (const [upper, lower] of [
      [earlier, later],
      [later, earlier],
    ])
      if (this.add(this.bottomOf[upper], lower, 1, { kind: 'stacked', upper, lower, shared, line: range.line }))
        return { before: upper, after: lower, axis: 'v', labelled: false, range }
    return null
  }

  private nest(): void {
    const { model, nesting, bottomOf } = this
    for (const box of nesting.outsideIn) {
      const parent = nesting.parent[box]
      const { line } = model.boxes[box].range
      this.add(parent, box, 0, { kind: parent === nesting.root ? 'page' : 'holds', upper: parent, lower: box, line })
      if (parent !== nesting.root)
        this.add(bottomOf[box], bottomOf[parent], 0, { kind: 'within', upper: box, lower: parent, line })
      if (nesting.isContainer(box)) this.add(box, bottomOf[box], 0, { kind: 'height', upper: box, lower: box, line })
    }
    // An arrow between a container and its contents needs a row's distance to run in.
    for (const link of model.links) {
      const { from, to, axis } = link
      if (axis !== 'v' || !(nesting.holds(from, to) || nesting.holds(to, from))) continue
      const cause: Cause = { kind: 'inner arrow', upper: from, lower: to, line: lineOf(link) }
      if (nesting.holds(from, to)) this.add(from, nesting.ancestorAt(to, nesting.depth[from] + 1), 1, cause)
      else this.add(bottomOf[nesting.ancestorAt(from, nesting.depth[to] + 1)], bottomOf[to], 1, cause)
    }
  }

  private keepRank({ kind, boxes, range: { line } }: Rank): void {
    const [first] = boxes
    for (const box of boxes) if (box !== first) this.tie('rank', first, box, first, box, line)
    if (kind === 'same') return
    for (const other of this.nesting.outsideIn) {
      if (other === first || this.nesting.isContainer(other)) continue
      const [upper, lower] = kind === 'first' ? [first, other] : [other, first]
      this.add(upper, lower, 0, { kind: 'rank', upper, lower, line })
    }
  }

  private above(kind: Cause['kind'], upper: number, lower: number, order: Order, rows = 1): boolean {
    const cause = { kind, upper: order.before, lower: order.after, line: order.range.line, weight: order.weight }
    return this.add(this.bottomOf[upper], lower, rows, cause)
  }

  /** Keeps each box's top at or above the given edge of the other. */
  private tie(kind: Cause['kind'], a: number, b: number, edgeOfA: number, edgeOfB: number, line: number): boolean {
    const holds = this.solver.acceptAll([
      [a, edgeOfB, 0],
      [b, edgeOfA, 0],
    ])
    if (holds) this.causes.push({ kind, upper: a, lower: b, line }, { kind, upper: b, lower: a, line })
    return holds
  }

  private extendTo(upper: number, lower: number, order: Order): boolean {
    const pair = upper * this.nesting.root + lower
    const holds = this.triedExtensions.get(pair) ?? this.above('extended', upper, lower, order)
    this.triedExtensions.set(pair, holds)
    return holds
  }

  private add(tail: number, head: number, length: number, cause: Cause): boolean {
    const accepted = this.solver.accept(tail, head, length)
    if (accepted) this.causes.push(cause)
    return accepted
  }
}
