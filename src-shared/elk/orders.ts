import { diagnostic, type Diagnostic } from '../diagnostic.ts'
import type { Drawing } from '../drawing.ts'
import type { Model, Order } from '../model/model.ts'
import { citeBox } from '../model/cite.ts'
import { relationOf } from '../layout/rank/refusal.ts'
import type { Plan } from './plan.ts'

/** The stated orders that should hold in the drawing and do not. */
export function brokenOrders({ model, orders }: Plan, drawing: Drawing): Order[] {
  const drawn = new Map(drawing.boxes.map((box) => [box.id, box]))
  return orders.filter(({ before, after, axis, span }) => {
    if (span !== undefined) return false
    const [first, second] = [drawn.get(model.boxes[before].id)!, drawn.get(model.boxes[after].id)!]
    return axis === 'v' ? first.y + first.height >= second.y : first.x + first.width >= second.x
  })
}

export function warningFor({ before, after, axis, range }: Order, { boxes }: Model): Diagnostic {
  const wish = `${citeBox(boxes[before].id)} ${relationOf({ axis })} ${citeBox(boxes[after].id)}`
  return diagnostic('warning', `ELK did not keep ${wish}. Limner's own engine does.`, range)
}
