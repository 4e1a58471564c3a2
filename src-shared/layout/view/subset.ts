import { type Link, type Model, type ModelBox, NONE, type Order } from '../../model/model.ts'

/** The model of some boxes, with the links and orders given, which must be among those boxes. */
export function subset(model: Model, boxes: ReadonlyMap<number, ModelBox>, links: Link[], orders: Order[]): Model {
  const renumbered: number[] = []
  const kept = [...boxes].sort(([a], [b]) => a - b)
  kept.forEach(([box], index) => (renumbered[box] = index))
  const ranks = model.chart?.ranks.map((rank) => ({
    ...rank,
    boxes: rank.boxes.filter((box) => boxes.has(box)).map((box) => renumbered[box]),
  }))
  return {
    boxes: kept.map(([, box]) => ({ ...box, parent: box.parent === NONE ? NONE : renumbered[box.parent] })),
    links: links.map((link) => ({ ...link, from: renumbered[link.from], to: renumbered[link.to] })),
    orders: orders.map((order) => ({ ...order, before: renumbered[order.before], after: renumbered[order.after] })),
    chart: model.chart && { ...model.chart, ranks: ranks?.filter((rank) => rank.boxes.length > 0) ?? [] },
  }
}
