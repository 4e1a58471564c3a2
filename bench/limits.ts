// The worst that the limits allow, each drawn once by a new process.
import { MAX_BOXES, MAX_DEPTH, MAX_LINKS } from '../src-shared/model/limits.ts'
import { type Chart, flowChart, tangled, toDot, toMermaid } from './charts.ts'
import { chain, controlStructure, dense, nested, packed, plainDag, row, smallParts, star, turned } from './generate.ts'
import { toText, type Graph } from './graph.ts'
import { printTable, whole } from './markdown.ts'
import { trial } from './trial.ts'

interface Case {
  text: string
  links: number
}

const described = (graph: Graph): Case => ({ text: toText(graph), links: graph.links.length })
const charted = (write: (chart: Chart) => string, chart: Chart): Case => ({
  text: write(chart),
  links: chart.edges.length,
})

const curvedDot = (chart: Chart): string => toDot(chart).replace('{', '{ splines=true')

/** A chart's groups are boxes too. */
const MOST_STEPS = 0.94 * MAX_BOXES

const CASES: [string, () => Case][] = [
  ['Chain', () => described(chain(MAX_BOXES))],
  ['Row, left to right', () => described(row(MAX_BOXES))],
  ['Star', () => described(star(4000))],
  ['Control structure', () => described(controlStructure(1, MAX_BOXES))],
  ['Control structure, sideways', () => described(turned(controlStructure(1, MAX_BOXES)))],
  ['Plain graph', () => described(plainDag(1, MAX_BOXES))],
  ['Small unconnected parts', () => described(smallParts(1, MAX_BOXES))],
  [`Containers ${MAX_DEPTH} deep`, () => described(nested(1, MAX_DEPTH, 150))],
  [`Packed containers ${MAX_DEPTH} deep`, () => described(packed(MAX_DEPTH, 12, 12))],
  ['Dense', () => described(dense(1, 350, 5000))],
  ['Dense, all the links allowed', () => described(dense(1, 350, MAX_LINKS))],
  ['Random, at both limits', () => described(dense(1, MAX_BOXES, MAX_LINKS))],
  ['Mermaid flow chart', () => charted(toMermaid, flowChart(1, MOST_STEPS))],
  ['DOT, sideways, with random edges', () => charted(toDot, tangled(flowChart(3, MOST_STEPS), MAX_LINKS))],
  ['DOT, curved, with random edges', () => charted(curvedDot, tangled(flowChart(3, 250), 1000))],
]

const seconds = (ms: number): string => (ms / 1000).toFixed(1)

export async function limits(): Promise<void> {
  const body: string[][] = []
  for (const [name, generate] of CASES) {
    const { text, links } = generate()
    // Limner reads only the text, and the rest would count as its memory.
    const problem = { text, nodes: [], outermost: [], edges: [], sideways: false, orders: [] }
    const [outcome] = await trial({ engine: 'Limner', problems: [problem], warm: false })
    const figures =
      'failure' in outcome
        ? ['–', whole(links), outcome.failure, '–', '–']
        : [
            whole(outcome.drawing.boxes.length),
            whole(links),
            seconds(outcome.ms),
            seconds(outcome.firstCpuMs),
            whole(outcome.peakMegabytes),
          ]
    console.error(`${name}: ${figures.join(' | ')}`)
    body.push([name, ...figures])
  }
  await printTable('Worst cases', [['Text', 'Boxes', 'Links', 'Time (s)', 'CPU (s)', 'Peak memory (MB)'], ...body])
}
