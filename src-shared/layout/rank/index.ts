// Rank: gives each box its rows.
// Guarantees: a container's rows include its contents'; every vertical order that contradicts no earlier one
// holds; the accepted left-of orders form no cycle. Of the rows that keep links shortest, it takes the highest.
import { mapped } from '../../arrays.ts'
import type { Diagnostic } from '../../diagnostic.ts'
import type { Model, Order } from '../../model/model.ts'
import type { Logger } from '../../log/index.ts'
import type { Row } from '../indices.ts'
import { Nesting } from '../nesting.ts'
import { playOf } from '../solver/play.ts'
import { minimise } from '../solver/simplex.ts'
import { incidenceOf } from '../solver/system.ts'
import { constrainRows, type RowConstraints } from './constraints.ts'
import { acceptLeftOf, type LeftOf } from './left-of.ts'
import { warningsFor } from './refusal.ts'
import { reportRows } from './report.ts'

export interface Rows {
  readonly model: Model
  readonly nesting: Nesting
  readonly count: number
  /** Each box's first and last row, which differ only for a container. */
  readonly top: readonly Row[]
  readonly bottom: readonly Row[]
  readonly leftOf: LeftOf
  /** Vertical orders that hold and ask for no arrow, one for each pair. */
  readonly bareOrders: readonly Order[]
  readonly diagnostics: readonly Diagnostic[]
}

/** What a row more costs, for each thing that spans it. */
const WEIGHT = { order: 2, container: 5 }

export function rank(model: Model, log: Logger): Rows {
  const nesting = new Nesting(model)
  const leftOf = acceptLeftOf(model, nesting)
  const constraints = constrainRows(
    model,
    nesting,
    mapped(leftOf.precedences, ({ order }) => order),
  )
  const { system, bottomOf, feasible } = constraints
  chargeForLength(constraints, nesting)

  const optimum = minimise(system, incidenceOf(system), feasible, nesting.root)
  if (optimum.pivots > 0) {
    const { amount } = playOf(optimum, 'fall')
    for (let v = 0; v < amount.length; v++) optimum.value[v] -= amount[v]
  }

  const top = mapped(model.boxes, (_, box) => optimum.value[box] as Row)
  const bottom = mapped(model.boxes, (_, box) => optimum.value[bottomOf[box]] as Row)
  const count = bottom.reduce<number>((most, row) => Math.max(most, row + 1), 0)
  const bareOrders = distinct(
    model.orders.filter((o) => o.axis === 'v' && !o.labelled && bottom[o.before] < top[o.after]),
  )
  const refused = [...constraints.refused, ...leftOf.refused]
  const rows = { model, nesting, count, top, bottom, leftOf, bareOrders, diagnostics: warningsFor(refused, model) }
  log.defer((log) => reportRows(log, rows, constraints, optimum, refused))
  return rows
}

function chargeForLength({ system, causes, bottomOf }: RowConstraints, nesting: Nesting): void {
  // Saying a thing twice must not move anything.
  const charged = new Set<number>()
  causes.forEach(({ kind, upper, lower }, c) => {
    const pair = upper * nesting.root + lower
    if ((kind !== 'stated' && kind !== 'inner arrow') || charged.has(pair)) return
    charged.add(pair)
    system.pull(system.tail[c], system.head[c], WEIGHT.order)
  })
  for (const box of nesting.outsideIn) system.pull(box, bottomOf[box], WEIGHT.container)
}

function distinct(orders: Order[]): Order[] {
  if (orders.length < 2) return orders
  return [...new Map(orders.map((order) => [`${order.before} ${order.after}`, order])).values()]
}
