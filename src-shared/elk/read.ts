// ELK's answer as a Drawing.
import type { ElkExtendedEdge, ElkNode, ElkShape } from 'elkjs/lib/elk-api.js'
import type { Arrow, Box, Drawing, Label, Point, Rect } from '../drawing.ts'
import { NONE } from '../model/model.ts'
import type { SizedArrow } from '../layout/sizes.ts'
import { SPACE } from '../layout/spacing.ts'
import { nodeId, TITLE_GAP } from './graph.ts'
import type { Edge, Plan } from './plan.ts'
import { clearOfArrows, uprightsAt } from './titles.ts'

export function readDrawing(plan: Plan, result: ElkNode): Drawing {
  const nodes = new Map(descendantsOf(result).map((node) => [node.id, node]))
  const arrows = plan.edges.flatMap((edge, index) =>
    edge.arrow ? [readArrow(plan, edge, edge.arrow, result.edges![index])] : [],
  )
  const boxes = plan.nesting.outsideIn.map((box) => readBox(plan, box, rectOf(nodes.get(nodeId(box))!), arrows))
  return { version: 1, width: Math.ceil(result.width ?? 0), height: Math.ceil(result.height ?? 0), boxes, arrows }
}

function descendantsOf(node: ElkNode): ElkNode[] {
  return (node.children ?? []).flatMap((child) => [child, ...descendantsOf(child)])
}

const pointOf = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x: Math.round(x), y: Math.round(y) })

function rectOf({ x = 0, y = 0, width = 0, height = 0 }: ElkShape): Rect {
  const [near, far] = [pointOf({ x, y }), pointOf({ x: x + width, y: y + height })]
  return { ...near, width: far.x - near.x, height: far.y - near.y }
}

function readBox({ model, nesting, titles }: Plan, box: number, rect: Rect, arrows: readonly Arrow[]): Box {
  const { id, label, parent, styles, hidden } = model.boxes[box]
  const { lines, width, height } = titles[box]
  const title = nesting.isContainer(box)
    ? clearOfArrows({ x: rect.x + SPACE.padding, y: rect.y + TITLE_GAP, width, height }, rect, arrows)
    : { x: rect.x + (rect.width - width) / 2, y: rect.y + (rect.height - height) / 2, width, height }
  return {
    id,
    label,
    lines,
    parent: parent === NONE ? null : model.boxes[parent].id,
    ...rect,
    title: label === '' ? null : title,
    styles: [...styles],
    hidden,
  }
}

function readArrow({ model }: Plan, { source }: Edge, sized: SizedArrow, edge: ElkExtendedEdge): Arrow {
  const { id, styles, hidden } = sized.arrow
  const points = (edge.sections ?? [])
    .flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint])
    .map(pointOf)
  if (points.length < 2) throw new Error(`it gave no route for ${id}`)
  if (sized.from !== source) points.reverse()
  const labels = edge.labels?.length ? readLabels(sized, rectOf(edge.labels[0]), points) : []
  const [from, to] = [model.boxes[sized.from].id, model.boxes[sized.to].id]
  return { id, from, to, points, labels, styles: [...styles], hidden }
}

/** Stacks an arrow's labels in their block, against the side where the arrow runs. */
function readLabels({ arrow, labels }: SizedArrow, block: Rect, points: readonly Point[]): Label[] {
  const uprights = uprightsAt(points, block.y + block.height / 2)
  const runsNear = (side: number): boolean => uprights.some((x) => Math.abs(x - side) <= 2 * SPACE.labelToArrow)
  const align = runsNear(block.x) ? 'left' : runsNear(block.x + block.width) ? 'right' : 'center'
  let y = block.y
  return arrow.labels.map(({ text, styles, hidden }, index) => {
    const { lines, width, height } = labels[index]
    const x = block.x + (block.width - width) * { left: 0, center: 0.5, right: 1 }[align]
    y += height
    return { text, lines, align, x, y: y - height, width, height, styles: [...styles], hidden }
  })
}
