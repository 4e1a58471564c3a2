// Orders that a text implies without stating them.
import { append } from '../../arrays.ts'
import { type Axis, type Model, NONE, type Order } from '../../model/model.ts'
import { axisOf, isReversed } from '../chart/direct.ts'
import type { Nesting } from '../nesting.ts'

/** The containers with the style `lane` that have a sibling with it, in groups of siblings and in the order of the text. */
export function lanesOf({ boxes }: Model, nesting: Nesting): number[][] {
  const byParent = new Map<number, number[]>()
  boxes.forEach(({ styles, parent }, box) => {
    if (nesting.isContainer(box) && styles.includes('lane')) append(byParent, parent, box)
  })
  return [...byParent.values()].filter((lanes) => lanes.length > 1)
}

export function joinsLanes(a: number, b: number, nesting: Nesting, lanes: ReadonlyMap<number, unknown>): boolean {
  return (
    lanes.size > 0 &&
    !nesting.holds(a, b) &&
    !nesting.holds(b, a) &&
    nesting.siblingsOver(a, b).every((box) => lanes.has(box))
  )
}

/** Each box after the one before it. */
export function inLine({ boxes }: Model, line: readonly number[], axis: Axis, span?: number): Order[] {
  return line
    .slice(1)
    .map((after, at) => ({ before: line[at], after, axis, labelled: false, range: boxes[after].range, span }))
}

/** In a container with a direction of its own, the boxes that nothing joins or orders follow one another that way. */
export function withLooseBoxesInLine(model: Model): Model {
  const { boxes, links, orders } = model
  if (!boxes.some(({ direction }) => direction)) return model
  const bound = new Set([
    ...links.flatMap(({ from, to }) => [from, to]),
    ...orders.flatMap(({ before, after }) => [before, after]),
    ...boxes.map(({ parent }) => parent),
  ])
  const loose = new Map<number, number[]>()
  boxes.forEach(({ parent }, box) => parent !== NONE && !bound.has(box) && append(loose, parent, box))
  const implied = [...loose].flatMap(([container, line]) => {
    const { direction } = boxes[container]
    if (!direction) return []
    return inLine(model, isReversed(direction) ? line.reverse() : line, axisOf(direction), 1)
  })
  return { ...model, orders: [...orders, ...implied] }
}
