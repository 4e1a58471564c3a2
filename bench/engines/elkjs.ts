// elkjs's layered algorithm with its own defaults.
import type { ElkNode, ElkShape } from 'elkjs/lib/elk-api.js'
import ELK from 'elkjs/lib/elk.bundled.js'
import type { Drawing, Rect } from '../../src-shared/drawing.ts'
import type { Problem } from '../problem.ts'
import { drawingOf, type Engine } from './engine.ts'

export function elkjs(): Engine<ElkNode, ElkNode> {
  const elk = new ELK()
  return { prepare, run: (graph) => elk.layout(graph), read }
}

function prepare({ nodes, outermost, edges, sideways }: Problem): ElkNode {
  function toNode(node: number): ElkNode {
    const { children, title, width, height } = nodes[node]
    if (children.length === 0) return { id: `n${node}`, width, height }
    const layoutOptions = { 'elk.nodeLabels.placement': 'INSIDE V_TOP H_LEFT' }
    return { id: `n${node}`, layoutOptions, labels: [{ text: 'title', ...title }], children: children.map(toNode) }
  }
  return {
    id: 'root',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': sideways ? 'RIGHT' : 'DOWN',
      'elk.hierarchyHandling': 'INCLUDE_CHILDREN',
      'elk.json.shapeCoords': 'ROOT',
      'elk.json.edgeCoords': 'ROOT',
    },
    children: outermost.map(toNode),
    edges: edges.map(({ source, target, arrow }, edge) => ({
      id: `e${edge}`,
      sources: [`n${source}`],
      targets: [`n${target}`],
      labels: arrow?.labels ? [{ text: 'labels', ...arrow.labels }] : [],
    })),
  }
}

const rectOf = ({ x = 0, y = 0, width = 0, height = 0 }: ElkShape): Rect => ({ x, y, width, height })
const withDescendants = (node: ElkNode): ElkNode[] => [node, ...(node.children ?? []).flatMap(withDescendants)]

function read(root: ElkNode, problem: Problem): Drawing {
  const nodes = new Map(withDescendants(root).map((node) => [node.id, node]))
  return drawingOf(problem, {
    ...rectOf(root),
    box(node) {
      const shape = nodes.get(`n${node}`)!
      return { ...rectOf(shape), title: shape.labels?.map(rectOf)[0] }
    },
    route(edge) {
      const { sections, labels } = root.edges![edge]
      const points = sections?.flatMap(({ startPoint, bendPoints = [], endPoint }) => [
        startPoint,
        ...bendPoints,
        endPoint,
      ])
      return points && { points, labels: labels?.map(rectOf)[0] }
    },
  })
}
