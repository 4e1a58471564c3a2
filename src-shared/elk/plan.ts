// What to ask of ELK. Which orders stand is a rule of the notation, so it is decided as for our own engine.
import type { Diagnostic } from '../diagnostic.ts'
import type { Axis, Link, Model, Order } from '../language/model.ts'
import type { Nesting } from '../layout/nesting.ts'
import { rank } from '../layout/rank/index.ts'
import { measurePair, measureTitles, type SizedArrow, type TextSize } from '../layout/sizes.ts'
import { createLogger, discard } from '../log/index.ts'

/** Runs with the flow, so feedback is handed over turned round. One with no arrow only asks for an order. */
export interface Edge {
  readonly source: number
  readonly target: number
  readonly axis: Axis
  readonly arrow: SizedArrow | null
}

export interface Plan {
  readonly model: Model
  readonly nesting: Nesting
  readonly titles: readonly TextSize[]
  /** The stated orders that contradict no earlier one. */
  readonly orders: readonly Order[]
  readonly edges: readonly Edge[]
  /** The containers, the root among them, whose contents flow to the right and not down. */
  readonly rightward: ReadonlySet<number>
  readonly diagnostics: readonly Diagnostic[]
}

const keyOf = (before: number, after: number): string => `${before} ${after}`

export function planFor(model: Model): Plan {
  const { nesting, top, bottom, leftOf, diagnostics } = rank(model, createLogger({ levels: 'off', drain: discard }))
  const leftPairs = new Set(leftOf.precedences.map(({ order }) => keyOf(order.before, order.after)))
  const stands = (before: number, after: number, axis: Axis): boolean =>
    axis === 'v' ? bottom[before] < top[after] : leftPairs.has(keyOf(before, after))
  const orders = model.orders.filter(({ before, after, axis }) => stands(before, after, axis))

  const edgesOf = (link: Link): Edge[] => {
    const { from, to, axis } = link
    const turned = stands(to, from, 'v') || (!stands(from, to, 'v') && stands(to, from, 'h'))
    const [source, target] = turned ? [to, from] : [from, to]
    const { out, back } = measurePair(link, source)
    return [out, back].filter((arrow) => arrow !== null).map((arrow) => ({ source, target, axis, arrow }))
  }
  const arrows = model.links.flatMap(edgesOf)
  const wishes = orders.map(({ before, after, axis }) => ({ source: before, target: after, axis, arrow: null }))
  const rightward = rightwardContainers(nesting, [...arrows, ...wishes])

  // An edge can ask for an order only along the flow.
  const flowAt = (box: number): Axis => (rightward.has(nesting.root) || rightward.has(nesting.parent[box]) ? 'h' : 'v')
  const joined = new Set(arrows.map(({ source, target }) => keyOf(source, target)))
  const edges = [...arrows]
  for (const wish of wishes) {
    if (wish.axis !== flowAt(wish.source) || joined.has(keyOf(wish.source, wish.target))) continue
    joined.add(keyOf(wish.source, wish.target))
    edges.push(wish)
  }
  return { model, nesting, titles: measureTitles(model, nesting), orders, edges, rightward, diagnostics }
}

/** ELK has one direction for all that edges join, so a container can turn only if no edge passes its border. */
function rightwardContainers(nesting: Nesting, edges: readonly Edge[]): Set<number> {
  const { root, parent, children } = nesting
  if (edges.length > 0 && edges.every(({ axis }) => axis === 'h')) return new Set([root])
  const wanted = new Set<number>()
  const barred = new Set([root])
  for (const { source, target, axis } of edges)
    if (axis === 'h' && parent[source] === parent[target]) wanted.add(parent[source])
    else barred.add(parent[source]).add(parent[target])
  const isFlat = (container: number): boolean => !children[container].some((box) => nesting.isContainer(box))
  return new Set([...wanted].filter((container) => !barred.has(container) && isFlat(container)))
}
