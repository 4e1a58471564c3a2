// Decides, for the containers of a chart that edges join, whether one stands wholly beneath the other or beside it.
// Stacked, their edges are straight, but each must run from the end of one container to the start of the next.
import { append, mapped } from '../../arrays.ts'
import type { Model, Order } from '../../model/model.ts'
import type { Nesting } from '../nesting.ts'

export interface Stacking {
  /** The orders that are not extended to their containers, and by how many rows that would lengthen their edges. */
  readonly beside: ReadonlyMap<Order, number>
  /** The edges that run against the flow, so that two shallow containers which answer each other can be stacked. */
  readonly replies: ReadonlySet<Order>
}

/** An edge that bends through the side of a container costs as much as one that is so many rows longer. */
const SIDEWAYS_EDGE = 2

export function chooseStacking({ orders, chart, boxes }: Model, nesting: Nesting): Stacking {
  const [beside, replies] = [new Map<Order, number>(), new Set<Order>()]
  if (!chart || nesting.children[nesting.root].length === nesting.root) return { beside, replies }
  const edges = orders.filter(({ axis, span, closesCycle }) => axis === 'v' && span && !closesCycle)
  const [above, below] = [mapped(boxes, (): number[] => []), mapped(boxes, (): number[] => [])]
  const between = new Map<number, Order[]>()
  const keyOf = (upper: number, lower: number): number => upper * nesting.root + lower
  for (const edge of edges) {
    above[edge.after].push(edge.before)
    below[edge.before].push(edge.after)
    if (nesting.parent[edge.before] !== nesting.parent[edge.after])
      append(between, keyOf(...nesting.siblingsOver(edge.before, edge.after)), edge)
  }

  /** How many rows of its container lie beyond a box, counted no further than matters. */
  const depthOf = (box: number, container: number, next: readonly number[][]): number => {
    let depth = 0
    for (let row = new Set([box]); depth <= SIDEWAYS_EDGE; depth++) {
      row = new Set([...row].flatMap((other) => next[other].filter((inner) => nesting.holds(container, inner))))
      if (row.size === 0) break
    }
    return depth
  }
  const excessOf = ({ before, after }: Order): number => {
    const [upper, lower] = nesting.siblingsOver(before, after)
    return depthOf(before, upper, below) + depthOf(after, lower, above)
  }

  const entries = new Map<number, number>()
  for (const key of between.keys()) entries.set(key % nesting.root, (entries.get(key % nesting.root) ?? 0) + 1)
  const entriesOf = (box: number): number => entries.get(box) ?? 0

  for (const own of between.values()) {
    const [upper, lower] = nesting.siblingsOver(own[0].before, own[0].after)
    const back = between.get(keyOf(lower, upper)) ?? []
    if (back.length === 0) {
      const excess = own.reduce((least, edge) => (least === 0 ? 0 : Math.min(least, excessOf(edge))), Infinity)
      if (excess > SIDEWAYS_EDGE) for (const edge of own) beside.set(edge, excess)
    } else if (
      (own.length - back.length || entriesOf(upper) - entriesOf(lower) || back[0].range.from - own[0].range.from) > 0
    ) {
      // The upper one has more edges to the other, or else is where the flow arrives, or else asks first.
      const areShallow =
        nesting.isContainer(upper) &&
        nesting.isContainer(lower) &&
        [...own, ...back].every((edge) => excessOf(edge) === 0)
      if (areShallow) for (const edge of back) replies.add(edge)
    }
  }
  return { beside, replies }
}
