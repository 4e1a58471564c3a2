// An edge of a chart states no order. This step gives it one, so that the rest of the engine need not know.
import { mapped } from '../../arrays.ts'
import { type Axis, type Direction, type Link, type Model, NONE, type Order, type Rank } from '../../model/model.ts'
import { DisjointSets } from '../disjoint-sets.ts'
import { rangeOf } from '../names.ts'
import { Nesting } from '../nesting.ts'
import { sequenceOf } from './acyclic.ts'
import { sequenceFromMiddle, spreadsFromMiddle } from './spread.ts'

export const axisOf = (direction: Direction): Axis => (direction === 'down' || direction === 'up' ? 'v' : 'h')
export const otherAxis = (axis: Axis): Axis => (axis === 'v' ? 'h' : 'v')

export const isReversed = (direction: Direction): boolean => direction === 'up' || direction === 'left'

/** The direction of the innermost container around a box that has one. */
export function directionAround({ boxes }: Model, box: number): Direction | undefined {
  let container = boxes[box].parent
  while (container !== NONE && !boxes[container].direction) container = boxes[container].parent
  return container === NONE ? undefined : boxes[container].direction
}

const OPPOSITE: Record<Rank['kind'], Rank['kind']> = { same: 'same', first: 'last', last: 'first' }

/**
 * The chart with each edge on the axis of its direction, or of its container's, and an order for each after the stated
 * ones. Those that close a cycle come last, so that they are the ones to give way. `first` and `last` now count from the top or the left.
 */
export function directed(model: Model): Model {
  if (!model.chart) return model
  const { direction } = model.chart
  const nesting = new Nesting(model)
  const hasOwn = model.boxes.some((box) => box.direction)
  const directionOf = ({ from, to }: Link): Direction => {
    if (!hasOwn || from === to || nesting.holds(from, to) || nesting.holds(to, from)) return direction
    return directionAround(model, nesting.siblingsOver(from, to)[0]) ?? direction
  }
  const ranked = new DisjointSets(model.boxes.length)
  for (const { boxes } of model.chart.ranks) for (const box of boxes) ranked.join(boxes[0], box)

  const edges = model.links.filter(
    ({ from, to, span }) => span && from !== to && !nesting.holds(from, to) && !nesting.holds(to, from),
  )
  const isLevel = ({ from, to }: Link): boolean => ranked.find(from) === ranked.find(to)
  const flowing = edges.filter((edge) => !isLevel(edge))
  const spreads = spreadsFromMiddle(model)
  const place = spreads ? sequenceFromMiddle(model, flowing) : sequenceOf(model, flowing)
  // A pair runs both ways and an unordered edge neither, so they follow the sequence.
  const follows = ({ reverse }: Link): boolean => spreads || reverse !== null
  const isForward = (edge: Link): boolean => follows(edge) || place[edge.from] < place[edge.to]

  const along = (edge: Link): Order => {
    const isBackToFront = follows(edge) && place[edge.to] < place[edge.from]
    const own = directionOf(edge)
    const [before, after] = isReversed(own) === isBackToFront ? [edge.from, edge.to] : [edge.to, edge.from]
    const { span, weight } = edge
    return {
      before,
      after,
      axis: axisOf(own),
      labelled: true,
      range: rangeOf(edge),
      span,
      weight,
      closesCycle: !isForward(edge),
    }
  }
  const across = (edge: Link): Order => {
    return {
      before: edge.from,
      after: edge.to,
      axis: otherAxis(axisOf(direction)),
      labelled: true,
      range: rangeOf(edge),
      span: 1,
    }
  }
  return {
    boxes: model.boxes,
    links: mapped(model.links, (link) =>
      link.span === undefined ? link : { ...link, axis: axisOf(directionOf(link)) },
    ),
    orders: [
      ...model.orders,
      ...edges.filter(isLevel).map(across),
      ...flowing.filter(isForward).map(along),
      ...flowing.filter((edge) => !isForward(edge)).map(along),
    ],
    chart: {
      direction,
      ranks: model.chart.ranks.map((rank) => (isReversed(direction) ? { ...rank, kind: OPPOSITE[rank.kind] } : rank)),
    },
  }
}
