import type { Arrow, Box, Drawing, Point, Rect, Size } from '../../src-shared/drawing.ts'
import type { Problem } from '../problem.ts'

/** Only `run` is timed. It may use up its input. */
export interface Engine<Input = unknown, Output = unknown> {
  prepare(problem: Problem): Input
  run(input: Input): Output | Promise<Output>
  read(output: Output, problem: Problem): Drawing
}

/** Where a peer put things, by the indices of the problem. An edge that it left out has no route. */
export interface Placement extends Size {
  box(node: number): Rect & { title?: Rect }
  route(edge: number): { points: Point[]; labels?: Rect } | undefined
}

export function drawingOf({ nodes, outermost, edges }: Problem, placement: Placement): Drawing {
  const withContents = (node: number): number[] => [node, ...nodes[node].children.flatMap(withContents)]
  const boxes = outermost.flatMap(withContents).map((node): Box => {
    const { id, parent, hidden } = nodes[node]
    const { x, y, width, height, title = null } = placement.box(node)
    const container = parent === null ? null : nodes[parent].id
    return { id, label: '', lines: [], parent: container, x, y, width, height, title, styles: [], hidden }
  })
  const arrows = edges.flatMap(({ source, target, arrow }, edge): Arrow[] => {
    const route = arrow && placement.route(edge)
    if (!route) return []
    const { id, turned, hidden } = arrow
    const [from, to] = (turned ? [target, source] : [source, target]).map((node) => nodes[node].id)
    const points = turned ? route.points.toReversed() : route.points
    const blocks = route.labels ? [route.labels] : []
    const labels = blocks.map((rect) => ({ ...rect, text: '', lines: [], align: 'left' as const, styles: [], hidden }))
    return [{ id, from, to, points, labels, styles: [], hidden }]
  })
  return { version: 1, width: placement.width, height: placement.height, boxes, arrows }
}

export function centredOn({ x, y }: Point, { width, height }: Size): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height }
}

/** The box itself, or one within it, for the engines that cannot end an edge at a container. */
export function leafOf({ nodes }: Problem, node: number): number {
  while (nodes[node].children.length > 0) node = nodes[node].children[0]
  return node
}
