// Picks, from every step of every chain, the orders that the layout is to keep.
import type { Boxes } from './boxes.ts'
import { MAX_BOXES, MAX_LINKS } from '../../model/limits.ts'
import type { Links } from './links.ts'
import type { Order } from '../../model/model.ts'
import type { Problems } from '../problems.ts'
import { cite, citeName, spell } from './spell.ts'

export interface StatedOrder extends Order {
  /** It comes from a statement such as `a b @ red`, which must not move boxes that are linked elsewhere. */
  readonly onlyForStyle: boolean
}

export function ordersToKeep(stated: readonly StatedOrder[], boxes: Boxes, links: Links, problems: Problems): Order[] {
  const orders: Order[] = []
  // A repeated order is kept, so that each can get its own warning, unless there are enough to slow the layout.
  const seen = stated.length > MAX_LINKS ? new Set<number>() : null
  for (const { before, after, axis, labelled, range, onlyForStyle } of stated) {
    if (boxes.holds(before, after) || boxes.holds(after, before)) {
      if (!labelled && !onlyForStyle) problems.warn(whyNoOrder(before, after, boxes), range)
      continue
    }
    if (onlyForStyle) {
      if (links.find(before, after, 'v') ?? links.find(before, after, 'h')) continue
      links.pair(before, after, axis, range)
    }
    const key = (before * MAX_BOXES + after) * 4 + (axis === 'v' ? 0 : 2) + Number(labelled)
    if (seen?.has(key)) continue
    seen?.add(key)
    orders.push({ before, after, axis, labelled, range })
  }
  return orders
}

function whyNoOrder(before: number, after: number, boxes: Boxes): string {
  const [first, second] = [boxes.list[before].id, boxes.list[after].id]
  const arrow = cite(`${spell(first)} ${spell(second)}: _`)
  if (before === after) return `A box cannot come before itself, so this has no effect. For a loop, type ${arrow}.`
  const [inner, outer] = boxes.holds(before, after) ? [second, first] : [first, second]
  return `${citeName(inner)} is within ${citeName(outer)}, so this order has no effect. For an arrow, type ${arrow}.`
}
