// Graphviz dot, as WebAssembly. A link across the flow is a plain edge: `rank=same` keeps more of them, but about doubles
// dot's crossings.
import { Graphviz } from '@hpcc-js/wasm-graphviz'
import type { Drawing, Point, Size } from '../../src-shared/drawing.ts'
import type { Edge, Problem } from '../problem.ts'
import { centredOn, drawingOf, leafOf, type Engine } from './engine.ts'

interface Output {
  bb: string
  objects?: { name: string; pos: string; bb: string; lp?: string }[]
  edges?: { id: string; pos?: string; lp?: string }[]
}

/** Places without the instructions to paint them. The package's types leave this format out. */
const FORMAT = 'json0' as 'json'
const POINTS_PER_INCH = 72
/** dot sizes a label from its text. In this font a letter is 7 points wide and a line 14 high. */
const FONT = 'fontname=Courier fontsize=11.67'
const LETTER: Size = { width: 7, height: 14 }
const STEPS_PER_CURVE = 6

export async function dot(): Promise<Engine<string, string>> {
  const graphviz = await Graphviz.load()
  return { prepare: toDot, run: (source) => graphviz.layout(source, FORMAT, 'dot'), read }
}

function filling({ width, height }: Size): string {
  const line = 'x'.repeat(Math.ceil(width / LETTER.width))
  return `"${`${line}\\n`.repeat(Math.ceil(height / LETTER.height))}"`
}

function toDot(problem: Problem): string {
  const { nodes, outermost } = problem
  const isCluster = (node: number): boolean => nodes[node].children.length > 0
  const contents = (children: number[]): string => children.map(declare).join('\n')

  function declare(node: number): string {
    const { children, title, width, height } = nodes[node]
    if (isCluster(node)) return `subgraph cluster${node} { label=${filling(title)}\n${contents(children)} }`
    return `n${node} [width=${width / POINTS_PER_INCH} height=${height / POINTS_PER_INCH}]`
  }

  function connect({ source, target, arrow }: Edge, index: number): string {
    const attributes = [
      `id=${index}`,
      arrow?.labels && `label=${filling(arrow.labels)}`,
      isCluster(source) && `ltail=cluster${source}`,
      isCluster(target) && `lhead=cluster${target}`,
    ]
    return `n${leafOf(problem, source)} -> n${leafOf(problem, target)} [${attributes.filter(Boolean).join(' ')}]`
  }

  return `digraph {
    graph [compound=true rankdir=${problem.sideways ? 'LR' : 'TB'} ${FONT}]
    node [shape=box fixedsize=true label=""]
    edge [dir=none ${FONT}]
    ${contents(outermost)}
    ${problem.edges.map(connect).join('\n')}
  }`
}

function read(json: string, problem: Problem): Drawing {
  const output = JSON.parse(json) as Output
  const numbers = (text: string): number[] => text.split(',').map(Number)
  const [, , width, height] = numbers(output.bb)
  const pointAt = (text: string): Point => ({ x: numbers(text)[0], y: height - numbers(text)[1] })
  const objects = new Map(output.objects?.map((object) => [object.name, object]))
  const edges = new Map(output.edges?.map((edge) => [Number(edge.id), edge]))
  return drawingOf(problem, {
    width,
    height,
    box(node) {
      const cluster = objects.get(`cluster${node}`)
      if (!cluster) return centredOn(pointAt(objects.get(`n${node}`)!.pos), problem.nodes[node])
      const [left, bottom, right, top] = numbers(cluster.bb)
      const title = cluster.lp ? centredOn(pointAt(cluster.lp), problem.nodes[node].title) : undefined
      return { x: left, y: height - top, width: right - left, height: top - bottom, title }
    },
    route(edge) {
      const { pos, lp } = edges.get(edge) ?? {}
      if (!pos) return undefined
      const size = problem.edges[edge].arrow?.labels
      return {
        points: flattened(pos.split(' ').map(pointAt)),
        labels: size && lp ? centredOn(pointAt(lp), size) : undefined,
      }
    },
  })
}

/** A chain of cubic Bézier curves as short straight strokes. */
function flattened(controls: Point[]): Point[] {
  const pointOn = (curve: Point[], t: number): Point => {
    if (curve.length === 1) return curve[0]
    const between = curve
      .slice(1)
      .map((q, i) => ({ x: curve[i].x * (1 - t) + q.x * t, y: curve[i].y * (1 - t) + q.y * t }))
    return pointOn(between, t)
  }
  const points = [controls[0]]
  for (let start = 0; start + 3 < controls.length; start += 3)
    for (let step = 1; step <= STEPS_PER_CURVE; step++)
      points.push(pointOn(controls.slice(start, start + 4), step / STEPS_PER_CURVE))
  return points
}
