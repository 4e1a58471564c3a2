// dagre with its own defaults. It throws on an edge to a container, so such an edge goes to a box within and is cut.
import { Graph, layout } from '@dagrejs/dagre'
import type { Drawing, Point, Rect } from '../../src-shared/drawing.ts'
import type { Problem } from '../problem.ts'
import { centredOn, drawingOf, leafOf, type Engine } from './engine.ts'

export function dagre(): Engine<Graph, Graph> {
  return {
    prepare,
    run(graph) {
      layout(graph)
      return graph
    },
    read,
  }
}

function keyOf(problem: Problem, edge: number): { v: string; w: string; name: string } {
  const { source, target } = problem.edges[edge]
  return { v: `n${leafOf(problem, source)}`, w: `n${leafOf(problem, target)}`, name: `e${edge}` }
}

function prepare(problem: Problem): Graph {
  const graph = new Graph({ compound: true, multigraph: true }).setGraph({ rankdir: problem.sideways ? 'LR' : 'TB' })
  problem.nodes.forEach(({ width, height }, node) => graph.setNode(`n${node}`, { width, height }))
  problem.nodes.forEach(({ parent }, node) => parent === null || graph.setParent(`n${node}`, `n${parent}`))
  problem.edges.forEach(({ arrow }, edge) => graph.setEdge(keyOf(problem, edge), { ...arrow?.labels }))
  return graph
}

function read(graph: Graph, problem: Problem): Drawing {
  const box = (node: number): Rect => centredOn(graph.node(`n${node}`), graph.node(`n${node}`))
  const leaving = (node: number, points: Point[]): Point[] =>
    problem.nodes[node].children.length > 0 ? cutAtBorder(points, box(node)) : points
  return drawingOf(problem, {
    width: graph.graph().width,
    height: graph.graph().height,
    box,
    route(edge) {
      const { source, target, arrow } = problem.edges[edge]
      const placed = graph.edge(keyOf(problem, edge))
      const points = leaving(target, leaving(source, placed.points).toReversed()).toReversed()
      return { points, labels: arrow?.labels ? centredOn(placed, arrow.labels) : undefined }
    },
  })
}

/** A route that starts within `rect`, from where it first leaves. */
function cutAtBorder(points: Point[], { x, y, width, height }: Rect): Point[] {
  const first = points.findIndex((p) => p.x < x || p.x > x + width || p.y < y || p.y > y + height)
  if (first < 1) return points
  const [inner, outer] = [points[first - 1], points[first]]
  const shareUntil = (from: number, to: number, low: number, high: number): number =>
    from === to ? 1 : ((to > from ? high : low) - from) / (to - from)
  const share = Math.min(shareUntil(inner.x, outer.x, x, x + width), shareUntil(inner.y, outer.y, y, y + height))
  return [
    { x: inner.x + share * (outer.x - inner.x), y: inner.y + share * (outer.y - inner.y) },
    ...points.slice(first),
  ]
}
