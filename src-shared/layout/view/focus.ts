// Focus: keeps some boxes with all that they hold, their neighbours, and the containers around those.
import type { Id } from '../../drawing.ts'
import type { Model, ModelBox } from '../../model/model.ts'
import { arrowIds } from '../names.ts'
import { Nesting } from '../nesting.ts'
import { subset } from './subset.ts'

/** An arrow's id stands for its two boxes. With no id that the model has, it stays whole. */
export function focus(model: Model, ids: readonly Id[]): Model {
  if (ids.length === 0) return model
  const nesting = new Nesting(model)
  const wanted = new Set(ids)
  const chosen = new Set<number>()
  for (const link of model.links) if (arrowIds(link).some((id) => wanted.has(id))) chosen.add(link.from).add(link.to)
  const held = new Set<number>()
  for (const box of nesting.outsideIn)
    if (wanted.has(model.boxes[box].id) || held.has(nesting.parent[box])) held.add(box)
  for (const box of held) chosen.add(box)
  if (chosen.size === 0) return model

  const links = model.links.filter(({ from, to }) => chosen.has(from) || chosen.has(to))
  const boxes = new Map<number, ModelBox>()
  for (const inner of [...chosen, ...links.flatMap(({ from, to }) => [from, to])])
    for (let box = inner; box !== nesting.root && !boxes.has(box); box = nesting.parent[box])
      boxes.set(box, model.boxes[box])
  const orders = model.orders.filter(({ before, after }) => boxes.has(before) && boxes.has(after))
  return subset(model, boxes, links, orders)
}
