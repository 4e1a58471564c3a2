// Rank (layer assignment): gives each box its rows.
// Guarantees: a container's rows include its contents'; every vertical order that contradicts no earlier one
// holds; the accepted left-of orders form no cycle. Of the rows that keep links shortest, it takes the highest.
import { mapped } from '../../arrays.ts'
import type { Model, Order } from '../../model/model.ts'
import { shareOfWork } from '../budget.ts'
import type { Row } from '../indices.ts'
import { Nesting } from '../nesting.ts'
import { moved, playOf } from '../solver/play.ts'
import { minimise } from '../solver/simplex.ts'
import { incidenceOf } from '../solver/system.ts'
import { constrainRows } from './constraints.ts'
import { acceptLeftOf } from './left-of.ts'
import type { Rows } from './rows.ts'

const WORK_ON_SIMPLEX = 1e8

export function rank(model: Model): Rows {
  const nesting = new Nesting(model)
  const leftOf = acceptLeftOf(
    model.orders.filter(({ axis }) => axis === 'h'),
    nesting,
  )
  const constraints = constrainRows(model, nesting, leftOf)
  const { system, bottomOf, feasible, stacked } = constraints

  const shortest = minimise(system, incidenceOf(system), feasible, nesting.root, shareOfWork(model) * WORK_ON_SIMPLEX)
  // Every variable has fallen as far as it can before the first step.
  const optimum = shortest.pivots === 0 ? shortest : moved(shortest, playOf(shortest, 'fall').amount, -1)

  const top = mapped(model.boxes, (_, box) => optimum.value[box] as Row)
  const bottom = mapped(model.boxes, (_, box) => optimum.value[bottomOf[box]] as Row)
  const count = bottom.reduce<number>((most, row) => Math.max(most, row + 1), 0)
  const stated = model.orders.filter((o) => o.axis === 'v' && !o.labelled && bottom[o.before] < top[o.after])
  const bareOrders = distinct([...stated, ...stacked])
  const refused = [...constraints.refused, ...leftOf.refused]
  return { model, nesting, count, top, bottom, leftOf, bareOrders, refused, constraints, optimum }
}

function distinct(orders: Order[]): Order[] {
  const byPair = new Map<string, Order>()
  for (const order of orders) {
    const pair = `${order.before} ${order.after}`
    if (!byPair.has(pair)) byPair.set(pair, order)
  }
  return [...byPair.values()]
}
