import type { Order } from '../../model/model.ts'
import type { Rows } from './rows.ts'

/** Two boxes that are to share a centre line, by the order that puts one over the other with no arrow. */
export type Column = Order

/** The boxes of a column do not stretch, so one with more links than this at its top or its bottom is in none. */
const MOST_LINKS = 2

/** A box shares its centre line with the nearest box stated above or below it, unless two are equally near. */
export function columnsOf({ bareOrders, nesting, top, model }: Rows): Column[] {
  if (bareOrders.length === 0) return []
  const [upward, downward] = [top.map(() => 0), top.map(() => 0)]
  for (const { from, to } of model.chart ? [] : model.links) {
    if (top[from] === top[to]) continue
    downward[top[from] < top[to] ? from : to]++
    upward[top[from] < top[to] ? to : from]++
  }
  const mayLineUp = (box: number): boolean =>
    !nesting.isContainer(box) && Math.max(upward[box], downward[box]) <= MOST_LINKS
  const orders = bareOrders.filter(({ before, after }) => mayLineUp(before) && mayLineUp(after))
  const lengthOf = ({ before, after }: Order): number => top[after] - top[before]
  const nearestBy = (end: 'before' | 'after'): Map<number, Order[]> => {
    const nearest = new Map<number, Order[]>()
    for (const order of orders) {
      const found = nearest.get(order[end])
      if (!found || lengthOf(order) < lengthOf(found[0])) nearest.set(order[end], [order])
      else if (lengthOf(order) === lengthOf(found[0])) found.push(order)
    }
    return nearest
  }
  const [below, above] = [nearestBy('before'), nearestBy('after')]
  const isAlone = (order: Order, nearest: Order[] = []): boolean => nearest.length === 1 && nearest[0] === order
  return orders.filter((order) => isAlone(order, below.get(order.before)) && isAlone(order, above.get(order.after)))
}
