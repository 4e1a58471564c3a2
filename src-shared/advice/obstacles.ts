// Finds the lines that forbid an order.
import type { Id } from '../drawing.ts'
import { refusedOrders } from '../layout/index.ts'
import type { Axis, Order } from '../model/model.ts'
import { containersOf, type Measured } from './measured.ts'

/** No statement has this line. */
const UNWRITTEN = { from: 0, to: 0, line: 0, column: 0 }

/** The lines that an order would contradict if it were stated last, in a text that lacked the `ignored` ones. */
export function linesAgainst(
  drawn: Measured,
  [first, second]: readonly [Id, Id],
  axis: Axis,
  isIgnored: (order: Order) => boolean,
): number[] {
  const { shown } = drawn
  const [before, after] = [first, second].map((id) => shown.boxes.findIndex((box) => box.id === id))
  const wish = { before, after, axis, labelled: false, range: UNWRITTEN }
  const model = { ...shown, orders: [...shown.orders.filter((order) => !isIgnored(order)), wish] }
  const lines = refusedOrders(model).find(({ order }) => order.range === UNWRITTEN)?.lines ?? []
  return [...lines]
}

/** The lines that put a box, or what it holds, beside a container or one around that. */
export function linesParting(drawn: Measured, id: Id, container: Id): number[] {
  const { boxes, orders } = drawn.whole
  const around = [container, ...containersOf(drawn, container)]
  const parts = (inner: Id, outer: Id): boolean =>
    [inner, ...containersOf(drawn, inner)].includes(id) && around.includes(outer)
  const parting = orders.filter(
    ({ before, after }) => parts(boxes[before].id, boxes[after].id) || parts(boxes[after].id, boxes[before].id),
  )
  return [...new Set(parting.map(({ range }) => range.line))]
}
