// ELK's answer as a Drawing.
import type { ElkExtendedEdge, ElkNode, ElkShape } from 'elkjs/lib/elk-api.js'
import type { Align, Arrow, Box, Drawing, Point, Rect } from '../drawing.ts'
import { NONE } from '../model/model.ts'
import { SPACE } from '../layout/spacing.ts'
import { grown } from '../rects.ts'
import { drawnArrow, drawnBox, drawnLabels, meetOutlines } from '../shapes/index.ts'
import { placeCaptions } from './captions.ts'
import { headroomOf, nodeId, TITLE_GAP } from './graph.ts'
import type { Edge, Plan, SizedArrow } from './plan.ts'
import { clearOfArrows, verticalsAt } from './titles.ts'

export function readDrawing(plan: Plan, result: ElkNode): Drawing {
  const { nesting, captions, edges } = plan
  const width = Math.max(Math.ceil(result.width ?? 0), captions[nesting.root].width + 2 * SPACE.margin)
  const height = Math.ceil(result.height ?? 0)
  const frames = framesOf(plan, result, { x: 0, y: 0, width, height })
  const arrows = edges.flatMap((edge, index) =>
    edge.arrow ? [readArrow(plan, edge, edge.arrow, result.edges![index])] : [],
  )
  const boxes = nesting.outsideIn.map((box) => readBox(plan, box, frames[box], arrows))
  return meetOutlines({ version: 1, width, height, boxes, arrows })
}

/** The rectangle of each box: where ELK put it, or for a caption, in the room that was left. */
function framesOf({ model, nesting, contents, sizes, captions }: Plan, result: ElkNode, page: Rect): Rect[] {
  const nodes = new Map(descendantsOf(result).map((node) => [node.id, node]))
  const frames = model.boxes.map((_, box) => rectOf(nodes.get(nodeId(box)) ?? {}))
  const insideOf = (container: number): Rect => {
    if (container === nesting.root) return grown(page, -SPACE.margin)
    const [frame, headroom] = [frames[container], headroomOf(contents[container])]
    return { ...frame, y: frame.y + headroom, height: frame.height - headroom - SPACE.padding }
  }
  for (const [container, own] of captions.entries())
    if (own.boxes.length > 0)
      for (const [box, frame] of placeCaptions(model, sizes, own, insideOf(container))) frames[box] = frame
  return frames
}

function descendantsOf(node: ElkNode): ElkNode[] {
  return (node.children ?? []).flatMap((child) => [child, ...descendantsOf(child)])
}

const pointOf = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x: Math.round(x), y: Math.round(y) })

function rectOf({ x = 0, y = 0, width = 0, height = 0 }: ElkShape): Rect {
  const [near, far] = [pointOf({ x, y }), pointOf({ x: x + width, y: y + height })]
  return { ...near, width: far.x - near.x, height: far.y - near.y }
}

function readBox({ model, nesting, contents }: Plan, box: number, rect: Rect, arrows: readonly Arrow[]): Box {
  const { parent } = model.boxes[box]
  const { width, height } = contents[box]
  const titleAt = nesting.isContainer(box)
    ? clearOfArrows({ x: rect.x + SPACE.padding, y: rect.y + TITLE_GAP, width, height }, rect, arrows)
    : undefined
  return drawnBox(model.boxes[box], contents[box], rect, parent === NONE ? null : model.boxes[parent].id, titleAt)
}

function readArrow({ model }: Plan, { source }: Edge, sized: SizedArrow, edge: ElkExtendedEdge): Arrow {
  const { arrow, from, to, block } = sized
  const points = (edge.sections ?? [])
    .flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint])
    .map(pointOf)
  if (points.length < 2) throw new Error(`it gave no route for ${arrow.id}`)
  if (from !== source) points.reverse()
  const labels = (edge.labels ?? []).map(rectOf).flatMap((rect) => drawnLabels(block, rect, sideOfArrow(rect, points)))
  return drawnArrow(arrow, model.boxes[from].id, model.boxes[to].id, points, labels)
}

/** The side of a block of labels where their arrow runs. */
function sideOfArrow(block: Rect, points: readonly Point[]): Align {
  const verticals = verticalsAt(points, block.y + block.height / 2)
  const runsNear = (side: number): boolean => verticals.some((x) => Math.abs(x - side) <= 2 * SPACE.labelToArrow)
  return runsNear(block.x) ? 'left' : runsNear(block.x + block.width) ? 'right' : 'center'
}
