// Rank (layer assignment): gives each box its rows.
// Guarantees: a container's rows include its contents'; every vertical order that contradicts no earlier one
// holds; the accepted left-of orders form no cycle. Of the rows that keep links shortest, it takes the highest.
import { mapped } from '../../arrays.ts'
import type { Model, Order } from '../../model/model.ts'
import { shareOfWork } from '../budget.ts'
import { inLine, lanesOf } from '../components/implied.ts'
import type { Row } from '../indices.ts'
import { rangeOf } from '../names.ts'
import { Nesting } from '../nesting.ts'
import { moved, playOf } from '../solver/play.ts'
import { minimise } from '../solver/simplex.ts'
import { incidenceOf } from '../solver/system.ts'
import { constrainRows } from './constraints.ts'
import { acceptLeftOf } from './left-of.ts'
import type { Rows } from './rows.ts'
import type { Room } from './wrap.ts'

const WORK_ON_SIMPLEX = 1e8

/** Without `room`, no row of containers wraps. */
export function rank(model: Model, room?: Room): Rows {
  const nesting = new Nesting(model)
  const laneGroups = lanesOf(model, nesting)
  const lanes = new Map(laneGroups.flatMap((group) => group.map((lane) => [lane, group] as const)))
  const stated = model.orders.filter(({ axis }) => axis === 'h')
  // The order of lanes gives way to a stated one as an arrow's does, with no warning.
  for (const group of laneGroups)
    for (const order of inLine(model, group, 'h')) stated.push({ ...order, labelled: true })
  let leftOf = acceptLeftOf(stated, nesting)
  const constraints = constrainRows(model, nesting, leftOf, lanes, room)
  const { system, bottomOf, feasible, stacked } = constraints

  const shortest = minimise(system, incidenceOf(system), feasible, nesting.root, shareOfWork(model) * WORK_ON_SIMPLEX)
  // Every variable has fallen as far as it can before the first step.
  const optimum = shortest.pivots === 0 ? shortest : moved(shortest, playOf(shortest, 'fall').amount, -1)

  const top = mapped(model.boxes, (_, box) => optimum.value[box] as Row)
  const bottom = mapped(model.boxes, (_, box) => optimum.value[bottomOf[box]] as Row)
  const count = bottom.reduce<number>((most, row) => Math.max(most, row + 1), 0)
  const bare = model.orders.filter((o) => o.axis === 'v' && !o.labelled && bottom[o.before] < top[o.after])
  const bareOrders = distinct([...bare, ...stacked])
  // An edge that asks for no order, and finds its ends level, still runs from left to right if it can.
  const level = model.links.flatMap((link): Order[] => {
    const { from, to, span } = link
    const isLevel = span === 0 && top[from] <= bottom[to] && top[to] <= bottom[from]
    const areApart = from !== to && !nesting.holds(from, to) && !nesting.holds(to, from)
    return isLevel && areApart ? [{ before: from, after: to, axis: 'h', labelled: true, range: rangeOf(link) }] : []
  })
  if (level.length > 0) leftOf = { ...leftOf, rightness: acceptLeftOf([...stated, ...level], nesting).rightness }
  const refused = [...constraints.refused, ...leftOf.refused]
  return { model, nesting, count, top, bottom, leftOf, bareOrders, lanes, refused, constraints, optimum }
}

function distinct(orders: Order[]): Order[] {
  const byPair = new Map<string, Order>()
  for (const order of orders) {
    const pair = `${order.before} ${order.after}`
    if (!byPair.has(pair)) byPair.set(pair, order)
  }
  return [...byPair.values()]
}
