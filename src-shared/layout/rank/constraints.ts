// Turns orders into constraints on rows. Strongest first: nesting, a chart's ranks, vertical orders in the order of
// the text, their extension to containers, and last the wish of left-to-right neighbours to be level or stacked.
import type { Model, Order } from '../../model/model.ts'
import { shareOfWork } from '../budget.ts'
import type { Nesting } from '../nesting.ts'
import type { System } from '../solver/system.ts'
import type { LeftOf } from './left-of.ts'
import type { Refusal } from './refusal.ts'
import { type Cause, RowLedger } from './row-ledger.ts'
import { Sides } from './sides.ts'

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
  /** The orders made to stack boxes that are linked to the same side of another. */
  readonly stacked: readonly Order[]
}

/** Extending and levelling are dropped past a part's share of this, so that the largest descriptions still finish. */
const WORK_ON_WISHES = 2.5e7

/** What a row more costs, for each thing that spans it. */
const WEIGHT = { order: 2, container: 5 }
/** The constraints that draw their two ends together. */
export const CHARGED = new Set<Cause['kind']>(['stated', 'reversed', 'inner arrow', 'stacked'])

export function constrainRows(model: Model, nesting: Nesting, leftOf: LeftOf): RowConstraints {
  const rows = new RowLedger(model, nesting)
  const { accepted, refused } = rows.acceptOrders()

  const sides = new Sides(nesting, leftOf)
  const allowance = rows.ledger.work + shareOfWork(model) * WORK_ON_WISHES
  const hasWork = (): boolean => rows.ledger.work + sides.work <= allowance
  const weakened = accepted.filter((order) => !hasWork() || !rows.extend(order))
  const stacked: Order[] = []
  const levelled: Order[] = []
  for (const { order } of leftOf.precedences) {
    const rivals = hasWork() && order.labelled ? sides.rivalsFor(order) : null
    const stacking = rivals && rows.stack(rivals, order)
    if (stacking) stacked.push(stacking)
    else if (hasWork() && rows.level(order)) {
      levelled.push(order)
      if (order.labelled) sides.take(order)
    } else weakened.push(order)
  }
  for (const order of levelled) if (hasWork()) rows.alignTops(order)

  chargeForLength(rows, nesting)
  const { system, causes, bottomOf, ledger } = rows
  return { system, causes, bottomOf, feasible: ledger.value, refused, weakened, stacked }
}

/** The vertical orders that contradict earlier ones. */
export function refusedAbove(model: Model, nesting: Nesting): Refusal[] {
  return new RowLedger(model, nesting).acceptOrders().refused
}

function chargeForLength({ system, causes }: RowLedger, nesting: Nesting): void {
  // Saying a thing twice must not move anything.
  const charged = new Set<number>()
  causes.forEach(({ kind, upper, lower }, c) => {
    const pair = upper * nesting.root + lower
    if (kind === 'height') system.charge(c, WEIGHT.container)
    if (!CHARGED.has(kind) || charged.has(pair)) return
    charged.add(pair)
    system.charge(c, WEIGHT.order)
  })
}
