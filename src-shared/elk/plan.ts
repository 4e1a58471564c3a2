// What to ask of ELK. Which orders stand is a rule of the notation, so it is decided as for our own engine.
import type { Diagnostic } from '../diagnostic.ts'
import type { Size } from '../drawing.ts'
import type { Axis, Link, Model, ModelArrow, Order } from '../model/model.ts'
import type { Nesting } from '../layout/nesting.ts'
import { rank } from '../layout/rank/index.ts'
import { warningsFor } from '../layout/rank/refusal.ts'
import { SPACE } from '../layout/spacing.ts'
import { type Content, contentOf, keepsProportions, type LabelBlock, labelBlockOf } from '../shapes/index.ts'
import { type Captions, captionsOf } from './captions.ts'

/** From a box's corner to the nearest arrow. */
export const PORT_INSET = 10

/** Between the ends of arrows on a shape that keeps its proportions, which would be huge at the usual distance. */
const CROWDED_PORTS = 7

/** An arrow, the box that it leaves, the box that it points at, and its labels. */
export interface SizedArrow {
  readonly arrow: ModelArrow
  readonly from: number
  readonly to: number
  readonly block: LabelBlock
}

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
  readonly contents: readonly Content[]
  /** What each box needs for its text and the ends of its edges. */
  readonly sizes: readonly Size[]
  /** By container, the root among them. */
  readonly captions: readonly Captions[]
  /** The stated orders that contradict no earlier one. */
  readonly orders: readonly Order[]
  readonly edges: readonly Edge[]
  /** The containers, the root among them, whose contents flow to the right and not down. */
  readonly rightward: ReadonlySet<number>
  /** About how many nodes ELK will work on: it makes one wherever an edge passes a row or a border. */
  readonly work: number
  readonly diagnostics: readonly Diagnostic[]
}

const keyOf = (before: number, after: number): string => `${before} ${after}`

function sized(arrow: ModelArrow | null, from: number, to: number): SizedArrow | null {
  return arrow && { arrow, from, to, block: labelBlockOf(arrow) }
}

export function planFor(model: Model): Plan {
  const { nesting, top, bottom, leftOf, refused } = rank(model)
  const diagnostics = warningsFor(refused, model)
  const leftPairs = new Set(leftOf.precedences.map(({ order }) => keyOf(order.before, order.after)))
  const stands = (before: number, after: number, axis: Axis): boolean =>
    axis === 'v' ? bottom[before] < top[after] : leftPairs.has(keyOf(before, after))
  const orders = model.orders.filter(({ before, after, axis }) => stands(before, after, axis))

  const isSideways = runsSideways([
    ...model.links,
    ...orders.map(({ before, after, axis }) => ({ from: before, to: after, axis })),
  ])
  const [along, across]: Axis[] = isSideways ? ['h', 'v'] : ['v', 'h']
  // Rows say nothing about two boxes that are only ordered sideways, so in a sideways graph that order comes first.
  const edgesOf = (link: Link): Edge[] => {
    const { from, to, axis } = link
    const turned = stands(to, from, along) || (!stands(from, to, along) && stands(to, from, across))
    const [source, target] = turned ? [to, from] : [from, to]
    const [forward, reverse] = [sized(link.forward, from, to), sized(link.reverse, to, from)]
    const [out, back] = turned ? [reverse, forward] : [forward, reverse]
    // ELK tends to put the later one on the left, where the action belongs.
    return [back, out].filter((arrow) => arrow !== null).map((arrow) => ({ source, target, axis, arrow }))
  }
  const arrows = model.links.flatMap(edgesOf)
  const wishes = orders.map(({ before, after, axis }) => ({ source: before, target: after, axis, arrow: null }))
  const rightward = isSideways ? new Set([nesting.root]) : rightwardContainers(nesting, [...arrows, ...wishes])

  // An edge can ask for an order only along the flow.
  const flowAt = (box: number): Axis => (rightward.has(nesting.root) || rightward.has(nesting.parent[box]) ? 'h' : 'v')
  const joined = new Set(arrows.map(({ source, target }) => keyOf(source, target)))
  const edges = [...arrows]
  for (const wish of wishes) {
    if (wish.axis !== flowAt(wish.source) || joined.has(keyOf(wish.source, wish.target))) continue
    joined.add(keyOf(wish.source, wish.target))
    edges.push(wish)
  }

  const contents = model.boxes.map((box, at) => contentOf(box, nesting.isContainer(at)))
  const sizes = endsOnBusiestSide(model, edges).map((ends, box) => sizeFor(contents[box], ends, flowAt(box)))
  const captions = captionsOf(model, nesting, sizes, new Set(edges.flatMap(({ source, target }) => [source, target])))
  const passed = ({ source, target }: Edge): number =>
    Math.abs(top[target] - bottom[source]) + nesting.depth[source] + nesting.depth[target] - 1
  const work = edges.reduce((sum, edge) => sum + passed(edge), model.boxes.length)
  return { model, nesting, contents, sizes, captions, orders, edges, rightward, work, diagnostics }
}

function endsOnBusiestSide({ boxes }: Model, edges: readonly Edge[]): number[] {
  const leaving = boxes.map(() => 0)
  const entering = boxes.map(() => 0)
  for (const { source, target } of edges) {
    leaving[source]++
    entering[target]++
  }
  return leaving.map((count, box) => Math.max(count, entering[box]))
}

function sizeFor({ least, shape }: Content, ends: number, flow: Axis): Size {
  if (keepsProportions(shape)) {
    const scale = Math.max(1, ((ends + 1) * CROWDED_PORTS) / (flow === 'v' ? least.width : least.height))
    return { width: 2 * Math.round((scale * least.width) / 2), height: 2 * Math.round((scale * least.height) / 2) }
  }
  const forEnds = (ends - 1) * SPACE.withinPair + 2 * PORT_INSET
  if (flow === 'v') return { width: Math.max(least.width, forEnds), height: least.height }
  // A bar lies across the flow.
  const [width, height] = shape === 'bar' ? [least.height, least.width] : [least.width, least.height]
  return { width, height: Math.max(height, forEnds) }
}

/** Whether most of the links and orders between two boxes do. */
function runsSideways(stated: readonly Pick<Link, 'from' | 'to' | 'axis'>[]): boolean {
  const between = stated.filter(({ from, to }) => from !== to)
  return 2 * between.filter(({ axis }) => axis === 'h').length > between.length
}

/** ELK has one direction for all that edges join, so a container can turn only if no edge passes its border. */
function rightwardContainers(nesting: Nesting, edges: readonly Edge[]): Set<number> {
  const { root, parent, children } = nesting
  const wanted = new Set<number>()
  const barred = new Set([root])
  for (const { source, target, axis } of edges)
    if (axis === 'h' && parent[source] === parent[target]) wanted.add(parent[source])
    else barred.add(parent[source]).add(parent[target])
  const isFlat = (container: number): boolean => !children[container].some((box) => nesting.isContainer(box))
  return new Set([...wanted].filter((container) => !barred.has(container) && isFlat(container)))
}
