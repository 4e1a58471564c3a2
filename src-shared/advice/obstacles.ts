// Finds the lines that forbid an order.
import type { Id } from '../drawing.ts'
import { partsInsideOut } from '../layout/parts/part.ts'
import { split } from '../layout/parts/split.ts'
import { rank } from '../layout/rank/index.ts'
import type { Axis, Order } from '../model/model.ts'
import { containersOf, type Sketch } from './sketch.ts'

/** No statement has this line. */
const UNWRITTEN = { from: 0, to: 0, line: 0, column: 0 }

/** The lines that an order would contradict if it were stated last, in a text that lacked the `ignored` ones. */
export function linesAgainst(
  sketch: Sketch,
  [first, second]: readonly [Id, Id],
  axis: Axis,
  isIgnored: (order: Order) => boolean,
): number[] {
  const { shown } = sketch
  const [before, after] = [first, second].map((id) => shown.boxes.findIndex((box) => box.id === id))
  const wish = { before, after, axis, labelled: false, range: UNWRITTEN }
  const model = { ...shown, orders: [...shown.orders.filter((order) => !isIgnored(order)), wish] }
  const refusals = partsInsideOut(split(model)).flatMap((part) => rank(part.model).refused)
  const lines = refusals.find(({ order }) => order.range === UNWRITTEN)?.lines ?? []
  return [...lines]
}

/** The lines that put a box, or what it holds, beside a container or one around that. */
export function linesParting(sketch: Sketch, id: Id, container: Id): number[] {
  const { boxes, orders } = sketch.whole
  const around = [container, ...containersOf(sketch, container)]
  const parts = (inner: Id, outer: Id): boolean =>
    [inner, ...containersOf(sketch, inner)].includes(id) && around.includes(outer)
  const parting = orders.filter(
    ({ before, after }) => parts(boxes[before].id, boxes[after].id) || parts(boxes[after].id, boxes[before].id),
  )
  return [...new Set(parting.map(({ range }) => range.line))]
}
