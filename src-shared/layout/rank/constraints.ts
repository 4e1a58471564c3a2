// Turns stated orders into constraints on rows. Strongest first: nesting, vertical orders in the order of
// the text, their extension to containers, and last the wish of left-to-right neighbours to be level.
import { mapped } from '../../arrays.ts'
import type { Model, Order } from '../../model/model.ts'
import type { Nesting } from '../nesting.ts'
import { System } from '../solver/system.ts'
import { Ledger } from '../solver/ledger.ts'
import { refusal, type Refusal } from './refusal.ts'

/** Why a constraint exists. `upper` and `lower` are the boxes that its line names. */
export interface Cause {
  readonly kind: 'page' | 'holds' | 'within' | 'inner arrow' | 'stated' | 'extended' | 'level'
  readonly upper: number
  readonly lower: number
  /** The source line behind it. */
  readonly line: number
}

export interface RowConstraints {
  readonly system: System
  readonly feasible: Int32Array
  /** One for each constraint of the system. */
  readonly causes: readonly Cause[]
  /** The variable for each box's last row. The one for its first row has the box's own number. */
  readonly bottomOf: readonly number[]
  /** Vertical orders that contradict earlier ones. */
  readonly refused: readonly Refusal[]
  /** Orders that hold, but not for the containers around their ends, or not on one level. */
  readonly weakened: readonly Order[]
}

/** Extending and levelling are dropped past this, so that the largest descriptions still finish. */
const WORK_ON_WISHES = 2.5e7

export function constrainRows(model: Model, nesting: Nesting, leftOf: readonly Order[]): RowConstraints {
  const rows = new RowLedger(nesting)
  rows.nest(model)

  const refused: Refusal[] = []
  const accepted: Order[] = []
  for (const order of model.orders) {
    if (order.axis !== 'v') continue
    if (rows.above('stated', order.before, order.after, order)) accepted.push(order)
    else refused.push(refusal(order, rows.conflictingLines(order.before)))
  }

  const allowance = rows.ledger.work + WORK_ON_WISHES
  const weakened = [
    ...accepted.filter((order) => rows.ledger.work > allowance || !rows.extend(order)),
    ...leftOf.filter((order) => rows.ledger.work > allowance || !rows.level(order)),
  ]
  for (const order of leftOf) if (rows.ledger.work <= allowance) rows.alignTops(order)
  const { system, causes, bottomOf, ledger } = rows
  return { system, causes, bottomOf, feasible: ledger.value, refused, weakened }
}

class RowLedger {
  readonly system = new System()
  readonly causes: Cause[] = []
  readonly bottomOf: number[]
  readonly ledger: Ledger
  private readonly nesting: Nesting
  private readonly triedExtensions = new Map<number, boolean>()

  constructor(nesting: Nesting) {
    const tops = mapped(nesting.parent, () => this.system.variable())
    this.nesting = nesting
    this.bottomOf = mapped(tops, (box) =>
      box < nesting.root && nesting.isContainer(box) ? this.system.variable() : box,
    )
    this.ledger = new Ledger(this.system)
  }

  nest(model: Model): void {
    const { nesting, bottomOf } = this
    for (const box of nesting.outsideIn) {
      const parent = nesting.parent[box]
      this.add(parent, box, 0, {
        kind: parent === nesting.root ? 'page' : 'holds',
        upper: parent,
        lower: box,
        line: model.boxes[box].range.line,
      })
      if (parent !== nesting.root)
        this.add(bottomOf[box], bottomOf[parent], 0, {
          kind: 'within',
          upper: box,
          lower: parent,
          line: model.boxes[box].range.line,
        })
    }
    // An arrow between a container and its contents needs a row's distance to run in.
    for (const { from, to, axis, forward, reverse } of model.links) {
      if (axis !== 'v') continue
      const cause: Cause = { kind: 'inner arrow', upper: from, lower: to, line: (forward ?? reverse)!.range.line }
      if (nesting.holds(from, to)) this.add(from, nesting.ancestorAt(to, nesting.depth[from] + 1), 1, cause)
      else if (nesting.holds(to, from))
        this.add(bottomOf[nesting.ancestorAt(from, nesting.depth[to] + 1)], bottomOf[to], 1, cause)
    }
  }

  above(kind: Cause['kind'], upper: number, lower: number, { before, after, range }: Order): boolean {
    return this.add(this.bottomOf[upper], lower, 1, { kind, upper: before, lower: after, line: range.line })
  }

  /** The lines that ruled out the order just refused, whose first box was `before`. */
  conflictingLines(before: number): number[] {
    const causes = this.ledger.conflict(this.bottomOf[before]).map((c) => this.causes[c])
    return causes.filter((cause) => cause.kind === 'stated').map((cause) => cause.line)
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

    const inward = (outer: number, box: number): number => nesting.ancestorAt(box, nesting.depth[outer] + 1)
    let upper = left
    while (!holds(upper, after)) upper = inward(upper, before)
    let lower = entered
    while (!holds(before, lower)) lower = inward(lower, after)
    holds(upper, lower)
    return false
  }

  /** Makes two boxes share a row. */
  level(order: Order): boolean {
    return this.tie(order, this.bottomOf[order.before], this.bottomOf[order.after])
  }

  /** Makes two boxes start in the same row, if they can. */
  alignTops(order: Order): void {
    if (this.nesting.isContainer(order.before) || this.nesting.isContainer(order.after))
      this.tie(order, order.before, order.after)
  }

  /** Keeps each box's top at or above the given edge of the other. */
  private tie({ before, after, range }: Order, edgeOfBefore: number, edgeOfAfter: number): boolean {
    if (!this.ledger.acceptBoth([before, edgeOfAfter], [after, edgeOfBefore])) return false
    this.causes.push({ kind: 'level', upper: before, lower: after, line: range.line })
    this.causes.push({ kind: 'level', upper: after, lower: before, line: range.line })
    return true
  }

  private extendTo(upper: number, lower: number, order: Order): boolean {
    const pair = upper * this.nesting.root + lower
    const holds = this.triedExtensions.get(pair) ?? this.above('extended', upper, lower, order)
    this.triedExtensions.set(pair, holds)
    return holds
  }

  private add(tail: number, head: number, length: number, cause: Cause): boolean {
    const accepted = this.ledger.accept(tail, head, length)
    if (accepted) this.causes.push(cause)
    return accepted
  }
}
