// Compass points do not fix where an edge meets its node, but `d:w -> no; d:e -> yes` says which branch is on which side.
import { append } from '../../arrays.ts'
import type { Axis, Link, ModelBox, Order } from '../../model/model.ts'
import type { Edge } from './graph.ts'

/** The points that lie before and after a node's middle, along each axis of the screen. */
const SIDES = { h: [/^[ns]?w$/, /^[ns]?e$/], v: [/^n[we]?$/, /^s[we]?$/] }

/** For each node that two edges leave by opposite sides, an order of their targets along the `axis` across the flow. */
export function ordersOfBranches(
  edges: readonly Edge[],
  links: readonly Link[],
  boxes: readonly ModelBox[],
  axis: Axis,
): Order[] {
  const branches = new Map<number, { side: number; link: Link }[]>()
  edges.forEach((edge, at) => {
    const [port, link] = [edge.tailPort ?? edge.attributes.tailport, links[at]]
    const side = port && link.span && !link.fromPort ? SIDES[axis].findIndex((points) => points.test(port.text)) : -1
    if (side >= 0 && link.from !== link.to) append(branches, link.from, { side, link })
  })
  if (branches.size === 0) return []
  // A target that is reached in another way too may stand rows away, where an order would only bend its arrows.
  const waysIn = boxes.map(() => 0)
  for (const { to } of links) waysIn[to]++
  return [...branches.values()].flatMap((own) => {
    const [first, second] = [0, 1].map((wanted) => own.find(({ side }) => side === wanted)?.link)
    if (!first || !second?.forward) return []
    const [before, after] = [first.to, second.to]
    if (waysIn[before] > 1 || waysIn[after] > 1 || boxes[before].parent !== boxes[after].parent) return []
    return { before, after, axis, labelled: false, range: second.forward.range }
  })
}
