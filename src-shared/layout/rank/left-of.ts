import { mapped } from '../../arrays.ts'
import type { Order } from '../../model/model.ts'
import type { Nesting } from '../nesting.ts'
import { IncrementalSolver } from '../solver/incremental.ts'
import { System } from '../solver/system.ts'
import { refusal, type Refusal } from './refusal.ts'

/** An accepted left-of order, extended to the two siblings that are or hold its ends. */
export interface Precedence {
  readonly left: number
  readonly right: number
  readonly order: Order
}

export interface LeftOf {
  readonly precedences: readonly Precedence[]
  readonly refused: readonly Refusal[]
  /** A number for each box, all different, such that siblings sorted by it keep every precedence. */
  readonly rightness: readonly number[]
}

/** Accepts left-of orders one after another. Those that pass form no cycle among any siblings. */
export function acceptLeftOf(orders: readonly Order[], nesting: Nesting): LeftOf {
  const precedences: Precedence[] = []
  const refused: Refusal[] = []
  if (orders.length === 0) return { precedences, refused, rightness: mapped(nesting.parent, (_, box) => box) }

  const system = new System(nesting.parent.length, orders.length)
  nesting.parent.forEach(() => system.variable())
  const solver = new IncrementalSolver(system)
  const lineBehind = (constraint: number): number => precedences[constraint].order.range.line
  for (const order of orders) {
    const [left, right] = nesting.siblingsOver(order.before, order.after)
    if (solver.accept(left, right, 1)) precedences.push({ left, right, order })
    else refused.push(refusal(order, mapped(solver.conflict, lineBehind)))
  }
  return { precedences, refused, rightness: mapped(nesting.parent, (_, box) => solver.value[box] * nesting.root + box) }
}
