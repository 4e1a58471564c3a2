// Turns orders into constraints on rows. Strongest first: nesting, a chart's ranks, vertical orders in the order of
// the text, their extension to containers, the wish of left-to-right neighbours to be level or stacked, and last the
// wrapping of a row of containers.
import type { Model, Order } from '../../model/model.ts'
import { shareOfWork } from '../budget.ts'
import { joinsLanes } from '../components/implied.ts'
import type { Nesting } from '../nesting.ts'
import type { System } from '../solver/system.ts'
import type { LeftOf } from './left-of.ts'
import type { Refusal } from './refusal.ts'
import { type Cause, RowSystem } from './row-system.ts'
import { Sides } from './sides.ts'
import { chooseStacking } from './stacking.ts'
import { chooseWrapping, type Room } from './wrap.ts'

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
  /** Edges whose containers are not stacked, and by how many rows at the least that would lengthen them. */
  readonly beside: ReadonlyMap<Order, number>
  /** The orders made to stack boxes that are linked to the same side of another. */
  readonly stacked: readonly Order[]
}

/** Extending and levelling are dropped past a component's share of this, so that the largest descriptions still finish. */
const WORK_ON_WISHES = 2.5e7

/** What a row more costs, for each thing that spans it. */
const WEIGHT = { order: 2, container: 5 }
/** The constraints that draw their two ends together. */
export const CHARGED = new Set<Cause['kind']>(['stated', 'reversed', 'inner arrow', 'stacked'])

export function constrainRows(
  model: Model,
  nesting: Nesting,
  leftOf: LeftOf,
  lanes: ReadonlyMap<number, unknown>,
  room?: Room,
): RowConstraints {
  const rows = new RowSystem(model, nesting)
  const { beside, replies } = chooseStacking(model, nesting)
  const { accepted, refused } = rows.acceptOrders(
    replies.size > 0 ? model.orders.filter((order) => !replies.has(order)) : model.orders,
  )

  const sides = new Sides(nesting, leftOf)
  const allowance = rows.solver.work + shareOfWork(model) * WORK_ON_WISHES
  const hasWork = (): boolean => rows.solver.work + sides.work <= allowance
  const weakened = accepted.filter(
    (order) =>
      !beside.has(order) &&
      !joinsLanes(order.before, order.after, nesting, lanes) &&
      (!hasWork() || !rows.extend(order)),
  )
  refused.push(...rows.acceptOrders([...replies]).refused)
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
  for (const order of levelled) {
    if (hasWork()) rows.alignTops(order)
    if (lanes.has(order.before) && lanes.has(order.after)) rows.alignBottoms(order)
  }
  const { system, causes, bottomOf, solver } = rows
  if (room && hasWork())
    for (const wrapped of chooseWrapping(
      model,
      nesting,
      room,
      (box) => solver.value[box],
      (box) => solver.value[bottomOf[box]],
    ))
      rows.wrap(wrapped)

  chargeForLength(rows, nesting, beside)
  return { system, causes, bottomOf, feasible: solver.value, refused, weakened, beside, stacked }
}

/** The vertical orders that contradict earlier ones. */
export function refusedAbove(model: Model, nesting: Nesting): Refusal[] {
  return new RowSystem(model, nesting).acceptOrders(model.orders).refused
}

function chargeForLength({ system, causes }: RowSystem, nesting: Nesting, beside: RowConstraints['beside']): void {
  // Saying a thing twice must not move anything.
  const charged = new Set<number>()
  // Two containers side by side start level, however long that makes their edges.
  for (const { before, after } of beside.keys())
    if (nesting.siblingsOver(before, after).every((box) => nesting.isContainer(box)))
      charged.add(before * nesting.root + after)
  causes.forEach(({ kind, upper, lower, weight = 1 }, c) => {
    const pair = upper * nesting.root + lower
    if (kind === 'height') system.charge(c, WEIGHT.container)
    if (!CHARGED.has(kind) || charged.has(pair)) return
    charged.add(pair)
    system.charge(c, Math.max(1, Math.round(WEIGHT.order * weight)))
  })
}
