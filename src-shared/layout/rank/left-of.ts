import { mapped } from '../../arrays.ts'
import type { Model, Order } from '../../model/model.ts'
import type { Nesting } from '../nesting.ts'
import { System } from '../solver/system.ts'
import { Ledger } from '../solver/ledger.ts'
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

/** Accepts left-of orders in the order of the text. Those that pass form no cycle among any siblings. */
export function acceptLeftOf(model: Model, nesting: Nesting): LeftOf {
  const precedences: Precedence[] = []
  const refused: Refusal[] = []
  const orders = model.orders.filter((order) => order.axis === 'h')
  if (orders.length === 0) return { precedences, refused, rightness: mapped(model.boxes, (_, box) => box) }

  const system = new System()
  model.boxes.forEach(() => system.variable())
  const ledger = new Ledger(system)
  for (const order of orders) {
    const [left, right] = nesting.siblingsOver(order.before, order.after)
    if (ledger.accept(left, right, 1)) precedences.push({ left, right, order })
    else
      refused.push(
        refusal(
          order,
          ledger.conflict(left).map((c) => precedences[c].order.range.line),
        ),
      )
  }
  return { precedences, refused, rightness: mapped(model.boxes, (_, box) => ledger.value[box] * nesting.root + box) }
}
